/** Finds the word that stands before, after or around a label's number. */
import { codeAt, isAsciiDigit, isAsciiUpper } from "../words/ascii.js";
import { fold } from "../words/fold.js";
import { absenceIn } from "../words/history.js";
import { labelWord, TRANSITORY } from "../words/labels.js";
import { afterSeries, fractionOf, inDigits, inserted, type ReadNumber, withoutDigits } from "./number.js";
import { inHan } from "./numerals.js";
import { restOfRange } from "./range.js";

const SIGN_BEFORE = /^(?:(?:[\p{Lu}\d][\p{L}\d.]{0,12},? ){1,5})?(§§?)\.? ?/u;
const WORD_BEFORE =
  /^(?:(\p{Lu}\p{L}{1,12}) )??(\p{L}[\p{L}\p{M}]{0,15}(?:-\p{Lu}\p{L}{0,2})?)\u2063*(?:[.:] ?| |(?=\d))(?:(?:No|N[º°]|nr|رقم|§)\.? ?)?(\( ?)?(?=\S)/u;
/** "K.R.S. Section 5" and "Kite Code Sec. 5" name the code before the label, and bills mark a "NEW SECTION." there. */
const CODE_NAME =
  /^NEW SECTION\. |^(?:(?:\p{Lu}\p{L}{0,5}\.){1,5} |\p{Lu}{2,5} |(?:\p{Lu}\p{L}+\.? ){1,4}(?:Code|Laws?|Statutes) ){1,4}/u;
/** Outside brackets a title has no figure but its year, where a credit has a day or a law's number. */
const LAW_TITLE = /^\p{Lu}(?:[^.:;§\d(]|\([^()]{1,40}\)){3,90} \d{4} - /u;
const COUNTED = /^[第제] ?/;
const COUNTER = /^ ?([条條章節节編编款項号조장절편])(?:([の之의] ?)(\d{1,3}|[一二三四五六七八九十]+))?/;
const WORD_AFTER = /^(?:\.? ?|-)(§§?|\p{L}[\p{L}\p{M}]{1,13})(\.? [a-z](?=\.|$))?/u;
const TRANSITORY_AFTER = /^ transitori[oa]/i;
const DATE = /^(?:\d{1,2}([./-])\d{1,2}\1(?:19|20)\d\d(?:\/\d+)?|(?:19|20)\d\d-[01]\d-[0-3]\d)$/;

export interface Parts {
  spelling: string;
  number: ReadNumber;
  numberAt: number;
  numberEnd: number;
  qualifier: string | undefined;
}

export function isDate({ number }: ReadNumber): boolean {
  return number.length >= 8 && DATE.test(number);
}

export function wordBefore(text: string, printed: string, from: number): Parts | undefined {
  return (
    afterTitle(text, printed, from) ??
    afterSign(text, printed, from) ??
    afterWord(text, printed, from) ??
    afterCode(text, printed, from)
  );
}

/** "KITE ACT 1983 - SECT 5", over a section that has a page to itself. */
function afterTitle(text: string, printed: string, from: number): Parts | undefined {
  const title = text.length < 110 && text.includes(" - ") && LAW_TITLE.exec(text.slice(from))?.[0];
  const parts = title ? afterUnit(title, text, printed, from) : undefined;
  return parts?.numberEnd === text.length ? parts : undefined;
}

function afterSign(text: string, printed: string, from: number): Parts | undefined {
  const start = text.slice(from);
  const sign = start.includes("§") && SIGN_BEFORE.exec(start)?.[0];
  if (!sign || labelWord(/^\p{L}*/u.exec(start)?.[0] ?? "").kind === "unit") return undefined;
  // In "2 § I lagen", the number is the one before the sign.
  if (/^\d+[\p{L}.]? §/u.test(sign) && !isAsciiDigit(codeAt(start, sign.length))) return undefined;
  return partsAfter(sign, sign.replace(/[. ]+$/, ""), text, printed, from);
}

/** A known word may follow another, which then qualifies it. */
function afterWord(text: string, printed: string, from: number): Parts | undefined {
  const start = text.slice(from);
  const first = !isAsciiDigit(codeAt(start, 0)) && WORD_BEFORE.exec(start);
  if (!first) return undefined;
  const opening = first[0];
  const word = first[2] as string;
  const parts = partsAfter(opening, word, text, printed, from);
  if (parts || opening.length !== word.length + 1 || !opening.endsWith(" ")) return parts;
  return afterUnit(opening, text, printed, from, word);
}

function afterCode(text: string, printed: string, from: number): Parts | undefined {
  const start = text.slice(from);
  const first = codeAt(start, 0);
  const code = (first > 127 || isAsciiUpper(first)) && CODE_NAME.exec(start)?.[0];
  return code ? afterUnit(code, text, printed, from) : undefined;
}

/** A known word for a section, and its number, after some other words. */
function afterUnit(
  before: string,
  text: string,
  printed: string,
  from: number,
  qualifier?: string,
): Parts | undefined {
  const match = WORD_BEFORE.exec(text.slice(from + before.length));
  const word = match?.[2];
  if (!word || labelWord(word).kind !== "unit") return undefined;
  return partsAfter(before + match[0], word, text, printed, from, qualifier);
}

function partsAfter(
  before: string,
  spelling: string,
  text: string,
  printed: string,
  from: number,
  qualifier?: string,
): Parts | undefined {
  const numberAt = from + before.length;
  const number = numberAfterWord(text.slice(numberAt), printed.slice(numberAt), spelling);
  if (!number || isDate(number)) return undefined;
  const closing = before.includes("(") ? /^ ?\)/.exec(text.slice(numberAt + number.length))?.[0] : "";
  if (closing === undefined) return undefined;
  const numberEnd = numberAt + number.length + closing.length;
  const after = TRANSITORY_AFTER.exec(text.slice(numberEnd))?.[0];
  if (after && !/^\p{L}/u.test(text.slice(numberEnd + after.length)))
    return { spelling, number, numberAt, numberEnd: numberEnd + after.length, qualifier: after.trim() };
  return {
    spelling,
    number,
    numberAt,
    numberEnd,
    qualifier: qualifier && TRANSITORY.test(fold(qualifier)) ? qualifier : undefined,
  };
}

function numberAfterWord(text: string, printed: string, spelling: string): ReadNumber | undefined {
  const first = inDigits(text, printed);
  if (first) {
    const number = restOfRange(first, text, printed, /§§|.s$/i.test(spelling)) ?? first;
    return text.startsWith(",", number.length) ? undefined : number;
  }
  // "S. A." is someone's initials.
  if (spelling.length < 2 && spelling !== "§") return undefined;
  const other = afterSeries(text, printed) ?? withoutDigits(text);
  return other && (other.notation === "roman" || labelWord(spelling).kind !== "unknown") ? other : undefined;
}

/** "Art. 5 7." is 57 where a line of the source broke in the number, or 5-7 where the sheet that raises the 7 is missing. */
export function mended(parts: Parts, text: string): Parts[] | undefined {
  const after = /^ \d(?=[.º°](?: |$))/.exec(text.slice(parts.numberEnd))?.[0];
  if (!after || parts.number.notation !== "digits") return undefined;
  const digit = after.trim();
  const whole = inDigits(parts.number.number + digit, parts.number.number + digit);
  const numbers = [inserted(parts.number, after, Number(digit) / 1e5, 0), ...(whole ? [whole] : [])];
  return numbers.map((number) => ({ ...parts, number, numberEnd: parts.numberEnd + after.length }));
}

/** 第5条 and 제5조의2, where the word surrounds the number. */
export function counted(text: string, printed: string, from: number): Parts | undefined {
  const before = codeAt(text, from) > 127 && COUNTED.exec(text.slice(from))?.[0];
  if (!before) return undefined;
  const numberAt = from + before.length;
  const rest = text.slice(numberAt);
  const base = inDigits(rest, printed.slice(numberAt)) ?? withoutDigits(rest);
  const [after, spelling, joint, branch] = (base && COUNTER.exec(rest.slice(base.length))) ?? [];
  if (!base || !after || !spelling) return undefined;
  const place = branch ? Number(branch) || (inHan(branch)?.value ?? 0) : 0;
  const number = branch ? inserted(base, `${joint?.trim()}${branch}`, place / 100, 0) : base;
  return {
    spelling,
    number,
    numberAt,
    numberEnd: numberAt + base.length + after.length,
    qualifier: undefined,
  };
}

/** "5. gr." and "5 §". An unknown word must stand apart from the wording that follows it. */
export function wordAfter(bare: Parts, text: string): Parts | undefined {
  const match = WORD_AFTER.exec(text.slice(bare.numberEnd));
  const spelling = match?.[1];
  if (!spelling || absenceIn(spelling)) return undefined;
  const after = match[0];
  const numberEnd = bare.numberEnd + after.length;
  const rest = text.slice(numberEnd);
  const { kind } = labelWord(spelling);
  const standsApart = /^(?:[.:]| ?[-–—(]|$)/.test(rest);
  if (
    kind === "inner" ||
    (kind === "unknown" &&
      (!/^[. ]/.test(after) || (/^\p{Lu}/u.test(spelling) && bare.number.notation === "digits"))) ||
    (spelling.startsWith("§")
      ? /^ ?\d/.test(rest)
      : !standsApart && (kind === "unknown" || !/^ \p{Lu}/u.test(rest)))
  ) {
    return undefined;
  }
  // English puts no label after a number: "3. Title" and "4. Regulations" are names.
  if (
    /^(?:title|section|rule|regulation|part|book|division|article|clause|chapter)s?$/i.test(spelling) &&
    bare.number.notation === "digits"
  ) {
    return undefined;
  }
  const letter = match[2];
  const number = letter ? inserted(bare.number, ` ${letter.at(-1)}`, fractionOf(letter), 0) : bare.number;
  return { spelling, number, numberAt: bare.numberAt, numberEnd, qualifier: undefined };
}
