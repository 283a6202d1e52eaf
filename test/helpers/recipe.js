import { scraperConfigSchema, scraperFromConfig } from "../../src/read/config/scraper.ts";
import { extract } from "../../src/read/extract/extract.ts";
import { readPage } from "../../src/read/page/page.ts";
import { outlineOf, unknownPage } from "./unknown-page.js";

export const LEADER = { is: "leader", boldLead: "^Sec\\. (?<number>[\\d-]+)\\. (?<name>.+)\\.$" };
export const LAW = { is: "law", in: "p" };
export const sec = (n, rest = `{${n}}`) => `*Sec. ${n}. Bells.* ${rest}`;
export const pageOf = (shorthand) =>
  readPage(`<html><title>Code</title><body>${unknownPage(shorthand)}</body></html>`);

/** Reads a page in the shorthand of `unknownPage`. */
export function readBy(rules, shorthand, more = {}) {
  const scraper = scraperFromConfig(scraperConfigSchema.parse({ name: "town", rules, ...more }));
  return extract(pageOf(shorthand), scraper).document;
}

export const outline = (document) => outlineOf(document).join(" | ");
export const warned = ({ warnings }, wanted) =>
  warnings.filter(({ code }) => code === wanted).map(({ message }) => message);
