import type { Citation } from "../../model/wording.js";
import { beside, type Item, JOINER, LABEL, listAt } from "./lists.js";

export interface CitationStyle {
  /** The code's abbreviation, such as "ORS". */
  prefix: string;
  /** The source of a pattern for a section number, without groups. */
  section: string;
  /** The same for a chapter number. */
  chapter: string;
}

/** For a code that also cites itself without its prefix, or has none. All but `keep` are sources of patterns. */
export interface Grammar {
  prefix?: string | undefined;
  section: string;
  chapter?: string | undefined;
  /** What stands before a number in place of the prefix, such as "section". */
  words?: string | undefined;
  /** The items of a list of sections that are this code's. `opening` is what stands before it, if not the prefix. */
  keep?(items: Item[], text: string, opening: RegExpExecArray | undefined): Item[];
}

const NEVER = "(?!)";
const PINPOINT = `${LABEL}(?: ?${LABEL}){0,5}`;
const PART = String.raw`(?:\d{1,3}|(?:\(\w{1,5}\)){1,5})`;
const PARTS = `${PART}(?:(?:, inclusive)?(?:,? and |,? or |, | to | through )${PART}){0,30}(?:, inclusive)?,?`;
/** "paragraph (b) of subsection 2 of ", up to the section's number. */
const PARTS_BEFORE = new RegExp(
  String.raw`(?<![\w-])(?:(?:sub-?){0,4}(?:paragraph|clause)s? ${PARTS} of ){0,6}(?:subsection|subdivision|paragraph)s? ${PARTS} of $`,
  "i",
);
const EACH_PART = new RegExp(`(${PART})(?: (?:to|through) (${PART}))?`, "g");
const LONGEST_PARTS = 400;

/**
 * Makes a finder for citations like "ORS 1.010 (2) and 1.020 to 1.050", "ORS chapters 2 and 3",
 * "chapters 2 and 3 of NRS" and "paragraph (b) of subsection 2 of NRS 1.010".
 */
export function citationFinder(style: CitationStyle): (text: string) => Citation[] {
  return finderFor(style);
}

export function finderFor(grammar: Grammar): (text: string) => Citation[] {
  const { prefix = NEVER, section, chapter = NEVER, words = NEVER, keep } = grammar;
  const sign = String.raw`(?:§§? ?|[Ss]ec(?:tions?|s?\.) )`;
  const opening = new RegExp(
    String.raw`(?<!\w)(?:(?:${prefix}) (?:([Cc]hapters?) |${sign})?|([Cc]hapters? )|(notes? (?:under|following|preceding) )|(?<![.:-])(${words}) ?)(?=\d)`,
    "g",
  );
  const ofCode = new RegExp(String.raw`(?:, inclusive)?,? of (?:the )?(?:${prefix})(?!\w| \d)`, "y");
  const chapterJoiner = new RegExp(`${JOINER}(?:chapters? )?`, "y");
  const sectionItem = new RegExp(String.raw`(?:(${section})(?!\d)(?: ?(${PINPOINT}))?|(${PINPOINT}))`, "y");
  const chapterItem = new RegExp(
    String.raw`(${chapter})(?![\w%]|[.,-]\d| (?:days|years|percent|U\.S|C\.F))`,
    "y",
  );
  // The end of a range may repeat what opened it.
  const joiner = new RegExp(`${JOINER}(?:(?<=(?:to|through) )(?:(?:${prefix}) |${sign}))?`, "y");
  const isOfCode = (text: string, end = 0): boolean => {
    ofCode.lastIndex = end;
    return ofCode.test(text);
  };

  return (text) => {
    const citations: Citation[] = [];
    opening.lastIndex = 0;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
      const [, chapterWord, chapterFirst, note, word] = match;
      if (chapterFirst) {
        const chapters = listAt(text, opening.lastIndex, chapterItem, chapterJoiner);
        const last = chapters.at(-1);
        if (!last) continue;
        opening.lastIndex = last.end;
        if (!isOfCode(text, last.end)) continue;
        last.end = ofCode.lastIndex;
        addCitations(citations, chapters, "chapter", text, match.index);
        continue;
      }
      let items = listAt(text, opening.lastIndex, chapterWord ? chapterItem : sectionItem, joiner);
      // "chapter 5 and 30 other states" names one chapter.
      if (/^[Cc]hapter$/.test(chapterWord ?? "")) items = items.filter(keepsToChapters(text));
      if (keep && !chapterWord && items.length > 0)
        items = keep(items, text, word && !isOfCode(text, items.at(-1)?.end) ? match : undefined);
      const first = citations.length;
      addCitations(
        citations,
        items,
        chapterWord ? "chapter" : "section",
        text,
        match.index + (note?.length ?? 0),
      );
      opening.lastIndex = items.at(-1)?.end ?? opening.lastIndex;
      const cited = citations[first];
      if (cited) citations.splice(first, 1, ...withPartsBefore(cited, text, match.index));
    }
    return withoutRepeats(citations);
  };
}

/** Takes "subsection (2) of", if it stands before a citation, into its target. */
export function withPartsBefore(cited: Citation, text: string, at: number): Citation[] {
  if (cited.kind !== "section" || cited.target.includes("(") || !text.endsWith(" of ", at)) return [cited];
  const parts = PARTS_BEFORE.exec(text.slice(Math.max(at - LONGEST_PARTS, 0), at))?.[0];
  if (!parts) return [cited];
  const raw = parts + cited.raw;
  // The parts are printed innermost first. Inner ones belong to the first of a list of outer ones.
  const within = (parent: string, [level = "", ...inner]: string[]): Citation[] => {
    // The sign stands for the parent, whose own labels are not the list's.
    let previous = "§";
    const idOf = (part: string): string => {
      const labels = part.startsWith("(") ? part : `(${part})`;
      previous = beside(previous, labels) ?? `§${labels}`;
      return parent + previous.slice(1);
    };
    return [...level.matchAll(EACH_PART)].flatMap(([, from = "", to], i): Citation[] => {
      const target = idOf(from);
      if (to) return [{ kind: "range", target, through: idOf(to), raw }];
      return i === 0 && inner.length > 0 ? within(target, inner) : [{ kind: "section", target, raw }];
    });
  };
  return within(cited.target, parts.split(/ of /i).slice(0, -1).reverse());
}

function keepsToChapters(text: string): (item: Item, i: number) => boolean {
  return ({ end }, i) => i === 0 || !/^ (?:other|additional|or more)\b/.test(text.slice(end, end + 12));
}

function addCitations(
  to: Citation[],
  items: Item[],
  kind: "chapter" | "section",
  text: string,
  start: number,
): void {
  for (let i = 0; i < items.length; i++) {
    const { target, end, start: itemStart } = items[i] as Item;
    const from = i === 0 ? start : itemStart;
    const next = items[i + 1];
    if (next?.endsRange) {
      const rangeKind = kind === "chapter" ? "chapter_range" : "range";
      to.push({ kind: rangeKind, target, through: next.target, raw: text.slice(from, next.end) });
      i++;
    } else {
      to.push({ kind, target, raw: text.slice(from, end) });
    }
  }
}

/** Each citation once, where it is first printed that way. */
export function withoutRepeats(citations: Citation[]): Citation[] {
  if (citations.length < 2) return citations;
  return [...new Map(citations.map((citation) => [`${citation.target} ${citation.raw}`, citation])).values()];
}
