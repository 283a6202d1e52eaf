import { withoutSession } from "../../../read/page/session-ids.js";
import type { Tree } from "../../../read/page/tree/tree.js";
import { startsOf, type WalkPlan } from "../../../read/scraper/walk-plan.js";

const NOT_A_PAGE =
  /\.(?:pdf|docx?|rtf|wpd|txt|xlsx?|csv|xml|json|rss|zip|gz|epub|odt|pptx?|jpe?g|png|gif|svg|tiff?|ico|mp[34]|css|js|exe|ics)$/i;
const AS_DOCUMENT =
  /[?&/](?:format|type|output|media|doctype)[=/](?:pdf|docx?|rtf|xml|word)\b|\/(?:pdf|rtf|docx?)\/?$/i;
const TRACKING = /^(?:utm_\w+|fbclid|gclid)$/i;
const DEFAULT_PAGE = /\/(?:(?:index|default)\.(?:[sx]?html?|php|aspx?|jsp|cfm))?$/;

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

/** The same for all spellings of one page. Old servers ignore the case of a path, but not of a query's values. */
export function pageKey(url: string): string {
  const parsed = new URL(url);
  parsed.searchParams.sort();
  const path = parsed.pathname
    .toLowerCase()
    .replace(/\/{2,}/g, "/")
    .replace(DEFAULT_PAGE, "");
  return bareHost(parsed) + path + parsed.search;
}

export const withoutExtension = (key: string): string => key.replace(/\.[a-z]{3,5}(?=\?|$)(?<=\/.*)/, "");

/** Whether one page's address goes on from another's, as /code/25.02 does from /code/25. */
export function extendsKey(key: string, outer: string): boolean {
  const [inner, stem] = [withoutExtension(key), withoutExtension(outer)];
  return inner.length > stem.length && inner.startsWith(stem) && /[^a-z\d]/i.test(inner.charAt(stem.length));
}

/** The folder that a page's relative links start from, as a key. */
export function folderOf(url: string): string {
  return pageKey(new URL(".", url).href);
}

/** What addresses of one kind share. */
export function keyShape(key: string): string {
  return key.replace(/\d+(?:-?[a-z]{1,2}\b)?/gi, "#");
}
