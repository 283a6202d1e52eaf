import { termsOf } from "./terms.js";

/** Terms that must stand side by side. */
export type Phrase = readonly string[];

/** More than anyone types. A pasted page would only be slow. */
const MOST_TERMS = 64;

/** Each word, or "phrase" in quotation marks. Nothing else is syntax. */
export function phrasesOf(words: string): Phrase[] {
  const typed = words.replace(/[“”„«»「」]/g, '"').match(/"[^"]*"|[^\s"]+/g) ?? [];
  const phrases = typed.map((each) => termsOf(each).slice(0, MOST_TERMS)).filter(({ length }) => length > 0);
  return [...new Map(phrases.map((each) => [each.join(" "), each])).values()].slice(0, MOST_TERMS);
}
