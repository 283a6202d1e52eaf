import { count } from "../../evidence/tally.js";
import { absenceIn } from "../../words/history.js";
import { linesOf, type Part } from "../parts.js";

/** The share of a page's sections that must be named in one way before a weak sign of a name is believed. */
const HABIT = 0.6;

const isGone = (part: Part): boolean =>
  linesOf(part)
    .slice(0, 2)
    .some(({ text }) => absenceIn(text));

export function isHabit(parts: readonly Part[], found: number): boolean {
  return found > 1 && found >= (parts.length - count(parts, (part) => !part.isNamed && isGone(part))) * HABIT;
}
