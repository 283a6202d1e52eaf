import { type Logger, redact } from "../../model/log.js";
import { withRemedy } from "../../model/remedies.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import type { DatasetWriter } from "../../store/dataset/writer.js";
import type { Sheets } from "../discover/page/sheets.js";
import type { PageCache, Stored } from "../fetch/cache.js";
import type { Fetcher } from "../fetch/fetcher.js";
import type { PageSource } from "../fetch/page-source.js";
import type { Selection } from "./selection.js";
import type { CrawlSummary, Held } from "./summary.js";

/** A chapter that is written, but whose pages are not cached yet. */
export interface Doubt {
  number: string;
  url: string;
  /** The page to save if it is held back. */
  page: Stored;
  keep(): void;
}

/** All that one crawl works with. */
export interface CrawlRun {
  scraper: Scraper;
  writer: DatasetWriter;
  cache: PageCache;
  client: Fetcher;
  pages: PageSource;
  /** For the pages that a scraper links itself. */
  sheets: Sheets;
  summary: CrawlSummary;
  selection: Selection | null;
  accepted: Selection;
  doubts: Doubt[];
  offline: boolean;
  /** Only the pages that made the published files are taken, from the cache. */
  isRereading?: boolean;
  logger: Logger;
  signal: AbortSignal | undefined;
  onProgress: ((done: number, expected: number | null) => void) | undefined;
}

export function warn({ summary, logger }: CrawlRun, message: string): void {
  summary.warnings.push(redact(message));
  logger.warn({ source: summary.source }, redact(message));
}

export function hold({ summary, logger }: CrawlRun, held: Held): void {
  const safe = { ...held, reason: redact(held.reason) };
  summary.held.push(safe);
  if (held.kind === "chapter") summary.chapters.held++;
  logger.error({ source: summary.source, ...safe }, withRemedy(held.code, `held back ${describeHeld(safe)}`));
}

export function describeHeld({ kind, number, url, reason }: Held): string {
  const subject = kind === "chapter" ? `chapter ${number}` : `the annotations of chapter ${number}`;
  return `${subject}${url ? ` (${url})` : ""}: ${reason}`;
}
