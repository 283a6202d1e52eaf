import { codeOf, PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";
import { type Page, readPage } from "../../../read/page/page.js";
import { decodeSheet } from "../../../read/page/saved/sheet-text.js";
import type { Addresses } from "../links/addresses.js";
import type { PageSupply } from "./supply.js";

/** Past this many, a sheet's query is taken for a cache buster. */
const MOST_SHEETS = 30;
const MOST_IMPORT_DEPTH = 4;

/** The site's own style sheets, each fetched once in a run. */
export class Sheets {
  readonly #texts = new Map<string, string | undefined>();
  readonly #pages: PageSupply;
  readonly #addresses: Addresses;

  constructor(pages: PageSupply, addresses: Addresses) {
    this.#pages = pages;
    this.#addresses = addresses;
  }

  /** `used` is given each sheet that was found, by its `href`. */
  async read(html: string, base: string, used?: Map<string, string>): Promise<Page> {
    for (let depth = 0; ; depth++) {
      const wanted = new Set<string>();
      const styleSheet = (href: string): string | undefined => {
        const url = this.#addresses.resolve(href, base);
        if (!url || !this.#addresses.isOwn(url)) return undefined;
        const known = this.#texts.has(url) ? url : this.#sameSheet(url);
        if (!known) wanted.add(url);
        const text = known && this.#texts.get(known);
        if (text !== undefined) used?.set(href, text);
        return text;
      };
      const page = readPage(html, { styleSheet });
      if (wanted.size === 0 || depth === MOST_IMPORT_DEPTH) return page;
      for (const url of wanted) this.#texts.set(url, await this.#fetch(url));
    }
  }

  #sameSheet(url: string): string | undefined {
    const isStatic = /\.css\?/i.test(url) || this.#texts.size >= MOST_SHEETS;
    return isStatic
      ? [...this.#texts.keys()].find((known) => known.split("?")[0] === url.split("?")[0])
      : undefined;
  }

  /** A sheet can strike or hide wording, so a page is not read without one that is only out of reach for now. */
  async #fetch(url: string): Promise<string | undefined> {
    const stored = await this.#pages.get(url).catch((cause: unknown) => {
      if (!(cause instanceof PageError)) throw cause;
      if (!/^network|^http/.test(codeOf(cause)) || /^HTTP 4(?!08|29)/.test(cause.message)) return undefined;
      const last = this.#pages.lastGood(url);
      if (last) return last;
      throw new PageError(cause.code, `its style sheet ${url} could not be fetched: ${cause.message}`, {
        cause,
      });
    });
    if (!stored) return undefined;
    this.#pages.keep(stored);
    if (!stored.body || stored.body.length > LIMITS.styleSheetBytes) return undefined;
    const text = decodeSheet(stored.body, stored.headers["content-type"]);
    return /^\s*<(?!!--)/.test(text) ? undefined : text;
  }
}
