import { creditSign } from "../lines/credit-lines.js";
import type { Ledger } from "../lines/ledger.js";
import { type Line, partOf } from "../lines/lines.js";
import { hasLetters } from "../lines/text.js";
import type { Run } from "../page/paragraph.js";
import type { Part } from "./part.js";

/**
 * A footnote's mark after a section's last word, or after its credit, says nothing that the section's own note does not.
 * Some editors print it on both sides of what was amended, even where that is nothing: "²[]²".
 */
export function dropClosingMarks(part: Part, ledger: Ledger): void {
  part.stretch = part.stretch.map((line) => {
    const from = line.text.startsWith("[") ? closingMarksFrom(line) : undefined;
    const credit = from ? partOf(line, 0, from)[0] : undefined;
    if (!credit || creditSign(credit) !== "brackets") return line;
    ledger.excuseMarks(line.paragraph);
    return credit;
  });
  for (let line = part.stretch.at(-1) ?? part.rest; line; line = part.stretch.at(-1) ?? part.rest) {
    const from = closingMarksFrom(line);
    if (from === undefined) return;
    ledger.excuseMarks(line.paragraph);
    const [kept] = partOf(line, 0, from);
    if (part.stretch.length === 0) part.rest = kept;
    else part.stretch.splice(-1, 1, ...(kept ? [kept] : []));
    if (!kept) ledger.mark(line.paragraph, "text", "only the marks of footnotes");
  }
}

function closingMarksFrom({ paragraph: { runs, text } }: Line): number | undefined {
  let end = text.length;
  for (let i = runs.length - 1; i >= 0; i--) {
    const { text: piece, style } = runs[i] as Run;
    const start = end - piece.length;
    if (style.superscript && style.href?.includes("#") && start > 0) {
      const opening = text.lastIndexOf(`${piece.trim()}[]`, start);
      return opening >= 0 && opening + piece.trim().length + 2 === start ? opening : start;
    }
    if (hasLetters(piece) || style.superscript || /\d/.test(piece)) return undefined;
    end = start;
  }
  return undefined;
}
