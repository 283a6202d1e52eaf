import { type Line, partOf } from "../../../../src/read/lines/lines.js";
import type { Sorted } from "../../../../src/read/passes/part.js";

/** What a config says of credits and notes. Lines that it does not match are sorted as usual. */
export interface AsideRules {
  credit: readonly RegExp[];
  note: readonly RegExp[];
  separator?: RegExp | undefined;
}

export const NO_RULES: AsideRules = { credit: [], note: [] };

export function isRuled({ text }: Line, { credit, note }: AsideRules): boolean {
  const matches = (pattern: RegExp): boolean => pattern.test(text);
  return credit.some(matches) || note.some(matches);
}

export function withRules(sorted: Sorted, lines: readonly Line[], rules: AsideRules): Sorted {
  if (rules.credit.length === 0 && rules.note.length === 0) return sorted;
  const ruled: Sorted = { printed: [], law: [], credits: [], notes: [] };
  const taken = new Set<number>();
  let isUnderLabel = false;
  for (const line of lines) {
    const { text, paragraph } = line;
    const starts = rules.credit.map((pattern) => text.search(pattern)).filter((at) => at >= 0);
    const from: number = isUnderLabel && /\d/.test(text) ? 0 : Math.min(...starts);
    // A label alone, such as "History:", opens a credit on the next line.
    isUnderLabel = from === 0 && !/\d/.test(text);
    if (rules.note.some((pattern) => pattern.test(text))) {
      if (sorted.notes.some(([first]) => first === line)) continue;
      ruled.notes.push([line]);
    } else if (from < text.length) {
      ruled.printed.push(line);
      ruled.law.push(...partOf(line, 0, from));
      ruled.credits.push(...partOf(line, from));
    } else continue;
    taken.add(paragraph.index);
  }
  if (taken.size === 0) return sorted;
  const indexOf = (line: Line | undefined): number => line?.paragraph.index ?? 0;
  const left = (some: Line[]): Line[] => some.filter((line) => !taken.has(indexOf(line)));
  const merged = (key: "printed" | "law" | "credits"): Line[] =>
    [...left(sorted[key]), ...ruled[key]].sort((a, b) => indexOf(a) - indexOf(b));
  const notes = [...sorted.notes.map(left).filter((note) => note.length > 0), ...ruled.notes];
  notes.sort((a, b) => indexOf(a[0]) - indexOf(b[0]));
  return { printed: merged("printed"), law: merged("law"), credits: merged("credits"), notes };
}
