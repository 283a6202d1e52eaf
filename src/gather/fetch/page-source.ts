import { rmSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { PageError } from "../../model/errors.js";
import { readJsonIfSound } from "../../store/disk/read.js";
import { toJson, writeAtomically } from "../../store/disk/write.js";
import type { PageCache, Stored } from "./cache.js";
import type { PoliteClient } from "./client.js";

/** What an interrupted run checked longer ago than this is checked again. */
const RESUME_WITHIN_MS = 12 * 60 * 60 * 1000;

export interface PageCounts {
  fetched: number;
  not_modified: number;
  from_cache: number;
}

/** Answers from the cache or the site. The caller caches a page once it has proved good. */
export class PageSource {
  readonly counts: PageCounts = { fetched: 0, not_modified: 0, from_cache: 0 };
  /** When the run that this one resumes began. */
  readonly resumesFrom: string | undefined;
  readonly #cache: PageCache;
  readonly #client: PoliteClient;
  readonly #offline: boolean;
  readonly #marker: string;

  constructor(cache: PageCache, client: PoliteClient, offline: boolean) {
    this.#cache = cache;
    this.#client = client;
    this.#offline = offline;
    this.#marker = join(cache.folder, "unfinished.json");
    if (offline) return;
    const began = readJsonIfSound(this.#marker, z.object({ started_at: z.iso.datetime() }))?.started_at;
    const age = Date.now() - Date.parse(began ?? "");
    if (age >= 0 && age < RESUME_WITHIN_MS) this.resumesFrom = began;
    else writeAtomically(this.#marker, toJson({ started_at: new Date().toISOString() }));
  }

  async get(url: string): Promise<Stored> {
    const cached = this.#cache.get(url);
    const asked = {
      url,
      fetched_from: this.#client.destination(url).hostname,
      checked_at: new Date().toISOString(),
    };
    // One server's validators mean nothing to another.
    const comparable = cached?.fetched_from === asked.fetched_from ? cached : undefined;
    const isFresh = comparable && this.resumesFrom && comparable.checked_at >= this.resumesFrom;
    if (cached && (this.#offline || isFresh)) {
      if (cached.body) this.counts.from_cache++;
      return cached;
    }
    if (this.#offline) return { ...asked, headers: {}, body: null };

    const { status, headers, body, movedTo: moved_to } = await this.#client.get(url, conditions(comparable));
    if (status === 404 || status === 410) return { ...asked, headers, body: null };
    if (status === 304 && comparable?.body) {
      this.counts.not_modified++;
      return { ...comparable, ...asked, moved_to };
    }
    if (status !== 200 && status !== 203) throw new PageError("http", `HTTP ${status}`);
    this.counts.fetched++;
    const accepted = cached?.body?.equals(body) ? cached.accepted : undefined;
    return { ...asked, moved_to, headers, body, accepted, made: cached?.made };
  }

  /** The next run starts afresh. */
  markFinished(): void {
    if (!this.#offline) rmSync(this.#marker, { force: true });
  }
}

function conditions(cached: Stored | undefined): Record<string, string> {
  const { etag, "last-modified": modified } = cached?.body ? cached.headers : {};
  if (!etag && !modified) return {};
  return {
    ...(etag && { "if-none-match": etag }),
    ...(modified && { "if-modified-since": modified }),
    // Left to itself fetch adds "no-cache", which makes some servers send the whole page.
    "cache-control": "max-age=0",
  };
}
