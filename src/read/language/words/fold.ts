const folded = new Map<string, string>();

/** Lower case without accents, so that "ARTÍCULO" and "Articulo" are one word. */
export function fold(text: string): string {
  return text.toLowerCase().replace(/[\u00c0-\u04ff\u0622-\u0655\u1e00-\u1fff’]/g, foldLetter);
}

function foldLetter(letter: string): string {
  let plain = folded.get(letter);
  if (plain === undefined) {
    plain = { ı: "i", "’": "'" }[letter] ?? letter.normalize("NFD").replace(/\p{M}|\u0640/gu, "");
    folded.set(letter, plain);
  }
  return plain;
}

/** What `foldedCode` gives for a mark that folding drops, and for a character that cannot be folded by itself. */
export const DROPPED = 0xfffe;
export const IRREGULAR = 0xffff;
const foldedCodes = new Uint16Array(0x10000);

/** Folds one UTF-16 code unit, for scans that would be slow if they made strings. */
export function foldedCode(code: number): number {
  return foldedCodes[code] || learnCode(code);
}

function learnCode(code: number): number {
  const character = String.fromCharCode(code);
  const plain = fold(character);
  // The small form of Σ depends on its place in the word.
  const isIrregular = plain.length > 1 || /[Σ\ud800-\udfff\ufffe]/.test(character);
  foldedCodes[code] = isIrregular ? IRREGULAR : plain ? plain.charCodeAt(0) : DROPPED;
  return foldedCodes[code];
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
