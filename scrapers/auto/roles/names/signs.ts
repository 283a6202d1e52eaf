/** Names that are printed on the leader's own line. Each function gives where the name ends, if there is one. */

import { leadsIn, readsAsSentence } from "../../../../src/read/language/words/formulas.js";
import { absenceIn } from "../../../../src/read/language/words/history.js";
import { isCitation } from "../../../../src/read/lines/citation.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import {
  continuesSentence,
  endsSentence,
  extentOf,
  hasLetters,
  isCapitals,
  opensItem,
  opensLower,
  pauses,
} from "../../../../src/read/lines/text.js";
import { boxAt, closest, isBlockOrClassed } from "../../../../src/read/lines/tree.js";
import { inBrackets } from "../../../../src/read/passes/names.js";
import { type Style, styledUntil } from "../../../../src/toolkit.js";

export const LONGEST_NAME = 400;
const DASH = "(?:--|[-–—\\ufffd])";
const HAS_DASH = new RegExp(`[.: ]${DASH}`);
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
const inBold = (style: Style): boolean => style.bold;
/** A link is underlined for being one. */
const isPlainLink = ({ href, underline, bold }: Style): boolean => Boolean(href) && underline && !bold;
const EMPHASES: ((style: Style) => boolean)[] = [
  inBold,
  (style) => style.italic && !isPlainLink(style),
  (style) => style.underline && !isPlainLink(style),
];

export function mayHoldName({ text }: Line): boolean {
  return (
    !absenceIn(text) &&
    !(opensItem(text) && !/^[(（][^\p{Script=Latin}\p{Nd}]{2}|^\(\p{Lu}\p{Ll}{2}/u.test(text)) &&
    hasLetters(text)
  );
}

/** By its type, or by an element of its own. */
export function setOffName(rest: Line, hasMoreWording: boolean): number | undefined {
  const { paragraph } = rest;
  for (const emphasis of EMPHASES) {
    const end = styledUntil(paragraph, emphasis);
    if (end > 0 && end <= LONGEST_NAME * 2 && endsName(rest, end, emphasis === inBold, hasMoreWording))
      return end;
  }
  return undefined;
}

function endsName(rest: Line, end: number, isBold: boolean, hasMoreWording: boolean): boolean {
  const { text } = rest;
  if (end === text.length) return hasMoreWording || !rest.prose || isBold;
  const after = text.slice(end, end + 3);
  return (
    /[.:\-–—\ufffd]["”\]]?$/.test(text.slice(end - 2, end)) ||
    /^ ?[.:\-–—\ufffd]/.test(after) ||
    (isBold && /^ ?[\p{Lu}([⁰¹²³⁴-⁹]|^ ?\d+$/u.test(after)) ||
    isOnlyMarks(rest, end)
  );
}

function isOnlyMarks({ paragraph }: Line, from: number): boolean {
  return styledUntil(paragraph, ({ superscript }) => superscript, from) === paragraph.text.length;
}

/** The classed element that the line opens with, where the wording follows in another. */
export function elementName({ paragraph, text }: Line): number | undefined {
  const box = closest(boxAt(paragraph), isBlockOrClassed);
  if (!box || box.block) return undefined;
  const end = paragraph.spans.find((span) => !closest(span.box, (each) => each === box))?.at;
  if (!end || end > LONGEST_NAME) return undefined;
  return opensLower(text.slice(end)) ||
    /^ ?[,;]/.test(text.slice(end, end + 2)) ||
    !/[.:–—] ?$|^ ?[.:–—]/.test(text.slice(end - 2, end + 2).replace(/(?<=[.:–—]).*|^\p{L}+/u, ""))
    ? undefined
    : end;
}

export function bracketedName({ text }: Line): number | undefined {
  const bracketed = inBrackets(text);
  if (!bracketed) return undefined;
  const { length, name } = bracketed;
  return !isCitation(name) &&
    !absenceIn(name) &&
    !/\p{Nd}{3}/u.test(name) &&
    !(text[0] === "[" && readsAsSentence(name))
    ? length
    : undefined;
}

/** In the same type as the wording, and known by a dash, by capitals, or by having the line to itself. */
export function plainName(rest: Line, next: Line | undefined): number | undefined {
  const start = rest.text.slice(0, LONGEST_NAME + 100);
  const capitals = NAME_IN_CAPITALS.exec(start)?.[0] ?? "";
  const lengthOf = (name: string | undefined): number | undefined =>
    name &&
    (next !== undefined || name.length < start.length) &&
    (name === capitals || isTitleCase(name) || !readsAsSentence(name))
      ? name.length
      : undefined;
  return (
    (HAS_DASH.test(start)
      ? (lengthOf(NAME_AND_DASH.exec(start)?.[0]) ?? lengthOf(TITLE_AND_DASH.exec(start)?.[0]))
      : undefined) ??
    (capitals && isCapitals(capitals) ? lengthOf(capitals) : undefined) ??
    (isWholeLine(start, next) ? lengthOf(start) : undefined)
  );
}

function isWholeLine(text: string, next: Line | undefined): boolean {
  return (
    text.length <= 200 &&
    !pauses(text) &&
    !leadsIn(text) &&
    (isCapitals(text) || (!endsSentence(text) && !/\. .*\)$/.test(text))) &&
    extentOf(text) <= 200 &&
    !(next && continuesSentence(next.text))
  );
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
  const phrase = OPENING_PHRASE.exec(text.slice(0, 320))?.[0];
  const isLeadIn = phrase?.endsWith(":") && phrase.length === text.length;
  return phrase && !isLeadIn && (hasMoreWording || phrase.length < text.length) ? phrase.length : undefined;
}
