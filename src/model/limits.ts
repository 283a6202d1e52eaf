import { PageError } from "./errors.js";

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

export function refuseOversized(bytes: number): void {
  if (bytes > LIMITS.pageBytes) {
    throw new PageError(
      "over-limit",
      `the page is larger than the limit of ${LIMITS.pageBytes / 2 ** 20} MiB`,
    );
  }
}
