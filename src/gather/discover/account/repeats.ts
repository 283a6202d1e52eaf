import { createHash } from "node:crypto";
import type { Section } from "../../../model/chapter.js";
import { plural } from "../../../model/log.js";
import type { Warning } from "../../../model/primitives.js";

const MOST_NAMED = 5;

/** The same for two printings of one section; `undefined` for a stub, which says the same as many others. */
function printOf({ number, status, text }: Section): string | undefined {
  const wording = text.replace(/<[^>]*>|\s+/g, "");
  if (status !== "current" || !wording) return undefined;
  return createHash("sha256").update(`${number} ${wording}`).digest("base64");
}

/** The sections that a chapter has a second time, under the same number and in the same words. */
export function repeatsIn(sections: readonly Section[]): Warning[] {
  const firsts = new Map<string, string>();
  return sections.flatMap((section) => {
    const print = printOf(section);
    const first = print && firsts.get(print);
    if (print && !first) firsts.set(print, section.id);
    const message = `it has the same number and wording as section ${first}`;
    return first ? [{ code: "repeated-section", place: section.id, message }] : [];
  });
}

/** Finds the sections that stand in two chapters. */
export class RepeatFinder {
  readonly #chapters = new Map<string, string>();
  readonly #repeats: string[] = [];

  add(chapter: string, sections: readonly Section[]): void {
    for (const section of sections) {
      const print = printOf(section);
      if (!print) continue;
      const first = this.#chapters.get(print) ?? chapter;
      this.#chapters.set(print, first);
      // The copy lets go of the page that the id is a slice of.
      if (first !== chapter)
        this.#repeats.push(structuredClone(`${section.id} in chapters ${first} and ${chapter}`));
    }
  }

  /** One for all of them, since acts may rightly end alike by the hundred. */
  warning(): string | undefined {
    const { length } = this.#repeats;
    if (length === 0) return undefined;
    const more = length > MOST_NAMED ? `; and ${length - MOST_NAMED} more` : "";
    const named = this.#repeats.slice(0, MOST_NAMED).join("; ");
    return `the dataset has ${plural(length, "section")} twice, with the same number and wording: ${named}${more}`;
  }
}
