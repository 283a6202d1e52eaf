import { comparable } from "../audit/contents.js";
import { isAsciiDigit, isAsciiLower } from "../language/words/ascii.js";
import { foldedCode } from "../language/words/fold.js";
import type { Line } from "../lines/lines.js";
import { groupBy } from "../lines/tally.js";

const COMPARED = 200;
const SAMPLED = 12;

/** Tells where a line is last printed, whatever its case and punctuation. Few lines are ever asked about. */
export class Reprints {
  readonly #lines: readonly Line[];
  #bySample: Map<number, Line[]> | undefined;
  readonly #lastPrinted = new Map<string, number>();

  constructor(lines: readonly Line[]) {
    this.#lines = lines;
  }

  lastOf(line: Line): number {
    this.#bySample ??= groupBy(this.#lines, sampleOf);
    const sample = sampleOf(line);
    for (const each of this.#bySample.get(sample) ?? []) this.#lastPrinted.set(shortForm(each), each.at);
    this.#bySample.delete(sample);
    return this.#lastPrinted.get(shortForm(line)) ?? -1;
  }
}

const shortForm = ({ text }: Line): string => comparable(text.slice(0, COMPARED));

/** A hash of its first Latin letters and digits. Lines with one short form have one sample. */
function sampleOf({ text }: Line): number {
  const end = Math.min(text.length, COMPARED);
  let hash = 0;
  for (let at = 0, taken = 0; at < end && taken < SAMPLED; at++) {
    const code = foldedCode(text.charCodeAt(at));
    if (!isAsciiLower(code) && !isAsciiDigit(code)) continue;
    hash = (hash * 31 + code) & 0xffffff;
    taken++;
  }
  return hash;
}
