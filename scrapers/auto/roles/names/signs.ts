/** Names that are printed on the leader's own line. Each function gives where the name ends, if there is one. */
import { type Style, styledUntil } from "../../../../src/toolkit.js";
import type { Line } from "../../evidence/lines.js";
import {
  continuesSentence,
  endsSentence,
  extentOf,
  isCapitals,
  opensItem,
  opensLower,
  pauses,
} from "../../evidence/text.js";
import { boxAt, closest } from "../../evidence/tree.js";
import { isLinkedMark } from "../../labels/opening.js";
import { readsAsSentence } from "../../words/formulas.js";
import { absenceIn } from "../../words/history.js";
import { isCitation } from "../asides/citation.js";

export const LONGEST_NAME = 400;
const DASH = "(?:--|[-–—\\ufffd])";
const NAME_AND_DASH = new RegExp(
  `^[^.]{2,${LONGEST_NAME}}(?:\\. ?\\S[^.]{0,80})??[.:] ?${DASH}(?= ?[^\\p{Ll}]| ?$)`,
  "u",
);
/** Capitalised words and the short ones between them, abbreviations included, up to a spaced dash. */
const TITLE_AND_DASH = new RegExp(
  `^\\p{Lu}\\S* (?:(?:[\\p{Lu}\\d(]\\S*|\\p{Ll}{1,5}) ){0,20}?${DASH}(?= [\\p{Lu}(]|$)`,
  "u",
);
const NAME_IN_CAPITALS =
  /^(?:[^.\p{Ll}]|(?<=\b\p{Lu})\.|\.(?=\d)){3,300}[.:](?= ?\p{Lu}\p{Ll}| A \p{Ll}| ?\(| ["“]| [A-Z\d]\. )/u;
/** It does not stop at the point of an initial or of "No.". */
const OPENING_PHRASE =
  /^["“]?[\p{Lu}\p{Lo}](?:[^.:]|(?<=(?:^|[ .])\p{L}| No| Art| Sec| St| etc)\.|\.(?=\d)){2,300}(?<!(?:^|[ .])\p{L}| No| Art| Sec)[.:]["”]?(?= [\p{Lu}\d("“]|$)/u;
const IN_BRACKETS =
  /^(?:\(((?:[^()]|\([^()]*\)){2,200})\)|（([^）]{1,80})）|\[([^\]]{3,200})\]|【([^】]{1,80})】)(?=[.:]?(?:$| ?[^\p{Ll} ,;]))/u;
const EMPHASES: ((style: Style) => boolean)[] = [
  (style) => style.bold,
  (style) => style.italic,
  (style) => style.underline,
];

export function mayHoldName({ text }: Line): boolean {
  return (
    !absenceIn(text) &&
    !(opensItem(text) && !/^[(（][^\p{Script=Latin}\p{Nd}]{2}|^\(\p{Lu}\p{Ll}{2}/u.test(text)) &&
    /\p{L}/u.test(text)
  );
}

/** By its type, or by an element of its own. */
export function setOffName(rest: Line, hasMoreWording: boolean): number | undefined {
  const { text, paragraph } = rest;
  const ends = EMPHASES.map((emphasis) =>
    styledUntil(paragraph, (style) => emphasis(style) && (!style.href || !style.underline || style.bold)),
  );
  return ends.find((end, i) => {
    if (end === 0 || end > LONGEST_NAME * 2) return false;
    if (end === text.length) return hasMoreWording || !rest.prose || i === 0;
    const [before, after] = [text.slice(end - 2, end), text.slice(end, end + 3)];
    return (
      /[.:\-–—\ufffd]["”\]]?$/.test(before) ||
      /^ ?[.:\-–—\ufffd]/.test(after) ||
      (i === 0 && /^ ?[\p{Lu}([⁰¹²³⁴-⁹]|^ ?\d+$/u.test(after)) ||
      isOnlyMarks(rest, end)
    );
  });
}

function isOnlyMarks({ paragraph }: Line, from: number): boolean {
  return styledUntil(paragraph, ({ superscript }) => superscript, from) === paragraph.text.length;
}

/** The classed element that the line opens with, where the wording follows in another. */
export function elementName({ paragraph, text }: Line): number | undefined {
  const box = closest(boxAt(paragraph), ({ block, className }) => block || className !== "");
  const end = paragraph.spans.find((span) => !closest(span.box, (each) => each === box))?.at;
  if (!box || box.block || !end || end > LONGEST_NAME) return undefined;
  return opensLower(text.slice(end)) ||
    /^ ?[,;]/.test(text.slice(end, end + 2)) ||
    !/[.:–—] ?$|^ ?[.:–—]/.test(text.slice(end - 2, end + 2).replace(/(?<=[.:–—]).*|^\p{L}+/u, ""))
    ? undefined
    : end;
}

export function bracketedName({ text }: Line): number | undefined {
  const [whole, ...inside] = IN_BRACKETS.exec(text) ?? [];
  const name = inside.find(Boolean) ?? "";
  return whole &&
    !isCitation(name) &&
    !absenceIn(name) &&
    !/\p{Nd}{3}/u.test(name) &&
    !(text[0] === "[" && readsAsSentence(name))
    ? whole.length
    : undefined;
}

/** In the same type as the wording, and known by a dash, by capitals, or by having the line to itself. */
export function plainName(rest: Line, next: Line | undefined): number | undefined {
  const start = rest.text.slice(0, LONGEST_NAME + 100);
  const [capitals = ""] = NAME_IN_CAPITALS.exec(start) ?? [];
  const wraps = next !== undefined && continuesSentence(next.text);
  const isWholeLine =
    extentOf(start) <= 200 &&
    !wraps &&
    !pauses(start) &&
    (isCapitals(start) || (!endsSentence(start) && !/\. .*\)$/.test(start)));
  const candidates = [
    NAME_AND_DASH.exec(start)?.[0],
    TITLE_AND_DASH.exec(start)?.[0],
    isCapitals(capitals) ? capitals : undefined,
    isWholeLine ? start : undefined,
  ];
  const leavesWording = (name: string): boolean => next !== undefined || name.length < start.length;
  return candidates.find(
    (name) =>
      name && leavesWording(name) && (isTitleCase(name) || name === capitals || !readsAsSentence(name)),
  )?.length;
}

/** "Who May Fly", whatever verbs it has. */
function isTitleCase(text: string): boolean {
  return (
    / \p{Lu}\p{L}{3}/u.test(text) &&
    !/ \p{Ll}{5}| (?:is|are|may|must|will) /u.test(text) &&
    /\p{Ll}/u.test(text)
  );
}

/** A first sentence that may be a name, as in "Definitions. In this Act…". Only the whole page can show that it is. */
export function openingPhrase({ text }: Line, hasMoreWording: boolean): number | undefined {
  const [phrase] = OPENING_PHRASE.exec(text.slice(0, 320)) ?? [];
  const isLeadIn = phrase?.endsWith(":") && phrase.length === text.length;
  return phrase && !isLeadIn && (hasMoreWording || phrase.length < text.length) ? phrase.length : undefined;
}

const collapsed = (text: string): string => text.replace(/ {2,}/g, " ").trim();

/** The name without its brackets, its stop, and marks that refer to notes. */
export function tidyName({ paragraph }: Line, end: number = paragraph.text.length): string | null {
  let [printed, offset] = ["", 0];
  for (const run of paragraph.runs) {
    const { text, style } = run;
    const isMark =
      style.superscript &&
      (style.href !== null || /^ ?[[(*]|\)$/.test(text) || offset + text.length >= end || offset === 0) &&
      !/^\p{Ll}+$/u.test(text);
    printed += (isMark || isLinkedMark(run) ? text.replace(/\S+/, "") : text).slice(
      0,
      Math.max(end - offset, 0),
    );
    offset += text.length;
  }
  const bare = collapsed(printed).replace(/[ .:*\-–—\ufffd]+$/, "");
  const [whole, ...inside] = IN_BRACKETS.exec(bare) ?? [];
  return (whole === bare ? inside.find(Boolean)?.replace(/[ .]+$/, "") : bare) || null;
}
