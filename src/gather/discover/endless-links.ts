import { PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import type { WalkPlan } from "../../read/scraper/walk-plan.js";

/** So many pages in a row with no chapter below them are a calendar or the like, not a code. */
const MOST_BARREN_PAGES = 150;

export class EndlessLinks extends PageError {
  static override readonly kind: string = "EndlessLinks";
}

export function refuseTooDeep(
  url: string,
  depth: number,
  { maxDepth = LIMITS.contentsDepth }: WalkPlan,
): void {
  if (depth <= maxDepth) return;
  const advice =
    'if its links never end, list them under "exclude" in the config; if the code is that deep, raise "maxDepth"';
  throw new EndlessLinks(
    "over-limit",
    `${url} lies deeper than the limit of ${maxDepth} contents pages; ${advice}`,
  );
}

export function refuseBarren(url: string, pagesInARow: number): void {
  if (pagesInARow <= MOST_BARREN_PAGES) return;
  throw new EndlessLinks(
    "over-limit",
    `the limit of ${MOST_BARREN_PAGES} pages in a row that lead to no law was met at ${url}; list such links under "exclude" in the config`,
  );
}
