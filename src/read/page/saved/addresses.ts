import { decodeHTMLAttribute } from "entities/decode";

const LINK = /(<(?:a|area|base)\s(?:[^<>]*?\s)?href\s*=\s*["']?)([^"'\s<>][^"\s<>]*)/gi;

/** An address that a record can carry, or `undefined` for `file:`, `cid:` and the like. */
export function webAddress(location: string | undefined): string | undefined {
  const url = URL.parse(location?.replace(/^view-source:/, "") ?? "");
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  return Object.assign(url, { hash: "", username: "", password: "" }).href;
}

/** The address in the comment that browsers put at the top of a page that they save. */
export function savedFrom(markup: string): string | undefined {
  return webAddress(/<!-- saved from url=\(\d+\)(\S+) ?-->/.exec(markup.slice(0, 4096))?.[1]);
}

/** Changes how links start. `change` may be given the closing quote too, and must keep the end as it is. */
export function rewriteLinks(markup: string, change: (href: string) => string): string {
  return markup.replace(LINK, (_, opening: string, href: string) => opening + change(href));
}

/** Browsers save `#part` as a whole address, but a contents list is known by its links within the page. */
export function withInnerLinks(markup: string, address: string): string {
  return rewriteLinks(markup, (href) => {
    const hash = href.search(/(?<!&)#/);
    return hash > 0 && webAddress(decodeHTMLAttribute(href.slice(0, hash))) === address
      ? href.slice(hash)
      : href;
  });
}
