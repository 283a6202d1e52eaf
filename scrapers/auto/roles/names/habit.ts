import { hasKnownVerbs, readsAsSentence } from "../../../../src/read/language/words/formulas.js";
import { absenceIn } from "../../../../src/read/language/words/history.js";
import { concatMap, count, share } from "../../../../src/read/lines/tally.js";
import { extentOf, wordCount } from "../../../../src/read/lines/text.js";
import { linesOf, type Part } from "../../../../src/read/passes/part.js";

/** The share of a page's sections that must be named in one way before a weak sign of a name is believed. */
const HABIT = 0.6;

function isGone({ rest, stretch }: Part): boolean {
  const second = stretch.at(rest ? 0 : 1);
  return Boolean(absenceIn((rest ?? stretch.at(0))?.text ?? "") ?? absenceIn(second?.text ?? ""));
}

/**
 * Tells a name from a short sentence. Where the language's verbs are not known, only its length can,
 * so it must be the shorter.
 */
export function nameTest(parts: readonly Part[]): (text: string) => boolean {
  const sample = concatMap(parts.slice(0, 20), linesOf).slice(0, 100);
  let mostWords: number | undefined;
  const areVerbsKnown = (): boolean =>
    share(
      sample.filter(({ prose }) => prose > 0),
      ({ text }) => hasKnownVerbs(text),
    ) > 0.3;
  return (text) => {
    // A code's name may list its topics: "Kites; reels; penalty".
    const topics = text.split("; ", 8);
    if (topics.some((topic) => topic.length > 100 || extentOf(topic) > 100)) return false;
    mostWords ??= areVerbsKnown() ? 12 : 5;
    const words = mostWords > 5 ? Math.max(...topics.map(wordCount)) : wordCount(text);
    return words <= mostWords && !readsAsSentence(text);
  };
}

export function isHabit(parts: readonly Part[], found: number): boolean {
  return found > 1 && found >= (parts.length - count(parts, (part) => !part.isNamed && isGone(part))) * HABIT;
}
