import type { Paragraph } from "../../page/paragraph.js";
import { codeAt, isAsciiDigit, isAsciiLower, isAsciiUpper } from "../words/ascii.js";
import { type LabelKind, labelWord } from "../words/labels.js";
import { afterSeries, inDigits, type Numbered, type ReadNumber, withoutDigits } from "./number.js";
import { asciiDigits } from "./numerals.js";
import { fusedAt, MARK, openingOf } from "./opening.js";
import { restOfRange } from "./range.js";
import { counted, isDate, mended, type Parts, wordAfter, wordBefore } from "./worded.js";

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
  qualifier?: string | undefined;
}

/** Quotation marks, bullets, and the marks and brackets that editors put before inserted wording. */
const LEAD = new RegExp(
  `^(?:(?:[\\p{Ll}\\d]{0,3}|[A-Z]\\d{1,3})\\[|[ *+•▪■□◦►▼¶#\\]⁰¹²³⁴-⁹${MARK}\\u200b-\\u200f"“«„‘'「]){0,12}`,
  "u",
);
const PUNCTUATION = new RegExp(
  `^[\\])]?(?: ?(?:[.:|\\-–—―−‒।。、．：\\ufffd]|${MARK}+|[*†]+\\)?(?= |$)|[⁰¹²³⁴-⁹]+\\)))* ?`,
  "u",
);
/** The ways to read a paragraph's opening as a label, the likeliest first. */
export function readLabels(paragraph: Paragraph): Label[] {
  const labels: Label[] = [];
  const printed = openingOf(paragraph);
  if (printed.startsWith("(")) return labels;
  const opening = asciiDigits(printed);
  const opensWithWord = isAsciiUpper(codeAt(opening, 0)) && !isAsciiDigit(codeAt(opening, 1));
  const lead = opensWithWord ? "" : (LEAD.exec(opening)?.[0] ?? "");
  const text = opening.slice(0, fusedAt(paragraph, printed) ?? opening.length);
  for (const parts of partsAt(text, printed, lead.length)) labels.push(labelOf(parts, text, lead));
  return labels;
}

function labelOf(
  { spelling, number, numberAt, numberEnd, qualifier }: Parts,
  text: string,
  lead: string,
): Label {
  const punctuation = numberEnd < text.length ? (PUNCTUATION.exec(text.slice(numberEnd))?.[0] ?? "") : "";
  const { word, kind } = labelWord(spelling);
  return {
    number: number.number,
    key: number.key,
    notation: number.notation,
    through: number.through,
    word,
    kind,
    spelling,
    punctuation: uniform(punctuation),
    numberAt,
    numberEnd,
    end: numberEnd + punctuation.length,
    opensQuote: lead !== "" && /["“«„‘'「]/.test(lead),
    qualifier,
  };
}

function uniform(punctuation: string): string {
  if (punctuation === "" || punctuation === " ") return "";
  if (punctuation === "." || punctuation === ". ") return ".";
  return punctuation.replace(/[^.:)।\-–—]/g, "").replace(/[–—]/g, "-");
}

function partsAt(text: string, printed: string, from: number): Parts[] {
  const worded = counted(text, printed, from) ?? wordBefore(text, printed, from);
  if (worded && labelWord(worded.spelling).kind !== "unknown") return mended(worded, text) ?? [worded];
  const rest = text.slice(from);
  const number =
    numberOrRange(rest, printed.slice(from)) ??
    (!isAsciiLower(codeAt(rest, 1)) && /^[A-Z]+[-.]?\d+[-.]\d/.test(rest)
      ? afterSeries(rest, printed.slice(from))
      : undefined) ??
    (worded ? undefined : withoutDigits(rest));
  if (!number) return worded ? [worded] : [];
  if (isDate(number) || rest.startsWith(",", number.length)) return [];
  const bare = {
    spelling: "",
    number,
    numberAt: from,
    numberEnd: from + number.length,
    qualifier: undefined,
  };
  const after = wordAfter(bare, text);
  if (after && labelWord(after.spelling).kind !== "unknown") return [after];
  // Without digits, only punctuation tells "PRIMERO.-" from "One kite".
  if (number.notation !== "digits" && !/^(?: ?[.:)\-–—]|$)/.test(rest.slice(number.length)))
    return after ? [after] : [];
  return after ? [bare, after] : [bare];
}

function numberOrRange(text: string, printed: string): ReadNumber | undefined {
  const first = inDigits(text, printed);
  return first && (restOfRange(first, text, printed, false) ?? first);
}
