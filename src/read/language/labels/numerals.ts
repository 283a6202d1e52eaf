import { codeAt } from "../words/ascii.js";
import { fold, WORD_END } from "../words/fold.js";
import { NUMBER_JOINT, NUMBER_WORDS } from "../words/numbers.js";
import { Stems } from "../words/stems.js";
import { romanValue } from "./roman.js";

export const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** No script has digits before Arabic's, or among the signs and the characters of East Asia. */
const MAY_BE_OTHER_DIGIT = /[\u0660-\u1fff\ua000-\uffff]/;
const MAY_BE_DIGIT = /[\d\u0660-\u1fff\ua000-\uffff]/;

/** In any script. */
export function hasDigits(text: string): boolean {
  return MAY_BE_DIGIT.test(text) && (/\d/.test(text) || /\p{Nd}/u.test(text));
}

/** The same text, at the same offsets, with the digits of any script as 0 to 9. */
export function asciiDigits(text: string): string {
  if (!MAY_BE_OTHER_DIGIT.test(text)) return text;
  return text.replace(/(?![0-9])(?=[\0-\uffff])\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's ten digits together, from zero up.
    let zero = digit.charCodeAt(0);
    while (/\p{Nd}/u.test(String.fromCharCode(zero - 1))) zero--;
    return String((digit.charCodeAt(0) - zero) % 10);
  });
}

export function raise(digits: string): string {
  return digits.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)] ?? digit);
}

export function lower(raised: string): string {
  if (!/[⁰¹²³⁴-⁹]/.test(raised)) return raised;
  return raised.replace(/[⁰¹²³⁴-⁹]/g, (digit) => String(RAISED_DIGITS.indexOf(digit)));
}

/** A number at the start of a text. */
export interface Numeral {
  value: number;
  length: number;
}

const HAN_DIGITS = "〇一二三四五六七八九";
const HAN_POWERS: Record<string, number> = { 十: 10, 百: 100, 千: 1000 };

export function inHan(text: string): Numeral | undefined {
  if (codeAt(text, 0) < 128) return undefined;
  const [printed] = /^[〇零一二三四五六七八九十百千]{1,9}/.exec(text) ?? [];
  if (!printed) return undefined;
  let [sum, digits] = [0, 0];
  for (const char of printed) {
    const power = HAN_POWERS[char];
    if (power) [sum, digits] = [sum + (digits || 1) * power, 0];
    else digits = digits * 10 + Math.max(HAN_DIGITS.indexOf(char), 0);
  }
  return { value: sum + digits, length: printed.length };
}

export function inRoman(text: string): Numeral | undefined {
  const printed = /^[IVXLC]{1,9}(?![\p{L}\p{M}\d])/u.exec(text)?.[0];
  if (!printed) return undefined;
  const value = romanValue(printed);
  return value ? { value, length: printed.length } : undefined;
}

/** A lone letter. I, V, X and L are more often numerals. */
export function asLetter(text: string): Numeral | undefined {
  return /^[A-HJKM-UWYZ](?=[.:)]| ?[-–—]|$)/.test(text)
    ? { value: text.charCodeAt(0) - 64, length: 1 }
    : undefined;
}

const WORD = [...NUMBER_WORDS.keys()].sort((a, b) => b.length - a.length).join("|");
const SPELLED = new RegExp(
  `^(${WORD})(?:${NUMBER_JOINT}(${WORD}))?(?:${NUMBER_JOINT}(${WORD}))?${WORD_END}`,
  "u",
);
const SPELLED_STEMS = new Stems([...NUMBER_WORDS.keys()].join(" "));

export function inWords(text: string): Numeral | undefined {
  if (!SPELLED_STEMS.mayOpen(text)) return undefined;
  const start = text.slice(0, 50);
  const [whole, ...words] = SPELLED.exec(fold(start)) ?? [];
  if (!whole) return undefined;
  const value = words.reduce((sum, word) => sum + (NUMBER_WORDS.get(word) ?? 0), 0);
  // Folding drops marks, so the printed words may be the longer.
  let { length } = whole;
  while (length < start.length && fold(start.slice(0, length + 1)).length <= whole.length) length++;
  return { value, length };
}
