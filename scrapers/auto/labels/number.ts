import { fold } from "../words/fold.js";
import { INSERTED } from "../words/numbers.js";
import { asLetter, inHan, inRoman, inWords, lower, type Numeral } from "./numerals.js";

export interface Numbered {
  /** As printed, without an ordinal sign. */
  number: string;
  /** The number's parts. An insertion is a fraction: 12A is 12.01. */
  key: number[];
  notation: "digits" | "roman" | "letter" | "words";
  /** The last number of a range such as "3 to 5". */
  through?: Numbered;
}

export interface ReadNumber extends Numbered {
  length: number;
}

const LETTER = String.raw`[A-Za-z\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Bengali}\p{Script=Devanagari}]`;
const PART = String.raw`\d{1,7}(?:(?:[A-Z]{3}|(?:(?=\p{L})${LETTER}){1,2})\d{0,2}(?![\p{L}\p{M}]))?`;
const LETTERED = String.raw`[-‑–.:][A-Z]{1,3}(?=[-‑–.:]\d|[:,]|$)|[-‑–][A-Z]{1,2}(?=\.| ?[-–—])`;
const DIGITS = new RegExp(String.raw`^\.?${PART}(?:[-‑–.:/]${PART}|${LETTERED}){0,7}(?![\d%]|,\d{3})`, "u");
const ORDINAL_ENDING = /(?<=^\d+)(?:o|er|re|st|nd|rd|th|ο)$/;
const ORDINAL_SIGN = /^(?:[. ]?[º°ª]|\.o(?![\p{L}]))/u;
/** "-A", "-aa", ".-A.", and " A" where it cannot be the first word of the wording. */
const LETTERS_AFTER =
  /^(?:[-‑–/](?:[A-Z]{1,2}|[a-zа-я]|([a-z])\1)(?![\p{L}\d])|\.-[A-Z](?=\.)| [A-Za-z](?=[.:)](?!\p{L}\.)| ?[–—§]| ?- |$)| [a-z](?= [\p{Lu}(]))/u;
const WORD_AFTER = /^(?:\.? |[-‑–.])?(\p{L}{3,12})(?: (\d{1,2})(?=[.:-]|$))?/u;
const RAISED_AFTER = /^\.? ?[⁰¹²³⁴-⁹]{1,3}|^\^\d{1,2}/;
/** "L. 111-1", "R12" and "ABC.01.05", where letters name the code's part. */
const SERIES = /^[A-Z]{1,5}(?:[-.*]?(?=\d)|\.? (?=\d+[-.]\d))/;

/** The number in digits that a text opens with. `printed` is that text in its own script. */
export function inDigits(text: string, printed: string): ReadNumber | undefined {
  const [digits] = DIGITS.exec(text) ?? [];
  if (!digits) return undefined;
  const plain = digits.replace(ORDINAL_ENDING, "");
  const key = [...plain.matchAll(/(\d+)[-‑–.:]?(\p{L}*)/gu)].map(
    ([, value, letters = ""]) => Number(value) + fractionOf(letters),
  );
  const sign = ORDINAL_SIGN.exec(text.slice(digits.length))?.[0] ?? "";
  const length = digits.length + sign.length;
  return withInsertion({ number: printed.slice(0, plain.length), key, notation: "digits", length }, text);
}

export function afterSeries(text: string, printed: string): ReadNumber | undefined {
  const [series] = SERIES.exec(text) ?? [];
  const rest = series && inDigits(text.slice(series.length), printed.slice(series.length));
  return rest ? { ...rest, number: series + rest.number, length: series.length + rest.length } : undefined;
}

const NOTATIONS: [Numbered["notation"], (text: string) => Numeral | undefined][] = [
  ["words", inHan],
  ["letter", asLetter],
  ["roman", inRoman],
  ["words", inWords],
];

export function withoutDigits(text: string): ReadNumber | undefined {
  for (const [notation, read] of NOTATIONS) {
    const numeral = read(text);
    if (!numeral) continue;
    const { value, length } = numeral;
    return withInsertion({ number: text.slice(0, length), key: [value], notation, length }, text);
  }
  return undefined;
}

/** Takes in what marks a section as inserted later: "-A", " bis", a raised digit. */
function withInsertion(base: ReadNumber, text: string): ReadNumber {
  let number = base;
  const [letters] = LETTERS_AFTER.exec(text.slice(number.length)) ?? [];
  if (letters) number = inserted(number, letters.replace(".", ""), fractionOf(letters), letters.length);
  const [phrase = "", word = "", count] = WORD_AFTER.exec(text.slice(number.length)) ?? [];
  const place = word ? INSERTED.indexOf(fold(word)) + 1 : 0;
  // In "2 bis 4 (weggefallen)" the word is German, and joins a range.
  if (place > 0 && !/^ bis \d+\p{Ll}? \(?\p{Ll}/u.test(text.slice(number.length))) {
    number = inserted(
      number,
      phrase.replace(/^\. ?/, " "),
      place / 100 + Number(count ?? 0) / 1e4,
      phrase.length,
    );
  }
  const [raised] = RAISED_AFTER.exec(text.slice(number.length)) ?? [];
  if (!raised) return number;
  return inserted(
    number,
    raised.replace(" ", ""),
    Number(lower(raised).replace(/\D/g, "")) / 1e5,
    raised.length,
  );
}

export function inserted(base: ReadNumber, printed: string, fraction: number, length: number): ReadNumber {
  const key = base.key.with(-1, (base.key.at(-1) ?? 0) + fraction);
  return { ...base, number: base.number + printed, key, length: base.length + length };
}

export function fractionOf(letters: string): number {
  const places = [...letters.toUpperCase().replace(/\P{L}/gu, "")].map(
    (letter) => letter.charCodeAt(0) % 64 || 64,
  );
  return places.reduce((sum, place, i) => sum + place / 100 ** (i + 1), 0);
}
