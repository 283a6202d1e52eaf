import type { Paragraph } from "../../../src/toolkit.js";
import { fold } from "../words/fold.js";
import { absenceIn } from "../words/history.js";
import { type LabelKind, labelWord, TRANSITORY } from "../words/labels.js";
import {
  afterSeries,
  fractionOf,
  inDigits,
  inserted,
  type Numbered,
  type ReadNumber,
  withoutDigits,
} from "./number.js";
import { inHan } from "./numerals.js";
import { fusedAt, MARK, openingOf } from "./opening.js";
import { restOfRange } from "./range.js";

/** The "Section 3." or "3. gr." that a paragraph opens with. */
export interface Label extends Numbered {
  /** The word beside the number, made uniform; "" for a bare number. */
  word: string;
  kind: LabelKind;
  /** The word as printed. */
  spelling: string;
  punctuation: string;
  /** Where the number starts, where it and its word end, and where the punctuation after them does. */
  numberAt: number;
  numberEnd: number;
  end: number;
  opensQuote: boolean;
  /** A word that sets it apart from the law's own numbering, as in "Article 1 transitory". */
  qualifier?: string;
}

/** Quotation marks, bullets, and the marks and brackets that editors put before inserted wording. */
const LEAD = new RegExp(
  `^(?:[\\p{Ll}\\d]{0,3}\\[|[ *+•▪■□◦►▼¶#\\]⁰¹²³⁴-⁹${MARK}\\u200b-\\u200f"“«„‘'「]){0,12}`,
  "u",
);
const SIGN_BEFORE = /^(?:(?:[\p{Lu}\d][\p{L}\d.]{0,12},? ){1,5})?(§§?)\.? ?/u;
const WORD_BEFORE =
  /^(?:(\p{Lu}\p{L}{1,12}) )??(\p{L}[\p{L}\p{M}]{0,15}(?:-\p{Lu}\p{L}{0,2})?)\u2063*(?:[.:] ?| |(?=\d))(?:(?:No|N[º°]|nr|رقم)\.? ?)?(\( ?)?(?=\S)/u;
/** "K.R.S. Section 5" and "Kite Code Sec. 5" name the code before the label. */
const CODE_NAME =
  /^(?:(?:\p{Lu}\p{L}{0,5}\.){1,5} |\p{Lu}{2,5} |(?:\p{Lu}\p{L}+\.? ){1,4}(?:Code|Laws?|Statutes) ){1,4}/u;
const COUNTED = /^[第제] ?/;
const COUNTER = /^ ?([条條章節节編编款項号조장절편])(?:([の之의] ?)(\d{1,3}|[一二三四五六七八九十]+))?/;
const WORD_AFTER = /^(?:\.? ?|-)(§§?|\p{L}[\p{L}\p{M}]{1,13})(\.? [a-z](?=\.|$))?/u;
const PUNCTUATION = new RegExp(
  `^[\\])]?(?: ?(?:[.:|\\-–—―−‒।。、．：\\ufffd]|${MARK}+|[*†]+\\)?(?= |$)|[⁰¹²³⁴-⁹]+\\)))* ?`,
  "u",
);
const DATE = /^(?:\d{1,2}([./-])\d{1,2}\1(?:19|20)\d\d(?:\/\d+)?|(?:19|20)\d\d-[01]\d-[0-3]\d)$/;

interface Parts {
  spelling: string;
  number: ReadNumber;
  numberAt: number;
  numberEnd: number;
  qualifier?: string | undefined;
}

/** The ways to read a paragraph's opening as a label, the likeliest first. */
export function readLabels(paragraph: Paragraph): Label[] {
  const opening = openingOf(paragraph);
  const { printed } = opening;
  const lead = LEAD.exec(opening.text)?.[0] ?? "";
  const text = opening.text.slice(0, fusedAt(paragraph));
  return partsAt(text, printed, lead.length).map(({ spelling, number, numberAt, numberEnd, qualifier }) => {
    const { length: _, ...numbered } = number;
    const punctuation = PUNCTUATION.exec(text.slice(numberEnd))?.[0] ?? "";
    return {
      ...numbered,
      ...labelWord(spelling),
      spelling,
      punctuation: punctuation.replace(/[^.:)।\-–—]/g, "").replace(/[–—]/g, "-"),
      numberAt,
      numberEnd,
      end: numberEnd + punctuation.length,
      opensQuote: /["“«„‘'「]/.test(lead),
      ...(qualifier && { qualifier }),
    };
  });
}

function partsAt(text: string, printed: string, from: number): Parts[] {
  const worded = counted(text, printed, from) ?? wordBefore(text, printed, from);
  if (worded && labelWord(worded.spelling).kind !== "unknown") return mended(worded, text) ?? [worded];
  const rest = text.slice(from);
  const number =
    numberOrRange(rest, printed.slice(from), false) ??
    (/^[A-Z]+[-.]?\d+[-.]\d/.test(rest) ? afterSeries(rest, printed.slice(from)) : undefined) ??
    (worded ? undefined : withoutDigits(rest));
  if (!number) return worded ? [worded] : [];
  if (DATE.test(number.number) || /^,/.test(rest.slice(number.length))) return [];
  const bare = { spelling: "", number, numberAt: from, numberEnd: from + number.length };
  const after = wordAfter(bare, text);
  if (after && labelWord(after.spelling).kind !== "unknown") return [after];
  // Without digits, only punctuation tells "PRIMERO.-" from "One kite".
  if (number.notation !== "digits" && !/^(?: ?[.:)\-–—]|$)/.test(rest.slice(number.length)))
    return after ? [after] : [];
  return after ? [bare, after] : [bare];
}

function numberOrRange(text: string, printed: string, isPlural: boolean): ReadNumber | undefined {
  const first = inDigits(text, printed);
  return first && (restOfRange(first, text, printed, isPlural) ?? first);
}

function wordBefore(text: string, printed: string, from: number): Parts | undefined {
  const start = text.slice(from);
  const sign = SIGN_BEFORE.exec(start);
  const tries: [opening: string, word: string, qualifier?: string | undefined][] = [];
  if (sign && labelWord(/^\p{L}*/u.exec(start)?.[0] ?? "").kind !== "unit")
    tries.push([sign[0], sign[0].replace(/[. ]+$/, "")]);
  const [opening, , word] = WORD_BEFORE.exec(start) ?? [];
  if (opening && word) {
    tries.push([opening, word]);
    const [second, , unit = ""] = WORD_BEFORE.exec(start.slice(opening.length)) ?? [];
    if (second && labelWord(unit).kind === "unit" && opening === `${word} `)
      tries.push([opening + second, unit, word]);
  }
  const [code = ""] = CODE_NAME.exec(start) ?? [];
  const [afterCode, , unit = ""] = (code && WORD_BEFORE.exec(start.slice(code.length))) || [];
  if (afterCode && labelWord(unit).kind === "unit") tries.push([code + afterCode, unit]);
  for (const [before, spelling, qualifier] of tries) {
    const numberAt = from + before.length;
    const number = numberAfterWord(text.slice(numberAt), printed.slice(numberAt), spelling);
    if (!number || DATE.test(number.number)) continue;
    const closing = before.includes("(")
      ? (/^ ?\)/.exec(text.slice(numberAt + number.length))?.[0] ?? null)
      : "";
    if (closing === null) continue;
    const numberEnd = numberAt + number.length + closing.length;
    const [after = ""] = /^ \p{L}+/u.exec(text.slice(numberEnd)) ?? [];
    return /^ transitori[oa]$/i.test(after)
      ? { spelling, number, numberAt, numberEnd: numberEnd + after.length, qualifier: after.trim() }
      : {
          spelling,
          number,
          numberAt,
          numberEnd,
          qualifier: qualifier && TRANSITORY.test(fold(qualifier)) ? qualifier : undefined,
        };
  }
  return undefined;
}

function numberAfterWord(text: string, printed: string, spelling: string): ReadNumber | undefined {
  const isSign = spelling.endsWith("§");
  const { kind } = labelWord(spelling);
  const number = numberOrRange(text, printed, /§§|.s$/i.test(spelling));
  if (number) return text[number.length] === "," ? undefined : number;
  // "S. A." is someone's initials.
  if (spelling.length < 2 && !isSign) return undefined;
  const other = afterSeries(text, printed) ?? withoutDigits(text);
  return kind !== "unknown" || other?.notation === "roman" ? other : undefined;
}

/** "Art. 5 7." is 57 where a line of the source broke in the number, or 5-7 where the sheet that raises the 7 is missing. */
function mended(parts: Parts, text: string): Parts[] | undefined {
  const [after, digit] = /^ (\d)(?=[.º°](?: |$))/.exec(text.slice(parts.numberEnd)) ?? [];
  if (!after || !digit || parts.number.notation !== "digits") return undefined;
  const whole = inDigits(parts.number.number + digit, parts.number.number + digit);
  const numbers = [inserted(parts.number, after, Number(digit) / 1e5, 0), ...(whole ? [whole] : [])];
  return numbers.map((number) => ({ ...parts, number, numberEnd: parts.numberEnd + after.length }));
}

/** 第5条 and 제5조의2, where the word surrounds the number. */
function counted(text: string, printed: string, from: number): Parts | undefined {
  const [before] = COUNTED.exec(text.slice(from)) ?? [];
  if (!before) return undefined;
  const numberAt = from + before.length;
  const rest = text.slice(numberAt);
  const base = inDigits(rest, printed.slice(numberAt)) ?? withoutDigits(rest);
  const [after, spelling, joint, branch] = (base && COUNTER.exec(rest.slice(base.length))) ?? [];
  if (!base || !after || !spelling) return undefined;
  const place = branch ? Number(branch) || (inHan(branch)?.value ?? 0) : 0;
  const number = branch ? inserted(base, `${joint?.trim()}${branch}`, place / 100, 0) : base;
  return { spelling, number, numberAt, numberEnd: numberAt + base.length + after.length };
}

/** "5. gr." and "5 §". An unknown word must stand apart from the wording that follows it. */
function wordAfter(bare: Parts, text: string): Parts | undefined {
  const [after, spelling, letter] = WORD_AFTER.exec(text.slice(bare.numberEnd)) ?? [];
  if (!after || !spelling || absenceIn(spelling)) return undefined;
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
  const number = letter ? inserted(bare.number, ` ${letter.at(-1)}`, fractionOf(letter), 0) : bare.number;
  return { ...bare, spelling, number, numberEnd };
}
