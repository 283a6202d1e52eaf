import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { type DatasetIndex, indexSchema, redirectsSchema } from "../../model/dataset-index.js";
import type { DocumentKind } from "../../model/document.js";
import { CatchlineError } from "../../model/errors.js";
import { decodeJson } from "../disk/read.js";
import { annotationsEntry, chapterEntry } from "./build-index.js";
import type { Digest } from "./digest.js";
import { FOLDERS, fileOf, INDEX_FILE, KINDS, REDIRECTS_FILE, SCHEMA_FILE } from "./layout.js";
import { decodeFile, isDataset, notADataset } from "./read.js";
import { buildRedirects } from "./redirects.js";
import { readDigest } from "./reindex.js";
import { schemaFault } from "./schema-file.js";
import { Snapshot } from "./snapshot.js";

export interface Validation {
  valid: boolean;
  chapters: number;
  sections: number;
  /** The audit's warnings in the files. They do not make a dataset invalid. */
  warnings: number;
  /** Each names its file. */
  problems: string[];
}

/** Checks every file against its schema, and the index and the redirects against the files. */
export function validateDataset(directory: string): Validation {
  for (;;) {
    const snapshot = Snapshot.of(directory);
    if (
      !snapshot.readIfPresent(INDEX_FILE) &&
      !isDataset(directory) &&
      !existsSync(join(directory, FOLDERS.chapter))
    )
      throw notADataset(directory);
    const validation = validate(snapshot);
    // What a crawl changed meanwhile is no fault.
    if (validation.valid || snapshot.isCurrent()) return validation;
  }
}

function validate(files: Snapshot): Validation {
  const { directory } = files;
  const readTop = <T>(file: string, schema: z.ZodType<T>): T =>
    decodeFile(files.read(file), join(directory, file), schema);
  const problems: string[] = [];
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof CatchlineError)) throw error;
      problems.push(error.message);
      return undefined;
    }
  };
  const index = attempt(() => readTop(INDEX_FILE, indexSchema));
  const digests = KINDS.flatMap((kind) =>
    files.numbers(kind).flatMap((number) => attempt(() => readDigest(files, kind, number)) ?? []),
  );
  for (const kind of index ? KINDS : []) {
    for (const [file, problem] of indexProblems(files, index as DatasetIndex, kind, digests)) {
      problems.push(`${join(directory, file)}: ${problem}`);
    }
  }
  const filesAreSound = problems.length === 0;
  const redirects = attempt(() => readTop(REDIRECTS_FILE, redirectsSchema));
  if (
    index &&
    redirects &&
    filesAreSound &&
    !isDeepStrictEqual(redirects, buildRedirects(index.source, digests, redirects.moves))
  ) {
    problems.push(`${join(directory, REDIRECTS_FILE)}: it does not match the chapters' renumberings`);
  }
  const schema = attempt(() => readTop(SCHEMA_FILE, z.looseObject({ $schema: z.string() })));
  const sound = [
    ...(index ? [INDEX_FILE] : []),
    ...(redirects ? [REDIRECTS_FILE] : []),
    ...digests.map(({ kind, number }) => fileOf(kind, number)),
  ];
  const fault =
    schema &&
    attempt(() =>
      schemaFault(schema, function* () {
        for (const file of sound) yield [file, decodeJson(files.read(file), file)];
      }),
    );
  if (fault) problems.push(`${join(directory, SCHEMA_FILE)}: ${fault}`);

  const chapters = digests.filter(({ kind }) => kind === "chapter");
  return {
    valid: problems.length === 0,
    chapters: chapters.length,
    sections: chapters.reduce((sum, { records }) => sum + records, 0),
    warnings: digests.reduce((sum, { warnings }) => sum + warnings, 0),
    problems,
  };
}

function* indexProblems(
  files: Snapshot,
  index: DatasetIndex,
  kind: DocumentKind,
  digests: readonly Digest[],
): Generator<[file: string, problem: string]> {
  const unlisted = new Set(files.numbers(kind));
  for (const entry of kind === "chapter" ? index.chapters : index.annotations) {
    const file = fileOf(kind, entry.number);
    const digest = digests.find((each) => each.kind === kind && each.number === entry.number);
    if (!unlisted.delete(entry.number)) {
      yield [file, digest ? "the index lists it twice" : "the index lists it, but it is missing"];
    } else if (digest && digest.source !== index.source) {
      yield [file, `its source is ${digest.source}, not ${index.source}`];
    } else if (digest) {
      const expected = kind === "chapter" ? chapterEntry(digest, index.titles) : annotationsEntry(digest);
      const wrong = Object.entries(expected)
        .filter(([key, value]) => !isDeepStrictEqual(value, entry[key as keyof typeof entry]))
        .map(([key]) => key);
      if (wrong.length === 0) continue;
      const hint = files.read(file).includes("\r\n") ? "; its line endings were changed to CRLF" : "";
      yield [file, `it does not match the ${wrong.join(", ")} in ${INDEX_FILE}${hint}`];
    }
  }
  for (const number of unlisted) yield [fileOf(kind, number), "the index does not list it"];
}
