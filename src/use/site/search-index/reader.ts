import type { Entry, SearchIndex } from "../../search/find.js";
import {
  CURRENT,
  ENTRIES_A_FILE,
  hashesOf,
  IN_NAME,
  type Manifest,
  numberedKey,
  pairsOf,
  type Shard,
} from "./shards.js";

const SCORE = IN_NAME - 1;

/** `load` gives the packed content of one of the index's files. */
export async function shardedIndex(load: (name: string) => Promise<string>): Promise<SearchIndex> {
  const files = new Map<string, Promise<unknown>>();
  const read = <T>(name: string): Promise<T> => {
    if (!files.has(name)) files.set(name, load(name).then(unpack));
    return files.get(name) as Promise<T>;
  };
  const { code, sections, shards } = await read<Manifest>("index");
  const weightsOf = async (key: string): Promise<Map<number, number>> => {
    const [shard, name] = hashesOf(key);
    const [gaps = [], weights = []] = (await read<Shard>(`words-${shard % shards}`))[name] ?? [];
    const found = new Map<number, number>();
    let place = 0;
    for (const [i, gap] of gaps.entries()) {
      place += gap;
      found.set(place, weights[i] ?? 0);
    }
    return found;
  };
  return {
    code,
    async numbered(key) {
      const found = [...(await weightsOf(numberedKey(key)))];
      return found.sort(([, a], [, b]) => (b & CURRENT) - (a & CURRENT)).map(([place]) => place);
    },
    async matching(phrases) {
      const keys = new Set(phrases.flatMap((terms) => (terms.length > 1 ? pairsOf(terms) : terms)));
      const lists = (await Promise.all([...keys].map(weightsOf))).sort((a, b) => a.size - b.size);
      const ranked = [...(lists[0]?.keys() ?? [])]
        .filter((place) => lists.every((list) => list.has(place)))
        .map((place) => {
          let [flags, score] = [~SCORE, 0];
          for (const list of lists) {
            const weight = list.get(place) ?? 0;
            flags &= weight;
            score += ((weight & SCORE) + 0.5) * Math.log(1 + sections / list.size);
          }
          return { place, flags, score };
        });
      return ranked.sort((a, b) => b.flags - a.flags || b.score - a.score).map(({ place }) => place);
    },
    async entry(place) {
      const entries = await read<Entry[]>(`sections-${Math.floor(place / ENTRIES_A_FILE)}`);
      return entries[place % ENTRIES_A_FILE] as Entry;
    },
  };
}

function unpack(packed: string): Promise<unknown> {
  const bytes = Uint8Array.from(atob(packed), (char) => char.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}
