import { isDataset, readDataset } from "../../store/dataset/read.js";
import { sha256, toJson } from "../../store/disk/write.js";
import { recentChanges } from "../../use/history/index.js";
import { search } from "../../use/search/search.js";
import { SitePages } from "../../use/site/pages.js";

/** The site's own style sheet and its search form, and nothing else. */
export const SITE_POLICY = "default-src 'none'; style-src 'self' 'unsafe-inline'; form-action 'self'";

interface SiteSource {
  directory: string;
  cache: string | undefined;
  /** A run commits after it has changed the files, so its end changes the site too. */
  lastRun: string | undefined;
}

/** Each dataset's site, made anew when the dataset has changed. */
export class Sites {
  readonly #made = new Map<string, { state: string; pages: Promise<SitePages> }>();

  async page(
    { directory, cache, lastRun }: SiteSource,
    path: string,
    query: string | null,
    root: string,
  ): Promise<{ type: string; body: string } | undefined> {
    if (!isDataset(directory)) return undefined;
    const pages = await this.#pagesOf(directory, lastRun);
    if (path !== "search.html" || !query?.trim()) return pages.render(path || "index.html", root);
    const results = await search(directory, query, { limit: 50, cache });
    return { type: "text/html", body: pages.renderResults(query, results) };
  }

  #pagesOf(directory: string, lastRun: string | undefined): Promise<SitePages> {
    const dataset = readDataset(directory);
    const state = sha256(toJson([dataset.index, lastRun]));
    const known = this.#made.get(directory);
    if (known?.state === state) return known.pages;
    const pages = recentChanges(directory).then(
      (changes) => new SitePages(dataset, { changes, search: "server" }),
    );
    this.#made.set(directory, { state, pages });
    pages.catch(() => this.#made.delete(directory));
    return pages;
  }
}
