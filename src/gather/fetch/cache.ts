import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { listIfPresent, readIfPresent, readJsonIfSound } from "../../store/disk/read.js";
import { removeLeftovers, sha256, toJson, writeAtomically } from "../../store/disk/write.js";

const CACHE_VERSION = 1;

const recordSchema = z.object({
  cache_version: z.literal(CACHE_VERSION),
  /** The publisher's address, whichever mirror answered. */
  url: z.string(),
  /** Where redirects led, which is what the page's links are relative to. */
  moved_to: z.string().optional(),
  /** The address that gave the validators, if not `url`. Older caches lack it, and may hold another page's. */
  validators_of: z.string().optional(),
  fetched_from: z.string(),
  checked_at: z.iso.datetime(),
  headers: z.record(z.string(), z.string()),
  /** `null` records that there is no such page. */
  sha256: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .nullable(),
  /** The chapter that the page is, which lets `--offline` work without an index page. */
  link: z.object({ number: z.string(), url: z.string(), annotationsUrl: z.string().optional() }).optional(),
  /** A person let it through although it falls short of its contents list. */
  accepted: z.boolean().optional(),
  /** The hashes of the dataset files last made from this address, newest first. */
  made: z.array(z.string()).optional(),
});
type CacheRecord = z.infer<typeof recordSchema>;

/** A reply as the cache keeps it. Without a body, the page does not exist. */
export type Stored = Omit<CacheRecord, "cache_version" | "sha256"> & { body: Buffer | null };

/** One source's last good pages as raw bytes with their headers, and apart from them the held ones. */
export class PageCache {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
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
    if (!record?.sha256) return record && { ...record, body: null };
    const body = readIfPresent(this.#bodyPath(url, record.sha256));
    return body && sha256(body) === record.sha256 ? { ...record, body } : undefined;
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
    const hash = this.#record(url)?.sha256;
    return Boolean(hash && existsSync(this.#bodyPath(url, hash)));
  }

  /** The chapters that it has good copies of; of two with one number, the later comes last. */
  links(): NonNullable<CacheRecord["link"]>[] {
    const pages = join(this.folder, "pages");
    return listIfPresent(pages)
      .filter((name) => name.endsWith(".json"))
      .flatMap((name) => readJsonIfSound(join(pages, name), recordSchema) ?? [])
      .sort((a, b) => Date.parse(a.checked_at) - Date.parse(b.checked_at))
      .flatMap((record) => (record.sha256 && record.link ? [record.link] : []));
  }

  #record(url: string): CacheRecord | undefined {
    return readJsonIfSound(`${this.#stem("pages", url)}.json`, recordSchema);
  }

  #bodyPath(url: string, hash: string): string {
    return `${this.#stem("pages", url)}-${hash.slice(0, 12)}.html`;
  }

  #stem(inner: string, url: string): string {
    const name = /([\w-]{1,40})(?:\.\w+)?\/?$/.exec(new URL(url).pathname.slice(-60))?.[1] ?? "page";
    return join(this.folder, inner, `${name}-${sha256(url).slice(0, 12)}`);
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
  override links = (): never[] => [];
}

function toRecord({ headers, body, ...rest }: Stored): CacheRecord {
  const { "set-cookie": _cookie, ...kept } = headers;
  return { ...rest, cache_version: CACHE_VERSION, headers: kept, sha256: body && sha256(body) };
}
