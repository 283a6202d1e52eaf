/** `catchline/toolkit`: all that a scraper is written with. The built-in ones use nothing else. */
export { PageError, UsageError } from "./errors.js";
export { comparable } from "./extract/audit/contents.js";
export { type CitationStyle, citationFinder, withoutRepeats } from "./extract/citations.js";
export { isoDate, LONG_DATE } from "./extract/dates.js";
export { romanValue } from "./extract/provisions/labels.js";
export { isLongRule } from "./extract/provisions/outline.js";
export { Quotation } from "./extract/quotation.js";
export {
  type AnnotationsReading,
  type ChapterReading,
  type ContentsEntry,
  type Credit,
  excerpt,
  historyEntry,
  type Mark,
  type NoteDraft,
  type OperativeDates,
  placeOf,
  type Reading,
  type Role,
  type SectionDraft,
  type VersionDraft,
  type WeighedReading,
  type WordingDraft,
} from "./extract/reading.js";
export { Refusal } from "./extract/refusal.js";
export {
  type ChapterLink,
  defineScraper,
  type Outline,
  type Scraper,
  type Site,
  type Visit,
} from "./extract/scraper.js";
export type { Title, Volume } from "./model/dataset-index.js";
export { compareDecimals, compareNumbers, inRange, titleOf, unpadded } from "./model/numbers.js";
export type { Warning } from "./model/primitives.js";
export type { Citation, HistoryEntry, SessionLaw } from "./model/wording.js";
/** @internal */
export type { Box } from "./page/box.js";
export { type Link, linksOf } from "./page/links.js";
export { type Page, readPage } from "./page/page.js";
export {
  boldLead,
  type Container,
  joinParagraphs,
  type Paragraph,
  type Run,
  type Style,
  sliceParagraph,
  styledUntil,
} from "./page/paragraph.js";
export { enclosingTable } from "./page/simple-html.js";
