import { join } from "node:path";
import * as z from "zod";
import { listIfPresent, readJsonIfSound } from "../../store/disk/read.js";
import { sha256 } from "../../store/disk/write.js";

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
export type CacheRecord = z.infer<typeof recordSchema>;

/** A reply as the cache keeps it. Without a body, the page does not exist. */
export type Stored = Omit<CacheRecord, "cache_version" | "sha256"> & { body: Buffer | null };

export function toRecord({ headers, body, ...rest }: Stored): CacheRecord {
  const { "set-cookie": _cookie, ...kept } = headers;
  return { ...rest, cache_version: CACHE_VERSION, headers: kept, sha256: body && sha256(body) };
}

/** The start of the names of an address's files. */
export function stemOf(url: string): string {
  const name = /([\w-]{1,40})(?:\.\w+)?\/?$/.exec(new URL(url).pathname.slice(-60))?.[1] ?? "page";
  return `${name}-${sha256(url).slice(0, 12)}`;
}

export function readRecord(folder: string, url: string): CacheRecord | undefined {
  return readJsonIfSound(join(folder, `${stemOf(url)}.json`), recordSchema);
}

export function readRecords(folder: string): CacheRecord[] {
  return listIfPresent(folder)
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => readJsonIfSound(join(folder, name), recordSchema) ?? []);
}
