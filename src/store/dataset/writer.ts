import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type DatasetIndex, indexSchema } from "../../model/dataset-index.js";
import { type DocumentKind, documentSchema, type PageDocument } from "../../model/document.js";
import { CatchlineError, codeOf, PageError } from "../../model/errors.js";
import type { Outline } from "../../read/extract/scraper.js";
import { measure, publishedFault } from "../../read/guards/losses.js";
import { acquireLock, type Lock } from "../disk/lock.js";
import { causeOf, readIfPresent } from "../disk/read.js";
import { removeLeftovers, sha256, writeAtomically } from "../disk/write.js";
import type { IndexHead } from "./build-index.js";
import type { Candidate } from "./candidate.js";
import type { Digest } from "./digest.js";
import {
  FOLDERS,
  fileOf,
  INDEX_FILE,
  KINDS,
  numbersOnDisk,
  numbersOnDiskOrListed,
  stateFolder,
} from "./layout.js";
import { decodeFile, isDataset, readFile } from "./read.js";
import { reindex } from "./reindex.js";

export interface Written {
  outcome: "added" | "changed" | "unchanged";
  /** The document that it replaced. */
  before?: PageDocument | undefined;
}

/** Holds one source's folder against other runs, and writes what the guards let through. */
export class DatasetWriter {
  readonly directory: string;
  readonly #lock: Lock;
  readonly #previous: DatasetIndex | undefined;
  readonly #known = new Map<string, Digest>();

  /** This file exists from the first change until the index has caught up. */
  readonly #staleMarker: string;
  readonly #foundStale: boolean;
  #head: IndexHead;

  static async open(out: string, source: string, publisher: string | null): Promise<DatasetWriter> {
    const state = join(stateFolder(out), source);
    try {
      mkdirSync(state, { recursive: true });
      writeFileSync(join(stateFolder(out), ".gitignore"), "*\n");
    } catch (cause) {
      const why = codeOf(cause) === "ENOTDIR" ? "it is not a folder" : causeOf(cause);
      throw new CatchlineError("unwritable", `cannot write to ${out}: ${why}`, { cause });
    }
    const lock = await acquireLock(state, join(out, source));
    try {
      return new DatasetWriter(join(out, source), state, lock, { source, publisher });
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  private constructor(directory: string, state: string, lock: Lock, own: Omit<IndexHead, keyof Outline>) {
    this.directory = directory;
    this.#lock = lock;
    this.#staleMarker = join(state, "index-is-stale");
    this.#foundStale = existsSync(this.#staleMarker);
    this.#previous = unlessDamaged(() =>
      isDataset(directory) ? readFile(join(directory, INDEX_FILE), indexSchema) : undefined,
    );
    this.#head = { ...own, volumes: this.#previous?.volumes ?? [], titles: this.#previous?.titles ?? [] };
    for (const folder of ["", ...Object.values(FOLDERS)]) removeLeftovers(join(directory, folder));
  }

  get outline(): Outline {
    return this.#head;
  }

  set outline({ volumes, titles }: Outline) {
    this.#head = { ...this.#head, volumes, titles };
  }

  /** The numbers that are on disk or in the index. */
  published(kind: DocumentKind): string[] {
    return numbersOnDiskOrListed(this.directory, kind, this.#entries(kind));
  }

  numbersByUrl(): Map<string, string> {
    return new Map(
      this.#previous?.chapters.flatMap(({ url, number }) => (url ? [[url, number] as const] : [])),
    );
  }

  has(kind: DocumentKind, number: string): boolean {
    const isListed = this.#entries(kind).some((entry) => entry.number === number);
    return isListed || existsSync(join(this.directory, fileOf(kind, number)));
  }

  /** Whether a file is there, is as the index says, and has none of these hashes. */
  hasSoundFileOtherThan(kind: DocumentKind, number: string, hashes: readonly string[]): boolean {
    const listed = this.#entries(kind).find((entry) => entry.number === number)?.hash;
    if (!listed || hashes.includes(listed)) return false;
    const bytes = readIfPresent(join(this.directory, fileOf(kind, number)));
    return bytes !== undefined && sha256(bytes) === listed;
  }

  /** Throws a `PageError`, and leaves the old file, if the candidate has lost too much and is not accepted. */
  put(
    candidate: Candidate,
    accepted: boolean,
    guard?: (before: PageDocument, now: Candidate) => PageError | undefined,
  ): Written {
    const { bytes, digest } = candidate;
    const file = fileOf(digest.kind, digest.number);
    const path = join(this.directory, file);
    const old = readIfPresent(path);
    if (old?.equals(bytes)) {
      this.#known.set(file, digest);
      return { outcome: "unchanged" };
    }
    const before = old && unlessDamaged(() => decodeFile(old, path, documentSchema));
    const fault = accepted
      ? undefined
      : (before && !candidate.fragment && !candidate.shortfall && guard?.(before, candidate)) ||
        lossOf(candidate, before);
    if (fault) {
      throw new PageError(fault.code, `${fault.message}; if that is right, use --accept ${digest.number}`);
    }
    this.#markStale();
    // A new file has no old one to lose in a power cut, and the next run would write it again.
    writeAtomically(path, bytes, { flush: old !== undefined });
    this.#known.set(file, digest);
    return { outcome: old ? "changed" : "added", before };
  }

  remove(kind: DocumentKind, number: string): void {
    this.#markStale();
    const entries = this.#entries(kind);
    const at = entries.findIndex((entry) => entry.number === number);
    if (at >= 0) entries.splice(at, 1);
    rmSync(join(this.directory, fileOf(kind, number)), { force: true });
  }

  /** Brings the index up to date, and returns what it found amiss. With no files, no dataset is started. */
  finish({ dropMissing = false }: { dropMissing?: boolean } = {}): string[] {
    if (!this.#previous && KINDS.every((kind) => numbersOnDisk(this.directory, kind).length === 0)) return [];
    const problems = reindex(this.directory, {
      head: this.#head,
      previous: this.#previous,
      known: this.#known,
      trustFiles: this.#foundStale,
      dropMissing,
    });
    rmSync(this.#staleMarker, { force: true });
    return problems;
  }

  release(): void {
    this.#lock.release();
  }

  #entries(kind: DocumentKind): { number: string; hash: string }[] {
    return this.#previous?.[kind === "chapter" ? "chapters" : "annotations"] ?? [];
  }

  #markStale(): void {
    if (!existsSync(this.#staleMarker)) writeFileSync(this.#staleMarker, "");
  }
}

function lossOf(
  { shortfall, fragment, measure: now }: Candidate,
  before?: PageDocument,
): PageError | undefined {
  if (shortfall) return new PageError("lost-sections", shortfall);
  if (!before) return undefined;
  if (fragment && before.kind === "chapter" && before.name !== null) {
    return new PageError("fragment", "it is a fragment, and would replace the whole chapter");
  }
  return publishedFault(measure(before), now);
}

/** A damaged file is replaced by a good one. One of a newer format must not be. */
function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === "invalid") return undefined;
    throw error;
  }
}
