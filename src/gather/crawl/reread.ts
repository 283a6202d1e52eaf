import * as z from "zod";
import { provenanceSchema } from "../../model/dataset-index.js";
import { CatchlineError } from "../../model/errors.js";
import { plural, SILENT } from "../../model/log.js";
import { KINDS } from "../../store/dataset/layout.js";
import { isSameReader, readerOf } from "../../store/dataset/provenance.js";
import { Addresses } from "../discover/links/addresses.js";
import { Sheets } from "../discover/page/sheets.js";
import { PageCache } from "../fetch/cache.js";
import { PageSource } from "../fetch/page-source.js";
import { CheckLog } from "./check-log.js";
import { CrawledSite } from "./crawled-site.js";
import type { CrawlRun } from "./run.js";
import { selects } from "./selection.js";

const NOTE = "readings.json";
const noteSchema = z.array(
  z.tuple([z.string(), z.object({ hash: z.string(), provenance: provenanceSchema })]),
);

export function recallReadings({ cache, writer }: CrawlRun): void {
  for (const [file, reading] of cache.readNote(NOTE, noteSchema) ?? [])
    writer.ledger.confirmed.set(file, reading);
}

export function rememberReadings({ cache, writer: { ledger } }: CrawlRun): void {
  if (ledger.confirmed.size > 0) cache.writeNote(NOTE, [...ledger.confirmed]);
}

/** A run that is killed must leave the next one the same evidence. */
class UntouchedCache extends PageCache {
  override put(): void {}
  override writeNote(): void {}
  override hold = (): null => null;
}

/**
 * Reads the cached pages of the files that another version or config wrote, before the site is asked for newer
 * ones. It returns whether it corrected any. What it cannot read or may not publish is left for the crawl to report.
 */
export async function rereadOldPages(run: CrawlRun): Promise<boolean> {
  const { writer, scraper, selection, summary } = run;
  const reader = readerOf(scraper);
  const due = KINDS.flatMap((kind) =>
    writer.published(kind).filter((number) => !isSameReader(writer.ledger.lastReading(kind, number), reader)),
  ).filter((number) => !selection || selects(selection, number));
  if (due.length === 0 || run.offline || !run.cache.folder) return false;
  const cache = new UntouchedCache(run.cache.folder, run.cache.kept);
  const pages = new PageSource(cache, run.client, true);
  const checks = new CheckLog(cache);
  const site = new CrawledSite({
    ...run,
    cache,
    pages,
    sheets: new Sheets(pages, new Addresses({ startUrl: [...(scraper.origins ?? [])] }, pages.respell)),
    summary: { ...structuredClone(summary), changes: summary.changes },
    selection: [...new Set(due)].map((number) => [number, number]),
    offline: true,
    rereading: {
      madePublished: (number, seen) => checks.vouchesFor(number, writer.hashOf(number), seen),
    },
    logger: SILENT,
    onProgress: undefined,
  });
  try {
    await site.crawl();
  } catch (error) {
    if (!(error instanceof CatchlineError) || run.signal?.aborted) throw error;
  } finally {
    await site.settle();
  }
  const { length } = summary.changes;
  if (length > 0)
    run.logger.info({ source: summary.source }, `${plural(length, "file")} corrected from the cached pages`);
  return length > 0;
}
