/** What a line's characters show, in any language. */
import { hasDigits } from "../language/labels/numerals.js";
import { codeAt, isAsciiDigit, isAsciiLetter, isAsciiLower, isAsciiUpper } from "../language/words/ascii.js";

const AFTER_STOP = String.raw`(?:[ "”»’'\])*」⁰¹²³⁴-⁹]|(?<=\]) ?\p{Nd}{1,3}|\(+[*\d]{1,2}\))*$`;
const FULL_STOP = new RegExp(`[.!?。．।؟۔։።]${AFTER_STOP}`, "u");
const PAUSE = new RegExp(`(?:[,;:，；：、،؛—–-]| (?:and|or)|; \\p{Ll}{1,4})${AFTER_STOP}`, "u");
const ITEM =
  /^[\p{Nd}\s]{0,4}\[?(?:[(（] ?[\p{L}\p{Nd}][\p{L}\p{N}\p{M}.-]{0,4} ?[)）]|(?:\p{Nd}{1,3}(?:\.\p{Nd}{1,3})*\p{L}?[º°]?|\p{L}|[ivxIVX]{2,5})(?:-\p{L})?(?:[.)](?= |$|\p{Lu}\p{Ll})| ?[-–] )|§ ?\d|[•·▪–—-] |[①-⑳]|[一二三四五六七八九十]{1,3}[、 ])/u;

const STOP = ".".charCodeAt(0);
const COMMA = ",".charCodeAt(0);
const COLON = ":".charCodeAt(0);
const SEMICOLON = ";".charCodeAt(0);
const HYPHEN = "-".charCodeAt(0);

const NUMERAL_CODES = [..."ivx"].map((letter) => letter.charCodeAt(0));

function isPauseMark(code: number): boolean {
  return code === COMMA || code === SEMICOLON || code === COLON;
}

/** Armenian's full stop looks like a colon, and is mostly typed as one. */
function endsInArmenianStop(text: string): boolean {
  const letter = codeAt(text, text.length - 2);
  return letter > 0x530 && letter < 0x588 && text.endsWith(":");
}

export function endsSentence(text: string): boolean {
  const last = codeAt(text, text.length - 1);
  if (last === STOP || (last === COLON && endsInArmenianStop(text))) return true;
  return !isAsciiLetter(last) && !isPauseMark(last) && FULL_STOP.test(text.slice(-12));
}

/** It ends in a comma, a colon or the like, so more is to come. */
export function pauses(text: string): boolean {
  const last = codeAt(text, text.length - 1);
  if (isPauseMark(last)) return !endsInArmenianStop(text);
  return last !== STOP && !isAsciiUpper(last) && PAUSE.test(text.slice(-12));
}

/** It ends a sentence or a clause, perhaps before a credit. */
export function hasSentence(text: string): boolean {
  return endsSentence(text) || pauses(text) || /(?:\p{Ll}{3}|\p{Lo})[.;] (?:[[(<]|\p{Lu})/u.test(text);
}

/** Its script ends no sentence with a mark. */
export function hasNoStops(text: string): boolean {
  const first = codeAt(text, 0);
  return first >= 0x0e00 && first <= 0x0eff;
}

export function announces(text: string): boolean {
  const last = codeAt(text, text.length - 1);
  if (last < 128 && last !== HYPHEN) return last === COLON && !endsInArmenianStop(text);
  return /(?:[:：]|(?<![.।]) ?[—–]|: ?-)$/.test(text.slice(-4)) && !/\. ?[—–]$/.test(text.slice(-4));
}

/** "(a)", "2." or a bullet. */
export function opensItem(text: string): boolean {
  return !opensWithWord(text) && ITEM.test(text.slice(0, 20));
}

/** Two letters that are no Roman numeral open no item. */
function opensWithWord(text: string): boolean {
  const second = codeAt(text, 1);
  return isAsciiLetter(codeAt(text, 0)) && isAsciiLetter(second) && !NUMERAL_CODES.includes(second | 32);
}

export function opensLower(text: string): boolean {
  const first = codeAt(text, 0);
  if (first < 128) return isAsciiLower(first);
  // Georgian has no capitals, though Unicode calls its letters small.
  return /^(?!\p{Script=Georgian})\p{Ll}/u.test(text);
}

/** It goes on with the sentence of the line before, as a wrapped line or as the first item of a list. */
export function continuesSentence(text: string): boolean {
  if (opensWithWord(text)) return opensLower(text);
  return opensLower(text.slice(ITEM.exec(text.slice(0, 20))?.[0].length ?? 0).trimStart());
}

export function isCapitals(text: string): boolean {
  return !isAsciiLower(codeAt(text, 1)) && !/\p{Ll}/u.test(text) && /\p{Lu}{2}/u.test(text);
}

export function hasLetters(text: string): boolean {
  return isAsciiLetter(codeAt(text, 0)) || /\p{L}/u.test(text);
}

/** It has a letter or a figure. */
export function hasWords(text: string): boolean {
  const code = codeAt(text, text.length > 1 ? 1 : 0);
  return isAsciiLetter(code) || isAsciiDigit(code) || /[\p{L}\p{N}]/u.test(text);
}

/** How many parts its spaces cut it into. */
export function wordCount(text: string): number {
  let words = 1;
  for (let at = text.indexOf(" "); at >= 0; at = text.indexOf(" ", at + 1)) words++;
  return words;
}

/** Its length as if spelled in an alphabet, where a word takes several times as many characters as in Han. */
export function extentOf(text: string): number {
  return /[\u3040-\u9fff\uac00-\ud7af]/.test(text.slice(0, 40)) ? text.length * 2.5 : text.length;
}

/** What stays the same when only the numbers in a line change. */
export function templateOf(text: string): string {
  if (!hasDigits(text)) return text;
  return text.replace(/\p{Nd}+(?:[-.:]\p{Nd}+)*\p{L}?/gu, "#");
}
