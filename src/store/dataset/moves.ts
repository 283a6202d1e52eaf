import { join } from "node:path";
import { chapterSchema, type Section } from "../../model/chapter.js";
import { type Redirects, redirectsSchema } from "../../model/dataset-index.js";
import { identityOf, pairSections, type SectionPair } from "../diff/pairs.js";
import { readIfPresent } from "../disk/read.js";
import { documentAt, REDIRECTS_FILE } from "./layout.js";
import { decodeFile } from "./read.js";
import { unlessDamaged } from "./replacing.js";
import type { StagedFiles } from "./snapshot.js";

/** The redirects in place, unless they are missing or damaged. */
export function publishedRedirects(directory: string): Redirects | undefined {
  const path = join(directory, REDIRECTS_FILE);
  const bytes = readIfPresent(path);
  return bytes && unlessDamaged(() => decodeFile(bytes, path, redirectsSchema));
}

/** Where sections went without a stub to say so: in earlier runs, and by the files that are staged. */
export function movesOf(files: StagedFiles): Record<string, string> {
  const fresh = stagedMoves(files);
  const earlier = Object.entries(publishedRedirects(files.directory)?.moves ?? {});
  // An earlier move follows its section, and not the number, which another may now have.
  const all = [...earlier.map(([from, to]) => [from, fresh.has(to) ? fresh.get(to) : to]), ...fresh];
  return Object.fromEntries(all.filter(([, to]) => to));
}

/** A section that is gone leads to `undefined`. */
function stagedMoves(files: StagedFiles): Map<string, string | undefined> {
  const moves = new Map<string, string | undefined>();
  const gone = new Map<string, string[]>();
  const chapters = [...files.changes.keys()].filter((file) => documentAt(file)?.kind === "chapter");
  const placeOf = (file: string, { id }: Section): string => `${documentAt(file)?.number}/${id}`;
  const pairsIn = (file: string, old = readIfPresent(join(files.directory, file))): SectionPair[] =>
    pairSections(sectionsIn(old, file), sectionsIn(files.readIfPresent(file), file));

  for (const file of chapters) {
    const old = readIfPresent(join(files.directory, file));
    for (const [before, after] of old ? pairsIn(file, old) : []) {
      if (!before || before.id === after?.id) continue;
      moves.set(placeOf(file, before), after && placeOf(file, after));
      const identity = !after && before.status === "current" && identityOf(before);
      if (identity) gone.set(identity, [...(gone.get(identity) ?? []), placeOf(file, before)]);
    }
  }
  const arrived = new Map<string, string[]>();
  for (const file of gone.size > 0 ? chapters : []) {
    for (const [before, after] of pairsIn(file)) {
      if (before || after?.status !== "current") continue;
      const identity = identityOf(after);
      if (gone.has(identity)) arrived.set(identity, [...(arrived.get(identity) ?? []), placeOf(file, after)]);
    }
  }
  for (const [identity, to] of arrived) {
    const [from, ...others] = gone.get(identity) ?? [];
    // Boilerplate that several chapters share shows no move.
    if (from && others.length === 0 && to.length === 1) moves.set(from, to[0]);
  }
  return moves;
}

function sectionsIn(bytes: Buffer | undefined, file: string): Section[] {
  return (bytes && unlessDamaged(() => decodeFile(bytes, file, chapterSchema)))?.sections ?? [];
}
