import type { Redirects } from "../../model/dataset-index.js";
import type { SectionDiff } from "./chapters.js";

interface Changed {
  number: string | null;
  sections: Pick<SectionDiff, "id" | "change" | "renumbered_to">[];
}

/** Chapters are compared one at a time, so only the redirects show that what one lost another has gained. */
export function withMovesAcross<T extends Changed>(
  chapters: readonly T[],
  redirects: Redirects["redirects"],
): T[] {
  const known = new Map(Object.entries(redirects));
  const arrived = new Set<string>();
  const renamed = chapters.map((chapter) => ({
    ...chapter,
    sections: chapter.sections.map((section) => {
      const to = known.get(`${chapter.number}/${section.id}`) ?? known.get(section.id);
      if (section.change !== "removed" || !to) return section;
      for (const each of to) arrived.add(each);
      return {
        ...section,
        change: "renumbered",
        renumbered_to: to,
        ...("fields" in section && { fields: [] }),
      };
    }),
  }));
  return renamed.map((chapter) => ({
    ...chapter,
    sections: chapter.sections.filter(
      ({ id, change }) => change !== "added" || !(arrived.has(id) || arrived.has(`${chapter.number}/${id}`)),
    ),
  }));
}
