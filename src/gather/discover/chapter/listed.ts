import type { Section } from "../../../model/chapter.js";
import type { ContentsEntry } from "../../../read/scraper/reading.js";
import { descendants, type Entry } from "../contents/entry.js";
import { mayBeSameNumber } from "../links/same-number.js";
import { isAbsent } from "../no-law.js";

export const isSectionEntry = ({ level, word, children }: Entry): boolean =>
  level ? level.kind === "section" : word === "section" && children.length === 0;
export const toListed = ({ number, name }: Entry): ContentsEntry => ({ number, name });
export const listedIn = (entries: readonly Entry[]): ContentsEntry[] =>
  descendants(entries)
    .filter(
      (entry) =>
        entry.number &&
        (isSectionEntry(entry) || (!entry.level && entry.rank === "other" && entry.children.length === 0)) &&
        !isAbsent(entry),
    )
    .map(toListed);

export function missingFrom(sections: readonly Section[], listed: readonly ContentsEntry[]): ContentsEntry[] {
  const printed = new Set(sections.map(({ number }) => number));
  return listed.filter(
    ({ number }) =>
      !printed.has(number) && !sections.some((section) => mayBeSameNumber(section.number ?? "", number)),
  );
}
