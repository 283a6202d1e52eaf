import type { HistoryEntry } from "../../model/wording.js";
import { hasDigits } from "../language/labels/numerals.js";
import { actionIn } from "../language/words/history.js";
import { closingBracket, YEAR } from "../lines/citation.js";
import { concatMap } from "../lines/tally.js";
import { historyEntry } from "../scraper/reading.js";
import { actIn, withSource } from "./named-act.js";

/** A semicolon parts two laws only if what follows it has a year of its own. */
const NEXT_LAW = new RegExp(String.raw`; (?=[^;]{0,200}${YEAR}|Ord\b)(?![^()]{0,200}\))`);

/** One entry for each part of each credit. What is not plain stays unknown. */
export function historyOf(credits: readonly string[], separator?: RegExp): HistoryEntry[] {
  const parts = concatMap(credits, (credit) => (separator ? splitAt(credit, separator) : lawsIn(credit)));
  const entries: HistoryEntry[] = [];
  let label = "";
  for (const part of parts) {
    const raw = withoutStrayBrackets(label + part);
    label = !hasDigits(part) && part !== parts.at(-1) ? `${raw} ` : "";
    if (!label && raw) entries.push(entryOf(raw));
  }
  return entries;
}

export function entryOf(raw: string): HistoryEntry {
  const action = actionIn(raw) ?? "unknown";
  return withSource(historyEntry(raw, { action, ...actIn(raw) }));
}

/** Unlike `split`, this makes no part of a group in the separator. A paragraph holds no line break. */
function splitAt(credit: string, separator: RegExp): string[] {
  return credit
    .replace(separator, "\n")
    .split("\n")
    .map((part) => part.trim())
    .filter(Boolean);
}

function lawsIn(credit: string): string[] {
  const brackets: string[] = [];
  let rest = credit;
  for (let last = closingBracket(rest); last; last = closingBracket(rest)) {
    brackets.unshift(last.inside);
    rest = rest.slice(0, last.start).trimEnd();
  }
  return concatMap(rest === "" ? brackets : [credit], (text) =>
    text.includes("; ") ? text.split(NEXT_LAW) : [text],
  )
    .map((part) => part.trim().replace(/;$/, ""))
    .filter(Boolean);
}

/** Cutting a credit into parts leaves its brackets with the first and the last. */
function withoutStrayBrackets(part: string): string {
  if (!/[()[\]]/.test(part)) return part;
  const [open, strays]: [number[], Set<number>] = [[], new Set()];
  for (const { 0: bracket, index } of part.matchAll(/[()[\]]/g)) {
    if ("([".includes(bracket)) open.push(index);
    // One amid the words may close a label, as in "art. 2, a) de".
    else if (open.pop() === undefined && /^[\]).;, ]*$/.test(part.slice(index, index + 8))) strays.add(index);
  }
  for (const index of open) strays.add(index);
  const text = part.replace(/[()[\]]/g, (bracket, at: number) => (strays.has(at) ? "" : bracket)).trim();
  const whole = closingBracket(text);
  return whole?.start === 0 ? whole.inside.trim() : text;
}
