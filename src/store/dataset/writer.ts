import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Section } from "../../model/chapter.js";
import type { DatasetIndex, Lack } from "../../model/dataset-index.js";
import { type DocumentKind, documentSchema, type PageDocument } from "../../model/document.js";
import type { PageError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import type { Outline } from "../../read/scraper/scraper.js";
import { acquireLock, type Lock } from "../disk/lock.js";
import { readIfPresent } from "../disk/read.js";
import { removeLeftovers, sha256 } from "../disk/write.js";
import type { IndexHead } from "./build-index.js";
import type { Candidate } from "./candidate.js";
import type { Cause } from "./corrections.js";
import type { Digest } from "./digest.js";
import { datasetFolders, prepareFolders } from "./folders.js";
import { fileOf, KINDS } from "./layout.js";
import { Ledger, restorer } from "./ledger.js";
import { refuseUnportable } from "./portable.js";
import { decodeFile, isDataset, readIndex } from "./read.js";
import { derive } from "./reindex.js";
import { isOlderTextOf, isOnlyUpgrade, lossOf, unlessDamaged } from "./replacing.js";
import { StagedFiles } from "./snapshot.js";
import { Staging } from "./staging.js";
import { acceptable, Suspects } from "./suspects.js";

interface Written {
  outcome: "added" | "changed" | "unchanged";
  /** The document that it replaced. */
  before?: PageDocument | undefined;
  /** Given if another version or config read that one. */
  cause?: Cause | undefined;
}

/** Holds one source's folder against other runs, and writes what the guards let through. */
export class DatasetWriter {
  readonly directory: string;
  readonly ledger: Ledger;
  readonly suspects = new Suspects();
  /** What the index is to say that the dataset lacks. */
  lacks: Lack[];
  readonly #lock: Lock;
  #previous: DatasetIndex | undefined;
  readonly #known = new Map<string, Digest>();
  readonly #undo = new Map<string, (() => void)[]>();
  readonly #files: StagedFiles;
  /** Release 1.0.0 leaves this while its files and its index disagree. */
  readonly #staleMarker: string;
  readonly #foundStale: boolean;
  #head: IndexHead;

  static async open(
    out: string,
    source: string,
    publisher: string | null,
    citeAs?: string,
  ): Promise<DatasetWriter> {
    const state = prepareFolders(out, source);
    const lock = await acquireLock(state, join(out, source));
    try {
      return new DatasetWriter(join(out, source), state, lock, { source, publisher, cite_as: citeAs });
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  private constructor(directory: string, state: string, lock: Lock, own: Omit<IndexHead, keyof Outline>) {
    this.directory = directory;
    this.#lock = lock;
    this.#staleMarker = join(state, "index-is-stale");
    this.#files = new StagedFiles(directory, new Staging(directory), new Map());
    this.#foundStale = !this.#files.staging.recover() || existsSync(this.#staleMarker);
    this.#previous = unlessDamaged(() => (isDataset(directory) ? readIndex(directory) : undefined));
    this.ledger = new Ledger(this.#previous);
    this.lacks = this.#previous?.lacks ?? [];
    this.#head = { ...own, volumes: this.#previous?.volumes ?? [], titles: this.#previous?.titles ?? [] };
    for (const folder of datasetFolders(directory)) removeLeftovers(folder);
  }

  get outline(): Outline {
    return this.#head;
  }

  set outline({ volumes, titles }: Outline) {
    this.#head = { ...this.#head, volumes, titles };
  }

  /** The numbers that are on disk or in the index. */
  published(kind: DocumentKind): string[] {
    return [
      ...new Set([...this.#files.numbers(kind), ...this.#entries(kind).map(({ number }) => number)]),
    ].sort(compareNumbers);
  }

  numbersByUrl(): Map<string, string> {
    return new Map(
      this.#previous?.chapters.flatMap(({ url, number }) => (url ? [[url, number] as const] : [])),
    );
  }

  has(kind: DocumentKind, number: string): boolean {
    const staged = this.#files.changes.get(fileOf(kind, number));
    if (staged !== undefined) return staged !== null;
    const isListed = this.#entries(kind).some((entry) => entry.number === number);
    return isListed || existsSync(join(this.directory, fileOf(kind, number)));
  }

  /** The hash of a chapter's file, as this run leaves it. */
  hashOf(number: string): string | undefined {
    return (
      this.#known.get(fileOf("chapter", number))?.hash ??
      this.#entries("chapter").find((entry) => entry.number === number)?.hash
    );
  }

  holdsSameWording(document: PageDocument, number: string): boolean {
    const old = this.#files.readIfPresent(fileOf(document.kind, number));
    return old !== undefined && isOlderTextOf(document, number, old);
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
    this.#refuseUnportable(digest);
    const old = this.#files.readIfPresent(file);
    if (old?.equals(bytes)) {
      this.#known.set(file, digest);
      this.ledger.confirm(candidate);
      return { outcome: "unchanged" };
    }
    const before = old && unlessDamaged(() => decodeFile(old, path, documentSchema));
    const after = before && decodeFile(bytes, path, documentSchema);
    const cause = before && after && this.ledger.causeOf(candidate, before, after);
    const hasProvenance = this.ledger.lastReading(digest.kind, digest.number) !== undefined;
    const suspicion = this.suspects.faultOf(candidate, before, cause, hasProvenance);
    const fault = accepted
      ? undefined
      : (before && !candidate.fragment && !candidate.shortfall && guard?.(before, candidate)) ||
        lossOf(candidate, before) ||
        suspicion;
    if (fault) throw acceptable(fault, digest.number);
    this.#undo.set(file, [restorer(file, this.#files.changes, this.#known), this.ledger.remember(file)]);
    // A new file has no old one to lose in a power cut, and the next run would write it again.
    this.#files.changes.set(
      file,
      this.#files.staging.add(bytes, { flush: old !== undefined, hash: digest.hash }),
    );
    this.#known.set(file, digest);
    if (before && after) this.ledger.replace(candidate, before, after, cause);
    else this.ledger.confirm(candidate);
    return isOnlyUpgrade(old, before, after)
      ? { outcome: "unchanged" }
      : { outcome: old ? "changed" : "added", before, cause };
  }

  /** Takes back the last `put` of a file. An earlier correction of it stays. */
  withdraw(kind: DocumentKind, number: string): void {
    for (const restore of this.#undo.get(fileOf(kind, number)) ?? []) restore();
  }

  sectionsOf(number: string): Section[] {
    const file = fileOf("chapter", number);
    const bytes = this.#files.readIfPresent(file);
    const document =
      bytes && unlessDamaged(() => decodeFile(bytes, join(this.directory, file), documentSchema));
    return document?.kind === "chapter" ? document.sections : [];
  }

  remove(kind: DocumentKind, number: string): void {
    const entries = this.#entries(kind);
    const at = entries.findIndex((entry) => entry.number === number);
    if (at >= 0) entries.splice(at, 1);
    this.#files.changes.set(fileOf(kind, number), null);
  }

  /** Makes all the changes at once, and returns what it found amiss. With no files, no dataset is started. */
  finish({ dropMissing = false }: { dropMissing?: boolean } = {}): string[] {
    if (!this.#previous && KINDS.every((kind) => this.#files.numbers(kind).length === 0)) return [];
    const { changes, staging } = this.#files;
    const { problems, derived } = derive(this.#files, {
      head: { ...this.#head, lacks: this.lacks },
      previous: this.#previous,
      known: this.#known,
      trustFiles: this.#foundStale,
      dropMissing,
      ledgers: [this.ledger],
    });
    for (const [file, json] of derived) changes.set(file, staging.add(json));
    staging.commit(changes);
    // A run that has committed its corrections goes on from them.
    changes.clear();
    this.#previous = readIndex(this.directory);
    rmSync(this.#staleMarker, { force: true });
    return problems;
  }

  release(): void {
    this.#lock.release();
  }

  #entries(kind: DocumentKind): { number: string; hash: string }[] {
    return this.#previous?.[kind === "chapter" ? "chapters" : "annotations"] ?? [];
  }

  #refuseUnportable({ kind, number }: Digest): void {
    const listed = this.#entries(kind);
    if (listed.some((entry) => entry.number === number)) return;
    refuseUnportable(kind, number, [
      ...listed.map((entry) => fileOf(kind, entry.number)),
      ...this.#known.keys(),
    ]);
  }
}
