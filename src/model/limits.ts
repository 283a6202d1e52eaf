/** All far above real pages, whose largest is about 1.3 MB and nests a few dozen deep. */
export const LIMITS = {
  pageBytes: 32 * 1024 * 1024,
  styleSheetBytes: 4 * 1024 * 1024,
  nestingDepth: 512,
  elements: 1_000_000,
  attributesPerTag: 256,
  paragraphs: 200_000,
  /** Tests of a selector against an element, or work of like cost. */
  styleWork: 30_000_000,
  redirects: 5,
  /** A config can raise these two. */
  contentsDepth: 10,
  sitePages: 200_000,
  pagesOfOneText: 500,
} as const;
