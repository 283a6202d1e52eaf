/** Lower case without accents, so that "ARTÍCULO" and "Articulo" are one word. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|[\u064b-\u0655]|\u0640/g, "")
    .replaceAll("ı", "i")
    .replaceAll("’", "'")
    .normalize("NFC");
}

/** Words parted by white space, folded. In a phrase, `_` stands for the space. */
export function wordsOf(list: string): string[] {
  return fold(list).trim().split(/\s+/);
}

/** The source of a pattern for any of the words in folded text. `*` stands for any ending. */
export function anyOf(list: string): string {
  const words = wordsOf(list).sort((a, b) => b.length - a.length);
  const source = words.join("|").replaceAll(".", "\\.").replaceAll("_", " ").replaceAll("*", "\\p{L}*");
  return `(?:${source})`;
}

/** A word's edges in any script. `\b` knows only ASCII. */
export const WORD_START = "(?<![\\p{L}\\p{M}])";
export const WORD_END = "(?![\\p{L}\\p{M}])";
