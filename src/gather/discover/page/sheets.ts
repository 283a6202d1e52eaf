import { codeOf, PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";
import { ruleBookOf } from "../../../read/page/css/rule-book.js";
import { flattenPage, type Page, type ParsedPage } from "../../../read/page/page.js";
import { decodeSheet } from "../../../read/page/saved/sheet-text.js";
import { baseOf } from "../../../read/page/tree/tree.js";
import type { Stored } from "../../fetch/cache.js";
import type { Addresses } from "../links/addresses.js";
import type { PageSupply } from "./supply.js";

/** Past this many, a sheet's query is taken for a cache buster. */
const MOST_SHEETS = 30;
const MOST_IMPORT_DEPTH = 8;
/** Such a sheet neither strikes nor hides wording. */
const FONTS_ALONE = /^https?:\/\/fonts\.|font-?awesome|typekit/i;

/** The site's own style sheets, each fetched once in a run. */
export class Sheets {
  readonly #texts = new Map<string, string | undefined>();
  readonly #pages: PageSupply;
  readonly #addresses: Addresses;

  constructor(pages: PageSupply, addresses: Addresses) {
    this.#pages = pages;
    this.#addresses = addresses;
  }

  /** A page that was fetched from `url`, under its sheets. `used` is given each that was found, by its `href`. */
  async read(parsed: ParsedPage, url: string, used = new Map<string, string>()): Promise<Page> {
    const { tree } = parsed;
    const base = baseOf(tree, url);
    const [wanted, missing] = [new Set<string>(), new Set<string>()];
    const styleSheet = (href: string): string | undefined => {
      const address = this.#addresses.resolve(href, base);
      if (!address) return undefined;
      const known = this.#texts.has(address) ? address : this.#sameSheet(address);
      if (!known && this.#addresses.isOwn(address)) wanted.add(address);
      const text = known && this.#texts.get(known);
      if (text !== undefined) used.set(href, text);
      else if (!FONTS_ALONE.test(address)) missing.add(address.replace(/\?.*/, ""));
      return text;
    };
    for (let depth = 0; depth < MOST_IMPORT_DEPTH; depth++) {
      ruleBookOf(tree.sheets, styleSheet, tree.quirks);
      if (wanted.size === 0) break;
      for (const address of wanted) await this.#load(address);
      wanted.clear();
    }
    missing.clear();
    return Object.assign(flattenPage(parsed, { styleSheet }), { missingSheets: [...missing] });
  }

  /** What a sheet imports is found from where it was redirected to, so it is filed there. */
  async #load(url: string): Promise<void> {
    const stored = await this.#fetch(url);
    const text = stored && textIn(stored);
    const final = (text !== undefined && this.#addresses.resolve(stored?.moved_to ?? url, url)) || url;
    this.#texts.set(url, `@import url(${JSON.stringify(final)});`).set(final, text);
  }

  #sameSheet(url: string): string | undefined {
    const isStatic = /\.css\?/i.test(url) || this.#texts.size >= MOST_SHEETS;
    return isStatic
      ? [...this.#texts.keys()].find((known) => known.split("?")[0] === url.split("?")[0])
      : undefined;
  }

  /** A sheet can strike or hide wording, so a page is not read without one that is only out of reach for now. */
  async #fetch(url: string): Promise<Stored | undefined> {
    const stored = await this.#pages.get(url).catch((cause: unknown) => {
      if (!(cause instanceof PageError)) throw cause;
      if (!/^network|^http/.test(codeOf(cause)) || /^HTTP 4(?!08|29)/.test(cause.message)) return undefined;
      const last = this.#pages.lastGood(url);
      if (last) return last;
      throw new PageError(cause.code, `its style sheet ${url} could not be fetched: ${cause.message}`, {
        cause,
      });
    });
    // A maintenance page must not replace the sheet that the cached pages were read under.
    if (stored && (textIn(stored) !== undefined || !this.#pages.lastGood(url)?.body))
      this.#pages.keep(stored);
    return stored;
  }
}

function textIn({ body, headers }: Stored): string | undefined {
  if (!body || body.length > LIMITS.styleSheetBytes) return undefined;
  const text = decodeSheet(body, headers["content-type"]);
  return /^\s*<(?!!--)/.test(text) ? undefined : text;
}
