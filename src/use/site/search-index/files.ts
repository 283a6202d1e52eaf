import { deflateSync } from "node:zlib";
import type { Dataset } from "../../../store/dataset/read.js";
import { entryOf, numbersOf } from "../../search/entry.js";
import type { Entry } from "../../search/find.js";
import { termsOf } from "../../search/terms.js";
import {
  CURRENT,
  ENTRIES_A_FILE,
  hashesOf,
  IN_LAW,
  IN_NAME,
  INDEX_FOLDER,
  type Manifest,
  numberedKey,
  pairsOf,
  RECEIVER,
  type Shard,
} from "./shards.js";

const SHARDS_A_CHAPTER = 4;
/** The length in words at which BM25 neither favours a section nor holds it back. */
const USUAL_LENGTH = 200;

/** Pairs of numbers: a key's name, and a section's place with its weight. A large code has millions. */
class Postings {
  #numbers = new Uint32Array(256);
  #length = 0;

  add(name: number, place: number, weight: number): void {
    if (this.#length === this.#numbers.length) {
      const larger = new Uint32Array(this.#length + 2 * Math.ceil(this.#length / 8));
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[this.#length++] = name;
    this.#numbers[this.#length++] = place * 64 + weight;
  }

  shard(): Shard {
    const lists = new Map<number, { last: number; gaps: number[]; weights: number[] }>();
    for (let i = 0; i < this.#length; i += 2) {
      const [name, packed] = [this.#numbers[i] as number, this.#numbers[i + 1] as number];
      const list = lists.get(name) ?? { last: 0, gaps: [], weights: [] };
      lists.set(name, list);
      list.gaps.push((packed >>> 6) - list.last);
      list.weights.push(packed & 63);
      list.last = packed >>> 6;
    }
    return Object.fromEntries([...lists].map(([name, { gaps, weights }]) => [name, [gaps, weights]]));
  }
}

/** The files of the exported site's index, each with its path from the site's root. */
export function* searchIndexFiles(dataset: Dataset): Iterable<{ path: string; body: string }> {
  const { source, cite_as, chapters } = dataset.index;
  const shards = Array.from({ length: SHARDS_A_CHAPTER * (chapters.length + 1) }, () => new Postings());
  let entries: Entry[] = [];
  let place = 0;
  const entriesFile = () => fileOf(`sections-${Math.floor((place - 1) / ENTRIES_A_FILE)}`, entries);
  for (const chapter of dataset.chapters()) {
    for (const section of chapter.sections) {
      const entry = entryOf(section, chapter.number ?? "");
      const weights = weightsOf(entry);
      for (const key of numbersOf(section, entry.chapter)) weights.set(numberedKey(key), 0);
      for (const [key, weight] of weights) {
        const [shard, name] = hashesOf(key);
        shards[shard % shards.length]?.add(name, place, weight + (entry.status === "current" ? CURRENT : 0));
      }
      place++;
      if (entries.push(entry) < ENTRIES_A_FILE) continue;
      yield entriesFile();
      entries = [];
    }
  }
  if (entries.length > 0) yield entriesFile();
  for (const [i, postings] of shards.entries()) yield fileOf(`words-${i}`, postings.shard());
  const manifest: Manifest = { code: { source, cite_as }, sections: place, shards: shards.length };
  yield fileOf("index", manifest);
}

function weightsOf({ name, text, notes }: Entry): Map<string, number> {
  const weights = new Map<string, number>();
  let length = 0;
  // Until the end, a weight holds its count above its flags.
  for (const [words, flags, worth] of [
    [name ?? "", IN_LAW | IN_NAME, 10],
    [text, IN_LAW, 1],
    [notes, 0, 1],
  ] as const) {
    const terms = termsOf(words);
    length += terms.length;
    for (const keys of [terms, pairsOf(terms)])
      for (const key of keys) weights.set(key, ((weights.get(key) ?? 0) | flags) + worth * 64);
  }
  const damping = 0.3 + (0.9 * length) / USUAL_LENGTH;
  for (const [key, weight] of weights) {
    const count = weight >>> 6;
    weights.set(key, (weight & 63) + Math.floor((IN_NAME * count) / (count + damping)));
  }
  return weights;
}

/** Packed here, since not every file server compresses. */
function fileOf(name: string, content: unknown): { path: string; body: string } {
  const packed = deflateSync(JSON.stringify(content), { level: 4 }).toString("base64");
  return { path: `${INDEX_FOLDER}/${name}.js`, body: `${RECEIVER}("${name}","${packed}");\n` };
}
