import { PageError } from "../../../model/errors.js";
import type { Stored } from "../../fetch/cache.js";
import type { PageSupply } from "../page/supply.js";

/** The long values that several of a page's links share, by their parameter's name. */
function tokensIn({ body }: Stored): Map<string, string> {
  const counts = new Map<string, number>();
  for (const [, pair = ""] of (body?.toString("latin1") ?? "").matchAll(
    /href=["']?[^"'\s>?]*\?([^"'\s>#]*)/gi,
  ))
    for (const each of pair.split(/&(?:amp;)?/))
      if (/^[\w.-]+=[\w%.-]{6,}$/.test(each)) counts.set(each, (counts.get(each) ?? 0) + 1);
  return new Map(
    [...counts]
      .filter(([pair, count]) => count > 1 && /=.*\d/.test(pair))
      .map(([pair]) => pair.split("=") as [string, string]),
  );
}

/** A session id under a name of the site's own is known by its changing when the page is asked for again. */
export async function sessionParameters(url: string, pages: PageSupply): Promise<string[]> {
  try {
    const first = tokensIn(await pages.get(url));
    if (first.size === 0 || !pages.refetch) return [];
    const second = tokensIn(await pages.refetch(url));
    return [...first].filter(([name, value]) => second.get(name) !== value).map(([name]) => name);
  } catch (error) {
    // The walk meets the same fault, and reports it.
    if (error instanceof PageError) return [];
    throw error;
  }
}
