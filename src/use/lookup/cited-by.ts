import type { Chapter, Section } from "../../model/chapter.js";
import { compareSections, countBefore, touches, withoutPinpoint } from "./reach.js";

export interface Citer {
  section: string;
  name: string | null;
  chapter: string | null;
}

/** A copy, since a slice would keep its whole file in memory. */
const citerOf = ({ id, name, chapter_number }: Section): Citer =>
  structuredClone({ section: id, name, chapter: chapter_number });

/** The current sections of a chapter that cite another section or its provision, by number or in a range. */
export function citersIn({ sections }: Chapter, pinpoint: string): Citer[] {
  const cites = (section: Section): boolean =>
    section.citations.some((citation) => touches(citation, pinpoint));
  return sections
    .filter(
      (section) =>
        section.status === "current" && section.number !== withoutPinpoint(pinpoint) && cites(section),
    )
    .map(citerOf);
}

/** The same for every section at once, by its number. It holds no chapter for longer than it reads it. */
export function citedBy(chapters: Iterable<Chapter>): Map<string, Citer[]> {
  const numbers = new Set<string>();
  const cited: { citer: Citer; own: string | null; ends: [string, string][] }[] = [];
  for (const { sections } of chapters) {
    for (const section of sections) {
      if (section.number) numbers.add(structuredClone(section.number));
      const ends = section.citations.flatMap((each): [string, string][] =>
        each.kind === "section" || each.kind === "range"
          ? [
              [
                withoutPinpoint(each.target),
                withoutPinpoint(each.kind === "range" ? each.through : each.target),
              ],
            ]
          : [],
      );
      if (section.status === "current" && ends.length > 0)
        cited.push({ citer: citerOf(section), ...structuredClone({ own: section.number, ends }) });
    }
  }
  const ordered = [...numbers].sort(compareSections);
  const citers = new Map<string, Citer[]>();
  for (const { citer, own, ends } of cited) {
    const reached = ends.flatMap(([first, last]) =>
      first === last
        ? first
        : ordered.slice(countBefore(ordered, first), countBefore(ordered, last, { orEqual: true })),
    );
    for (const number of new Set(reached))
      if (number !== own) citers.get(number)?.push(citer) ?? citers.set(number, [citer]);
  }
  return citers;
}
