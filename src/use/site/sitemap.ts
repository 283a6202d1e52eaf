import { UsageError } from "../../model/errors.js";
import { html } from "../html.js";

/** The protocol's limit for one file. */
const MOST = 50_000;

/** The address of the site's root, to which a page's path can be added. */
export function siteRoot(address: string): string {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError(`the site's address must start with http:// or https://, and "${address}" does not`);
  return url.origin + url.pathname.replace(/(?:\/index\.html|\/)?$/, "/");
}

/** `sitemap.xml` by its path, and for a large site the parts that it lists. */
export function sitemaps(pages: readonly string[]): Map<string, (root: string) => string> {
  const list = (outer: string, inner: string, paths: readonly string[]) => (root: string) =>
    html`<?xml version="1.0" encoding="utf-8"?>
<${outer} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${paths.map((path) => html`<${inner}><loc>${root}${path}</loc></${inner}>\n`)}</${outer}>
`.source;
  if (pages.length <= MOST) return new Map([["sitemap.xml", list("urlset", "url", pages)]]);
  const parts = new Map<string, (root: string) => string>();
  for (let at = 0; at < pages.length; at += MOST)
    parts.set(`sitemap-${parts.size + 1}.xml`, list("urlset", "url", pages.slice(at, at + MOST)));
  return parts.set("sitemap.xml", list("sitemapindex", "sitemap", [...parts.keys()]));
}
