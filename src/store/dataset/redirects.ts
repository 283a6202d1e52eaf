import type { Redirects } from "../../model/dataset-index.js";
import { FORMAT_VERSION } from "../../model/primitives.js";
import type { Digest } from "./digest.js";

/** Follows each renumbering to its end. A chain that only runs in a circle ends nowhere and is left out. */
export function buildRedirects(source: string, digests: readonly Digest[]): Redirects {
  const next = new Map(digests.flatMap(({ moves }) => moves));
  const chains = [...next.keys()].map((from): [string, string[]] => {
    const reached = new Set([from]);
    for (const number of reached) for (const to of next.get(number) ?? []) reached.add(to);
    return [from, [...reached].filter((number) => !next.has(number))];
  });
  const redirects = Object.fromEntries(chains.filter(([, ends]) => ends.length > 0));
  return { format_version: FORMAT_VERSION, kind: "redirects", source, redirects };
}
