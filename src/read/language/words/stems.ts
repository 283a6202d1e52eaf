import { isAsciiLetter } from "./ascii.js";
import { DROPPED, foldedCode, IRREGULAR, wordsOf } from "./fold.js";

type Branches = Map<number, Branches>;

const LONGEST_STEM = 6;
const END: Branches = new Map();

/**
 * The first letters of some words. Few lines have any of them, and this tells so without folding the
 * line or running a long pattern. A yes means only that the pattern is worth trying.
 */
export class Stems {
  readonly #root: Branches = new Map();

  /** The list is written as for `anyOf`. Any run of the characters in `lead` may stand before a word. */
  constructor(list: string, lead = "") {
    for (const word of wordsOf(list.replaceAll(/\*\S*/g, ""))) this.#add(word.replaceAll("_", " "));
    for (const character of lead) this.#root.set(character.charCodeAt(0), this.#root);
  }

  /** Whether the text may have one of the words at an offset. */
  mayOpen(text: string, from = 0): boolean {
    let branches: Branches | undefined = this.#root;
    for (let at = from; branches && at < text.length; at++) {
      const code = foldedCode(text.charCodeAt(at));
      if (code !== DROPPED) branches = branches.get(code);
      if (branches === END || code === IRREGULAR) return true;
    }
    return false;
  }

  /** Whether one of the words may open the text, or follow its first or its second space. */
  mayComeEarly(text: string): boolean {
    if (this.mayOpen(text)) return true;
    const second = text.indexOf(" ") + 1;
    if (second === 0) return false;
    return this.mayOpen(text, second) || this.mayOpen(text, text.indexOf(" ", second) + 1);
  }

  /** Whether one of the words may start anywhere before an offset, but for the middle of a word. */
  mayOccur(text: string, before: number): boolean {
    const end = Math.min(before, text.length);
    let isInWord = false;
    for (let at = 0; at < end; at++) {
      const code = text.charCodeAt(at);
      const isLetter = isAsciiLetter(code);
      if (!isInWord && (isLetter || code > 127) && this.mayOpen(text, at)) return true;
      isInWord = isLetter;
    }
    return false;
  }

  #add(word: string): void {
    const last = Math.min(word.length, LONGEST_STEM) - 1;
    let branches = this.#root;
    for (let at = 0; at < last && branches !== END; at++) {
      const next = branches.get(word.charCodeAt(at)) ?? new Map();
      branches.set(word.charCodeAt(at), next);
      branches = next;
    }
    if (branches !== END) branches.set(word.charCodeAt(last), END);
  }
}
