import { auto } from "../../scrapers/auto/index.js";
import { nrs } from "../../scrapers/nrs/index.js";
import { ors } from "../../scrapers/ors/index.js";
import { UsageError } from "../model/errors.js";
import type { Scraper } from "./extract/scraper.js";
import type { Page } from "./page/page.js";

/** The one list that registers the scrapers, in the order in which they are asked to recognise a page. */
export const BUILT_IN: readonly Scraper[] = [ors, nrs, auto];

export function builtIn(name: string): Scraper {
  const scraper = BUILT_IN.find((each) => each.name === name.toLowerCase());
  if (scraper) return scraper;
  const names = BUILT_IN.map((each) => each.name).join(", ");
  throw new UsageError(`there is no scraper "${name}"; give one of ${names}, or a .json or .js file`);
}

export function recognise(page: Page): { scraper: Scraper; reason: string } {
  for (const scraper of BUILT_IN) {
    const reason = scraper.recognise?.(page);
    if (reason) return { scraper, reason };
  }
  return { scraper: auto, reason: "no named scraper recognises the page" };
}
