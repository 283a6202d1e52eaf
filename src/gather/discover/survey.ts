import { PageError } from "../../model/errors.js";
import { startsOf } from "../../read/scraper/walk-plan.js";
import type { Stored } from "../fetch/cache.js";
import { atPage } from "../page-faults.js";
import { EntryTally, fateOf, type Gap, gapOf } from "./account/tally.js";
import { assignLevels } from "./assign-levels.js";
import { descendants, type Entry, type Trail } from "./contents/entry.js";
import { doublesIn } from "./doubles.js";
import { EndlessLinks, refuseBarren, refuseTooDeep } from "./endless-links.js";
import { pageKey } from "./links/addresses.js";
import { captionOf } from "./links/caption.js";
import { isAbsent, isStandIn } from "./no-law.js";
import { entriesBelow, type Opened, openPage } from "./open-page.js";
import type { SiteReader } from "./page/reader.js";
import { readStartPage } from "./start-page.js";

/** A chapter that the contents pages lead to. */
export interface PlannedChapter {
  entry: Entry;
  /** The way to the page that lists it. */
  trail: Trail;
  /** Its page also leads to other chapters, which are not part of it. */
  isPageAlone?: boolean;
}

const isInner = ({ level }: Entry): boolean => level?.kind === "section" || level?.kind === "part";

/** Walks the contents pages down to the chapters, whose own pages it leaves for later. */
export class ContentsSurvey {
  readonly chapters: PlannedChapter[] = [];
  /** Contents pages that could not be read. Without them the list of chapters is not whole. */
  readonly faults: string[] = [];
  /** How the entries ended that lead to no chapter. */
  readonly tally = new EntryTally();
  readonly #reader: SiteReader;
  readonly #taken = new Set<string>();
  readonly #choose: (entries: readonly Entry[], trail: Trail) => Iterable<Entry>;
  /** The chapters in boxes such as "Most viewed", which some list should have too. */
  readonly #picked = new Map<string, Gap>();
  #barren = 0;

  /** `choose` picks the entries of a list that are looked into; by default, all. */
  constructor(
    reader: SiteReader,
    choose: (entries: readonly Entry[], trail: Trail) => Iterable<Entry> = (entries) => entries,
  ) {
    this.#reader = reader;
    this.#choose = choose;
  }

  async run(): Promise<void> {
    const starts = startsOf(this.#reader.plan);
    for (const url of starts) this.#taken.add(pageKey(url));
    const trail: Trail = { entries: [], menus: [], isTaken: (key) => this.#taken.has(key) };
    for (const url of starts) {
      const walk = this.#start(url, trail).catch((cause: unknown) => {
        throw atPage(url, cause);
      });
      await (starts.length === 1
        ? walk
        : walk.catch((error: unknown) =>
            error instanceof PageError ? this.faults.push(error.message) : Promise.reject(error),
          ));
    }
    for (const double of (await doublesIn(this.#reader, this.chapters)).keys()) {
      this.chapters.splice(this.chapters.indexOf(double), 1);
      this.tally.add("same");
    }
    const numbers = new Set(
      [...this.chapters.map(({ entry }) => entry), ...this.tally.gaps].map(({ number }) => number),
    );
    for (const [key, gap] of this.#picked)
      if (!this.#taken.has(key) && !numbers.has(gap.number)) this.tally.add(gap);
  }

  async #start(url: string, trail: Trail): Promise<void> {
    const seen: Stored[] = [];
    const opened = await openPage(this.#reader, url, { trail, seen });
    if (!opened) throw new PageError("absent", "HTTP 404");
    const start = readStartPage(url, opened, this.#reader.plan.chapterLinks);
    if (start.isChapter) this.#add({ entry: start.entry, trail: { ...trail, entries: start.above } });
    else await this.#inside(start.entry, opened, seen, trail, start.isNamed);
  }

  async #inside(
    entry: Entry,
    opened: Opened,
    seen: readonly Stored[],
    outer: Trail,
    isNamed = true,
  ): Promise<void> {
    for (const { key, text, url } of opened.picks ?? []) {
      const caption = captionOf(text);
      if (caption.word !== "chapter") continue;
      const reason = "only a box of picked links has it, so it was not fetched";
      this.#picked.set(key, structuredClone(gapOf({ ...caption, url }, "unexplained", reason)));
    }
    const entries = entriesBelow(opened, entry.children);
    if (opened.law || (entries.length === 0 && opened.whole))
      this.#add({ entry, trail: outer, isPageAlone: entries.length > 0 });
    if (entries.length === 0) return;
    for (const stored of seen) this.#reader.pages.keep(stored);
    const trail = {
      ...outer,
      entries: isNamed ? [...outer.entries, entry] : outer.entries,
      menus: [...outer.menus, opened.menu],
    };
    await this.#list(entry, entries, trail, outer, opened.law === undefined);
  }

  async #list(
    parent: Entry,
    entries: readonly Entry[],
    trail: Trail,
    outer: Trail,
    mayBeChapter = true,
  ): Promise<void> {
    const sections = (): Entry[] => entries.filter(isInner);
    // Its neighbours must be known as such before one of them is looked at.
    for (const { url } of entries) if (url) this.#taken.add(pageKey(url));
    await assignLevels(this.#reader, entries, trail);
    if (sections().some(({ url, children }) => url || children.length > 0)) {
      const holdsChapters = descendants(entries).some(
        ({ word, level }) =>
          /^(?:chapter|title|act)$/.test(word) ||
          (level && !word && /chapter|title/.test(level.kind) && parent.family === "start"),
      );
      const isWhole = mayBeChapter && !holdsChapters;
      for (const { url } of isWhole ? entries : sections()) if (url) this.#taken.delete(pageKey(url));
      const entry = isWhole ? parent : { ...parent, url: undefined, children: sections() };
      if (isWhole || mayBeChapter)
        this.#add({ entry: { ...entry, level: { ...entry.level, kind: "chapter" } }, trail: outer });
      if (isWhole) return;
      if (!mayBeChapter)
        for (const each of sections().filter(({ url }) => url))
          this.tally.add(gapOf(each, "unexplained", "it stands in no chapter, and was not fetched"));
    }
    for (const entry of this.#choose(
      entries.filter((each) => !isInner(each)),
      trail,
    )) {
      try {
        await this.#entry(entry, trail);
      } catch (error) {
        if (!(error instanceof PageError)) throw error;
        // One endless branch is left whole, not page by page.
        if (error instanceof EndlessLinks && trail.menus.length > 1) throw error;
        const message = error instanceof EndlessLinks ? error.message : `${entry.url}: ${error.message}`;
        const isFault = !entry.isOptional || /network|http/.test(error.code);
        if (isFault) this.faults.push(message);
        this.tally.add(gapOf(entry, isFault ? "held" : "unreadable", `its page gave: ${error.message}`));
        this.#barren = 0;
      }
    }
  }

  async #entry(entry: Entry, trail: Trail): Promise<void> {
    for (const line of entry.unfollowed ?? []) this.tally.add(fateOf(line));
    if (entry.level?.kind === "chapter") return this.#add({ entry, trail });
    const inner = { ...trail, entries: [...trail.entries, entry] };
    if (!entry.url) return this.#list(entry, entry.children, inner, trail);
    refuseTooDeep(entry.url, trail.menus.length + 1, this.#reader.plan);
    refuseBarren(entry.url, ++this.#barren);
    const seen: Stored[] = [];
    const opened = await openPage(this.#reader, entry.url, { trail: inner, seen });
    if (!opened && entry.children.length > 0) return this.#list(entry, entry.children, inner, trail);
    if (!opened && isAbsent(entry)) return this.tally.add("repealed");
    if (!opened) throw new PageError("absent", "HTTP 404");
    if (opened.law || opened.whole || opened.entries.length + entry.children.length > 0)
      return this.#inside(entry, opened, seen, trail);
    if (isStandIn(opened.refusal)) throw opened.refusal;
    for (const stored of seen) this.#reader.pages.keep(stored);
    const isEmpty =
      isAbsent(entry) ||
      opened.fetched.links.rows.some(({ text }) => text.length < 200 && isAbsent({ text, name: text }));
    this.tally.add(isEmpty ? "repealed" : gapOf(entry, "unreadable", "its page holds no law and lists none"));
  }

  #add(planned: PlannedChapter): void {
    this.#barren = 0;
    this.chapters.push(planned);
  }
}
