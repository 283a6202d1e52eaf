import type { Dataset } from "../../store/dataset/read.js";
import type { CommitChanges } from "../history/changes.js";
import type { SearchResult } from "../search/search.js";
import { Catalog, chapterPath } from "./catalog.js";
import { changesBody } from "./changes.js";
import { chapterBody } from "./chapter.js";
import { contentsBody } from "./contents.js";
import { feed } from "./feed.js";
import { layout, type SitePage, siteName } from "./layout.js";
import { pagefindBody, resultsBody, SEARCH_SCRIPT } from "./search.js";
import { STYLE } from "./style.js";

export interface SiteOptions {
  /** Newest first. */
  changes?: readonly CommitChanges[];
  /** Who answers a search: the browser, which is the default, or a server that calls `renderResults`. */
  search?: "pagefind" | "server";
}

const TYPES: Record<string, string> = { css: "text/css", js: "text/javascript", xml: "application/atom+xml" };

/** A dataset's site. Each page is made when it is asked for. */
export class SitePages {
  readonly #dataset: Dataset;
  readonly #makers = new Map<string, () => string>();

  constructor(dataset: Dataset, { changes = [], search = "pagefind" }: SiteOptions = {}) {
    this.#dataset = dataset;
    const { index } = dataset;
    let known: Catalog | undefined;
    const catalog = (): Catalog => {
      known ??= new Catalog(dataset);
      return known;
    };
    const page = (path: string, make: () => SitePage) => this.#makers.set(path, () => layout(index, make()));
    page("index.html", () => ({ title: siteName(index), body: contentsBody(index) }));
    for (const { number, name } of index.chapters) {
      page(chapterPath(number), () => {
        const others = catalog();
        const chapter = dataset.chapter(number);
        if (!chapter) throw new Error(`chapter ${number} is listed but not there`);
        const body = chapterBody(dataset, chapter, others, changes);
        return { title: `Chapter ${number} ${name ?? ""}`.trim(), body, root: "../", official: chapter.url };
      });
    }
    page("changes.html", () => ({ title: "Recent changes", body: changesBody(changes, catalog()) }));
    this.#makers.set("feed.xml", () => feed(index, changes)).set("style.css", () => STYLE);
    if (search === "server") {
      this.#makers.set("search.html", () => this.renderResults("", []));
    } else {
      page("search.html", () => ({ title: "Search", body: pagefindBody(), searches: true }));
      this.#makers.set("search.js", () => SEARCH_SCRIPT);
    }
  }

  paths(): Iterable<string> {
    return [...this.#makers.keys()];
  }

  render(path: string): { type: string; body: string } | undefined {
    const make = this.#makers.get(path);
    const type = TYPES[path.slice(path.lastIndexOf(".") + 1)] ?? "text/html";
    return make && { type: `${type}; charset=utf-8`, body: make() };
  }

  /** The page for `search.html?q=`, where a server searches. */
  renderResults(query: string, results: readonly SearchResult[]): string {
    const title = query.trim() ? `Search: ${query}` : "Search";
    return layout(this.#dataset.index, { title, body: resultsBody(query, results) });
  }
}
