import type { Citation } from "../../model/wording.js";

export interface CitationStyle {
  /** The code's abbreviation, such as "ORS". */
  prefix: string;
  /** The source of a pattern for a section number, without groups. */
  section: string;
  /** The same for a chapter number. */
  chapter: string;
}

const PINPOINT = String.raw`(?:\((?:\d{1,3}[a-z]?|[a-z]{1,4}|[A-Z]{1,3})\)){1,6}`;
const JOINER = "(, (?:and |or )?| and | or | to | through )";
/** Remarks that may stand inside a list. */
const REMARK = String.raw`(?:, inclusive| \(formerly [^()]{1,30}\))?`;
/** It says that the number is an old edition's, so it belongs to the citation. */
const OLD_EDITION = / \(\d{4} (?:Edition|Replacement Part|Reprint)\)/iy;

const LABEL = String.raw`(?:\d{1,3}|\(\w{1,5}\))`;
const LABELS = `${LABEL}(?:(?:, inclusive)?(?:,? and |,? or |, | to )${LABEL}){0,30}(?:, inclusive)?,?`;
/** "paragraph (b) of subsection 2 of ", up to the section's number. */
const PARTS_BEFORE = new RegExp(
  String.raw`(?<![\w-])(?:(?:sub-?){0,4}paragraphs? ${LABELS} of ){0,6}subsections? (?=\d)${LABELS} of $`,
  "i",
);
const LONGEST_PARTS = 400;

/**
 * Makes a finder for citations like "ORS 1.010 (2) and 1.020 to 1.050", "ORS chapters 2 and 3",
 * "chapters 2 and 3 of NRS" and "paragraph (b) of subsection 2 of NRS 1.010".
 */
export function citationFinder({ prefix, section, chapter }: CitationStyle): (text: string) => Citation[] {
  const opening = new RegExp(String.raw`\b(?:${prefix} (?:([Cc]hapters?) )?|([Cc]hapters? ))(?=\d)`, "g");
  const ofCode = new RegExp(String.raw`(?:, inclusive)?,? of (?:the )?${prefix}\b(?! \d)`, "y");
  const chapterJoiner = new RegExp(`${REMARK}${JOINER}(?:chapters? )?`, "y");
  const sectionItem = new RegExp(String.raw`(?:(${section})(?!\d)(?: ?(${PINPOINT}))?|(${PINPOINT}))`, "y");
  const chapterItem = new RegExp(
    String.raw`(${chapter})(?![\w%]|[.,]\d| (?:days|years|percent|U\.S|C\.F))`,
    "y",
  );
  const joiner = new RegExp(REMARK + JOINER, "y");

  return (text) => {
    const citations: Citation[] = [];
    opening.lastIndex = 0;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
      if (match[2]) {
        const chapters = listAt(text, opening.lastIndex, chapterItem, chapterJoiner);
        const last = chapters.at(-1);
        if (!last) continue;
        opening.lastIndex = ofCode.lastIndex = last.end;
        if (!ofCode.test(text)) continue;
        last.end = ofCode.lastIndex;
        addCitations(citations, chapters, "chapter", text, match.index);
        continue;
      }
      const kind = match[1] ? "chapter" : "section";
      const items = listAt(text, opening.lastIndex, kind === "chapter" ? chapterItem : sectionItem, joiner);
      // "chapter 5 and 30 other states" names one chapter.
      const named = /^[Cc]hapter$/.test(match[1] ?? "") ? items.filter(keepsToChapters(text)) : items;
      const first = citations.length;
      addCitations(citations, named, kind, text, match.index);
      const cited = citations[first];
      if (cited?.kind === "section" && !cited.target.includes("(") && text.endsWith(" of ", match.index)) {
        const parts = PARTS_BEFORE.exec(text.slice(Math.max(match.index - LONGEST_PARTS, 0), match.index));
        if (parts) citations.splice(first, 1, ...pinpointed(cited.target, parts[0], parts[0] + cited.raw));
      }
    }
    return withoutRepeats(citations);
  };
}

/** The parts are printed innermost first. Inner ones belong to the first of a list of outer ones. */
function pinpointed(number: string, parts: string, raw: string): Citation[] {
  const within = (parent: string, [level = "", ...inner]: string[]): Citation[] =>
    [...level.matchAll(/(\d+|\(\w+\))(?: to (\d+|\(\w+\)))?/g)].flatMap(
      ([, from = "", to], i): Citation[] => {
        const idOf = (label: string): string => parent + (label.startsWith("(") ? label : `(${label})`);
        if (to) return [{ kind: "range", target: idOf(from), through: idOf(to), raw }];
        return i === 0 && inner.length > 0
          ? within(idOf(from), inner)
          : [{ kind: "section", target: idOf(from), raw }];
      },
    );
  return within(number, parts.split(/ of /i).slice(0, -1).reverse());
}

interface Item {
  target: string;
  endsRange: boolean;
  start: number;
  end: number;
}

function keepsToChapters(text: string): (item: Item, i: number) => boolean {
  return ({ end }, i) => i === 0 || !/^ (?:other|additional|or more)\b/.test(text.slice(end, end + 12));
}

function listAt(text: string, from: number, item: RegExp, joiner: RegExp): Item[] {
  const items: Item[] = [];
  let start = from;
  let endsRange = false;
  for (;;) {
    item.lastIndex = start;
    const [found, number, pinpoint = "", bare] = item.exec(text) ?? [];
    const target = bare ? beside(items.at(-1)?.target ?? "", bare) : number && number + pinpoint;
    if (!found || !target) return items;
    OLD_EDITION.lastIndex = item.lastIndex;
    const end = OLD_EDITION.test(text) ? OLD_EDITION.lastIndex : item.lastIndex;
    items.push({ target, endsRange, start, end });
    joiner.lastIndex = end;
    const word = joiner.exec(text)?.[1];
    if (!word) return items;
    endsRange = word === " to " || word === " through ";
    start = joiner.lastIndex;
  }
}

const shapeOf = (label: string): string => (/\d/.test(label) ? "1" : /[a-z]|L/.test(label) ? "a" : "A");

/** After 1.010(2)(a), a bare (b) is 1.010(2)(b) and a bare (3) is 1.010(3). */
function beside(previous: string, bare: string): string | undefined {
  const [number, ...labels] = previous.split(/(?=\()/);
  const first = bare.slice(0, bare.indexOf(")") + 1);
  const sameShape = (label: string): boolean => shapeOf(label) === shapeOf(first);
  const bothRoman = /^\([ivxIVX]+\)$/.test(first) && /^\([ivxIVX]+\)$/.test(labels.findLast(sameShape) ?? "");
  const depth = bothRoman ? labels.findLastIndex(sameShape) : labels.findIndex(sameShape);
  return depth < 0 ? undefined : number + labels.slice(0, depth).join("") + bare;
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
