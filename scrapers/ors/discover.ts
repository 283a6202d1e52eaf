import {
  type ChapterLink,
  inRange,
  PageError,
  type Site,
  type Title,
  titleOf,
  type Visit,
} from "../../src/toolkit.js";
import { readSiteIndex } from "./site-index.js";

export const ORIGIN = "https://www.oregonlegislature.gov";
const INDEX_URL = `${ORIGIN}/bills_laws/Pages/ORS.aspx`;
const LETTERS = ["A", "B", "C", "D"];
const LAST_CHAPTER = 999;

type Range = readonly [string, string];

export function locate(number: string): ChapterLink {
  const padded = number.replace(/^\d+/, (digits) => digits.padStart(3, "0"));
  return {
    number,
    url: `${ORIGIN}/bills_laws/ors/ors${padded}.html`,
    annotationsUrl: `${ORIGIN}/bills_laws/ors/ano${padded}.html`,
  };
}

export async function discover(site: Site): Promise<void> {
  if (site.selection) return discoverSelection(site, site.selection);
  const outline = await site.index(INDEX_URL, readSiteIndex);
  site.outline(outline);
  site.expect(outline.titles.reduce((sum, title) => sum + (title.chapter_count ?? 0), 0));
  for (const title of outline.titles) await discoverTitle(site, title, outline.titles);
  // The index's ranges can lag behind the pages; only a 404 shows that a chapter is gone.
  for (const number of site.known) await site.visit(locate(number));
}

/** Named chapters need no index; it only adds their titles. */
async function discoverSelection(site: Site, ranges: readonly Range[]): Promise<void> {
  try {
    site.outline(await site.index(INDEX_URL, readSiteIndex));
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    site.warn(`volumes and titles were not updated: ${error.message}`);
  }
  const counted = counting(site, ranges);
  for (const range of ranges) {
    const belongs = (number: string): boolean => inRange(number, range);
    if (range[0] === range[1]) await counted.visit(locate(range[0]));
    else await search(counted, range, belongs, Number.POSITIVE_INFINITY);
  }
}

/** Expects the known chapters and each plain number of the ranges, and revises that at every answer. */
function counting(site: Site, ranges: readonly Range[]): Pick<Site, "known" | "visit"> {
  const likely = new Set(
    ranges.flatMap((range) => {
      if (range[0] === range[1]) return [range[0]];
      const plain = Array.from({ length: LAST_CHAPTER }, (_, at) => String(at + 1));
      return [...site.known, ...plain].filter((number) => inRange(number, range));
    }),
  );
  site.expect(likely.size);
  return {
    known: site.known,
    async visit(link, options) {
      // A chapter's progress is reported during its visit, so it must be counted by then.
      site.expect(likely.add(link.number).size);
      const visit = await site.visit(link, options);
      if (visit === "absent") likely.delete(link.number);
      site.expect(likely.size);
      return visit;
    },
  };
}

async function discoverTitle(site: Site, title: Title, titles: readonly Title[]): Promise<void> {
  const { number, chapter_range: range } = title;
  const count = title.chapter_count ?? 0;
  const { found, failed } = await search(site, range, (each) => titleOf(each, titles) === title, count);
  if (found.size + failed.size < count || found.size > count) {
    site.warn(
      `title ${number} (chapters ${range.join("-")}) should have ${count} chapters, but ${found.size} were found`,
    );
  }
}

/** Asks for the known chapters, then for every other number of the range until the count is met. */
async function search(
  site: Pick<Site, "known" | "visit">,
  [first, last]: Range,
  belongs: (number: string) => boolean,
  count: number,
): Promise<Record<Visit, Set<string>>> {
  const seen = { found: new Set<string>(), failed: new Set<string>(), absent: new Set<string>() };
  for (const number of site.known.filter(belongs)) seen[await site.visit(locate(number))].add(number);
  const end = Math.min(Number.parseInt(last, 10), LAST_CHAPTER);
  for (let base = Number.parseInt(first, 10); base <= end; base++) {
    for (const number of ["", ...LETTERS].map((letter) => `${base}${letter}`).filter(belongs)) {
      if (seen.found.size >= count) return seen;
      const visit = await site.visit(locate(number), { guess: true });
      seen[visit].add(number);
      // A lettered chapter always follows its base, so the letters end at the first that is not there.
      if (visit === "absent" || (visit === "failed" && number !== String(base))) break;
    }
  }
  return seen;
}
