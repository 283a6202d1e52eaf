import { existsSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import { type Annotations, annotationsSchema } from "../../model/annotations.js";
import { type Chapter, chapterSchema } from "../../model/chapter.js";
import {
  type ChapterEntry,
  type DatasetIndex,
  indexSchema,
  type Redirects,
  redirectsSchema,
} from "../../model/dataset-index.js";
import { CatchlineError, UsageError } from "../../model/errors.js";
import { FORMAT_VERSION } from "../../model/primitives.js";
import { checkJson, decodeJson, listIfPresent, readBytes } from "../disk/read.js";
import { fileOf, INDEX_FILE, REDIRECTS_FILE } from "./layout.js";
import { migrate } from "./migrate.js";
import { Snapshot } from "./snapshot.js";

/** One source's folder. It stays as it was when it was opened. Files are read when asked for, and checked against their schema and hash. */
export interface Dataset {
  readonly directory: string;
  readonly index: DatasetIndex;
  chapter(number: string): Chapter | undefined;
  /** Every chapter in order, one at a time. */
  chapters(): Iterable<Chapter>;
  annotations(number: string): Annotations | undefined;
  redirects(): Redirects["redirects"];
  /** @internal Whether a chapter's file holds any of some strings, which is far quicker to learn than its records. */
  mentions?(number: string, strings: readonly string[]): boolean;
}

/** The one door through which a dataset's files are read, and so the place for migrations. */
export function decodeFile<T>(bytes: Uint8Array, path: string, schema: z.ZodType<T>): T {
  const json = decodeJson(bytes, path);
  const version = (json as { format_version?: unknown } | null)?.format_version;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    const message = `${path} has format version ${version}, which needs a newer catchline`;
    throw new CatchlineError("newer-format", message);
  }
  return checkJson(
    version === 1 || version === 2 ? migrate(json as Record<string, unknown>) : json,
    path,
    schema,
  );
}

export function readDatasetFile<T>(path: string, schema: z.ZodType<T>): T {
  return decodeFile(readBytes(path), path, schema);
}

export function readIndex(directory: string): DatasetIndex {
  return readDatasetFile(join(directory, INDEX_FILE), indexSchema);
}

export function isDataset(directory: string): boolean {
  return existsSync(join(directory, INDEX_FILE));
}

export function datasetsIn(out: string): string[] {
  return listIfPresent(out)
    .sort()
    .map((name) => join(out, name))
    .filter(isDataset);
}

export function notADataset(directory: string): UsageError {
  const inner = datasetsIn(directory).join(" or ");
  const why = existsSync(directory) ? `it has no ${INDEX_FILE}` : "there is no such folder";
  return new UsageError(`${directory} is not a dataset: ${why}${inner ? `; try ${inner}` : ""}`);
}

export function readDataset(directory: string): Dataset {
  const snapshot = Snapshot.of(directory);
  if (!snapshot.readIfPresent(INDEX_FILE) && !isDataset(directory)) throw notADataset(directory);
  return datasetFrom(directory, {
    read: (file, hash) => (hash === undefined ? snapshot.read(file) : snapshot.readListed(file, hash)),
    describe: (file) => join(directory, file),
  });
}

/** @internal Where a dataset's files come from: its folder, or a commit. */
interface FileSupply {
  /** `hash` is what the index gives for the file. */
  read(file: string, hash?: string): Buffer;
  /** The file as an error names it. */
  describe(file: string): string;
}

/** @internal */
export function datasetFrom(directory: string, files: FileSupply): Dataset {
  const decode = <T>(file: string, schema: z.ZodType<T>, hash?: string): T =>
    decodeFile(files.read(file, hash), files.describe(file), schema);
  const index = decode(INDEX_FILE, indexSchema);
  const chapterOf = ({ number, hash }: ChapterEntry): Chapter =>
    decode(fileOf("chapter", number), chapterSchema, hash);
  return {
    directory,
    index,
    chapter(number) {
      const entry = index.chapters.find((each) => each.number === String(number));
      return entry && chapterOf(entry);
    },
    *chapters() {
      for (const entry of index.chapters) yield chapterOf(entry);
    },
    annotations(number) {
      const entry = index.annotations.find((each) => each.number === String(number));
      return entry && decode(fileOf("annotations", entry.number), annotationsSchema, entry.hash);
    },
    mentions(number, strings) {
      const bytes = files.read(fileOf("chapter", number));
      return strings.some((each) => bytes.includes(each));
    },
    redirects: () => decode(REDIRECTS_FILE, redirectsSchema).redirects,
  };
}
