import { auto } from "../../scrapers/auto/index.js";
import { nrs } from "../../scrapers/nrs/index.js";
import { ors } from "../../scrapers/ors/index.js";
import az from "../../scrapers/sites/az.json" with { type: "json" };
import ct from "../../scrapers/sites/ct.json" with { type: "json" };
import ks from "../../scrapers/sites/ks.json" with { type: "json" };
import la from "../../scrapers/sites/la.json" with { type: "json" };
import me from "../../scrapers/sites/me.json" with { type: "json" };
import nh from "../../scrapers/sites/nh.json" with { type: "json" };
import oar from "../../scrapers/sites/oar.json" with { type: "json" };
import ri from "../../scrapers/sites/ri.json" with { type: "json" };
import { UsageError } from "../model/errors.js";
import { scraperConfigSchema, scraperFromConfig } from "./config/scraper.js";
import type { Page } from "./page/page.js";
import type { Scraper } from "./scraper/scraper.js";

/** The one list that registers the scrapers, in the order in which they are asked to recognise a page. */
export const BUILT_IN: readonly Scraper[] = [ors, nrs, auto];

/** These are used only by name, and a user's own config may have the same one. */
const SITES = [az, ct, ks, la, me, nh, oar, ri];

export function builtIn(name: string): Scraper {
  const scraper = BUILT_IN.find((each) => each.name === name.toLowerCase());
  if (scraper) return scraper;
  const site = SITES.find((each) => each.name === name.toLowerCase());
  if (site) return scraperFromConfig(scraperConfigSchema.parse(site));
  const names = [...BUILT_IN, ...SITES].map((each) => each.name).join(", ");
  throw new UsageError(`there is no scraper "${name}"; give one of ${names}, or a .json or .js file`);
}

export function recognise(page: Page): { scraper: Scraper; reason: string } {
  for (const scraper of BUILT_IN) {
    const reason = scraper.recognise?.(page);
    if (reason) return { scraper, reason };
  }
  return { scraper: auto, reason: "no named scraper recognises the page" };
}
