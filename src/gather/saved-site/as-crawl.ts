import { existsSync } from "node:fs";
import { join } from "node:path";
import { CatchlineError } from "../../model/errors.js";
import { scraperConfigSchema, scraperFromConfig } from "../../read/config/scraper.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { LEARNED_CONFIG_FILE } from "../../store/dataset/layout.js";
import { readJsonIfSound } from "../../store/disk/read.js";
import { type CrawlOptions, runCrawl } from "../crawl/crawl.js";
import type { CrawlSummary } from "../crawl/summary.js";
import { descendants } from "../discover/contents/entry.js";
import { pageKey } from "../discover/links/addresses.js";
import { type Opening, openPage } from "../discover/open-page.js";
import { SiteReader } from "../discover/page/reader.js";
import { NoCache } from "../fetch/cache.js";
import type { Fetcher } from "../fetch/fetcher.js";
import { PageSource } from "../fetch/page-source.js";
import { ignorePageError } from "../page-faults.js";
import { AddressMap } from "./address-map.js";
import { openSavedSite } from "./open.js";
import { refuseOtherSource, rememberSource } from "./same-source.js";
import type { SavedSite } from "./saved-site.js";

interface SavedSiteOptions extends Pick<CrawlOptions, "accept" | "logger" | "signal" | "onProgress"> {
  name: string;
  out: string;
  /** The start page's address, where the copy does not tell it. */
  url?: string | undefined;
  scraper?: Scraper | undefined;
}

const MOST_STARTS_WEIGHED = 200;

/** Crawls a mirror or an archive as if it were the site. */
export async function crawlSaved(
  paths: readonly string[],
  { url, scraper, ...options }: SavedSiteOptions,
): Promise<CrawlSummary> {
  const site = await openSavedSite(paths, url);
  const fetcher = fetcherOf(site);
  if (scraper?.discover) return runCrawl(scraper, options, fetcher);
  const file = join(options.out, options.name, LEARNED_CONFIG_FILE);
  const known = existsSync(file) ? [readJsonIfSound(file, scraperConfigSchema)?.startUrl ?? []].flat() : [];
  const [saved] = site.hasAddresses && known[0] && (await site.get(known[0])) ? known : [];
  const starts = (url ?? saved) ? [url ?? (saved as string)] : await findStarts(site, fetcher);
  const [start] = starts;
  if (!start)
    throw new CatchlineError(
      "nothing-found",
      `${paths.join(", ")}: none of the pages holds law or lists any`,
    );
  const reading = scraper ?? scraperFromConfig({ name: options.name, mayOmitClosingTag: true });
  const { name } = options;
  if (options.accept === undefined) refuseOtherSource(options, paths, site.hasAddresses ? starts : []);
  const walker: Scraper = {
    ...reading,
    name,
    origins: [...new Set(starts.map((each) => new URL(each).origin))],
    discover: (walked) => walked.walk({ startUrl: starts }),
  };
  const summary = await runCrawl(starts.length === 1 && !scraper ? start : walker, options, fetcher);
  if (!site.hasAddresses) rememberSource(options, paths);
  return summary;
}

function fetcherOf(site: SavedSite): Fetcher {
  return {
    requests: 0,

    lacksAddresses: !site.hasAddresses,
    respell: (url) => site.respell(url),
    isOwn: () => true,
    destination: (url) => new URL(url),
    get: async (url) =>
      (await site.get(url)) ?? { status: 404, headers: {}, body: Buffer.alloc(0), movedTo: undefined },
    close: async () => {},
  };
}

/** The contents page that leads to the most others; where there is none, each page of law. */
async function findStarts(site: SavedSite, fetcher: Fetcher): Promise<string[]> {
  const pages = new PageSource(new NoCache(), fetcher, false);
  const scraper = scraperFromConfig({ name: "saved", mayOmitClosingTag: true });
  const present = new Set(site.pages.map(pageKey));
  // A link may spell an address otherwise than the copy does.
  const spellings = new AddressMap<string>();
  for (const url of site.pages) spellings.set(new URL(url), url);
  const [lists, laws] = [new Map<string, string[]>(), [] as string[]];
  for (const url of site.pages) {
    if (lists.size > 0 && lists.size + laws.length >= MOST_STARTS_WEIGHED) break;
    const opening: Opening = { trail: { entries: [], menus: [], isTaken: () => false }, seen: [] };
    const opened = await openPage(new SiteReader(scraper, { startUrl: url }, pages), url, opening).catch(
      ignorePageError,
    );
    const linked = [
      ...descendants(opened?.entries ?? []).map((entry) => entry.url),
      opened?.law ? undefined : opened?.whole,
      ...opening.seen.map((each) => each.url),
    ];
    const keys = linked
      .flatMap((each) => (each ? pageKey(spellings.get(new URL(each)) ?? each) : []))
      .filter((key) => present.has(key) && key !== pageKey(url));
    if (opened?.law && opened.entries.length === 0) laws.push(url);
    else if (keys.length > 0) lists.set(pageKey(url), keys);
  }
  const reach = (url: string): number => {
    const reached = new Set([pageKey(url)]);
    for (const key of reached) for (const next of lists.get(key) ?? []) reached.add(next);
    return reached.size;
  };
  const [best] = site.pages.filter((url) => lists.has(pageKey(url))).sort((a, b) => reach(b) - reach(a));
  return best ? [best] : laws;
}
