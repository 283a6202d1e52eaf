import type { Section } from "../../model/chapter.js";
import { PageError } from "../../model/errors.js";
import type { Extraction } from "../../read/extract/extract.js";
import { absenceIn } from "../../read/language/words/history.js";
import type { ContentsEntry } from "../../read/scraper/reading.js";
import type { Stored } from "../fetch/cache.js";
import { type Contents, contentsOf, infersLinks } from "./contents/contents.js";
import { descendants, type Entry, type Trail } from "./contents/entry.js";
import { notesBeside } from "./contents/notes.js";
import { extendsKey, isDocument, pageKey } from "./links/addresses.js";
import { captionOf } from "./links/caption.js";
import { isSameNumber, mayBeSameNumber } from "./links/same-number.js";
import type { Fetched, SiteReader } from "./page/reader.js";
import type { RowLink } from "./page/rows.js";
import { lettersIn } from "./page/text.js";
import { noteUnfollowed } from "./unfollowed.js";

/** What a page turned out to be: a contents page, law, now and then both, or neither. */
export interface Opened extends Contents {
  fetched: Fetched;
  law: Extraction | undefined;
  /** Why it is not law. */
  refusal: PageError | undefined;
  /** It is listed as a section, but only links those below it, as 9.104 does 9.104-1. */
  onlyLinks?: boolean;
}

export interface Opening {
  trail: Trail;
  seen: Stored[];
  number?: string | undefined;
  listed?: readonly ContentsEntry[] | undefined;
  /** It is known to be a section's own page, so its links are not worth weighing. */
  isSection?: boolean;
}

const MOST_FRAMES = 6;

export const sectionsInLaw = (law: Extraction | undefined): Section[] =>
  law?.document.kind === "chapter" ? law.document.sections : [];

/** `undefined` if there is no such page. */
export async function openPage(
  reader: SiteReader,
  url: string,
  opening: Opening,
  frameDepth = 0,
): Promise<Opened | undefined> {
  const entry = opening.trail.entries.at(-1);
  const listedAs = entry?.rank === "division" ? undefined : entry?.number;
  const fetched = await reader.fetch(url, opening.seen, opening.trail.isTaken, listedAs);
  if (!fetched) return undefined;
  const opened = classify(reader, fetched, opening);
  const { addresses } = reader;
  noteUnfollowed(opened.entries, fetched.links, opening.trail, addresses);
  const frames = fetched.links.frames.filter(
    (frame) => addresses.isOwn(frame) && !addresses.isExcluded(frame) && !isDocument(frame),
  );
  if (frames.length === 0 || frameDepth > 2 || worth(opened) >= 1) return opened;
  let best = opened;
  for (const frame of frames.slice(0, MOST_FRAMES)) {
    const inner = await openPage(reader, frame, opening, frameDepth + 1).catch((error: unknown) => {
      // A banner may be forbidden or no page at all, but a frame that is out of reach may hold the law.
      if (error instanceof PageError && !/^(?:network|http|cut-off|missing-page)$/.test(error.code))
        return undefined;
      throw error;
    });
    if (inner && worth(inner) > worth(best)) best = inner;
  }
  return best;
}

/** Beside a frame with the contents, another shows only the first of them. */
function worth({ entries, law }: Opened): number {
  const linked = descendants(entries).filter(({ url }) => url);
  const numbered = linked.filter(
    ({ number, level, children }) => number || level || children.length > 0,
  ).length;
  return numbered > 0 ? 1e6 + numbered : sectionsInLaw(law).length || linked.length / (linked.length + 1);
}

function classify(
  reader: SiteReader,
  fetched: Fetched,
  { trail, number, listed, isSection }: Opening,
): Opened {
  const none: Contents = { entries: [], menu: new Set(), whole: undefined };
  const list = (): Contents => contentsOf(fetched.links, trail, reader.plan, reader.addresses);
  const contents = isSection ? none : list();
  const isChapter = trail.entries.at(-1)?.level?.kind === "chapter";
  const isNamedList =
    !infersLinks(reader.plan) &&
    contents.entries.length > 0 &&
    !trail.entries.some(({ level }) => level?.kind === "chapter");
  if (isNamedList && !isChapter) return { ...contents, fetched, law: undefined, refusal: undefined };
  try {
    const law = reader.read(fetched, number, listed);
    const below = isSection ? linksInPlaceOfLaw(law, fetched) : [];
    if (below.length > 0) {
      const inner = list();
      const keys = new Set(descendants(inner.entries).map(({ url }) => url && pageKey(url)));
      const lost = below.find(({ key }) => !keys.has(key) && !trail.isTaken(key));
      const refusal = lost && new PageError("no-sections", `it has no wording, and only links ${lost.url}`);
      return { ...(lost ? none : inner), fetched, law: undefined, refusal, onlyLinks: !lost };
    }
    return { ...contents, fetched, refusal: undefined, ...lawOrContents(law, contents, fetched) };
  } catch (refusal) {
    if (!(refusal instanceof PageError)) throw refusal;
    return { ...(isSection ? list() : contents), fetched, law: undefined, refusal };
  }
}

/** The links to the sections below a section, if its page has no other wording. */
function linksInPlaceOfLaw(law: Extraction, { links }: Fetched): RowLink[] {
  const sections = sectionsInLaw(law);
  const [own] = sections;
  if (own?.status !== "current" || sections.some(({ text }) => lettersIn(text.replace(/<a .*?<\/a>/g, ""))))
    return [];
  return links.rows
    .filter(({ inMenu, text }) => !inMenu && extendsKey(captionOf(text).number, own.number ?? ""))
    .flatMap((row) => row.links.slice(0, 1));
}

/** A contents page with a line on each entry reads as law, and law whose headings are links reads as contents. */
function lawOrContents(
  law: Extraction,
  { entries, whole }: Contents,
  { url, page }: Fetched,
): Pick<Opened, "law" | "entries"> {
  const sections = sectionsInLaw(law);
  const linked = descendants(entries).filter((entry) => entry.url && (entry.number || entry.level));
  const captions = new Map(
    linked.map(({ number, text, name }) => [lettersIn(number), lettersIn(`${text} ${name}`)]),
  );
  const worded = sections.filter(({ number, text }) => {
    const plain = text.replace(/<a .*?<\/a>|<[^>]*>/g, "").trim();
    return (
      plain.length >= 20 &&
      !captions.get(lettersIn(number ?? ""))?.includes(lettersIn(plain)) &&
      /[.;:。]/.test(plain.slice(10)) &&
      !/(?:…|\.\.\.)$/.test(plain) &&
      !absenceIn(plain)
    );
  });
  if (linked.length === 0)
    return worded.length === 0 &&
      (whole || (entries.length > 0 && sections.every(({ status }) => status === "current")))
      ? { law: undefined, entries }
      : { law, entries: [] };
  const isPrinted = ({ number }: Entry): boolean =>
    sections.some((section) => mayBeSameNumber(section.number ?? "", number));
  const sample = linked.slice(0, 40);
  const printed = sample.filter(
    (entry) => (entry.rank !== "division" || isLeader(entry, law)) && isPrinted(entry),
  );
  if (printed.length * 2 > sample.length) {
    const current = sections.filter(({ status }) => status === "current");
    const isLaw =
      worded.length * 2 > current.length &&
      sections.length * 2 > linked.length &&
      printed.some(({ rank }) => rank !== "division");
    return isLaw ? { law, entries: [] } : { law: undefined, entries };
  }
  // The last entry of a list, with the notes under the list, may read as a section.
  const isListed = ({ number }: Section): boolean =>
    linked.length > 2 &&
    linked.some((entry) => entry.rank !== "division" && isSameNumber(entry.number, number ?? ""));
  const notes = lettersIn(
    notesBeside(page, entries)
      .flatMap(({ body }) => body.map(({ text }) => text))
      .join(" "),
  );
  const isNote = ({ text }: Section): boolean =>
    !/\bshall\b/.test(text) && notes.includes(lettersIn(text).slice(0, 40));
  if (worded.every((section) => isListed(section) || isNote(section))) return { law: undefined, entries };
  const isInside = (entry: Entry): boolean =>
    descendants([entry]).some(
      (each) =>
        each.url && (each.level || each.rank !== "other" || extendsKey(pageKey(each.url), pageKey(url))),
    );
  const inner = entries.filter(isInside);
  // A few numbered lines beside a long list are its preface.
  if (inner.length > 0 && sections.every(({ number }) => !number || !/\d/.test(number)))
    return { law: undefined, entries };
  return { law, entries: inner };
}

function isLeader({ spelling }: Entry, { reading }: Extraction): boolean {
  return (
    reading.kind !== "annotations" && reading.sections.some(({ leader }) => leader?.text.startsWith(spelling))
  );
}

/** A page's own entries; or if it has neither those nor law, what the page above listed under it. */
export function entriesBelow(opened: Opened | undefined, listedAbove: Entry[]): Entry[] {
  if (opened?.entries.length) return opened.entries;
  return opened?.law ? [] : listedAbove;
}
