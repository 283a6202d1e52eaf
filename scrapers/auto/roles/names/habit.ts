import { count, share } from "../../evidence/tally.js";
import { extentOf } from "../../evidence/text.js";
import { hasKnownVerbs, readsAsSentence } from "../../words/formulas.js";
import { absenceIn } from "../../words/history.js";
import { linesOf, type Part } from "../parts.js";

/** The share of a page's sections that must be named in one way before a weak sign of a name is believed. */
const HABIT = 0.6;

const isGone = (part: Part): boolean =>
  linesOf(part)
    .slice(0, 2)
    .some(({ text }) => absenceIn(text));

/**
 * Tells a name from a short sentence. Where the language's verbs are not known, only its length can,
 * so it must be the shorter.
 */
export function nameTest(parts: readonly Part[]): (text: string) => boolean {
  const sample = parts.slice(0, 20).flatMap(linesOf).slice(0, 100);
  const mostWords =
    share(
      sample.filter(({ prose }) => prose > 0),
      ({ text }) => hasKnownVerbs(text),
    ) > 0.3
      ? 12
      : 5;
  return (text) => extentOf(text) <= 100 && text.split(" ").length <= mostWords && !readsAsSentence(text);
}

export function isHabit(parts: readonly Part[], found: number): boolean {
  return found > 1 && found >= (parts.length - count(parts, (part) => !part.isNamed && isGone(part))) * HABIT;
}
