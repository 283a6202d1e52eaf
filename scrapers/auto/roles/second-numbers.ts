/** A code may print, under each of its own numbers, the one that the section has in its act or chapter. */

import type { Ledger } from "../../../src/read/lines/ledger.js";
import { partOf } from "../../../src/read/lines/lines.js";
import type { Part } from "../../../src/read/passes/part.js";

const MOST_SECTIONS = 0.6;

export function dropSecondNumbers(parts: readonly Part[], ledger: Ledger): void {
  const numbered = parts.filter(({ label, stretch }) => {
    const second = stretch[0]?.label;
    if (!label || second?.kind !== "unit" || second.opensQuote || label.key.length < 2) return false;
    // Two of them are subsections.
    return (
      second.punctuation === "." && !stretch.some((line, i) => i > 0 && line.label?.word === second.word)
    );
  });
  const isHabit = numbered.length > 2 && numbered.length >= parts.length * MOST_SECTIONS;
  for (const { stretch, number } of numbered) {
    const [line] = stretch;
    if (!line?.label || !(isHabit || number?.endsWith(`-${line.label.number}`))) continue;
    ledger.excuse(line.paragraph, 0, line.label.end);
    const rest = partOf(line, line.label.end);
    if (rest.length === 0) ledger.mark(line.paragraph, "skipped", "a second number of its section");
    stretch.splice(0, 1, ...rest);
  }
}
