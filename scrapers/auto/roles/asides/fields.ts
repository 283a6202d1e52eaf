import { opensAsCredit } from "../../../../src/read/language/words/history.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { count, indexOrEnd } from "../../../../src/read/lines/tally.js";
import { opensItem } from "../../../../src/read/lines/text.js";
import type { Part } from "../../../../src/read/passes/part.js";

const FIELD = /^\p{Lu}[\p{L} ]{1,28}:(?: |$)/u;

/** Facts such as "Effective: May 1, 2001" that stand under a leader, set apart from the wording below, are notes. */
export function takeFields(parts: readonly Part[]): void {
  for (const part of parts) {
    const { stretch } = part;
    if (!stretch.some(({ text }, i) => i < 12 && text.length < 120 && text.includes(":") && FIELD.test(text)))
      continue;
    const wording = stretch.find(({ text, prose }) => prose > 60 && !FIELD.test(text));
    const isField = ({ text, place, block }: Line): boolean =>
      FIELD.test(text) &&
      !opensAsCredit(text) &&
      text.length < 120 &&
      (place !== wording?.place || block.parent !== wording.block.parent);
    const isValue = (line: Line, above: Line | undefined): boolean =>
      above !== undefined &&
      isField(above) &&
      above.text.endsWith(":") &&
      line !== wording &&
      !opensItem(line.text);
    const from = stretch[0] && !isField(stretch[0]) && !stretch[0].prose ? 1 : 0;
    const fields = stretch.slice(
      from,
      from +
        indexOrEnd(
          stretch.slice(from, 12),
          (line, i) => !isField(line) && !isValue(line, stretch[from + i - 1]),
        ),
    );
    if (
      !wording ||
      count(fields, isField) === 0 ||
      !fields.some(({ text }) => /\d{4}/.test(text)) ||
      (part.rest?.prose ?? 0) > 100
    )
      continue;
    part.asides.push(...stretch.splice(from, fields.length));
  }
}
