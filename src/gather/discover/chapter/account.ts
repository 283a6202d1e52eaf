import type { Chapter, Section } from "../../../model/chapter.js";
import type { Warning } from "../../../model/primitives.js";
import { comparable } from "../../../read/audit/contents.js";
import { repeatsIn } from "../account/repeats.js";
import { describeGap, EntryTally, fateOf, type Gap, gapOf, type Settled } from "../account/tally.js";
import { descendants, type Entry, type Unfollowed } from "../contents/entry.js";
import { groupBy } from "../group-by.js";
import { pageKey } from "../links/addresses.js";
import { mayBeSameNumber } from "../links/same-number.js";
import { isAbsent } from "../no-law.js";
import { type Opened, sectionsInLaw } from "../open-page.js";
import { isSectionEntry } from "./listed.js";

const NOT_PRINTED = "no such section was found";

/** Holds a chapter's finished file against the entries of its contents pages, both ways. */
export class ChapterAccount {
  readonly tally = new EntryTally();
  readonly #entries = new Set<Entry>();
  /** What each entry's page gave: some sections, or only a further list. */
  readonly #pages = new Map<Entry, readonly Section[] | "list">();

  list(entries: readonly Entry[]): void {
    for (const entry of descendants(entries)) this.#entries.add(entry);
  }

  open(entry: Entry, opened: Opened | undefined): void {
    const isList = opened?.onlyLinks || (!opened?.law && (opened?.entries.length ?? 0) > 0);
    this.#pages.set(entry, isList ? "list" : sectionsInLaw(opened?.law));
  }

  /** The gaps that stay even when every page is read, which a sample can therefore report. */
  unread(): Gap[] {
    return this.tally.gaps.filter(({ reason }) => reason !== NOT_PRINTED);
  }

  /** Gives every entry its fate, and returns the chapter with a warning for all that does not add up. */
  close(chapter: Chapter): Chapter {
    for (const fate of this.#fates(chapter.sections)) this.tally.add(fate);
    // These are told again, with their reason.
    const explained = new Set(this.unread().map(({ number }) => number));
    const warnings = chapter.warnings.filter(
      ({ code, place }) => code !== "missing-section" || !explained.has(place),
    );
    const warned = new Set(warnings.map(({ code, place }) => `${code} ${place}`));
    const warn = (warning: Warning): void => {
      if (!warned.has(`${warning.code} ${warning.place}`)) warnings.push(warning);
    };
    for (const gap of this.tally.gaps)
      if (gap.number) warn({ code: "missing-section", place: gap.number, message: describeGap(gap) });
    for (const warning of [...this.#strangers(chapter.sections), ...repeatsIn(chapter.sections)])
      warn(warning);
    return { ...chapter, warnings };
  }

  *#fates(sections: readonly Section[]): Generator<Settled | Gap> {
    const printed = finderOf(sections, ({ number }) => number ?? "");
    const listed = finderOf(
      [...this.#entries].filter((entry) => isLeaf(entry) && !entry.unlinked),
      ({ number }) => number,
    );
    const keys = new Set([...this.#pages.keys()].map(({ url }) => url && pageKey(url)));
    const isPrinted = ({ number, name }: Unfollowed): boolean =>
      // Where numbers restart, the section of that number may be another entry's.
      printed(number).length > listed(number).length ||
      printed(number).some((each) => comparable(each.name ?? "") === comparable(name));
    const inHeadings = ({ text }: Unfollowed): boolean =>
      sections.some(({ headings }) => headings.some((each) => comparable(each) === comparable(text)));

    for (const entry of this.#entries) {
      const page = this.#pages.get(entry);
      const isSection = isLeaf(entry) && isSectionEntry(entry) && entry.number !== "";
      if (page === "list" || (!page?.length && entry.children.length > 0)) {
        // It stands over other entries, which speak for it.
      } else if (page?.length) yield "published";
      else if (!page && entry.url && keys.has(pageKey(entry.url))) yield "same";
      else if (entry.unlinked && isSection)
        yield isPrinted(entry.unlinked) ? "published" : fateOf(entry.unlinked);
      else if (!page && isSection && printed(entry.number).length > 0) yield "published";
      else if (isAbsent(entry)) yield "repealed";
      else if (isSection) yield gapOf(entry, "unreadable", NOT_PRINTED);
      // The whole chapter's page was read in its place.
      else if (!page) yield "same";
      // Any other numbered page without law would have held the chapter back.
      else yield entry.isOptional ? gapOf(entry, "unreadable", "its page holds no section") : "repealed";

      for (const line of entry.unfollowed ?? [])
        if (line.rank === "division" ? inHeadings(line) : isPrinted(line)) yield "published";
        else yield fateOf(line);
    }
  }

  /** Sections that came with another's page, and that no entry names. */
  #strangers(sections: readonly Section[]): Warning[] {
    const lines = [...this.#entries].flatMap((entry) => [entry, ...(entry.unfollowed ?? [])]);
    const listed = finderOf(lines, ({ number }) => number);
    const printed = finderOf(sections, ({ number }) => number ?? "");
    return [...this.#pages].flatMap(([entry, page]) =>
      page === "list" || page.length < 2 || !isSectionEntry(entry) || !entry.number
        ? []
        : page
            .filter(({ number, status }) => status === "current" && listed(number ?? "").length === 0)
            .map(({ id, number, text }) => ({
              code: "unlisted-section",
              place: printed(number ?? "").find((each) => each.text === text)?.id ?? id,
              message: `no contents page lists this section, which stands on the page of ${entry.number}`,
            })),
    );
  }
}

const isLeaf = ({ children }: Entry): boolean => children.length === 0;

/** Finds items by number. Only a number that is printed in another way costs a search. */
function finderOf<T>(items: readonly T[], numberOf: (item: T) => string): (number: string) => T[] {
  const exact = new Map(groupBy(items, numberOf).map((group) => [numberOf(group[0] as T), group]));
  return (number) => exact.get(number) ?? items.filter((item) => mayBeSameNumber(numberOf(item), number));
}
