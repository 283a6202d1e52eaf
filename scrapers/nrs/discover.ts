import { groupWith } from "../../src/sequence/index.js";
import {
  type ChapterLink,
  inRange,
  linksOf,
  PageError,
  readPage,
  type Site,
  type Title,
  unpadded,
} from "../../src/toolkit.js";
import { CHAPTER } from "./numbers.js";

export const ORIGIN = "https://www.leg.state.nv.us";
const CHAPTER_PATH = new RegExp(String.raw`/NRS/NRS-(${CHAPTER})\.html$`, "i");
const CHAPTER_ROW = new RegExp(`^Chapter (${CHAPTER})$`);
const TITLE_ROW = /^TITLE (\w+) ?[-–—] ?(.+)$/;

export function locate(number: string): ChapterLink {
  return {
    number,
    url: `${ORIGIN}/NRS/NRS-${number.replace(/^\d+/, (digits) => digits.padStart(3, "0"))}.html`,
  };
}

export async function discover(site: Site): Promise<void> {
  const { links, titles } = await site.index(`${ORIGIN}/NRS/`, readIndex).catch((error: unknown) => {
    // Chapters that were asked for by number can be found without the index.
    if (!(error instanceof PageError) || !site.selection?.every(([first, last]) => first === last)) {
      throw error;
    }
    site.warn(`titles were not updated: ${error.message}`);
    return { links: site.selection.map(([number]) => locate(number)), titles: undefined };
  });
  if (titles) site.outline({ volumes: [], titles });
  const isWanted = ({ number }: ChapterLink): boolean =>
    site.selection?.some((range) => (range[0] === range[1] ? number === range[0] : inRange(number, range))) ??
    true;
  site.expect(new Set(links.filter(isWanted).map(({ number }) => number)).size);
  for (const link of links) await site.visit(link);
}

function readIndex(html: string, url: string): { links: ChapterLink[]; titles: Title[] } {
  const links = linksOf(html, url).flatMap((link) => {
    const number = CHAPTER_PATH.exec(link.url)?.[1];
    return number ? [{ number: unpadded(number), url: link.url }] : [];
  });
  if (links.length === 0) throw new PageError("not-an-index", "the page links no chapters");

  const rows = readPage(html).paragraphs.map(({ text }) => text);
  const titles = [...groupWith(rows, (row) => TITLE_ROW.test(row))].flatMap(([heading, ...rest]): Title[] => {
    const [, number = "", name = ""] = TITLE_ROW.exec(heading) ?? [];
    const chapters = rest.flatMap((row) => CHAPTER_ROW.exec(row)?.[1] ?? []);
    const [first, last] = [chapters[0], chapters.at(-1)];
    if (!first || !last) return [];
    return [
      { number, name, chapter_range: [first, last], volume_number: null, chapter_count: chapters.length },
    ];
  });
  return { links, titles };
}
