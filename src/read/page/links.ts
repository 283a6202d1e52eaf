import { loadDom } from "./dom.js";
import { collapse } from "./line.js";

export interface Link {
  /** Absolute, without a fragment. */
  url: string;
  text: string;
}

/** The addresses that a page links to, each once, in the page's order. */
export function linksOf(html: string, url: string): Link[] {
  const $ = loadDom(html);
  const base = URL.parse($("base[href]").attr("href") ?? "", url)?.href ?? url;
  const links = new Map<string, Link>();
  for (const anchor of $("a[href]")) {
    const target = URL.parse(anchor.attribs.href ?? "", base);
    if (!target) continue;
    target.hash = "";
    if (!links.has(target.href)) {
      links.set(target.href, { url: target.href, text: collapse($(anchor).text()).trim() });
    }
  }
  return [...links.values()];
}
