import type { Redirects } from "../../model/dataset-index.js";
import { FORMAT_VERSION } from "../../model/primitives.js";
import type { Digest } from "./digest.js";

/** Follows each renumbering to its end. A chain that only runs in a circle ends nowhere and is left out. */
export function buildRedirects(
  source: string,
  digests: readonly Digest[],
  seen: Redirects["moves"] = {},
): Redirects {
  const places = new Set(digests.flatMap(({ number, ids }) => ids.map((id) => `${number}/${id}`)));
  const uses = new Map<string, number>();
  for (const id of digests.flatMap(({ ids }) => ids)) uses.set(id, (uses.get(id) ?? 0) + 1);
  const moves = Object.entries(seen).filter(([from]) => !places.has(from));
  // The chapter is named only where another has that id too.
  const cited = (place: string): string => {
    const id = place.slice(place.indexOf("/") + 1);
    return (uses.get(id) ?? 0) > Number(places.has(place)) ? place : id;
  };
  const next = new Map([
    ...moves.flatMap(([from, to]): Digest["moves"] => {
      const isShared = cited(to) === to;
      return places.has(to) ? [[isShared ? from : cited(from), [cited(to)]]] : [];
    }),
    ...digests.flatMap((digest) => digest.moves),
  ]);
  const chains = [...next.keys()].map((from): [string, string[]] => {
    const reached = new Set([from]);
    for (const number of reached) for (const to of next.get(number) ?? []) reached.add(to);
    return [from, [...reached].filter((number) => !next.has(number))];
  });
  const redirects = Object.fromEntries(chains.filter(([, ends]) => ends.length > 0));
  return {
    format_version: FORMAT_VERSION,
    kind: "redirects",
    source,
    redirects,
    ...(moves.length > 0 && { moves: Object.fromEntries(moves) }),
  };
}
