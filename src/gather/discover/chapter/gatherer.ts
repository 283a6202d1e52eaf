import type { Chapter } from "../../../model/chapter.js";
import { PageError } from "../../../model/errors.js";
import type { Extraction } from "../../../read/extract/extract.js";
import { simpleHtml } from "../../../read/page/simple-html.js";
import type { ContentsEntry } from "../../../read/scraper/reading.js";
import type { Stored } from "../../fetch/cache.js";
import { assignLevels } from "../assign-levels.js";
import { descendants, type Entry, type Trail } from "../contents/entry.js";
import { rewritten } from "../contents/levels.js";
import { notesBeside } from "../contents/notes.js";
import { doublesIn } from "../doubles.js";
import { refuseTooDeep } from "../endless-links.js";
import { pageKey } from "../links/addresses.js";
import { isAbsent, NoLaw, whyEmpty, withOwnFault } from "../no-law.js";
import type { NumberedChapter } from "../numbering.js";
import { entriesBelow, type Opened, openPage, sectionsInLaw } from "../open-page.js";
import type { SiteReader } from "../page/reader.js";
import { lettersIn } from "../page/text.js";
import { ChapterAccount } from "./account.js";
import { isSectionEntry, listedIn, missingFrom, toListed } from "./listed.js";
import { mergeChapter } from "./merge.js";
import { refuseOtherChapter, refuseSeveralChapters } from "./other-chapter.js";
import type { ChapterPart } from "./reprints.js";

/** Fetches all the pages of one chapter, and makes them one document. It fails rather than leave a page out. */
export class ChapterGatherer {
  /** Each page that was read as law. */
  readonly pagesOfLaw: Extraction[] = [];
  readonly account = new ChapterAccount();
  readonly #pieces: ChapterPart[] = [];
  readonly #listed: ContentsEntry[] = [];
  readonly #notes: Chapter["notes"] = [];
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
    if (opened) refuseOtherChapter(this.chapter, opened.fetched, entry.url as string);
    const entries = isPageAlone ? [] : entriesBelow(opened, entry.children);
    this.account.list(entries.length > 0 || isPageAlone ? entries : entry.children);
    const inner = opened ? { ...trail, menus: [...trail.menus, opened.menu] } : trail;
    if (opened?.law) this.#add(opened.law, [], entries.length > 0 ? [] : listed, entries.length > 0);
    else if (opened) this.#keepNotes(opened, []);

    const whole = opened?.law ? undefined : await this.#whole(opened, listedIn(entries), inner);
    if (whole && missingFrom(sectionsInLaw(whole), listedIn(entries)).length === 0)
      return this.#merged([{ law: whole, headings: [] }], listedIn(entries));
    try {
      await this.#list(entries, inner, []);
    } catch (error) {
      if (!whole && this.#pieces.length === 0 && descendants(entries).every((each) => each.isOptional))
        throw withOwnFault(opened, error);
      // The whole chapter's page, with a warning of what it lacks, is then the best that there is.
      if (!whole || !(error instanceof PageError) || error.code !== "missing-page") throw error;
      return this.#merged([{ law: whole, headings: [] }], listedIn(entries));
    }
    if (this.#pieces.length > 0) return this.#merged(this.#pieces, this.#listed);
    if (!opened)
      return isAbsent(entry) ? Promise.reject(new NoLaw("no-law", "it is listed as repealed")) : undefined;
    throw whyEmpty(entry, opened);
  }

  #merged(pieces: readonly ChapterPart[], listed: readonly ContentsEntry[]): Extraction {
    const { entry, number } = this.chapter;
    const url = this.reader.pages.lacksAddresses ? null : (entry.url ?? pieces[0]?.law.document.url ?? null);
    // The page of the whole chapter may print them too.
    const { front_matter, back_matter, notes: own } = (pieces[0] as ChapterPart).law.document as Chapter;
    const kept = lettersIn([front_matter, back_matter, ...own.map(({ text }) => text)].join(" "));
    const notes = this.#notes.filter(({ text }) => !kept.includes(lettersIn(text)));
    const law = mergeChapter(pieces, listed, { number, name: entry.name, url, notes });
    return { ...law, document: this.account.close(law.document as Chapter) };
  }

  #add(
    law: Extraction,
    headings: readonly string[],
    listed: readonly ContentsEntry[],
    hasParts: boolean,
  ): void {
    this.pagesOfLaw.push(law);
    this.#pieces.push({ law, headings, hasParts });
    this.#listed.push(...listed);
  }

  #keepNotes({ fetched, entries }: Opened, headings: readonly string[]): void {
    for (const { label, body } of notesBeside(fetched.page, entries)) {
      const text = simpleHtml(body, this.reader.pages.lacksAddresses ? null : fetched.links.base);
      if (!this.#notes.some((note) => note.text === text))
        this.#notes.push({ label, text, uncodified: [], headings: [...headings] });
    }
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
      refuseOtherChapter(this.chapter, fetched, url);
      const law = this.reader.read(fetched, number, listed);
      refuseSeveralChapters(fetched);
      this.pagesOfLaw.push(law);
      return law;
    } catch (cause) {
      if (!(cause instanceof PageError)) throw cause;
      // A fault that passes must not make the file change to and fro.
      const mayPass = /^(?:network|cut-off)$/.test(cause.code) || /HTTP (?:5|408|429)/.test(cause.message);
      if (mayPass || (opened?.entries.length ?? 0) + entry.children.length === 0)
        throw withOwnFault(
          rule ? opened : undefined,
          new PageError(cause.code, `its whole text, ${url}: ${cause.message}`, { cause }),
        );
      this.seen.length = mark;
      return undefined;
    }
  }

  async #list(entries: readonly Entry[], trail: Trail, headings: readonly string[]): Promise<void> {
    const fresh = entries.filter(({ url }) => !url || !this.#taken.has(pageKey(url)));
    for (const { url } of fresh) if (url) this.#taken.add(pageKey(url));
    await assignLevels(this.reader, fresh, trail);
    const doubles = await doublesIn(
      this.reader,
      fresh.map((entry) => ({ entry, trail })),
    );
    const repeated = new Set([...doubles.keys()].map(({ entry }) => entry));
    for (const entry of this.choose(fresh.filter((each) => !repeated.has(each)))) {
      const inner = { ...trail, entries: [...trail.entries, entry] };
      const below = isSectionEntry(entry) || !entry.text ? headings : [...headings, entry.text];
      if (entry.url) await this.#page(entry, entry.url, inner, below);
      else if (entry.children.length > 0) await this.#list(entry.children, inner, below);
      else this.#listed.push(...listedIn([entry]));
    }
  }

  async #page(entry: Entry, url: string, trail: Trail, headings: readonly string[]): Promise<void> {
    refuseTooDeep(url, trail.menus.length, this.reader.plan);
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
    const linked = entry.children.filter((child) => descendants([child]).some((each) => each.url));
    // A section with wording of its own may still stand over others, as 9.104 over 9.104-1.
    const entries = isSection && opened?.law ? linked : entriesBelow(opened, linked);
    this.account.open(entry, opened);
    this.account.list(entries);
    if (opened?.law) {
      const sections = sectionsInLaw(opened.law);
      if (isSection && missingFrom(sections, listed).length > 0)
        fail("another-section", `it holds ${sections[0]?.number ?? "no numbered section"} instead`);
      if (!isSection) refuseOtherChapter(this.chapter, opened.fetched, url);
      this.#add(opened.law, headings, listed, entries.length > 0);
    } else if (opened && entries.length > 0) this.#keepNotes(opened, headings);
    if (entries.length > 0)
      return this.#list(
        entries,
        opened ? { ...trail, menus: [...trail.menus, opened.menu] } : trail,
        headings,
      );
    if (opened?.law || opened?.onlyLinks || (entry.isOptional && opened)) return;
    // A repealed section may have no page, but the file must say that it has no record of it.
    if (isAbsent(entry)) return void this.#listed.push(...listed);
    if (!opened) return fail("missing-page", "HTTP 404");
    const fault = whyEmpty(entry, opened);
    if (!(fault instanceof NoLaw) || isSection) fail("missing-page", fault.message);
  }
}
