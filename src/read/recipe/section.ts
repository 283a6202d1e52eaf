/** Sorts the lines under one leader into its name, law, credits and notes. */
import { opensAsNote } from "../language/words/history.js";
import { type Line, partOf, withParagraph } from "../lines/lines.js";
import { dropClosingMarks } from "../passes/closing-marks.js";
import type { Part, Sorted } from "../passes/part.js";
import type { Conditions } from "./conditions.js";
import { nameIn, type Opening } from "./leaders.js";
import { type Range, withoutRanges } from "./parts.js";
import type { Taken } from "./roles.js";
import type { RuledPage } from "./ruled-page.js";
import type { RuleRole } from "./rules.js";

export interface Section {
  opening: Opening;
  /** The lines of its name that stand above its leader. */
  above: Line[];
  /** From its leader on, without furniture. */
  own: Taken[];
  /** The role of the line after them. */
  next: RuleRole;
  isLast: boolean;
}

/** `inside` are the rules that reach inside law. */
export function sortSection(
  { opening, above, own, next, isLast }: Section,
  inside: readonly Conditions[],
  page: RuledPage,
): { part: Part; sorted: Sorted } {
  const parts = inside.filter(
    ({ rule: { where } }) => !where || where.includes("section") || (isLast && where.includes("last")),
  );
  const sorted: Sorted = { printed: [], law: [], credits: [], notes: [] };
  const names = [...above.map((line) => nameIn(line)), opening.name];
  const lastLaw = Math.max(
    own.findLastIndex(({ role }) => role === "law"),
    0,
  );

  /** Files the asides in a line, and gives what is left with and without its credits. */
  const cut = (line: Line, i: number): [printed: Line | undefined, law: Line | undefined] => {
    const previous = own[Math.max(i - 1, 0)]?.role as RuleRole;
    const [left, cited]: [Range[], Range[]] = [[], []];
    for (const conditions of parts) {
      const { rule } = conditions;
      const isPlaced =
        (rule.after?.includes(previous) ?? true) && (rule.before?.includes(own[i + 1]?.role ?? next) ?? true);
      if (!isPlaced || !conditions.fits((own[i] as Taken).line, page)) continue;
      for (const [from, to] of conditions.partsOf(line, i === lastLaw)) {
        if ([...left, ...cited].some(([start, end]) => start < to && from < end)) continue;
        page.used.add(rule);
        (rule.is === "credit" ? cited : left).push([from, to]);
        if (rule.is === "furniture") page.ledger.excuse(line.paragraph, from, to);
        else if (rule.is === "credit") sorted.credits.push(...partOf(line, from, to));
        else sorted.notes.push(partOf(line, from, to));
      }
    }
    return [without(line, left), without(line, [...left, ...cited])];
  };

  own.forEach(({ line: whole, role, rule }, i) => {
    const line = i === 0 ? opening.rest : whole;
    if (!line) return;
    if (role === "note") {
      const open = own[i - 1]?.role === "note" ? sorted.notes.at(-1) : undefined;
      const goesOn =
        open && !opensAsNote(line.text) && (rule?.after?.includes("note") || !open.at(-1)?.prose);
      if (goesOn) open.push(line);
      else sorted.notes.push([line]);
    } else if (role === "credit") {
      sorted.printed.push(line);
      sorted.credits.push(line);
    } else if (role === "name") {
      const credits = sorted.credits.length;
      names.push(nameIn(cut(line, i)[1]));
      sorted.printed.push(...sorted.credits.slice(credits));
    } else {
      const [printed, law] = parts.length > 0 ? cut(line, i) : [line, line];
      if (printed) sorted.printed.push(printed);
      if (law) sorted.law.push(law);
    }
  });
  const { line: leader, label, rest } = opening;
  const part: Part = {
    leader,
    label,
    number: [label?.number, label?.qualifier].filter(Boolean).join(" ") || null,
    name: names.filter(Boolean).join(" ") || null,
    isNamed: true,
    rest,
    stretch: [],
    asides: [],
    credits: [],
    dating: [],
    start: (above[0] ?? leader).paragraph.index,
  };
  for (const key of page.passes.has("footnotes") ? (["printed", "law"] as const) : []) {
    const unmarked = { ...part, rest: undefined, stretch: sorted[key] };
    dropClosingMarks(unmarked, page.ledger);
    sorted[key] = unmarked.stretch;
  }
  return { part, sorted };
}

function without(line: Line, ranges: readonly Range[]): Line | undefined {
  const paragraph = withoutRanges(line.paragraph, ranges);
  return paragraph === line.paragraph ? line : paragraph && withParagraph(line, paragraph);
}
