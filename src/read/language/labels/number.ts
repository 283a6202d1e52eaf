import { codeAt, isAsciiDigit, isAsciiLetter, isAsciiLower, isAsciiUpper } from "../words/ascii.js";
import { fold } from "../words/fold.js";
import { INSERTED } from "../words/numbers.js";
import { Stems } from "../words/stems.js";
import { asLetter, inHan, inRoman, inWords, lower, type Numeral } from "./numerals.js";

export interface Numbered {
  /** As printed, without an ordinal sign. */
  number: string;
  /** The number's parts. An insertion is a fraction: 12A is 12.01. */
  key: number[];
  notation: "digits" | "roman" | "letter" | "words";
  /** The last number of a range such as "3 to 5". */
  through?: Numbered | undefined;
}

export interface ReadNumber extends Numbered {
  length: number;
}

/** All numbers are made here, so that the engine sees one shape. */
export function readNumber(
  number: string,
  key: number[],
  notation: Numbered["notation"],
  length: number,
  through?: Numbered,
): ReadNumber {
  return { number, key, notation, length, through };
}

/** Equal for numbers with equal keys. */
export function identityOf({ key }: Numbered): number | string {
  return key.length === 1 ? (key[0] as number) : key.join();
}

const LETTER = String.raw`[A-Za-z\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Bengali}\p{Script=Devanagari}\p{Script=Hebrew}]`;
const PART = String.raw`\d{1,7}(?:(?:[A-Z]{3}|(?:(?=\p{L})${LETTER}){1,2})\d{0,2}(?![\p{L}\p{M}]))?`;
const LETTERED = String.raw`[-‑–.:][A-Z]{1,3}(?=[-‑–.:]\d|[:,]|$)|[-‑–][A-Z]{1,2}(?=\.| ?[-–—])`;
/** Some codes go on from 2-699 with 2-6,100. */
const OVERFLOW = String.raw`[-‑–]\d{1,2},\d{3}[a-z]?(?!\p{L})`;
const DIGITS = new RegExp(
  String.raw`^\.?${PART}(?:${OVERFLOW}|(?!-1/2(?!\d))[-‑–.:/]${PART}|${LETTERED}){0,7}(?![\d%]|,\d{3})`,
  "u",
);
const ORDINAL_ENDING = /(?<=^\d+)(?:o|er|re|st|nd|rd|th|ο)$/;
const ORDINAL_SIGN = /^(?:[. ]?[º°ª]|\.o(?![\p{L}])| д[үу]г(?:ээ|аа)р)/u;
/** "-A", "-aa", ".-A.", ".a" before a label, and " A" where it cannot be the first word of the wording. */
const LETTERS_AFTER =
  /^(?:[-‑–/](?:[A-Z]{1,2}|[a-zа-я]|([a-z])\1)(?![\p{L}\d])|\.-[A-Z](?=\.)|\.[a-z](?= \p{Ll}{3})| [A-Za-z](?=[.:)](?!\p{L}\.)| ?[–—§]| ?- |$)| [a-z](?= [\p{Lu}(]))/u;
const LATIN_WORD = /^(?:\.? |[-‑–.])?(\p{L}{3,12})(?: (\d{1,2})(?=[.:-]|$))?/u;
const INSERTED_STEMS = new Stems(INSERTED.join(" "), ". -‑–");
const RAISED_AFTER = /^\.? ?[⁰¹²³⁴-⁹]{1,3}|^\^\d{1,2}/;
/** "8 - 2 ." is 8-2 where the parts stand in elements of their own, on separate lines of the source. */
const SPACED_AFTER = /^ - (\d{1,2})(?= \.)/;
/** "5½" and "5 1/2". A typed fraction must close the label, since wording may open with one. */
const FRACTION_AFTER = /^(?:[ -]?([¼-¾⅐-⅞])|[ -]([1-7][/⁄][2348])(?=[.:]| ?[-–—]| \p{Lu}|$))/u;
/** "L. 111-1", "R12" and "ABC.01.05", where letters name the code's part. */
const SERIES = /^[A-Z]{1,5}(?:[-.*]?(?=\d)|\.? (?=\d+[-.]\d))/;

/** The number in digits that a text opens with. `printed` is that text in its own script. */
export function inDigits(text: string, printed: string): ReadNumber | undefined {
  if (!isAsciiDigit(codeAt(text, text.startsWith(".") ? 1 : 0))) return undefined;
  const digits = DIGITS.exec(text)?.[0];
  if (!digits) return undefined;
  const plain = isAsciiDigit(codeAt(digits, digits.length - 1)) ? digits : digits.replace(ORDINAL_ENDING, "");
  const sign = digits.length < text.length ? ORDINAL_SIGN.exec(text.slice(digits.length))?.[0] : "";
  const length = digits.length + (sign?.length ?? 0);
  return withInsertion(
    readNumber(printed.slice(0, plain.length), keyOf(plain.replace(",", "")), "digits", length),
    text,
  );
}

const EACH_PART = /(\d+)[-‑–.:]?(\p{L}*)/gu;

function keyOf(digits: string): number[] {
  if (/^\d+$/.test(digits)) return [Number(digits)];
  const key: number[] = [];
  for (let part = EACH_PART.exec(digits); part; part = EACH_PART.exec(digits))
    key.push(Number(part[1]) + (part[2] ? fractionOf(part[2]) : 0));
  return key;
}

export function afterSeries(text: string, printed: string): ReadNumber | undefined {
  const series = isAsciiUpper(codeAt(text, 0)) && SERIES.exec(text)?.[0];
  const rest = series && inDigits(text.slice(series.length), printed.slice(series.length));
  return rest
    ? readNumber(series + rest.number, rest.key, rest.notation, series.length + rest.length)
    : undefined;
}

export function withoutDigits(text: string): ReadNumber | undefined {
  const mayBeCapitals = isAsciiUpper(codeAt(text, 0)) && !isAsciiLower(codeAt(text, 1));
  return (
    numbered(inHan(text), "words", text) ??
    (mayBeCapitals
      ? (numbered(asLetter(text), "letter", text) ?? numbered(inRoman(text), "roman", text))
      : undefined) ??
    numbered(inWords(text), "words", text)
  );
}

function numbered(
  numeral: Numeral | undefined,
  notation: Numbered["notation"],
  text: string,
): ReadNumber | undefined {
  if (!numeral) return undefined;
  const { value, length } = numeral;
  return withInsertion(readNumber(text.slice(0, length), [value], notation, length), text);
}

/** Takes in what marks a section as inserted later: "-A", " bis", a raised digit. */
function withInsertion(base: ReadNumber, text: string): ReadNumber {
  if (base.length >= text.length) return base;
  return withRaised(withLatinWord(withLetters(withFraction(base, text), text), text), text);
}

function withFraction(number: ReadNumber, text: string): ReadNumber {
  const [printed, sign, typed] = FRACTION_AFTER.exec(text.slice(number.length, number.length + 8)) ?? [];
  if (!printed) return number;
  const [above = 0, below = 1] = (sign?.normalize("NFKC") ?? typed ?? "").split(/\D/).map(Number);
  return above < below ? inserted(number, printed, above / below, printed.length) : number;
}

function withLetters(number: ReadNumber, text: string): ReadNumber {
  const letters = LETTERS_AFTER.exec(text.slice(number.length))?.[0];
  return letters ? inserted(number, letters.replace(".", ""), fractionOf(letters), letters.length) : number;
}

function withLatinWord(number: ReadNumber, text: string): ReadNumber {
  if (!INSERTED_STEMS.mayOpen(text, number.length)) return number;
  const rest = text.slice(number.length);
  const [phrase = "", word = "", count] = LATIN_WORD.exec(rest) ?? [];
  const place = INSERTED.indexOf(fold(word)) + 1;
  // In "2 bis 4 (weggefallen)" the word is German, and joins a range.
  if (place === 0 || /^ bis \d+\p{Ll}? \(?\p{Ll}/u.test(rest)) return number;
  return inserted(
    number,
    phrase.replace(/^\. ?/, " "),
    place / 100 + Number(count ?? 0) / 1e4,
    phrase.length,
  );
}

function withRaised(number: ReadNumber, text: string): ReadNumber {
  const spaced = SPACED_AFTER.exec(text.slice(number.length));
  if (spaced) return inserted(number, `-${spaced[1]}`, Number(spaced[1]) / 1e5, spaced[0].length);
  const raised = RAISED_AFTER.exec(text.slice(number.length))?.[0];
  if (!raised) return number;
  return inserted(
    number,
    raised.replace(" ", ""),
    Number(lower(raised).replace(/\D/g, "")) / 1e5,
    raised.length,
  );
}

export function inserted(base: ReadNumber, printed: string, fraction: number, length: number): ReadNumber {
  const key = base.key.slice();
  key[key.length - 1] = (key.at(-1) ?? 0) + fraction;
  return readNumber(base.number + printed, key, base.notation, base.length + length, base.through);
}

export function fractionOf(letters: string): number {
  if (letters.length === 1 && isAsciiLetter(codeAt(letters, 0))) return (codeAt(letters, 0) % 32) / 100;
  const places = [...letters.toUpperCase().replace(/\P{L}/gu, "")].map(
    (letter) => letter.charCodeAt(0) % 64 || 64,
  );
  return places.reduce((sum, place, i) => sum + place / 100 ** (i + 1), 0);
}
