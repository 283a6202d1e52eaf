import { CatchlineError, PageError } from "../../model/errors.js";
import { heedingWait } from "./asked-wait.js";
import type { PageCache, Stored } from "./cache.js";
import type { Fetcher } from "./fetcher.js";
import { isNotFoundPage } from "./not-found.js";
import { Pass } from "./pass.js";
import { RecentPages } from "./recent-pages.js";

/** Every run gets this far, so that no time limit is too short for the runs to add up. */
const PAGES_BEFORE_A_STOP = 3;

interface PageCounts {
  fetched: number;
  not_modified: number;
  from_cache: number;
}

/** The run's time is up. It is no failure. */
export class TimeUp extends CatchlineError {
  static override readonly kind: string = "TimeUp";
}

/** Answers from the cache or the site. The caller caches a page once it has proved good. */
export class PageSource {
  readonly counts: PageCounts = { fetched: 0, not_modified: 0, from_cache: 0 };
  pass: Pass | undefined;
  /** Every address that this run has wanted. */
  readonly wanted = new Set<string>();
  /** The site's own names for a session id. */
  sessionParameters: readonly string[] = [];
  readonly respell: Fetcher["respell"];
  readonly lacksAddresses: boolean | undefined;
  readonly #cache: PageCache;
  readonly #client: Fetcher;
  readonly #offline: boolean;
  readonly #recent = new RecentPages();
  readonly #kept = new Set<string>();
  readonly #startedAt = new Date().toISOString();
  #deadline = Number.POSITIVE_INFINITY;
  #asked = 0;

  constructor(cache: PageCache, client: Fetcher, offline: boolean) {
    this.#cache = cache;
    this.#client = client;
    this.#offline = offline;
    this.respell = client.respell;
    this.lacksAddresses = client.lacksAddresses;
  }

  /** From here on the run is one that the next for the same `chapters` can resume. */
  begin(deadline: number, chapters?: string): void {
    if (this.#offline) return;
    [this.#deadline, this.#asked] = [deadline, 0];
    this.pass = new Pass(this.#cache, this.#startedAt, chapters);
  }

  get resumesFrom(): string | undefined {
    return this.pass?.resumesFrom;
  }

  get(url: string): Promise<Stored> {
    this.wanted.add(url);
    return this.#recent.get(url, () => this.#load(url));
  }

  /** Asks the site, whatever is known of the page. */
  async refetch(url: string): Promise<Stored> {
    return this.#offline ? this.get(url) : this.#fetch(url, undefined);
  }

  keep(stored: Stored): void {
    if (this.#offline || this.#kept.has(stored.url) || (!stored.body && this.#cache.hasPage(stored.url)))
      return;
    this.#kept.add(stored.url);
    this.#cache.put(stored);
  }

  lastGood(url: string): Stored | undefined {
    return this.#cache.get(url);
  }

  async #load(url: string): Promise<Stored> {
    const cached = this.#cache.get(url);
    const isFresh =
      cached?.fetched_from === this.#client.destination(url).hostname &&
      (this.#kept.has(url) || (this.resumesFrom && cached.checked_at >= this.resumesFrom));
    if (cached && (this.#offline || isFresh)) {
      if (cached.body && !this.#kept.has(url)) this.counts.from_cache++;
      return cached;
    }
    if (this.#offline) return { ...this.#asking(url), headers: {}, body: null };
    if (this.#asked++ >= PAGES_BEFORE_A_STOP && Date.now() >= this.#deadline)
      throw new TimeUp("time-limit", "the time limit was reached");
    return this.#fetch(url, cached);
  }

  #asking(url: string): Pick<Stored, "url" | "fetched_from" | "checked_at"> {
    return {
      url,
      fetched_from: this.#client.destination(url).hostname,
      checked_at: new Date().toISOString(),
    };
  }

  async #fetch(url: string, cached: Stored | undefined): Promise<Stored> {
    const asked = this.#asking(url);
    // One server's validators mean nothing to another.
    const comparable = cached?.fetched_from === asked.fetched_from ? cached : undefined;
    const {
      status,
      headers,
      body,
      movedTo: moved_to,
    } = await heedingWait(this.#cache, this.#client.destination(url).host, () =>
      this.#client.get(url, conditions(comparable), comparable?.validators_of ?? url),
    );
    if (status === 404 || status === 410) return { ...asked, headers, body: null };
    if (status === 304 && comparable?.body) {
      this.counts.not_modified++;
      return { ...comparable, ...asked, moved_to };
    }
    if (status !== 200 && status !== 203) throw new PageError("http", `HTTP ${status}`);
    if (isNotFoundPage(body, headers["content-type"])) return { ...asked, headers, body: null };
    this.counts.fetched++;
    const accepted = cached?.body?.equals(body) ? cached.accepted : undefined;
    return { ...asked, moved_to, validators_of: moved_to, headers, body, accepted, made: cached?.made };
  }
}

function conditions(cached: Stored | undefined): Record<string, string> {
  if (cached?.moved_to && !cached.validators_of) return {};
  const { etag, "last-modified": modified } = cached?.body ? cached.headers : {};
  if (!etag && !modified) return {};
  return {
    ...(etag && { "if-none-match": etag }),
    ...(modified && { "if-modified-since": modified }),
    // Left to itself fetch adds "no-cache", which makes some servers send the whole page.
    "cache-control": "max-age=0",
  };
}
