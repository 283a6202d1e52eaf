import { type Levels, leadingLabels } from "./labels.js";

/** A label after a heading or a lead-in on its line. */
const AFTER_STOP = /(?<=[.:]["”]? |[—–] ?|\.- ?|-- ?)(?=\(?[1aAiI]{1,2}[.)])/g;
const LONGEST_LEAD_IN = 400;

/**
 * Breaks a line before the first label of a list that is run in, as in "(1) Amounts. (a) A box kite…".
 * Only a later line that opens with the second label shows it to be one.
 */
export function breakAtRunIns(lines: readonly string[], levels: Levels): string[] {
  const broken: string[] = [];
  const lacksFirst = new Set<number>();
  const take = (line: string): void => {
    broken.push(line);
    for (const { level, ordinal } of leadingLabels(line, levels).flatMap(({ meanings }) => meanings)) {
      if (ordinal === 1) lacksFirst.delete(level);
      else if (ordinal === 2) lacksFirst.add(level);
    }
  };
  for (const line of lines.toReversed()) {
    const ownEnd = leadingLabels(line, levels).at(-1)?.end ?? 0;
    let end = line.length;
    for (const { index } of [...line.slice(0, LONGEST_LEAD_IN).matchAll(AFTER_STOP)].reverse()) {
      const rest = line.slice(index, end);
      const meanings = index > ownEnd ? (leadingLabels(rest, levels)[0]?.meanings ?? []) : [];
      if (!meanings.some(({ level, ordinal }) => ordinal === 1 && lacksFirst.has(level))) continue;
      take(rest.trimEnd());
      end = index;
    }
    take(line.slice(0, end).trimEnd());
  }
  return broken.reverse();
}
