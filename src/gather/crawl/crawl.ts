import { CatchlineError, messageOf } from "../../model/errors.js";
import { type Logger, redact, SILENT } from "../../model/log.js";
import type { Scraper } from "../../read/extract/scraper.js";
import { isDataset } from "../../store/dataset/read.js";
import { DatasetWriter } from "../../store/dataset/writer.js";
import { publish } from "../../store/git/publish.js";
import { PageCache } from "../fetch/cache.js";
import { PoliteClient } from "../fetch/client.js";
import { PageSource } from "../fetch/page-source.js";
import { loadScraper } from "../load-scraper.js";
import { planCrawl } from "./plan.js";
import type { Run } from "./run.js";
import { mergeSettings, type SettingsInput } from "./settings.js";
import { CrawledSite } from "./site.js";
import { type CrawlSummary, saveSummary, startSummary } from "./summary.js";

export interface CrawlOptions extends SettingsInput {
  /** A pino logger fits. By default nothing is logged. */
  logger?: Logger | undefined;
  /** Stops the run with every file whole. The next run resumes it. */
  signal?: AbortSignal | undefined;
  onProgress?: ((done: number, expected: number | null) => void) | undefined;
}

/**
 * Fetches a source and writes its dataset. It rejects only if the run cannot start; a held chapter
 * or a site that is down is reported in the summary.
 */
export async function crawl(source: string | Scraper, options: CrawlOptions = {}): Promise<CrawlSummary> {
  const { logger = SILENT, signal, onProgress, ...given } = options;
  const settings = mergeSettings(given);
  const scraper = typeof source === "string" ? await loadScraper(source) : source;
  const plan = await planCrawl(scraper, settings);
  const { out, offline = false } = settings;

  const writer = await DatasetWriter.open(out, scraper.name, scraper.publisher ?? null);
  let client: PoliteClient | undefined;
  try {
    const { origins = [], mayOmitClosingTag = false } = scraper;
    client = new PoliteClient({ ...settings, origins, mayOmitClosingTag, logger, signal });
    const cache = new PageCache(plan.cacheFolder);
    const pages = new PageSource(cache, client, offline);
    const summary = startSummary(out, scraper.name);
    const run: Run = {
      ...plan,
      scraper,
      writer,
      cache,
      client,
      pages,
      summary,
      offline,
      logger,
      signal,
      onProgress,
    };
    await fetchAndWrite(run);
    const isSound = await attempt(run, async () => finishDataset(writer));
    if ((settings.commit || settings.push) && isSound && !signal?.aborted && isDataset(writer.directory)) {
      await attempt(run, () => publish(writer.directory, { push: settings.push ?? false, signal }, summary));
    }
    Object.assign(summary, { requests: client.requests, pages: pages.counts });
    saveSummary(out, summary, !offline);
    return summary;
  } finally {
    writer.release();
    await client?.close();
  }
}

async function fetchAndWrite(run: Run): Promise<void> {
  const { pages, logger, signal } = run;
  if (pages.resumesFrom) logger.info({}, `resuming the run that began at ${pages.resumesFrom}`);
  const site = new CrawledSite(run);
  await attempt(run, () => site.crawl());
  await site.settle();
  if (!signal?.aborted) pages.markFinished();
}

function finishDataset(writer: DatasetWriter): void {
  const problems = writer.finish();
  if (problems.length === 0) return;
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : "";
  throw new CatchlineError(
    "invalid",
    `${problems[0]}${more}; nothing is committed until it is restored or crawled again`,
  );
}

async function attempt({ summary, logger, signal }: Run, step: () => Promise<void>): Promise<boolean> {
  try {
    await step();
    return true;
  } catch (error) {
    const message = signal?.aborted
      ? "the run was stopped; the next one resumes it"
      : redact(messageOf(error));
    summary.error = summary.error ? `${summary.error}; ${message}` : message;
    logger.error({ source: summary.source }, message);
    return false;
  }
}
