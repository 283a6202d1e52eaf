import { join } from "node:path";
import { CatchlineError, messageOf } from "../../model/errors.js";
import { type Logger, plural, redact, SILENT } from "../../model/log.js";
import { scraperFromConfig } from "../../read/config/scraper.js";
import { configText } from "../../read/config/text.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { LEARNED_CONFIG_FILE } from "../../store/dataset/layout.js";
import { publishedRedirects } from "../../store/dataset/moves.js";
import { isDataset } from "../../store/dataset/read.js";
import { DatasetWriter } from "../../store/dataset/writer.js";
import { withMovesAcross } from "../../store/diff/across-chapters.js";
import { writeAtomically } from "../../store/disk/write.js";
import { publish } from "../../store/git/publish.js";
import { learnUnattended } from "../discover/learn/first-crawl.js";
import { Addresses } from "../discover/links/addresses.js";
import { Sheets } from "../discover/page/sheets.js";
import { ComeBackLater } from "../fetch/backoff.js";
import { NoCache, PageCache } from "../fetch/cache.js";
import { PoliteClient } from "../fetch/client.js";
import type { Fetcher } from "../fetch/fetcher.js";
import { KeptPages } from "../fetch/kept-pages.js";
import { PageSource, TimeUp } from "../fetch/page-source.js";
import { CrawledSite } from "./crawled-site.js";
import { settleDoubts } from "./doubts.js";
import { dryRun } from "./dry-run.js";
import { pageKeeper } from "./keep-pages.js";
import { planCrawl } from "./plan.js";
import { recallReadings, rememberReadings, rereadOldPages } from "./reread.js";
import type { CrawlRun } from "./run.js";
import { mergeSettings, type SettingsInput } from "./settings.js";
import { resolveSource } from "./source.js";
import { type CrawlSummary, saveSummary, startSummary } from "./summary.js";

export interface CrawlOptions extends SettingsInput {
  /** A pino logger fits. By default nothing is logged. */
  logger?: Logger | undefined;
  /** Stops the run with every file whole. The next run resumes it. */
  signal?: AbortSignal | undefined;
  onProgress?: ((done: number, expected: number | null) => void) | undefined;
}

/**
 * Fetches a source, or the code at an address, and writes its dataset. It rejects only if the run cannot start; a held chapter
 * or a site that is down is reported in the summary.
 */
export async function crawl(source: string | Scraper, options: CrawlOptions = {}): Promise<CrawlSummary> {
  const { logger, signal, onProgress, ...given } = options;
  if (!given.dryRun) return runCrawl(source, options);
  return dryRun(source, mergeSettings(given), (copy, settings) =>
    runCrawl(copy, { ...settings, logger, signal, onProgress }),
  );
}

/** @internal `saved` answers in place of the site. */
export async function runCrawl(
  source: string | Scraper,
  options: CrawlOptions,
  saved?: Fetcher,
): Promise<CrawlSummary> {
  const { logger = SILENT, signal, onProgress, ...given } = options;
  const settings = mergeSettings(given);
  const { out, offline = false, timeLimit = Number.POSITIVE_INFINITY } = settings;
  const deadline = Date.now() + timeLimit * 60_000;
  const { scraper: known, unlearned } = await resolveSource(source, settings);
  const plan = await planCrawl(known, settings);
  const { name, origins = [], mayOmitClosingTag = false } = known;
  const client = saved ?? new PoliteClient({ ...settings, origins, mayOmitClosingTag, logger, signal });
  const cache = saved ? new NoCache() : new PageCache(plan.cacheFolder, new KeptPages(join(out, name)));
  const pages = new PageSource(cache, client, offline);
  let writer: DatasetWriter | undefined;
  try {
    // Learned before anything is written, so that a wrong address leaves no trace.
    const learned = unlearned === undefined ? undefined : await learnUnattended(unlearned, name, pages);
    const scraper = learned ? scraperFromConfig(learned.config) : known;
    client.mayOmitClosingTag = scraper.mayOmitClosingTag ?? false;
    writer = await DatasetWriter.open(out, name, scraper.publisher ?? null, scraper.citeAs);
    // Pages with no address leave nothing that a config could start from.
    if (learned && !pages.lacksAddresses) {
      const file = join(writer.directory, LEARNED_CONFIG_FILE);
      writeAtomically(file, configText(learned.config));
      logger.info(
        { source: name },
        `expect about ${plural(learned.requests, "request")}${settings.dryRun ? "" : `; what was learned of the site is in ${file}`}`,
      );
      if (!learned.config.rules)
        logger.info(
          { source: name },
          "no rules read the sample as well as auto, which will therefore read each page",
        );
    }
    cache.removeLeftovers();
    pages.begin(deadline, plan.selection?.join(" "));
    const summary = startSummary(out, name);
    const run: CrawlRun = {
      ...plan,
      scraper,
      writer,
      cache,
      client,
      pages,
      sheets: new Sheets(pages, new Addresses({ startUrl: [...(scraper.origins ?? [])] }, pages.respell)),
      summary,
      doubts: [],
      offline,
      logger,
      signal,
      onProgress,
    };
    const keepPages = pageKeeper(run, settings.keepPages ?? false);
    const configFile = scraper.file;
    recallReadings(run);
    await reportingFailure(run, async () => {
      // A commit of their own keeps corrections apart from what the site has changed since.
      if (!(await rereadOldPages(run)) || !(settings.commit || settings.push)) return;
      if (run.writer.finish().length === 0)
        await publish(run.writer.directory, { push: false, signal, configFile }, summary);
    });
    if (!summary.error) await fetchAndWrite(run);
    const isSound =
      (await reportingFailure(run, async () => finishDataset(run.writer))) &&
      (await reportingFailure(run, async () => keepPages()));
    summary.changes = withMovesAcross(summary.changes, publishedRedirects(writer.directory)?.redirects ?? {});
    if (isSound) rememberReadings(run);
    if ((settings.commit || settings.push) && isSound && !signal?.aborted && isDataset(writer.directory)) {
      await reportingFailure(run, () =>
        publish(run.writer.directory, { push: settings.push ?? false, signal, configFile }, summary),
      );
    }
    Object.assign(summary, { requests: client.requests, pages: pages.counts });
    saveSummary(out, summary, !offline && !saved);
    return summary;
  } finally {
    writer?.release();
    await client.close();
  }
}

async function fetchAndWrite(run: CrawlRun): Promise<void> {
  const { pages, logger, signal, summary } = run;
  if (pages.resumesFrom) logger.info({}, `resuming the run that began at ${pages.resumesFrom}`);
  const site = new CrawledSite(run);
  let isPutOff = false;
  await reportingFailure(run, () =>
    site.crawl().catch((error: unknown) => {
      isPutOff = error instanceof ComeBackLater;
      if (!(error instanceof TimeUp)) throw error;
      summary.paused = true;
    }),
  );
  await site.settle();
  await reportingFailure(run, async () => settleDoubts(run));
  site.account.close(run);
  if (summary.paused || isPutOff) pages.pass?.pause();
  else if (!signal?.aborted) pages.pass?.finish();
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

async function reportingFailure(
  { summary, logger, signal }: CrawlRun,
  step: () => Promise<void>,
): Promise<boolean> {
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
