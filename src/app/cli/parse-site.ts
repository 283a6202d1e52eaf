import { loadScraper } from "../../gather/load-scraper.js";
import { crawlSaved } from "../../gather/saved-site/as-crawl.js";
import type { Logger } from "../../model/log.js";
import { summaryLines } from "../summary-text.js";
import { clearProgress, printLines, showProgress } from "./terminal.js";

interface Flags {
  name: string;
  out: string;
  url?: string | undefined;
  scraper?: string | undefined;
  accept?: string | undefined;
}

export async function parseSite(
  paths: string[],
  { scraper, ...flags }: Flags,
  logger: Logger,
): Promise<number> {
  const loaded = scraper === undefined || scraper === "auto" ? undefined : await loadScraper(scraper);
  const summary = await crawlSaved(paths, { ...flags, scraper: loaded, logger, onProgress: showProgress });
  clearProgress();
  await printLines(summaryLines(summary).filter((line) => !line.startsWith("Pages:")));
  return summary.ok ? 0 : 1;
}
