/** Tells wording that may be law from buttons, page numbers and what a site says of itself. */
import { readsAsSentence } from "../language/words/formulas.js";
import { isFooter } from "../language/words/sites.js";

/** With this many words, a line is prose whatever it ends with. */
const MANY_WORDS = 7;
/** In scripts without spaces, two characters count as a word. */
const WORD =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]{1,2}|\p{L}[\p{L}\p{M}]+/gu;
/** A credit in brackets may follow the stop. */
const STOP = /(?:[.;:。；।؛]["”’»]?|[,;] (?:and|or))(?: ?[([][^()[\]]*[)\]])*$/u;
const ITEM = /^(?:\(?\w{1,4}\)|[a-z]\.) \S/;
const DUTY_OR_SUM = /\b(?:shall|must|may not|[Pp]enalty)\b|\p{Sc} ?\d|\d ?\p{Sc}/u;
const ABOUT_THE_SITE =
  /\b(?:web ?site|this (?:page|site)|(?:un)?official (?:version|copy|text)|disclaimer|copyright|current (?:through|as of)|codified through|informational purposes|webmaster|hosted by|maintained by)\b|©|https?:|www\.|@/i;

export const countWords = (text: string): number => text.slice(0, 400).match(WORD)?.length ?? 0;

/** It is an item of a list, lays down a duty or a penalty, or names a sum. */
export const readsAsLaw = (text: string): boolean => ITEM.test(text) || DUTY_OR_SUM.test(text);

/** With no stop it needs a verb, and to be more than a remark in brackets. */
export function isSentence(text: string): boolean {
  if (STOP.test(text.slice(-200))) return countWords(text) >= 3;
  return !/^\([^()]*\)$/.test(text) && readsAsSentence(text) && countWords(text) >= MANY_WORDS;
}

export function isProse(text: string): boolean {
  return countWords(text) >= MANY_WORDS || readsAsLaw(text) || isSentence(text);
}

/** A scraper may excuse a label and a button or two from the audit, but not a clause. */
export function mayBeLabel(words: string): boolean {
  return !DUTY_OR_SUM.test(words) && (words.length < 20 || new Set(words.match(WORD)).size <= MANY_WORDS);
}

export const mentionsTheSite = (text: string): boolean => ABOUT_THE_SITE.test(text) || isFooter(text);

/** A law may mention a website too, but then it mostly lays down a duty. */
export function speaksOfTheSite(text: string): boolean {
  return mentionsTheSite(text) && !/\b(?:shall|must)\b/.test(text);
}
