import { join } from "node:path";
import { type DatasetIndex, indexSchema } from "../../model/dataset-index.js";
import { type DocumentKind, datasetJsonSchema, documentSchema } from "../../model/document.js";
import { CatchlineError, messageOf } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { toJson, writeAtomically } from "../disk/write.js";
import { annotationsEntry, buildIndex, chapterEntry, type IndexHead } from "./build-index.js";
import { type Digest, digestOf } from "./digest.js";
import { fileOf, INDEX_FILE, REDIRECTS_FILE, SCHEMA_FILE } from "./layout.js";
import type { Ledger } from "./ledger.js";
import { movesOf } from "./moves.js";
import { decodeFile } from "./read.js";
import { buildRedirects } from "./redirects.js";
import { StagedFiles } from "./snapshot.js";
import { Staging } from "./staging.js";

interface Reindexing {
  head: IndexHead;
  previous?: DatasetIndex | undefined;
  /** What this run wrote or confirmed, by file, which need not be read again. */
  known?: ReadonlyMap<string, Digest>;
  /** An earlier release's run was killed between its files and its index, so a file may rightly differ from its entry. */
  trustFiles: boolean;
  /** A listed file that is not on disk was meant to go. Otherwise its entry stays. */
  dropMissing?: boolean;
  /** Each is asked in turn where a file came from. */
  ledgers?: readonly Ledger[];
}

export function readDigest(files: StagedFiles, kind: DocumentKind, number: string): Digest {
  const path = join(files.directory, fileOf(kind, number));
  const bytes = files.read(fileOf(kind, number));
  const document = decodeFile(bytes, path, documentSchema);
  if (document.kind !== kind || document.number !== number) {
    throw new CatchlineError("invalid", `${path}: it holds ${document.kind} ${document.number}`);
  }
  return digestOf(document, number, bytes);
}

/** Writes the index, the redirects and the schema for the files on disk. It returns what it found amiss. */
export function reindex(directory: string, reindexing: Reindexing): string[] {
  const { problems, derived } = derive(
    new StagedFiles(directory, new Staging(directory), new Map()),
    reindexing,
  );
  for (const [file, json] of derived) writeAtomically(join(directory, file), json);
  return problems;
}

/** The index, the redirects and the schema that some files need, as far as they differ from those in place. */
export function derive(
  files: StagedFiles,
  reindexing: Reindexing,
): { problems: string[]; derived: [file: string, json: string][] } {
  const { directory } = files;
  const { head, previous, known, trustFiles, dropMissing, ledgers = [] } = reindexing;
  const originOf = ({ kind, number, hash }: Digest) => ({
    provenance: ledgers.map((ledger) => ledger.provenanceOf(kind, number, hash)).find(Boolean),
  });
  const problems: string[] = [];
  const digests: Digest[] = [];
  const entries = <Entry extends { number: string; hash: string }>(
    kind: DocumentKind,
    before: readonly Entry[] | undefined,
    toEntry: (digest: Digest) => Entry,
  ): Entry[] =>
    [
      ...new Set([
        ...files.numbers(kind),
        ...(trustFiles || dropMissing ? [] : (before ?? [])).map(({ number }) => number),
      ]),
    ]
      .sort(compareNumbers)
      .flatMap((number) => {
        const file = fileOf(kind, number);
        const old = before?.find((entry) => entry.number === number);
        try {
          const digest = known?.get(file) ?? readDigest(files, kind, number);
          digests.push(digest);
          if (known?.has(file) || trustFiles || !old || old.hash === digest.hash)
            return [{ ...toEntry(digest), ...originOf(digest) }];
          // Its old hash stays, so that `validate` goes on reporting the edit.
          problems.push(`${join(directory, file)}: it was changed by something other than catchline`);
        } catch (error) {
          problems.push(messageOf(error));
        }
        return old ? [old] : [];
      });

  const chapters = entries("chapter", previous?.chapters, (digest) => chapterEntry(digest, head.titles));
  const annotations = entries("annotations", previous?.annotations, annotationsEntry);
  const index = indexSchema.parse(buildIndex(head, chapters, annotations));
  const all: [string, string][] = [
    [SCHEMA_FILE, toJson(datasetJsonSchema())],
    [REDIRECTS_FILE, toJson(buildRedirects(head.source, digests, movesOf(files)))],
    [INDEX_FILE, toJson(index)],
  ];
  return { problems, derived: all.filter(([file, json]) => files.readIfPresent(file)?.toString() !== json) };
}
