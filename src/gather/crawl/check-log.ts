import * as z from "zod";
import type { PageCache } from "../fetch/cache.js";

const FILE = "checked.json";
const schema = z.array(z.tuple([z.string(), z.object({ at: z.iso.datetime(), good: z.boolean() })]));

/** When each chapter was last tried, so that a run with a time limit goes on where the last one stopped. */
export class CheckLog {
  readonly #cache: PageCache;
  readonly #checks: Map<string, { at: string; good: boolean }>;
  #isChanged = false;

  constructor(cache: PageCache) {
    this.#cache = cache;
    this.#checks = new Map(cache.readNote(FILE, schema));
  }

  /** 0 for never. */
  checkedAt(number: string): number {
    return Date.parse(this.#checks.get(number)?.at ?? "") || 0;
  }

  wasGoodSince(number: string, time: string | undefined): boolean {
    const check = this.#checks.get(number);
    return time !== undefined && check?.good === true && check.at >= time;
  }

  record(number: string, good: boolean): void {
    this.#checks.set(number, { at: new Date().toISOString(), good });
    this.#isChanged = true;
  }

  save(): void {
    if (this.#isChanged) this.#cache.writeNote(FILE, [...this.#checks]);
  }
}
