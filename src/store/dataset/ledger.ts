import type { DatasetIndex, Provenance } from "../../model/dataset-index.js";
import type { DocumentKind, PageDocument } from "../../model/document.js";
import { fileChangeOf } from "../diff/file-change.js";
import type { Candidate } from "./candidate.js";
import { type Cause, type Listed, listedIn, ONLY_CORRECTED } from "./corrections.js";
import { fileOf } from "./layout.js";
import { likelyCause } from "./likely-cause.js";
import { isSameReader } from "./provenance.js";

/** Enough to span the runs that may come between two commits. */
const CORRECTIONS_REMEMBERED = 3;

/** Returns a function that gives each map its present entry for `key` again. */
export function restorer(key: string, ...maps: Map<string, unknown>[]): () => void {
  const values = maps.map((map) => map.get(key));
  return () => {
    for (const [at, map] of maps.entries()) {
      if (values[at] === undefined) map.delete(key);
      else map.set(key, values[at]);
    }
  };
}

/** Knows from which pages, and by whom, each file of a dataset was read, as a run changes them. */
export class Ledger {
  /**
   * The last reading that gave each file. The index has the one that wrote it, and no later one, or
   * else a counter on a page would make a commit every day.
   */
  readonly confirmed = new Map<string, Listed>();
  readonly #written = new Map<string, Listed>();
  readonly #index: DatasetIndex | undefined;

  constructor(index: DatasetIndex | undefined) {
    this.#index = index;
  }

  listed(kind: DocumentKind, number: string): Listed | undefined {
    return this.#written.get(fileOf(kind, number)) ?? listedIn(this.#index, kind, number);
  }

  lastReading(kind: DocumentKind, number: string): Provenance | undefined {
    const [listed, confirmed] = [this.listed(kind, number), this.confirmed.get(fileOf(kind, number))];
    return (confirmed?.hash === listed?.hash ? confirmed : listed)?.provenance;
  }

  /** Whether the published file was read from the candidate's pages. */
  hasSamePages({ digest, provenance, lastMade }: Candidate): boolean {
    const last = this.lastReading(digest.kind, digest.number);
    if (last?.pages === provenance.pages) return true;
    return lastMade !== undefined && lastMade === this.listed(digest.kind, digest.number)?.hash;
  }

  /** `undefined` if the reader is the same, so that only the pages can have changed. */
  causeOf(candidate: Candidate, before: PageDocument, after: PageDocument): Cause | undefined {
    const last = this.lastReading(candidate.digest.kind, candidate.digest.number);
    if (isSameReader(last, candidate.provenance)) return undefined;
    if (this.hasSamePages(candidate)) return ONLY_CORRECTED;
    return likelyCause(before, after, candidate.pages ?? [], last !== undefined);
  }

  /** The candidate is the file that is there. */
  confirm({ digest: { kind, number, hash }, provenance }: Candidate): void {
    this.confirmed.set(fileOf(kind, number), { hash, provenance });
    if (this.listed(kind, number)?.hash !== hash)
      this.#written.set(fileOf(kind, number), { hash, provenance });
  }

  /** The candidate takes the place of another file. */
  replace(candidate: Candidate, before: PageDocument, after: PageDocument, cause: Cause | undefined): void {
    const { kind, number, hash } = candidate.digest;
    const old = this.listed(kind, number);
    const provenance = { ...candidate.provenance };
    if (old) {
      const kept = (old.provenance?.corrects ?? []).filter((each) => each.same_law && each.hash !== hash);
      const changed =
        cause?.changed ??
        (kept.length > 0 ? fileChangeOf({ kind, number }, before, after).sections.map(({ id }) => id) : []);
      const corrects = [
        ...(cause ? [{ hash: old.hash, ...cause }] : []),
        ...kept.map((each) => ({
          hash: each.hash,
          same_law: cause?.same_law ?? false,
          changed,
          uncertain: each.uncertain || (cause?.uncertain ?? false),
        })),
      ];
      if (corrects.length > 0) provenance.corrects = corrects.slice(0, CORRECTIONS_REMEMBERED);
      if (!cause && !isSameReader(old.provenance, provenance)) provenance.by_law_from = old.hash;
    }
    this.#written.set(fileOf(kind, number), { hash, provenance });
    this.confirm(candidate);
  }

  /** Returns a function that puts back what is now known of a file. */
  remember(file: string): () => void {
    return restorer(file, this.#written, this.confirmed);
  }

  /** What the index is to say of a file. */
  provenanceOf(kind: DocumentKind, number: string, hash: string): Provenance | undefined {
    const listed = this.listed(kind, number);
    return listed?.hash === hash ? listed.provenance : undefined;
  }
}
