import { PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";
import type { Extraction } from "../../../read/extract/extract.js";
import type { ContentsEntry } from "../../../read/extract/reading.js";
import type { Stored } from "../../fetch/cache.js";
import { pageKey } from "../addresses.js";
import { assignLevels } from "../assign-levels.js";
import { captionOf, mayBeSameNumber } from "../caption.js";
import { descendants, type Entry, type Trail } from "../contents/entry.js";
import { rewritten } from "../contents/levels.js";
import type { NumberedChapter } from "../numbering.js";
import { type Opened, openPage, sectionsInLaw } from "../open-page.js";
import type { Fetched, SiteReader } from "../page/reader.js";
import { isAbsent, tooDeep } from "../survey.js";
import { type ChapterPart, mergeChapter, missingFrom } from "./merge.js";

/** A listed page that rightly has no sections, as a repealed chapter's or a preface. */
export class NoLaw extends PageError {
  static override readonly kind: string = "NoLaw";
}

const isSectionEntry = ({ level, word, children }: Entry): boolean =>
  level ? level.kind === "section" : word === "section" && children.length === 0;
const toListed = ({ number, name }: Entry): ContentsEntry => ({ number, name });
const listedIn = (entries: readonly Entry[]): ContentsEntry[] =>
  descendants(entries)
    .filter(
      (entry) =>
        entry.number &&
        (isSectionEntry(entry) || (!entry.level && entry.rank === "other" && entry.children.length === 0)) &&
        !isAbsent(entry),
    )
    .map(toListed);

/** Fetches all the pages of one chapter, and makes them one document. It fails rather than leave a page out. */
export class ChapterGatherer {
  /** Each page that was read as law. */
  readonly pagesOfLaw: Extraction[] = [];
  readonly #pieces: ChapterPart[] = [];
  readonly #listed: ContentsEntry[] = [];
  readonly #taken = new Set<string>();

  /** Each reply is added to `seen`. `choose` picks the entries of a list that are fetched; by default, all. */
  constructor(
    private readonly reader: SiteReader,
    private readonly chapter: NumberedChapter,
    private readonly seen: Stored[],
    private readonly choose: (entries: readonly Entry[]) => Iterable<Entry> = (entries) => entries,
  ) {}

  /** `undefined` if the site has no such chapter. */
  async gather(): Promise<Extraction | undefined> {
    const { entry, trail: outer, isPageAlone, number } = this.chapter;
    const trail: Trail = {
      ...outer,
      entries: [
        ...outer.entries,
        { ...entry, level: entry.level?.kind === "chapter" ? entry.level : { kind: "chapter" } },
      ],
      isTaken: (key) => this.#taken.has(key) || outer.isTaken(key),
    };
    const listed = listedIn(entry.children);
    const opened = entry.url
      ? await openPage(this.reader, entry.url, {
          trail,
          seen: this.seen,
          number,
          listed: listed.length > 1 ? listed : [],
        })
      : undefined;
    if (opened) this.#refuseOtherChapter(opened.fetched, entry.url as string);
    const entries = isPageAlone
      ? []
      : opened?.entries.length
        ? opened.entries
        : opened?.law
          ? []
          : entry.children;
    const inner = opened ? { ...trail, menus: [...trail.menus, opened.menu] } : trail;
    if (opened?.law) this.#add(opened.law, [], entries.length > 0 ? [] : listed);

    const whole = opened?.law ? undefined : await this.#whole(opened, listedIn(entries), inner);
    if (whole && missingFrom(sectionsInLaw(whole), listedIn(entries)).length === 0)
      return this.#merged([{ law: whole, headings: [] }], listedIn(entries));
    try {
      await this.#list(entries, inner, []);
    } catch (error) {
      // The whole chapter's page, with a warning of what it lacks, is then the best that there is.
      if (!whole || !(error instanceof PageError) || error.code !== "missing-page") throw error;
      return this.#merged([{ law: whole, headings: [] }], listedIn(entries));
    }
    if (this.#pieces.length > 0) return this.#merged(this.#pieces, this.#listed);
    if (!opened)
      return isAbsent(entry) ? Promise.reject(new NoLaw("no-law", "it is listed as repealed")) : undefined;
    throw this.#emptiness(entry, opened);
  }

  #merged(pieces: readonly ChapterPart[], listed: readonly ContentsEntry[]): Extraction {
    const { entry, number } = this.chapter;
    const url = this.reader.pages.lacksAddresses ? null : (entry.url ?? pieces[0]?.law.document.url ?? null);
    return mergeChapter(pieces, listed, { number, name: entry.name, url });
  }

  #add(law: Extraction, headings: readonly string[], listed: readonly ContentsEntry[]): void {
    this.pagesOfLaw.push(law);
    this.#pieces.push({ law, headings });
    this.#listed.push(...listed);
  }

  async #whole(
    opened: Opened | undefined,
    listed: readonly ContentsEntry[],
    trail: Trail,
  ): Promise<Extraction | undefined> {
    const { entry, number } = this.chapter;
    const rule = entry.level?.whole;
    const url = rule && entry.url ? rewritten(entry.url, rule) : rule === false ? undefined : opened?.whole;
    if (!url || url === entry.url) return undefined;
    const mark = this.seen.length;
    try {
      const fetched = await this.reader.fetch(url, this.seen, trail.isTaken);
      if (!fetched) throw new PageError("missing-page", "HTTP 404");
      this.#refuseOtherChapter(fetched, url);
      const law = this.reader.read(fetched, number, listed);
      const others = fetched.links.rows.filter(
        ({ heading, text }) => heading > 0 && captionOf(text).word === "chapter",
      );
      if (new Set(others.map(({ text }) => captionOf(text).number)).size > 1)
        throw new PageError("another-chapter", "it holds other chapters too");
      this.pagesOfLaw.push(law);
      return law;
    } catch (cause) {
      if (!(cause instanceof PageError)) throw cause;
      // A fault that passes must not make the file change to and fro.
      const isLasting =
        !/^(?:network|cut-off)$/.test(cause.code) && !/HTTP (?:5|408|429)/.test(cause.message);
      if (!isLasting || (opened?.entries.length ?? 0) + entry.children.length === 0)
        throw new PageError(cause.code, `its whole text, ${url}: ${cause.message}`, { cause });
      this.seen.length = mark;
      return undefined;
    }
  }

  async #list(entries: readonly Entry[], trail: Trail, headings: readonly string[]): Promise<void> {
    const fresh = entries.filter(({ url }) => !url || !this.#taken.has(pageKey(url)));
    for (const { url } of fresh) if (url) this.#taken.add(pageKey(url));
    await assignLevels(this.reader, fresh, trail);
    for (const entry of this.choose(fresh)) {
      const inner = { ...trail, entries: [...trail.entries, entry] };
      const below = isSectionEntry(entry) || !entry.text ? headings : [...headings, entry.text];
      if (entry.url) await this.#page(entry, entry.url, inner, below);
      else if (entry.children.length > 0) await this.#list(entry.children, inner, below);
      else this.#listed.push(...listedIn([entry]));
    }
  }

  async #page(entry: Entry, url: string, trail: Trail, headings: readonly string[]): Promise<void> {
    const limit = this.reader.plan.maxDepth ?? LIMITS.contentsDepth;
    if (trail.menus.length > limit) throw tooDeep(url, limit);
    const isSection = isSectionEntry(entry) && entry.number !== "";
    const listed = isSection ? [toListed(entry)] : listedIn(entry.children);
    const fail = (code: string, why: string): never => {
      throw new PageError(code, `its page for "${entry.text || url}", ${url}: ${why}`);
    };
    const opening = {
      trail,
      seen: this.seen,
      number: this.chapter.number,
      listed: isSection || listed.length > 1 ? listed : [],
      isSection,
    };
    const opened = await openPage(this.reader, url, opening).catch((error: unknown) =>
      error instanceof PageError ? fail(error.code, error.message) : Promise.reject(error),
    );
    const entries = opened?.entries.length
      ? opened.entries
      : opened?.law
        ? []
        : entry.children.filter((child) => descendants([child]).some((each) => each.url));
    if (opened?.law) {
      const sections = sectionsInLaw(opened.law);
      if (isSection && missingFrom(sections, listed).length > 0)
        fail("another-section", `it holds ${sections[0]?.number ?? "no numbered section"} instead`);
      if (!isSection) this.#refuseOtherChapter(opened.fetched, url);
      this.#add(opened.law, headings, listed);
    }
    if (entries.length > 0)
      return this.#list(
        entries,
        opened ? { ...trail, menus: [...trail.menus, opened.menu] } : trail,
        headings,
      );
    if (opened?.law || (entry.isOptional && opened)) return;
    // A repealed section may have no page, but the file must say that it has no record of it.
    if (isAbsent(entry)) return void this.#listed.push(...listed);
    if (!opened) return fail("missing-page", "HTTP 404");
    const fault = this.#emptiness(entry, opened);
    if (!(fault instanceof NoLaw) || isSection) fail("missing-page", fault.message);
  }

  #emptiness(entry: Entry, { refusal, fetched }: Opened): PageError {
    const fault = refusal ?? new PageError("no-sections", "no sections were found");
    if (/this reads as|JavaScript/.test(fault.message) && !isAbsent(entry)) return fault;
    const saysSo = fetched.links.rows.some(
      ({ text, inMenu, links }) =>
        !inMenu && links.length === 0 && text.length < 300 && isAbsent({ text, name: captionOf(text).name }),
    );
    const isShort =
      fetched.page.paragraphs.reduce((sum, { text, navigation }) => sum + (navigation ? 0 : text.length), 0) <
      2000;
    if (isAbsent(entry) || (saysSo && isShort))
      return new NoLaw("no-law", "it is repealed or reserved, and has no sections");
    return entry.isOptional ? new NoLaw("not-law", fault.message) : fault;
  }

  /** A server may redirect to another chapter, or answer with one. */
  #refuseOtherChapter({ url, links }: Fetched, asked: string): void {
    const { entry, trail } = this.chapter;
    if (
      pageKey(url) !== pageKey(asked) &&
      pageKey(url) !== pageKey(entry.url ?? asked) &&
      trail.isTaken(pageKey(url))
    )
      throw new PageError("another-chapter", `it redirects to ${url}, which is another page of the contents`);
    if (entry.word !== "chapter") return;
    const own = links.rows
      .filter(({ inMenu, links: inside, text }) => !inMenu && inside.length === 0 && text.length < 200)
      .slice(0, 12);
    const printed = [...own.map(({ text }) => text), links.title]
      .map(captionOf)
      .filter(({ word }) => word === "chapter");
    const isComparable = printed.every(({ number }) => /\d/.test(number) === /\d/.test(entry.number));
    if (
      printed.length > 0 &&
      isComparable &&
      !printed.some(({ number }) => mayBeSameNumber(number, entry.number))
    )
      throw new PageError(
        "another-chapter",
        `the page is chapter ${printed[0]?.number}, not ${entry.number}`,
      );
  }
}
