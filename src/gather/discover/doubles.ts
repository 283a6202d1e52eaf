import type { Stored } from "../fetch/cache.js";
import { ignorePageError } from "../page-faults.js";
import type { Entry, Trail } from "./contents/entry.js";
import { groupBy } from "./group-by.js";
import { mayRespell, pageKey } from "./links/addresses.js";
import type { Fetched, SiteReader } from "./page/reader.js";

interface Listing {
  entry: Entry;
  trail: Trail;
}

const printedOn = ({ links }: Fetched): string =>
  links.rows.flatMap(({ text, inMenu }) => (inMenu ? [] : text)).join("\n");

/** Each listing of a page that another lists at another address, with that other. */
export async function doublesIn<T extends Listing>(
  reader: SiteReader,
  listings: readonly T[],
): Promise<Map<T, T>> {
  const doubles = new Map<T, T>();
  const keyOf = ({ entry }: T): string => pageKey(entry.url as string);
  const namesakes = groupBy(
    listings.filter(({ entry }) => entry.url && entry.number),
    ({ entry }) => `${entry.number} ${entry.name.toLowerCase()}`,
  );
  for (const group of namesakes.filter(({ length }) => length > 1)) {
    // Of a page's addresses, the one without added parameters is published.
    const parameters = (each: T): number => keyOf(each).split(/[?&]/).length;
    const kept: [T, string][] = [];
    for (const each of group.sort((a, b) => parameters(a) - parameters(b))) {
      const key = keyOf(each);
      for (const [other, otherKey] of kept) {
        // Many titles have a "Chapter 1 General", and asking for each would double the requests.
        const isDouble =
          (isNear(each, other) || mayRespell(key, otherKey)) && (await printAlike(reader, each, other));
        if (!isDouble) continue;
        doubles.set(each, other);
        break;
      }
      if (!doubles.has(each)) kept.push([each, key]);
    }
  }
  return doubles;
}

/** One is listed beside the other, or on a page above it. */
function isNear(a: Listing, b: Listing): boolean {
  const [ours, theirs] = [a.trail.entries, b.trail.entries];
  return ours.every((entry, i) => i >= theirs.length || theirs[i] === entry);
}

async function printAlike(reader: SiteReader, double: Listing, original: Listing): Promise<boolean> {
  const print = async ({ entry, trail }: Listing, seen: Stored[]): Promise<string | undefined> => {
    const fetched = await reader
      .fetch(entry.url as string, seen, trail.isTaken, entry.number)
      .catch(ignorePageError);
    return fetched ? printedOn(fetched) : undefined;
  };
  const seen: Stored[] = [];
  const text = await print(double, seen);
  if (!text || text !== (await print(original, []))) return false;
  // An offline run must come to the same answer.
  for (const stored of seen) reader.pages.keep(stored);
  return true;
}
