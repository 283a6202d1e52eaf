import { withoutHints } from "../../read/page/typography.js";

/** Scripts that put no space around a word. Each character is a term, and so a word is a phrase. */
const UNSPACED = String.raw`[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]`;
const INSIDE = String.raw`[\p{L}\p{N}\p{M}\u00ad\u200b-\u200f\u2060\ufeff]`;
/** A currency sign is a term, so that $500 is not 500 feet. A number keeps its points and commas. */
const TERM = new RegExp(
  String.raw`[A-Za-z]+(?=[ ,.;]|$)|\p{Sc}|(?=[\p{L}\p{N}])(?:${UNSPACED}\p{M}*|(?:(?!${UNSPACED})${INSIDE}|(?<=\d)(?:\.(?=\d)|,(?=\d{3}(?!\d)))|(?<=\d[A-Za-z])\.(?=\d))+)`,
  "gu",
);
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u0652]|\u200c|\u200d/g;
const MOST_KEPT = 200_000;
const known = new Map<string, string>();

/** The words of a text as they are printed, with their places. */
export const wordsIn = (text: string): Iterable<RegExpExecArray> => text.matchAll(TERM);

export const termsOf = (text: string): string[] => (text.match(TERM) ?? []).map(termOf);

/** A word without its case, accents, typesetting and English ending. Every index and query uses this. */
export function termOf(word: string): string {
  let term = known.get(word);
  if (term === undefined) {
    const plain = withoutHints(word).normalize("NFKD").toLowerCase().replace(ACCENTS, "");
    term = /^[a-z]{4,}$/.test(plain) ? stem(plain) : plain.replace(/,|(?<=,\d{3})\.00$|\s/g, "");
    if (known.size >= MOST_KEPT) known.clear();
    // A copy, since a part of a string keeps the whole in memory.
    known.set(structuredClone(word), structuredClone(term));
  }
  return term;
}

/** The first steps of Porter's stemmer. A short word keeps its e, so that "fare" is not "far". */
function stem(word: string): string {
  const isShort = (base: string): boolean => /^[^aeiou]*[aeiouy][^aeiouwxy]$/.test(base);
  if (/^us(?:es|ed|ing)$/.test(word)) return "use";
  const single = word.replace(/(?<=..)ies$/, "y").replace(/(?<=[^su])s$/, "");
  const [, base] = /^(.*[aeiouy].*)(?:(?<!e)ed|ing)$/.exec(single) ?? [];
  const bare =
    base && isShort(base) ? `${base}e` : (base?.replace(/(?<=..)([^aeioulsfz])\1$/, "$1") ?? single);
  return bare
    .replace(/(?<=.{4}[st])ion$|(?<=.{5})ment$/, "")
    .replace(/^(.{3,})e$/, (whole, rest) => (isShort(rest) ? whole : rest))
    .replace(/(?<=.{4}l)l$/, "")
    .replace(/(?<=..)y$/, "i");
}
