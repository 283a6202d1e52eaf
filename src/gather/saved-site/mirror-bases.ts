import { bareHost } from "../discover/links/addresses.js";
import { readAt } from "./files.js";
import type { MirrorFile } from "./mirror-files.js";
import { unescaped } from "./raw-bytes.js";
import { isLoopback } from "./wget-names.js";

export const NOWHERE = "https://saved.invalid/";
export const SAMPLE = { pages: 12, bytes: 256 * 1024 };

/** The links of the first few pages, as written. They are only evidence, so a rough reading will do. */
export function sampleLinks(pages: readonly MirrorFile[]): string[] {
  return pages.slice(0, SAMPLE.pages).flatMap(({ path }) => {
    const markup = readAt(path, 0, SAMPLE.bytes).toString();
    return [...markup.matchAll(/\b(?:href|src)\s*=\s*["']?([^"'\s>#]+)/gi)].map(([, link = ""]) => link);
  });
}

/** The address of a host's folder, or of the given folder where no host is named. */
export function baseOf(
  host: string | undefined,
  pages: readonly MirrorFile[],
  links: readonly string[],
): string {
  if (!host) return baseFromLinks(pages, links);
  const count = (scheme: string): number =>
    links.filter((link) => link.startsWith(`${scheme}://${host}/`)).length;
  const lead = count("http") - count("https");
  return new URL(`${lead > 0 || (lead === 0 && isLoopback(host)) ? "http" : "https"}://${host}/`).href;
}

/** Absolute links that end in the saved pages' names tell where those pages stood. */
function baseFromLinks(pages: readonly MirrorFile[], links: readonly string[]): string {
  const addresses = new Set(pages.map(({ address }) => unescaped(address)));
  const votes = new Map<string, number>();
  for (const link of new Set(links)) {
    const url = URL.parse(link, NOWHERE);
    if (!url || !/^https?:$/.test(url.protocol)) continue;
    const [base, rest] = splitAtSaved(url, addresses) ?? [];
    const voted = /^(?:https?:|\/)/i.test(link) ? base : NOWHERE;
    if (voted && rest) votes.set(voted, (votes.get(voted) ?? 0) + 1);
  }
  const [base = NOWHERE, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  // One link may be to a namesake on another site.
  return count > 1 || base.startsWith(NOWHERE) ? base : NOWHERE;
}

/** Parts an address before the longest ending that is a saved page's. */
function splitAtSaved(url: URL, addresses: ReadonlySet<string>): [base: string, rest: string] | undefined {
  const parts = url.pathname.replace(/\/index\.html$/, "/").split("/");
  for (let at = 1; at < parts.length; at++) {
    const rest = unescaped(parts.slice(at).join("/") + url.search);
    const saved = [rest, `${rest}.html`, `${rest}/`].find((each) => addresses.has(each));
    if (saved !== undefined) return [`${url.origin}${parts.slice(0, at).join("/")}/`, saved];
  }
  return undefined;
}

/** Where the start page's address puts the folder. `page` is set if the start page was saved under another name. */
export function baseFromStart(start: URL, pages: readonly MirrorFile[]): { base: string; page?: MirrorFile } {
  const [first] = pages;
  if (!first || (first.host && bareHost(new URL(`${start.protocol}//${first.host}`)) === bareHost(start))) {
    return { base: `${start.origin}/` };
  }
  const [base] = splitAtSaved(start, new Set(pages.map(({ address }) => unescaped(address)))) ?? [];
  if (base) return { base };
  return { base: new URL("../".repeat(first.name.split("/").length - 1) || ".", start).href, page: first };
}
