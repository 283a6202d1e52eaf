import { withEncodedQuery } from "./encoding/query.js";
import { collapse } from "./line.js";
import { baseOf, buildTree } from "./tree/tree.js";

export interface Link {
  /** Absolute, without a fragment. */
  url: string;
  text: string;
}

/** The addresses that a page links to, each once, in the page's order. Queries are escaped in `encoding`, by default UTF-8. */
export function linksOf(html: string, url: string, encoding?: string): Link[] {
  const tree = buildTree(html, (text) => text);
  const [{ $ }, base] = [tree, baseOf(tree, url)];
  const links = new Map<string, Link>();
  for (const anchor of $("a[href]")) {
    const target = URL.parse(withEncodedQuery(anchor.attribs.href ?? "", encoding), base);
    if (!target) continue;
    target.hash = "";
    if (!links.has(target.href)) {
      links.set(target.href, { url: target.href, text: collapse($(anchor).text()).trim() });
    }
  }
  return [...links.values()];
}
