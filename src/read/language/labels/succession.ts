import type { Numbered } from "./number.js";

/** How one number follows another. */
export type Step = "next" | "later" | "far" | "same" | "restart" | "back";

const SHORT_GAP = 10;

export function isFirst({ key }: Numbered): boolean {
  return key.length > 0 && key[key.length - 1] === 1 && (key.length === 1 || key[0] === 1);
}

export function stepBetween(earlier: Numbered, later: Numbered): Step {
  const last = earlier.through ?? earlier;
  const previous = last.key;
  const next = later.key;
  if (isNextInPrint(last.number, later.number)) return "next";
  if (
    (last.notation === "roman") !== (later.notation === "roman") &&
    (last.notation === "digits" || later.notation === "digits") &&
    !isFirst(last)
  ) {
    return isFirst(later) ? "restart" : "back";
  }
  let at = 0;
  while (at < next.length && at < previous.length && next[at] === previous[at]) at++;
  if (at === next.length) return at === previous.length ? "same" : "back";
  const before = at < previous.length ? (previous[at] as number) : 0;
  const after = next[at] as number;
  const rise = Math.floor(after) - Math.floor(before);
  // Publishers disagree on the order of insertions: 2ZA comes before 2A, and 2-aa after 2-z.
  const isInserted = rise === 0 && !Number.isInteger(after);
  // Codes that number by the hundred go from 108 to 201.
  const opensHundred =
    after > 100 && after % 100 === 1 && rise > 0 && rise <= 100 && (before > 100 || at === next.length - 1);
  if (rise === 1 || isInserted || opensHundred) {
    return opensSeries(next, at + 1) ? "next" : "later";
  }
  if (rise > 0) return at > 0 || rise <= SHORT_GAP ? "later" : "far";
  // A last part may be a decimal fraction: 1.0302 comes before 1.031.
  const isFraction = /\.\d/.test(later.number) || last.number.length > later.number.length + 1;
  if (at > 0 && at === next.length - 1 && later.number > last.number && isFraction)
    return Math.floor(before / 10) + 1 === after ? "next" : "later";
  return isFirst(later) ? "restart" : "back";
}

/** The parts from one on are all first ones. */
function opensSeries(key: readonly number[], from: number): boolean {
  for (let at = from; at < key.length; at++) {
    const part = key[at] as number;
    if (!(part <= 1 || part === 101)) return false;
  }
  return true;
}

export function rises(step: Step): boolean {
  return step === "next" || step === "later" || step === "far";
}

/** Keys misread the letter I after H, the marks in "1.000" and "2-6,100", and 1.105 between 1.10 and 1.11. */
function isNextInPrint(previous: string, next: string): boolean {
  if (next.length === previous.length + 1 && next.startsWith(previous)) return /\.\d{2,}[1-9]$/.test(next);
  if (next.length === 1) return previous.length === 1 && next.charCodeAt(0) === previous.charCodeAt(0) + 1;
  if (next.endsWith(",100")) return previous === `${next.slice(0, -4)}99`;
  return previous === "999" && next === "1.000";
}
