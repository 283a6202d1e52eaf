import { PageError } from "../../../model/errors.js";
import type { Stored } from "../../fetch/cache.js";
import type { PageSupply } from "../page/supply.js";

/** How many pages are asked for twice, at most. */
const MOST_PROBES = 4;

/** By parameter, the values in a page's addresses that may be tokens: long ones, and those that several share. */
function tokensIn({ body }: Stored): Map<string, string[]> {
  const counts = new Map<string, number>();
  for (const [, query = ""] of (body?.toString("latin1") ?? "").matchAll(
    /(?:href|src)=["']?[^"'\s>?]*\?([^"'\s>#]*)/gi,
  ))
    for (const each of query.split(/&(?:amp;)?/))
      if (/^[\w.-]+=(?=.*\d)[\w%.-]{6,}$/.test(each)) counts.set(each, (counts.get(each) ?? 0) + 1);
  const tokens = new Map<string, string[]>();
  for (const [pair, count] of counts) {
    const [name, value] = pair.split("=") as [string, string];
    if (count > 1 || value.length >= 16) tokens.get(name)?.push(value) ?? tokens.set(name, [value]);
  }
  return tokens;
}

/** A session id under a name of the site's own is known by its changing when the page is asked for again. */
export class SessionFinder {
  readonly #tried = new Set<string>();
  #probes = 0;

  constructor(private readonly pages: PageSupply) {}

  /** The parameters that it has not given before. */
  async parametersIn(replies: Iterable<Stored>): Promise<string[]> {
    const found: string[] = [];
    for (const reply of replies) {
      const first = [...tokensIn(reply)].filter(([name]) => !this.#tried.has(name));
      if (first.length === 0 || this.#probes++ >= MOST_PROBES) continue;
      const again = await this.pages.refetch?.(reply.url).catch(passOver);
      const second = again && tokensIn(again);
      for (const [name, values] of first) {
        this.#tried.add(name);
        if (second?.get(name)?.every((value) => !values.includes(value))) found.push(name);
      }
    }
    return found;
  }

  async parametersAt(url: string): Promise<string[]> {
    const reply = await this.pages.get(url).catch(passOver);
    return this.parametersIn(reply ? [reply] : []);
  }
}

/** The walk meets the same fault, and reports it. */
function passOver(error: unknown): undefined {
  if (!(error instanceof PageError)) throw error;
}
