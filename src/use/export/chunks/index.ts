import { UsageError } from "../../../model/errors.js";
import type { Dataset } from "../../../store/dataset/read.js";
import { citationOf } from "../../lookup/codes.js";
import { withRows } from "../../tables/provisions.js";
import { cutProvisions } from "./cut.js";

/** A passage of current law that can be read alone. */
export interface Chunk {
  /** The section's id. */
  section: string;
  /** The narrowest provision that holds all of it, lead-ins apart. */
  citation: string;
  /** Outermost first: the title, the chapter, the section's headings, and its name. */
  headings: string[];
  url: string | null;
  text: string;
}

/** Current law in passages of at most `size` characters, save where one clause of a sentence is longer. */
export function* chunksOf(dataset: Dataset, options: { size?: number } = {}): Generator<Chunk> {
  const { size = 2000 } = options;
  if (!Number.isInteger(size) || size < 1) {
    throw new UsageError(`a chunk's size must be a whole number above 0, not ${size}`);
  }
  const { titles, chapters } = dataset.index;
  for (const entry of chapters) {
    const title = titles.find(({ number }) => number === entry.title_number);
    const outer = [...(title ? [heading("Title", title)] : []), heading("Chapter", entry)];
    for (const section of dataset.chapter(entry.number)?.sections ?? []) {
      if (section.status !== "current") continue;
      for (const { pinpoint, text } of cutProvisions(withRows(section.provisions, section.text), size)) {
        yield {
          section: section.id,
          citation: citationOf(dataset.index, pinpoint ?? section.id),
          headings: [...outer, ...section.headings, ...(section.name ? [section.name] : [])],
          url: section.url ?? entry.url,
          text,
        };
      }
    }
  }
}

function heading(kind: string, { number, name }: { number: string; name: string | null }): string {
  return name ? `${kind} ${number}: ${name}` : `${kind} ${number}`;
}
