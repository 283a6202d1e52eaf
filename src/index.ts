/** The library. Everything exported here is kept in later releases. */

export { type CrawlOptions, crawl } from "./gather/crawl/crawl.js";
export type { CrawlSummary } from "./gather/crawl/summary.js";
export { loadScraper } from "./gather/load-scraper.js";
export { type LearnedSite, type LearnOptions, learn } from "./gather/teach/learn.js";
export { type Annotations, annotationsSchema } from "./model/annotations.js";
export {
  type Chapter,
  chapterSchema,
  type Note,
  type Section,
  sectionSchema,
  type Version,
} from "./model/chapter.js";
export { type DatasetIndex, indexSchema, type Redirects, redirectsSchema } from "./model/dataset-index.js";
export type { PageDocument } from "./model/document.js";
export { CatchlineError, PageError, UsageError } from "./model/errors.js";
export type { Definition, Reference, Scope } from "./model/links.js";
export type { Logger } from "./model/log.js";
export type { Warning } from "./model/primitives.js";
export type { Citation, HistoryEntry, Provision } from "./model/wording.js";
export { type ParseOptions, parse } from "./read/parse.js";
export type { Example } from "./read/recipe/rules.js";
export { defineScraper, type Scraper } from "./read/scraper/scraper.js";
export { type Diff, diff } from "./store/dataset/compare.js";
export type { Dataset } from "./store/dataset/read.js";
export { type Validation, validateDataset } from "./store/dataset/validate.js";
export { type ChapterDiff, diffChapters, type SectionDiff } from "./store/diff/chapters.js";
export { type Chunk, chunksOf } from "./use/export/chunks/index.js";
export { type ExportOptions, exportDataset } from "./use/export/export.js";
export { recentChanges, sectionLog } from "./use/history/index.js";
export { type CitableDataset, datasetAt, readDataset } from "./use/library/dataset.js";
export type { Passage } from "./use/lookup/look-up.js";
export { type SearchResult, search } from "./use/search/search.js";
