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
const REMARK = String.raw`(?:, inclusive| \((?:\d{4} (?:Edition|Replacement Part)|formerly [^()]{1,30})\))?`;

/** Makes a finder for citations like "ORS 1.010 (2) and 1.020 to 1.050" and "ORS chapters 2 and 3". */
export function citationFinder({ prefix, section, chapter }: CitationStyle): (text: string) => Citation[] {
  const opening = new RegExp(String.raw`\b${prefix} (?:([Cc]hapters?) )?(?=\d)`, "g");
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
      const kind = match[1] ? "chapter" : "section";
      const items = listAt(text, opening.lastIndex, kind === "chapter" ? chapterItem : sectionItem, joiner);
      // "chapter 5 and 30 other states" names one chapter.
      const named = /^[Cc]hapter$/.test(match[1] ?? "") ? items.filter(keepsToChapters(text)) : items;
      addCitations(citations, named, kind, text, match.index);
    }
    return withoutRepeats(citations);
  };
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
    items.push({ target, endsRange, start, end: item.lastIndex });
    joiner.lastIndex = item.lastIndex;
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
