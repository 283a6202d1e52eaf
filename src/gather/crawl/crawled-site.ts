import { codeOf, PageError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { CHAPTER_NUMBER } from "../../model/primitives.js";
import { isCutOff, unwrapPage } from "../../read/page/page.js";
import { excerpt } from "../../read/scraper/reading.js";
import type { ChapterLink, Outline, Visit } from "../../read/scraper/scraper.js";
import { checkedPlan, type WalkPlan } from "../../read/scraper/walk-plan.js";
import { atPage } from "../page-faults.js";
import { CrawlAccount } from "./account.js";
import { SiteHealth } from "./health.js";
import { handleVanished, holdNotFound, reportUnmet } from "./missing.js";
import { type CrawlRun, warn } from "./run.js";
import { type Selection, selects } from "./selection.js";
import { type PageGetter, takePage } from "./take-page.js";
import { type WalkedSite, walkSite } from "./walk.js";

/** The site as a scraper sees it during one crawl. */
export class CrawledSite implements WalkedSite {
  readonly known: readonly string[];
  readonly selection: Selection | null;
  readonly account = new CrawlAccount();
  readonly #run: CrawlRun;
  readonly #cachedLinks: Map<string, ChapterLink>;
  readonly #visits = new Map<string, Visit>();
  readonly #urls = new Map<string, string>();
  readonly #health = new SiteHealth();
  #queue: Promise<unknown> = Promise.resolve();
  #expected: number | null = null;
  #done = 0;

  constructor(run: CrawlRun) {
    this.#run = run;
    this.selection = run.selection;
    this.#cachedLinks = new Map(run.cache.links().map((link) => [link.number, link]));
    const published = run.writer.published("chapter");
    this.known = [...new Set([...published, ...this.#cachedLinks.keys()])].sort(compareNumbers);
  }

  /** Runs the scraper's discovery, then accounts for every chapter that it should have met. */
  async crawl(): Promise<void> {
    const run = this.#run;
    await run.scraper.discover?.(this).catch((error: unknown) => {
      if (!run.offline || codeOf(error) !== "not-cached") throw error;
    });
    await this.#queue;
    for (const number of this.known.filter((each) => this.#wants(each) && !this.#visits.has(each))) {
      const link = this.#cachedLinks.get(number);
      if (run.offline && link) await this.visit(link);
      else handleVanished(run, "chapter", number, link);
    }
    const met = [...this.#visits].filter(([, visit]) => visit !== "absent").map(([number]) => number);
    reportUnmet(run, [...this.known, ...met]);
  }

  /** Lets a page that is under way finish, since nothing may write once the index is made. */
  async settle(): Promise<void> {
    await this.#queue.catch(() => {});
    const { summary } = this.#run;
    if (summary.paused && this.#expected !== null && this.#expected > this.#done)
      summary.remaining ??= this.#expected - this.#done;
  }

  index<T>(url: string, read: (html: string, url: string, encoding?: string) => T): Promise<T> {
    const { pages, offline, scraper } = this.#run;
    return this.#inTurn(async () => {
      try {
        const stored = await pages.get(url);
        if (!stored.body) {
          throw offline ? new PageError("not-cached", "not in the cache") : new PageError("http", "HTTP 404");
        }
        const { markup, toText, encoding } = unwrapPage(stored.body, stored.headers["content-type"]).source;
        if (!scraper.mayOmitClosingTag && isCutOff(markup)) {
          throw new PageError("cut-off", "the page is cut off");
        }
        const result = read(toText(markup), stored.moved_to ?? url, encoding.name);
        pages.keep(stored);
        return result;
      } catch (cause) {
        throw atPage(url, cause);
      }
    });
  }

  visit(link: ChapterLink, { guess = false }: { guess?: boolean } = {}): Promise<Visit> {
    return this.#visit(link, guess);
  }

  async walk(plan: WalkPlan): Promise<void> {
    return walkSite(this.#run, this, checkedPlan(plan));
  }

  take(link: ChapterLink, gather: PageGetter): Promise<Visit> {
    return this.#visit(link, false, gather);
  }

  pass(number: string): void {
    this.#visits.set(number, "found");
    this.account.note(number, { end: "passed" });
  }

  #visit(link: ChapterLink, guess: boolean, gather?: PageGetter): Promise<Visit> {
    return this.#inTurn(async () => {
      const { number, url, annotationsUrl } = link;
      if (!this.#wants(number)) return "absent";
      const objection = this.#objectionTo(link);
      if (objection) {
        warn(this.#run, `the link ${url} is not followed: ${objection}`);
        return "absent";
      }
      this.#urls.set(number, url);
      const visit =
        this.#visits.get(number) ?? (await this.#take({ number, url, annotationsUrl }, guess, gather));
      this.#visits.set(number, visit);
      // A walk has more to say of its chapters, and a guess is no entry.
      if (!gather && (visit === "found" || !guess))
        this.account.note(number, { url, ...(visit === "found" && { end: "read" }) });
      return visit;
    });
  }

  outline(outline: Outline): void {
    const { writer } = this.#run;
    const [before, now] = [writer.outline.titles.length, outline.titles.length];
    if (now * 2 >= before) writer.outline = outline;
    else warn(this.#run, `the site lists ${now} titles where it had ${before}, so the old ones are kept`);
  }

  expect(chapters: number): void {
    this.#expected = chapters;
    this.#run.onProgress?.(this.#done, chapters);
  }

  /** Offline, a scraper's complaints would only be about what was never fetched. */
  warn(message: string): void {
    if (!this.#run.offline) warn(this.#run, message);
  }

  #wants(number: string): boolean {
    return !this.selection || selects(this.selection, number);
  }

  #objectionTo({ number, url, annotationsUrl = url }: ChapterLink): string | undefined {
    const { client } = this.#run;
    if (!CHAPTER_NUMBER.test(number)) return `${excerpt(number)} cannot name a file`;
    if (!client.isOwn(url) || !client.isOwn(annotationsUrl)) return "it leaves the source's hosts";
    const first = this.#urls.get(number) ?? url;
    return first === url ? undefined : `chapter ${number} is already ${first}`;
  }

  /** A scraper may ask for many pages at once; they are still fetched one by one. A fatal fault stops all. */
  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => {
      this.#run.signal?.throwIfAborted();
      return task();
    });
    this.#queue = result.catch((error: unknown) => {
      if (!(error instanceof PageError)) throw error;
    });
    this.#queue.catch(() => {});
    return result;
  }

  async #take(link: ChapterLink, guess: boolean, gather?: PageGetter): Promise<Visit> {
    const run = this.#run;
    const { number, url, annotationsUrl } = link;
    const outcome = await takePage(run, "chapter", link, url, gather);
    if (!run.offline) this.#health.record(outcome, run.summary.held.at(-1)?.reason);
    if (outcome === "absent" || outcome === "empty") {
      if (gather) run.onProgress?.(++this.#done, this.#expected);
      if (this.known.includes(number)) {
        handleVanished(run, "chapter", number, link);
        if (outcome === "absent" && !run.offline && !selects(run.accepted, number))
          this.#health.recordVanished();
      } else if (outcome === "absent" && !guess && !run.offline) {
        holdNotFound(run, number, url);
      }
      return "absent";
    }
    if (outcome === "good" && annotationsUrl) {
      const isAbsent = (await takePage(run, "annotations", link, annotationsUrl)) === "absent";
      if (isAbsent && run.writer.has("annotations", number)) handleVanished(run, "annotations", number, link);
    }
    run.onProgress?.(++this.#done, this.#expected);
    return outcome === "good" || this.known.includes(number) ? "found" : "failed";
  }
}
