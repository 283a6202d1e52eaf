import { withoutSession } from "../../../read/page/session-ids.js";
import type { Tree } from "../../../read/page/tree/tree.js";
import { startsOf, type WalkPlan } from "../../../read/scraper/walk-plan.js";

const NOT_A_PAGE =
  /\.(?:pdf|docx?|rtf|wpd|txt|xlsx?|csv|xml|json|rss|zip|gz|epub|odt|pptx?|jpe?g|png|gif|svg|tiff?|ico|mp[34]|css|js|exe|ics)$/i;
const AS_DOCUMENT =
  /[?&/](?:format|type|output|media|doctype)[=/](?:pdf|docx?|rtf|xml|word)\b|[?&]pdf=(?:true|1|y(?:es)?)\b|\/(?:pdf|rtf|docx?)\/?$/i;
const TRACKING = /^(?:utm_\w+|fbclid|gclid)$/i;
const DEFAULT_PAGE = /\/(?:(?:index|default)\.(?:[sx]?html?|php|aspx?|jsp|cfm))?$/i;

export const bareHost = ({ host }: URL): string => host.replace(/^www\./, "");

/** Which addresses are a code's, and one spelling for each. */
export class Addresses {
  readonly #origins: Map<string, string>;
  readonly #ignored: Set<string>;
  readonly #excluded: RegExp[];
  readonly #respell: (url: string) => string;
  /** Configs with `chapterLinks` have published the links' own spelling, which must not change. */
  readonly #keepsSpelling: boolean;

  constructor(plan: WalkPlan, respell: (url: string) => string = (url) => url) {
    const starts = startsOf(plan).map((start) => new URL(start));
    this.#origins = new Map(starts.map((start) => [bareHost(start), start.origin]));
    this.#ignored = new Set(plan.ignoreParameters);
    this.#excluded = (plan.exclude ?? []).map((source) => new RegExp(source, "i"));
    this.#respell = respell;
    this.#keepsSpelling = plan.chapterLinks !== undefined;
  }

  /** A link's absolute address, without its fragment or a session id. */
  resolve(href: string, base: string): string | undefined {
    const target = URL.parse(href.trim(), base);
    if (!target || !/^https?:$/.test(target.protocol)) return undefined;
    target.hash = "";
    const url = new URL(withoutSession(this.#respell(target.href)));
    const isKept = (pair: string): boolean => {
      const [name = ""] = pair.split("=", 1);
      return pair !== "" && !this.#ignored.has(name) && !TRACKING.test(name);
    };
    if (url.search) url.search = url.search.slice(1).split("&").filter(isKept).join("&");
    const origin = this.#origins.get(bareHost(url));
    return origin && !this.#keepsSpelling
      ? origin + url.pathname.replace(/\/{2,}/g, "/") + url.search
      : url.href;
  }

  /** Takes the ignored parameters out of a page's own addresses, which records quote. */
  dropIgnored({ $ }: Tree): void {
    if (this.#ignored.size === 0) return;
    const without = (_: string, path: string, query: string): string => {
      const kept = query.split("&").filter((pair) => !this.#ignored.has(pair.split("=", 1)[0] ?? ""));
      return kept.length > 0 ? `${path}?${kept.join("&")}` : path;
    };
    for (const name of ["href", "src", "data"])
      for (const { attribs } of $.root().find(`[${name}*="?"]`))
        attribs[name] = (attribs[name] ?? "").replace(/^([^?#]*)\?([^#]*)/, without);
  }

  isOwn(url: string): boolean {
    return this.#origins.has(bareHost(new URL(url)));
  }

  isExcluded(url: string): boolean {
    return this.#excluded.some((pattern) => pattern.test(url));
  }
}

export function isDocument(url: string): boolean {
  return NOT_A_PAGE.test(url.split("?", 1)[0] ?? "") || AS_DOCUMENT.test(url);
}

/**
 * The same for all spellings of one page. Short ids such as /xA and /xa differ only in case,
 * so case is ignored only in the words of a script's path, which old servers spell in many ways.
 */
export function pageKey(url: string): string {
  const parsed = new URL(url);
  // Sorting decodes the query as UTF-8, which would make all other escapes one.
  if (parsed.search)
    parsed.search = parsed.search.replace(
      /%([89a-f][\da-f])/gi,
      (_, byte: string) => `%25${byte.toUpperCase()}`,
    );
  parsed.searchParams.sort();
  const isScript = parsed.search !== "" || /\.(?:aspx?|cfm)$/i.test(parsed.pathname);
  const path = parsed.pathname
    .replace(isScript ? /%..|[a-z]{3,}/gi : /%../g, (part) => part.toLowerCase())
    .replace(/\/{2,}/g, "/")
    .replace(DEFAULT_PAGE, "");
  return bareHost(parsed) + path + parsed.search;
}

/** A parameter that may choose other wording. */
const EDITION = /^(?:v|ver\w*|rev\w*|ed\w*|\w*date|year|eff\w*|as_?of|\w*time|lang\w*)=/;

/** Whether a key is another but for its case or added parameters, such as `?from=recent`. Its link must bear that out. */
export function mayRespell(key: string, plain: string): boolean {
  const [[path, ...pairs], [plainPath, ...plainPairs]] = [key, plain].map((each) =>
    each.toLowerCase().split(/[?&]/),
  ) as [string[], string[]];
  return (
    path === plainPath &&
    plainPairs.every((pair) => pairs.includes(pair)) &&
    pairs.every((pair) => plainPairs.includes(pair) || !EDITION.test(pair))
  );
}

export const withoutExtension = (key: string): string => key.replace(/\.[a-z]{3,5}(?=\?|$)(?<=\/.*)/i, "");

/** Whether one page's address goes on from another's, as /code/25.02 does from /code/25. */
export function extendsKey(key: string, outer: string): boolean {
  const [inner, stem] = [withoutExtension(key).toLowerCase(), withoutExtension(outer).toLowerCase()];
  return inner.length > stem.length && inner.startsWith(stem) && /[^a-z\d]/i.test(inner.charAt(stem.length));
}

/** The folder that a page's relative links start from, as a key. */
export function folderOf(url: string): string {
  return pageKey(new URL(".", url).href);
}

/** What addresses of one kind share. */
export function keyShape(key: string): string {
  return key.toLowerCase().replace(/\d+(?:-?[a-z]{1,2}\b)?/gi, "#");
}
