/** Tells the citation of a law from a sentence of one, by its shape. */

import { asciiDigits, hasDigits } from "../language/labels/numerals.js";
import { codeAt } from "../language/words/ascii.js";
import { commands } from "../language/words/formulas.js";
import { actionIn } from "../language/words/history.js";
import { wordCount } from "./text.js";

export const YEAR = String.raw`(?<!\d)(?:1[6-9]|20)\d\d(?!\d)`;
const DATED = new RegExp(String.raw`${YEAR}|\d[-/.]\d{1,2}[-/.]\d\d|\d+年|\b(?:Reg|No|nr)\. ?\d+/\d\d\b`);
const CITED =
  /§|\b(?:[Oo]rd|[Rr]es|[Ss]tat|[Cc]h?|[Nn][or]|[Pp]ub|[Cc]ode|ORD|CODE)\b[.,]? ?[\w#§]|\b(?:[A-Z]\.){2,3} ?\d+[-–]\d/;
/** A revision, or a numbered volume of laws, is cited without a year. */
const CHAPTER_AND_SECTION = /^(?:\d+ )?(?:[A-Z][a-z]{0,4}[. ]{0,2}){1,4}, ch?\. ?\d+, (?:ss?\.|§§?) ?\d/;
const BRACKETS = ["()", "[]", "{}", "<>", "（）", "〔〕"];
/** The code of each bracket's other half, by its own. */
const CLOSER_OF = new Map(BRACKETS.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)]));
const OPENER_OF = new Map(BRACKETS.map((pair) => [pair.charCodeAt(1), pair.charCodeAt(0)]));
const STOPS = [...".;,"].map((stop) => stop.charCodeAt(0));
const LONGEST_CREDIT = 5000;

export function isDated(text: string): boolean {
  const start = text.slice(0, LONGEST_CREDIT);
  return hasDigits(start) && DATED.test(asciiDigits(start));
}

const FIGURE = /[\p{Nd}§][^ ]*/gu;
const WHOLE_WORD = /(?<![^ ])[\p{Ll}\p{Lo}\p{M}]{3,}[,.;]?(?![^ ])/gu;

/** The share of its words that have a match of a global pattern. */
function shareOfWords(text: string, pattern: RegExp): number {
  const start = text.slice(0, 600);
  let matches = 0;
  while (pattern.test(start)) matches++;
  return matches / wordCount(start);
}

/** Figures and abbreviations with next to no words between: "1976-77, c. 34, s. 1." */
export function isBareCitation(text: string): boolean {
  if (text.length > LONGEST_CREDIT || !(isDated(text) || CHAPTER_AND_SECTION.test(text))) return false;
  const figures = shareOfWords(text, FIGURE);
  if (figures < 0.15 || commands(text) || /[$€£%]/.test(text)) return false;
  const secondSpace = text.indexOf(" ", text.indexOf(" ") + 1);
  const opensWithAction = actionIn(secondSpace < 0 ? text : text.slice(0, secondSpace)) !== undefined;
  return opensWithAction
    ? /\d\D+\d/.test(text)
    : figures >= 0.3 &&
        (CITED.test(text) || /\d[:/-]\d|\)\/\d|\d, \S+ ?\d/.test(text)) &&
        shareOfWords(text, WHOLE_WORD) <= 0.2;
}

/** It opens by saying what was done to a law, and when. */
export function citesChange(text: string): boolean {
  return isDated(text) && actionIn(text.slice(0, 50)) !== undefined && !commands(text);
}

/** It is dated, and commands nothing. */
export function isRemarkOnLaw(text: string): boolean {
  return isDated(text) && !commands(text);
}

/** What stands in brackets needs less to be a credit. */
export function isCitation(inBrackets: string): boolean {
  if (!hasDigits(inBrackets) || commands(inBrackets) || /^ ?\(\w{1,4}\)/.test(inBrackets)) return false;
  const isCited = isDated(inBrackets) || CITED.test(inBrackets);
  if (actionIn(inBrackets.slice(0, 80))) return isCited || shareOfWords(inBrackets, FIGURE) >= 0.2;
  return isCited && shareOfWords(inBrackets, FIGURE) >= 0.15 && shareOfWords(inBrackets, WHOLE_WORD) <= 0.45;
}

export function opensBracket(text: string): boolean {
  return CLOSER_OF.has(codeAt(text, 0));
}

/** Where the brackets that a text opens with close, if it opens with any. */
export function openingBracket(text: string): { end: number; inside: string } | undefined {
  const open = codeAt(text, 0);
  const close = CLOSER_OF.get(open);
  let depth = 0;
  for (let at = 0; close && at < Math.min(text.length, 600); at++) {
    const code = text.charCodeAt(at);
    if (code === open) depth++;
    else if (code === close && --depth === 0) return { end: at + 1, inside: text.slice(1, at) };
  }
  return undefined;
}

/** Where the brackets that a text ends with open, if it ends with any. */
export function closingBracket(text: string): { start: number; inside: string } | undefined {
  const end = text.length - (STOPS.includes(codeAt(text, text.length - 1)) ? 2 : 1);
  const close = codeAt(text, end);
  const open = OPENER_OF.get(close);
  let depth = 0;
  for (let at = end; open && at >= Math.max(end - LONGEST_CREDIT, 0); at--) {
    const code = text.charCodeAt(at);
    if (code === close) depth++;
    else if (code === open && --depth === 0) return { start: at, inside: text.slice(at + 1, end) };
  }
  return undefined;
}
