import type { Section } from "../../model/chapter.js";
import { numberKey } from "../lookup/citation.js";
import { allProvisions } from "../lookup/provisions.js";
import { type Entry, formerKey } from "./find.js";
import { notesText, sectionText } from "./section-text.js";

export function entryOf(section: Section, chapter: string): Entry {
  const { id, name, status, renumbered_to, url = null, provisions } = section;
  const pinpoints = allProvisions(provisions).flatMap((each) => each.id ?? []);
  const text = sectionText(section);
  return { id, chapter, name, status, renumbered_to, url, pinpoints, text, notes: notesText(section) };
}

/** The keys under which a citation finds a section. */
export function numbersOf({ id, number, former_numbers }: Section, chapter: string): string[] {
  const own = [id, number ?? id].flatMap((each) => [each, `${chapter}/${each}`]).map(numberKey);
  return [...new Set([...own, ...former_numbers.map(formerKey)])];
}
