import type { Section } from "../../model/chapter.js";
import type { Dataset } from "../../store/dataset/read.js";
import type { CommitChanges } from "../history/changes.js";
import type { Html } from "../html.js";
import type { SearchResult } from "../search/search.js";
import { Catalog, chapterPath, sectionHref } from "./catalog.js";
import { changesBody } from "./changes.js";
import { chapterBody } from "./chapter.js";
import { contentsBody } from "./contents.js";
import { feed } from "./feed.js";
import { ENGLISH, type Language, languageOf } from "./language.js";
import { layout, type SitePage, siteName } from "./layout.js";
import { type ChapterParts, chapterParts } from "./parts.js";
import { pagefindBody, resultsBody, SEARCH_SCRIPT } from "./search.js";
import { sectionBody, sectionTitle } from "./section.js";
import { sitemaps, siteRoot } from "./sitemap.js";
import { STYLE } from "./style.js";

export interface SiteOptions {
  /** Newest first. */
  changes?: readonly CommitChanges[];
  /** Who answers a search: the browser, which is the default, or a server that calls `renderResults`. */
  search?: "pagefind" | "server";
  /** Where the site is published. Without it, the sitemap's addresses are relative. */
  siteUrl?: string | undefined;
}

interface OpenChapter {
  parts: ChapterParts;
  language: Language;
  /** By their page's path. */
  sections: Map<string, Section[]>;
}

const TYPES: Record<string, string> = { css: "text/css", js: "text/javascript", xml: "application/atom+xml" };

/** A dataset's site. Each page is made when it is asked for. */
export class SitePages {
  readonly #dataset: Dataset;
  readonly #makers = new Map<string, () => string>();
  readonly #changes: readonly CommitChanges[];
  readonly #root: string;
  #known: Catalog | undefined;
  /** Only one chapter is held at a time. */
  #last: OpenChapter | undefined;

  constructor(dataset: Dataset, { changes = [], search = "pagefind", siteUrl }: SiteOptions = {}) {
    this.#dataset = dataset;
    const { index } = dataset;
    this.#changes = changes;
    this.#root = siteUrl ? siteRoot(siteUrl) : "";
    const page = (path: string, make: () => SitePage) => this.#makers.set(path, () => layout(index, make()));
    page("index.html", () => ({
      title: siteName(index),
      body: contentsBody(index),
      language: this.#language(),
    }));
    page("changes.html", () => ({ title: "Recent changes", body: changesBody(changes, this.#catalog()) }));
    this.#makers.set("feed.xml", () => feed(index, changes)).set("style.css", () => STYLE);
    if (search === "server") {
      this.#makers.set("search.html", () => this.renderResults("", []));
    } else {
      page("search.html", () => ({ title: "Search", body: pagefindBody(), searches: true }));
      this.#makers.set("search.js", () => SEARCH_SCRIPT);
    }
  }

  /** A chapter's pages come together, so that each chapter is read once for them. */
  paths(): Iterable<string> {
    return [...this.#makers.keys(), ...this.#lawPaths(), ...this.#sitemaps().keys()];
  }

  /** A server gives the `root` at which it was asked. */
  render(path: string, root = this.#root): { type: string; body: string } | undefined {
    const body = path.startsWith("sitemap")
      ? this.#sitemaps().get(path)?.(root)
      : (this.#makers.get(path)?.() ?? this.#lawPage(path));
    const type = path.startsWith("sitemap")
      ? "application/xml"
      : (TYPES[path.slice(path.lastIndexOf(".") + 1)] ?? "text/html");
    return body === undefined ? undefined : { type: `${type}; charset=utf-8`, body };
  }

  #catalog(): Catalog {
    this.#known ??= new Catalog(this.#dataset);
    return this.#known;
  }

  #lawPaths(): string[] {
    return this.#dataset.index.chapters.flatMap(({ number }) => [
      chapterPath(number),
      ...this.#catalog().sectionPages(number),
    ]);
  }

  #sitemaps(): ReturnType<typeof sitemaps> {
    return sitemaps(["index.html", "changes.html", ...this.#lawPaths()]);
  }

  /** The code's language: that of its longest chapter. */
  #language(): Language {
    const [longest] = [...this.#dataset.index.chapters].sort((a, b) => b.counts.current - a.counts.current);
    const chapter = longest && this.#dataset.chapter(longest.number);
    return chapter ? languageOf(chapter) : ENGLISH;
  }

  #open(number: string): OpenChapter | undefined {
    if (this.#last?.parts.number === number) return this.#last;
    const chapter = this.#dataset.chapter(number);
    if (!chapter) return undefined;
    const sections = new Map<string, Section[]>();
    for (const section of chapter.sections) {
      const path = sectionHref(number, section.id);
      sections.set(path, [...(sections.get(path) ?? []), section]);
    }
    const own = languageOf(chapter);
    const language = own.lang || own.dir === "rtl" ? own : this.#language();
    this.#last = {
      parts: chapterParts(this.#dataset, chapter, this.#catalog(), this.#changes),
      language,
      sections,
    };
    return this.#last;
  }

  #lawPage(path: string): string | undefined {
    const [, whole, around] = /^chapters\/([^/]+)\.html$|^chapter-([^/]+)\//.exec(path) ?? [];
    const open = this.#open(whole ?? around ?? "");
    if (!open) return undefined;
    const { parts, language } = open;
    const { name, url } = parts.chapter;
    const page = (title: string, body: Html, official = url): string =>
      layout(this.#dataset.index, { title, body, root: "../", official, language });
    if (whole) return page(`Chapter ${whole} ${name ?? ""}`.trim(), chapterBody(parts));
    const own = open.sections.get(path) ?? [];
    return own[0] && page(sectionTitle(own[0]), sectionBody(parts, own), own[0].url ?? url);
  }

  /** The page for `search.html?q=`, where a server searches. */
  renderResults(query: string, results: readonly SearchResult[]): string {
    const title = query.trim() ? `Search: ${query}` : "Search";
    return layout(this.#dataset.index, { title, body: resultsBody(query, results) });
  }
}
