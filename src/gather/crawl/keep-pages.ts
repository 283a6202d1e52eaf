import { isDeepStrictEqual } from "node:util";
import type { DatasetIndex } from "../../model/dataset-index.js";
import { isDataset, readIndex } from "../../store/dataset/read.js";
import { unlessDamaged } from "../../store/dataset/replacing.js";
import { KeptPages } from "../fetch/kept-pages.js";
import type { CrawlRun } from "./run.js";

/**
 * Call it before the dataset changes, and what it returns afterwards. That copies the cache's pages into a
 * dataset that is to keep them or already does, but only with a change, since a page may print the time.
 */
export function pageKeeper(run: CrawlRun, isAsked: boolean): () => void {
  const { directory } = run.writer;
  const kept = new KeptPages(directory);
  if (!isAsked && !kept.exist()) return () => {};
  const index = () => unlessDamaged(() => (isDataset(directory) ? readIndex(directory) : undefined));
  const before = index();
  return () => {
    const now = index();
    if (now && (!isDeepStrictEqual(before, now) || isBehind(run, kept, now))) copyPages(run, kept);
  };
}

/** Whether a kept page is damaged, or the cache has a published file's page that is not kept. */
function isBehind({ cache }: CrawlRun, kept: KeptPages, { chapters, annotations }: DatasetIndex): boolean {
  const published = new Set([...chapters, ...annotations].map(({ hash }) => hash));
  const sources = new Set(kept.records().map(({ made }) => made?.[0]));
  return (
    cache.records().some(({ made: [hash = ""] = [] }) => published.has(hash) && !sources.has(hash)) ||
    kept.records().some(({ url }) => !kept.get(url))
  );
}

function copyPages({ cache, pages, summary, selection, offline }: CrawlRun, kept: KeptPages): void {
  // Only a run that read every chapter knows which pages are no longer needed.
  const isCutShort = summary.paused || summary.error !== null || summary.held.length > 0;
  const sawAll = !isCutShort && !selection && !offline && !pages.resumesFrom;
  kept.removeLeftovers();
  for (const { url, made } of cache.records()) {
    const stored = sawAll && !made && !pages.wanted.has(url) ? undefined : cache.get(url);
    if (stored?.body) kept.put({ ...stored, body: stored.body }, pages.sessionParameters);
    else kept.remove(url);
  }
}
