import { join } from "node:path";
import * as z from "zod";
import { ComeBackLater } from "./backoff.js";
import type { PageCache } from "./cache.js";

export const WAIT_NOTE = "retry-after.json";
/** A server's slip must not stop a schedule for good. */
const LONGEST_MS = 7 * 24 * 60 * 60 * 1000;
const schema = z.object({ host: z.string(), until: z.iso.datetime() });

/** Makes a request, unless the host asked this run or an earlier one for a wait that is not over. */
export async function heedingWait<T>(cache: PageCache, host: string, request: () => Promise<T>): Promise<T> {
  const asked = cache.readNote(WAIT_NOTE, schema);
  const left = asked?.host === host ? Date.parse(asked.until) - Date.now() : 0;
  if (left > 0 && left <= LONGEST_MS) {
    throw new ComeBackLater(
      `${host} asked with Retry-After for no requests until ${asked?.until}; run again after that, and the crawl resumes (the wait is kept in ${join(cache.folder, WAIT_NOTE)})`,
      left,
    );
  }
  try {
    return await request();
  } catch (error) {
    if (error instanceof ComeBackLater) {
      const until = new Date(Date.now() + Math.min(error.waitMs, LONGEST_MS)).toISOString();
      cache.writeNote(WAIT_NOTE, { host, until });
    }
    throw error;
  }
}
