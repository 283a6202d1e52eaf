import * as z from "zod";
import type { PageCache, Stored } from "../fetch/cache.js";

const FILE = "checked.json";
const schema = z.array(
  z.tuple([z.string(), z.object({ at: z.iso.datetime(), hash: z.string().nullable() })]),
);

/** When each chapter was last tried, so that a run with a time limit goes on where the last one stopped. */
export class CheckLog {
  readonly #cache: PageCache;
  readonly #checks: Map<string, { at: string; hash: string | null }>;
  #isChanged = false;

  constructor(cache: PageCache) {
    this.#cache = cache;
    this.#checks = new Map(cache.readNote(FILE, schema));
  }

  /** 0 for never. */
  checkedAt(number: string): number {
    return Date.parse(this.#checks.get(number)?.at ?? "") || 0;
  }

  /** The hash must be the published one, since a run may have been killed before it published what it checked. */
  wasGoodSince(number: string, time: string | undefined, hash: string | undefined): boolean {
    const check = this.#checks.get(number);
    return time !== undefined && check !== undefined && check.hash === hash && check.at >= time;
  }

  /** Whether these cached pages were all there, as they are, when the chapter last gave the file of this hash. */
  vouchesFor(number: string, hash: string | undefined, seen: readonly Stored[]): boolean {
    const check = this.#checks.get(number);
    if (!check || check.hash !== hash) return false;
    return seen.every(({ body, checked_at }) => body !== null && checked_at <= check.at);
  }

  record(number: string, hash: string | null): void {
    this.#checks.set(number, { at: new Date().toISOString(), hash });
    this.#isChanged = true;
  }

  save(): void {
    if (this.#isChanged) this.#cache.writeNote(FILE, [...this.#checks]);
  }
}
