import { CatchlineError, PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";
import { type Extraction, extract } from "../../../read/extract/extract.js";
import { refuseEmpty } from "../../../read/guards/page.js";
import { noticeIn } from "../../../read/language/words/sites.js";
import { isCutOff, type Page, type ParsedPage, parsePage } from "../../../read/page/page.js";
import type { ContentsEntry } from "../../../read/scraper/reading.js";
import type { Scraper } from "../../../read/scraper/scraper.js";
import type { WalkPlan } from "../../../read/scraper/walk-plan.js";
import type { Stored } from "../../fetch/cache.js";
import { asScraperFault } from "../../page-faults.js";
import { Addresses, isDocument, pageKey } from "../links/addresses.js";
import { joinPages } from "./join.js";
import { isOtherText } from "./other-text.js";
import { isPager, nextPage, pageCountOf, scriptedMore } from "./pager.js";
import { readLinks } from "./read-links.js";
import type { PageLinks, Row } from "./rows.js";
import { Sheets } from "./sheets.js";
import type { PageSupply } from "./supply.js";

/** All the pages of one list or one text, as one. */
export interface Fetched {
  /** Where redirects led. */
  url: string;
  links: PageLinks;
  page: Page;
}

interface Single {
  parsed: ParsedPage;
  links: PageLinks;
  page: Page;
}

const rowSignature = ({ text, links }: Row): string => [text, ...links.map(({ key }) => key)].join(" ");

/** Fetches what a reader would see at an address, through refreshes and from page to page. */
export class SiteReader {
  readonly addresses: Addresses;
  readonly #sheets: Sheets;
  readonly #mostPages: number;
  readonly #asked = new Set<string>();

  constructor(
    readonly scraper: Scraper,
    readonly plan: WalkPlan,
    readonly pages: PageSupply,
  ) {
    this.addresses = new Addresses(plan, pages.respell);
    this.#sheets = new Sheets(pages, this.addresses);
    this.#mostPages = plan.maxPages ?? LIMITS.sitePages;
  }

  /**
   * `undefined` if there is no such page. Each reply is added to `seen`, for the caller to cache or to hold.
   * `listed` is the number that the page is listed under.
   */
  async fetch(
    url: string,
    seen: Stored[],
    isTaken: (key: string) => boolean,
    listed?: string,
  ): Promise<Fetched | undefined> {
    const first = await this.#afterRefreshes(url, seen);
    if (!first) return undefined;
    const parts: [Single, ...Single[]] = [first];
    const keys = new Set([pageKey(url), pageKey(first.links.url)]);
    for (let last = first; ; ) {
      const next = nextPage(
        last.links,
        first.links.url,
        parts.length + 1,
        (key) => keys.has(key) || isTaken(key),
      );
      const more =
        next && this.addresses.isOwn(next) && !this.addresses.isExcluded(next)
          ? await this.#continuation(next, parts, seen, listed)
          : undefined;
      const button = next || parts.length > 1 ? undefined : scriptedMore(last.links);
      if (button)
        throw new PageError("missing-page", `its list goes on behind "${button}", which needs a script`);
      if (!next || !more) break;
      keys.add(pageKey(next));
      parts.push(more);
      last = more;
    }
    const count = pageCountOf((parts.at(-1) as Single).links);
    if (
      count &&
      count.page < count.of &&
      count.page === parts.length &&
      !first.links.rows.some(({ text }) => text.includes(`${count.of} of ${count.of}`))
    )
      throw new PageError(
        "missing-page",
        `it ends at page ${count.page} of ${count.of}, and links no next page`,
      );
    if (parts.length === 1) return { url: first.links.url, links: first.links, page: first.page };
    const links = { ...first.links, rows: parts.flatMap((part) => part.links.rows) };
    return { url: links.url, links, page: await this.#sheets.read(joinPages(parts), links.url) };
  }

  /** Throws a `PageError` if it holds no law. */
  read(
    { page, url }: Fetched,
    number: string | undefined,
    listed: readonly ContentsEntry[] = [],
  ): Extraction {
    try {
      const extraction = extract(Object.assign(page, { listed }), this.scraper, {
        number,
        url: this.pages.lacksAddresses ? undefined : url,
      });
      refuseEmpty(extraction);
      return extraction;
    } catch (cause) {
      throw asScraperFault(cause);
    }
  }

  async #continuation(
    url: string,
    parts: readonly Single[],
    seen: Stored[],
    listed: string | undefined,
  ): Promise<Single | undefined> {
    const number = parts.length + 1;
    if (number > LIMITS.pagesOfOneText)
      throw new PageError(
        "over-limit",
        `it goes on for more than the limit of ${LIMITS.pagesOfOneText} pages`,
      );
    const fail = (why: string, cause?: PageError): never => {
      throw new PageError(cause?.code ?? "missing-page", `its page ${number}, ${url}: ${why}`, { cause });
    };
    const more =
      (await this.#afterRefreshes(url, seen).catch((cause: unknown) =>
        cause instanceof PageError ? fail(cause.message, cause) : Promise.reject(cause),
      )) ?? fail("HTTP 404");
    const notice =
      more.page.paragraphs.length < 30
        ? [more.page.title, more.page.paragraphs.find(({ navigation }) => !navigation)?.text ?? ""]
            .map(noticeIn)
            .find(Boolean)
        : undefined;
    if (notice) fail(`this reads as ${notice}`);
    const isOther = isOtherText((parts[0] as Single).links, more.links, listed);
    // A server may answer every page number alike.
    const known = new Set(parts.slice(-2).flatMap(({ links }) => links.rows.map(rowSignature)));
    const isNew = more.links.rows.some((row) => !known.has(rowSignature(row)) && !isPager(row));
    if (!isNew && pageCountOf((parts.at(-1) as Single).links)) fail("it repeats the page before");
    return isOther || !isNew ? undefined : more;
  }

  async #afterRefreshes(start: string, seen: Stored[]): Promise<Single | undefined> {
    let url = start;
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      const single = await this.#single(url, seen);
      const target = single?.links.refresh;
      const isStub = single && wordingLength(single.page) < 600;
      if (!single || !target || !isStub || isDocument(target) || pageKey(target) === pageKey(url))
        return single;
      url = target;
    }
    throw new PageError("over-limit", `it redirects more than ${LIMITS.redirects} times`);
  }

  async #single(url: string, seen: Stored[]): Promise<Single | undefined> {
    if (this.#asked.add(url).size > this.#mostPages) {
      const advice =
        'if its links never end, list them under "exclude" in the config; if it is that large, raise "maxPages"';
      throw new CatchlineError(
        "over-limit",
        `the site has more than the limit of ${this.#mostPages} pages, the last being ${url}; ${advice}`,
      );
    }
    const stored = await this.pages.get(url);
    seen.push(stored);
    if (!stored.body) return undefined;
    const parsed = parsePage(stored.body, stored.headers["content-type"]);
    const { markup, encoding } = parsed.source;
    if (!this.scraper.mayOmitClosingTag && isCutOff(markup))
      throw new PageError("cut-off", "the page is cut off: it opens <html> and never closes it");
    this.addresses.dropIgnored(parsed.tree);
    const final = this.addresses.resolve(stored.moved_to ?? url, url) ?? url;
    const page = await this.#sheets.read(parsed, final);
    // A saved copy has its own spelling of addresses, and may have been saved in another encoding.
    const sentAs = this.pages.respell ? undefined : encoding.name;
    return { parsed, page, links: readLinks(parsed.tree, final, this.addresses, sentAs) };
  }
}

/** In characters, without the site's menus. */
export function wordingLength({ paragraphs }: Page): number {
  return paragraphs.reduce((sum, { text, navigation }) => sum + (navigation ? 0 : text.length), 0);
}
