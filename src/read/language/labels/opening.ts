import type { Paragraph, Run } from "../../page/paragraph.js";
import { asciiDigits, raise } from "./numerals.js";

const LONGEST_LABEL = 120;
/** Stands for each character of a footnote's mark, so that offsets stay true. */
export const MARK = "\u2063";

/** The source of a pattern for the word that may stand before a mark, as in "(Fn 2)". */
export const NOTE_WORD = String.raw`(?:(?:F[Nn]|[Ff]ootnote|[Nn]ot[ae])\.? ?)?`;
const RAISED_MARK = new RegExp(String.raw`^ ?[[(]?${NOTE_WORD}\p{L}?[\p{Nd}*†‡]{1,4}[\])]{0,2}$`, "u");

/** A link within the page that prints only "3", "[3]" or "*". A plain "3" must be raised: it may be a section's number. */
export function isLinkedMark({ text, style }: Run): boolean {
  if (!style.href?.includes("#")) return false;
  return style.superscript ? RAISED_MARK.test(text) : /^ ?(?:\[\w?\p{Nd}{1,4}\]|[*†‡]+\)?)$/u.test(text);
}

/** The start of a paragraph as labels are read from it: raised digits are ⁰ to ⁹, and marks are blanked. */
export function openingOf({ runs }: Paragraph): string {
  let printed = "";
  for (const run of runs) {
    if (printed.length >= LONGEST_LABEL) break;
    const piece = run.text.slice(0, LONGEST_LABEL - printed.length);
    if (isLinkedMark(run) || (run.style.superscript && /^ ?[*†‡]+$/.test(piece)))
      printed += piece.replace(/\S/g, MARK);
    else printed += run.style.superscript ? raise(asciiDigits(piece)) : piece;
  }
  return printed;
}

/** Where one element's wording runs into the next one's with no space, as in "1" and "A kite". */
export function fusedAt({ text, spans }: Paragraph, opening: string): number | undefined {
  for (let i = 1; i < spans.length && i < 6; i++) {
    const { at } = spans[i] as (typeof spans)[number];
    const length = (spans[i + 1]?.at ?? text.length) - at;
    if (
      at < 40 &&
      length > 6 &&
      opening[at - 1] !== MARK &&
      /[\p{L}\d]/u.test(text[at] ?? "") &&
      /\d\p{L}{0,3}$/u.test(text.slice(0, at))
    )
      return at;
  }
  return undefined;
}
