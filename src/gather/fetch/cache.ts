import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import { readIfPresent, readJsonIfSound } from "../../store/disk/read.js";
import { removeLeftovers, sha256, toJson, writeAtomically } from "../../store/disk/write.js";
import type { KeptPages } from "./kept-pages.js";
import { type CacheRecord, readRecord, readRecords, type Stored, stemOf, toRecord } from "./page-record.js";

export type { Stored };

/** One source's last good pages as raw bytes with their headers, and apart from them the held ones. */
export class PageCache {
  readonly folder: string;
  readonly kept: KeptPages | undefined;

  /** Pages that are `kept` in the dataset answer where the cache has none, or an older one. */
  constructor(folder: string, kept?: KeptPages) {
    this.folder = folder;
    this.kept = kept;
  }

  removeLeftovers(): void {
    for (const inner of ["", "pages", "held"]) removeLeftovers(join(this.folder, inner));
  }

  /** What a run leaves for the next, beside the pages. */
  readNote<T>(name: string, schema: z.ZodType<T>): T | undefined {
    return readJsonIfSound(join(this.folder, name), schema);
  }

  writeNote(name: string, value: unknown): void {
    writeAtomically(join(this.folder, name), toJson(value));
  }

  removeNote(name: string): void {
    rmSync(join(this.folder, name), { force: true });
  }

  /** A damaged entry counts as none. */
  get(url: string): Stored | undefined {
    const record = this.#record(url);
    const kept = isNewer(this.kept?.record(url), record) ? this.kept?.get(url) : undefined;
    if (kept) return kept;
    if (!record?.sha256) return record && { ...record, body: null };
    const body = readIfPresent(this.#bodyPath(url, record.sha256));
    return body && sha256(body) === record.sha256 ? { ...record, body } : this.kept?.get(url);
  }

  /** The body is named by its hash and written first. Neither waits for the disk, since a damaged entry is only fetched again. */
  put(stored: Stored): void {
    const { url, body } = stored;
    const replaced = this.#record(url)?.sha256;
    const record = toRecord(stored);
    if (body && record.sha256) {
      const path = this.#bodyPath(url, record.sha256);
      if (!readIfPresent(path)?.equals(body)) writeAtomically(path, body, { flush: false });
    }
    writeAtomically(`${this.#stem("pages", url)}.json`, toJson(record), { flush: false });
    if (replaced && replaced !== record.sha256) rmSync(this.#bodyPath(url, replaced), { force: true });
  }

  dropHeld(url: string): void {
    for (const ending of ["html", "json"]) rmSync(`${this.#stem("held", url)}.${ending}`, { force: true });
  }

  /** Keeps a page for `inspect`, and returns its path. */
  hold(stored: Stored & { body: Buffer }): string | null {
    const stem = this.#stem("held", stored.url);
    writeAtomically(`${stem}.html`, stored.body);
    writeAtomically(`${stem}.json`, toJson(toRecord(stored)));
    return `${stem}.html`;
  }

  hasPage(url: string): boolean {
    const record = this.#record(url);
    if (isNewer(this.kept?.record(url), record)) return true;
    const hash = record?.sha256;
    return Boolean(hash && existsSync(this.#bodyPath(url, hash)));
  }

  /** The latest record of each address. */
  records(): CacheRecord[] {
    const latest = new Map(readRecords(join(this.folder, "pages")).map((each) => [each.url, each]));
    for (const kept of this.kept?.records() ?? [])
      if (isNewer(kept, latest.get(kept.url))) latest.set(kept.url, kept);
    return [...latest.values()];
  }

  /** The chapters that it has good copies of; of two with one number, the later comes last. */
  links(): NonNullable<CacheRecord["link"]>[] {
    return this.records()
      .sort((a, b) => Date.parse(a.checked_at) - Date.parse(b.checked_at))
      .flatMap((record) => (record.sha256 && record.link ? [record.link] : []));
  }

  #record(url: string): CacheRecord | undefined {
    return readRecord(join(this.folder, "pages"), url);
  }

  #bodyPath(url: string, hash: string): string {
    return `${this.#stem("pages", url)}-${hash.slice(0, 12)}.html`;
  }

  #stem(inner: string, url: string): string {
    return join(this.folder, inner, stemOf(url));
  }
}

/** For pages that are not to be kept: a sample, or a site that is on disk already. */
export class NoCache extends PageCache {
  constructor() {
    super("");
  }

  override removeLeftovers(): void {}
  override writeNote(): void {}
  override removeNote(): void {}
  override put(): void {}
  override dropHeld(): void {}
  override readNote = (): undefined => undefined;
  override get = (): undefined => undefined;
  override hold = (): null => null;
  override hasPage = (): boolean => false;
  override records = (): never[] => [];
}

/** A tie goes to the cache, which has the validators too. */
function isNewer(kept: CacheRecord | undefined, own: CacheRecord | undefined): boolean {
  return kept !== undefined && (!own || kept.checked_at > own.checked_at);
}
