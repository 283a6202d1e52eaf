/** How the exported site's index is cut up, so that a search loads only a few small files. */
import type { CodeName } from "../../lookup/codes.js";

export const INDEX_FOLDER = "search";
/** Each file is a script that calls this, since a page opened from disk may load nothing else. */
export const RECEIVER = "catchlineIndex";
export const ENTRIES_A_FILE = 6;

export interface Manifest {
  code: CodeName;
  sections: number;
  shards: number;
}

/** For each key: the gaps between its sections' places, and the key's weight in each. */
export type Shard = Record<number, [gaps: number[], weights: number[]]>;

/** A weight is some of these, which rank first, plus a score below the least of them. */
export const [CURRENT, IN_LAW, IN_NAME] = [32, 16, 8];

/** A term, two terms that stand side by side, or a number, as two hashes: one picks the shard, one is its name there. */
export function hashesOf(key: string): [shard: number, name: number] {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < key.length; i++) {
    a = Math.imul(a ^ key.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ key.charCodeAt(i), 0x5bd1e995);
    b ^= b >>> 15;
  }
  return [(a ^ (a >>> 16)) >>> 0, b >>> 0];
}

export const pairsOf = (terms: readonly string[]): string[] =>
  terms.slice(1).map((term, i) => `${terms[i]} ${term}`);

export const numberedKey = (key: string): string => `§${key}`;
