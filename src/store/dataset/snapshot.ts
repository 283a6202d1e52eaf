import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { DocumentKind } from "../../model/document.js";
import { CatchlineError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { readBytes, readIfPresent } from "../disk/read.js";
import { sha256 } from "../disk/write.js";
import { documentAt, fileOf, INDEX_FILE, numbersOnDisk, REDIRECTS_FILE, SCHEMA_FILE } from "./layout.js";
import { type Changes, Staging } from "./staging.js";

/** A dataset's files as they stand once some changes are made. */
export class StagedFiles {
  constructor(
    readonly directory: string,
    readonly staging: Staging,
    readonly changes: Changes,
  ) {}

  readIfPresent(file: string): Buffer | undefined {
    const hash = this.changes.get(file);
    if (hash === null) return undefined;
    return (hash && this.staging.read(hash)) || readIfPresent(join(this.directory, file));
  }

  read(file: string): Buffer {
    return this.readIfPresent(file) ?? readBytes(join(this.directory, file));
  }

  numbers(kind: DocumentKind): string[] {
    const staged = [...this.changes.keys()].flatMap((file) =>
      documentAt(file)?.kind === kind ? (documentAt(file)?.number ?? []) : [],
    );
    const all = new Set([...numbersOnDisk(this.directory, kind), ...staged]);
    return [...all].filter((number) => this.changes.get(fileOf(kind, number)) !== null).sort(compareNumbers);
  }
}

/** One state of a dataset, which a crawl that changes it meanwhile does not disturb. */
export class Snapshot extends StagedFiles {
  readonly #top: Map<string, Buffer | undefined>;

  static of(directory: string): Snapshot {
    for (;;) {
      const snapshot = new Snapshot(directory, new Staging(directory));
      if (snapshot.isCurrent()) return snapshot;
    }
  }

  private constructor(directory: string, staging: Staging) {
    const pending = staging.pending();
    super(directory, staging, pending ?? new Map());
    this.#top = new Map([INDEX_FILE, REDIRECTS_FILE, SCHEMA_FILE].map((file) => [file, this.#readTop(file)]));
  }

  /** Whether the dataset is still as it was when this was taken. */
  isCurrent(): boolean {
    return (
      isDeepStrictEqual(this.staging.pending() ?? new Map(), this.changes) &&
      isDeepStrictEqual(this.#readTop(INDEX_FILE), this.#top.get(INDEX_FILE))
    );
  }

  override readIfPresent(file: string): Buffer | undefined {
    return this.#top.has(file) ? this.#top.get(file) : super.readIfPresent(file);
  }

  /** The file that the index lists, even if a crawl has replaced it since, or git gave it CRLF line endings. */
  readListed(file: string, hash: string): Buffer {
    const bytes = this.readIfPresent(file);
    if (bytes && sha256(bytes) === hash) return bytes;
    const found =
      this.staging.read(hash) ??
      Buffer.from(readBytes(join(this.directory, file)).toString().replaceAll("\r\n", "\n"));
    if (sha256(found) === hash) return found;
    throw new CatchlineError(
      "invalid",
      `${join(this.directory, file)}: it does not match its hash in ${INDEX_FILE}`,
    );
  }

  /** One that cannot be read is reported when it is asked for. */
  #readTop(file: string): Buffer | undefined {
    try {
      return super.readIfPresent(file);
    } catch {
      return undefined;
    }
  }
}
