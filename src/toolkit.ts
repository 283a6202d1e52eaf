/** `catchline/toolkit`: all that a scraper is written with. The built-in ones use nothing else. */

export type { Title, Volume } from "./model/dataset-index.js";
export { PageError, UsageError } from "./model/errors.js";
export { compareDecimals, compareNumbers, inRange, titleOf, unpadded } from "./model/numbers.js";
export type { Warning } from "./model/primitives.js";
export type { Citation, HistoryEntry, SessionLaw } from "./model/wording.js";
export { comparable } from "./read/audit/contents.js";
export { isLongRule } from "./read/extract/provisions/outline.js";
export { isoDate, LONG_DATE } from "./read/language/dates.js";
export { romanValue } from "./read/language/labels/roman.js";
export { Quotation } from "./read/language/quotation.js";
export { type CitationStyle, citationFinder, withoutRepeats } from "./read/link/citations.js";
export type { Box, Span } from "./read/page/box.js";
export type { Anchor } from "./read/page/flattened.js";
export { type Link, linksOf } from "./read/page/links.js";
export { type Page, readPage } from "./read/page/page.js";
export {
  boldLead,
  type Container,
  joinParagraphs,
  type Paragraph,
  type Run,
  type Style,
  sliceParagraph,
  styledUntil,
} from "./read/page/paragraph.js";
export { enclosingTable } from "./read/page/simple-html.js";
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
} from "./read/scraper/reading.js";
export { Refusal } from "./read/scraper/refusal.js";
export {
  type ChapterLink,
  defineScraper,
  type Outline,
  type Scraper,
  type Site,
  type Visit,
} from "./read/scraper/scraper.js";
export type { WalkPlan } from "./read/scraper/walk-plan.js";
