import type { Chapter, Section } from "../../../model/chapter.js";
import type { Extraction } from "../../../read/extract/extract.js";
import { lettersIn } from "../page/text.js";

/** One page's law, with the headings that the contents pages put over it. */
export interface ChapterPart {
  law: Extraction;
  headings: readonly string[];
  /** The page links parts too, which may print its sections again. */
  hasParts?: boolean;
}

const OPENING = 60;

/** Each page's sections, but for those that an earlier page prints. A section's own page gives the wording. */
export function withoutReprints(pieces: readonly ChapterPart[]): Section[][] {
  const printed = new Map<string, { sections: Section[]; at: number }>();
  return pieces.map(({ law, hasParts }) => {
    const { sections: all } = law.document as Chapter;
    const sections: Section[] = [];
    for (const section of all) {
      const key = `${lettersIn(section.number ?? "")} ${lettersIn(section.text).slice(0, OPENING)}`;
      const first = printed.get(key);
      const earlier = first?.sections === sections ? undefined : first?.sections[first.at];
      if (first && earlier) {
        if (all.length === 1 || /(?:…|\.\.\.)(?:<[^>]*>)*$/.test(earlier.text))
          first.sections[first.at] = { ...section, headings: earlier.headings };
        continue;
      }
      // Where numbers restart, two parts may well have a section 1 that opens alike.
      if (hasParts || /\d\D+\d/.test(section.number ?? ""))
        printed.set(key, { sections, at: sections.length });
      sections.push(section);
    }
    return sections;
  });
}
