import type { Chapter } from "../../model/chapter.js";
import { compareDecimals } from "../../model/numbers.js";
import type { Warning } from "../../model/primitives.js";

/** Checks that numbers such as 901.040 belong to the chapter, ascend and are printed once. */
export function auditDecimalNumbers(chapter: Chapter): Warning[] {
  const warnings: Warning[] = [];
  const seen = new Set<string>();
  let previous: string | undefined;
  let previousIsGone = false;
  for (const { id: place, number, status } of chapter.sections) {
    if (number === null) continue;
    if (chapter.number !== null && !number.startsWith(`${chapter.number}.`)) {
      warnings.push({
        code: "foreign-number",
        place,
        message: `${number} is not of chapter ${chapter.number}`,
      });
      continue;
    }
    if (seen.has(number)) {
      warnings.push({ code: "duplicate-number", place, message: `${number} is printed more than once` });
    } else if (
      previous &&
      compareDecimals(previous, number) > 0 &&
      !(previousIsGone && number.length > previous.length)
    ) {
      // The exception: a chapter that moved to longer numbers prints its old, shorter ones first.
      warnings.push({ code: "out-of-order", place, message: `${number} is printed after ${previous}` });
    }
    seen.add(number);
    previous = number;
    previousIsGone = status !== "current";
  }
  return warnings;
}

export function auditEmptySections({ sections }: Chapter): Warning[] {
  return sections
    .filter(({ status, provisions }) => status === "current" && provisions.length === 0)
    .map(({ id }) => ({ code: "empty-section", place: id, message: "a current section has no wording" }));
}
