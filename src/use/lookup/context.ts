import { CatchlineError } from "../../model/errors.js";
import type { Provision } from "../../model/wording.js";
import type { Dataset } from "../../store/dataset/read.js";
import { type Citer, citersIn } from "./cited-by.js";
import type { Passage } from "./look-up.js";
import { type DefinedTerm, definitionsOf, governing, termFinder } from "./terms.js";

export interface PassageContext {
  terms: { term: string; provision: string }[];
  cited_by: Citer[];
  /** Chapters that could not be read, so that the lists may be short. */
  unread: string[];
}

/** The defined terms that a passage uses, and what cites it. */
export function passageContext(
  dataset: Dataset,
  { id, section_id, number, chapter_number, provisions }: Passage,
): PassageContext {
  const pinpoint = (number ?? section_id) + id.slice(section_id.length);
  // Parsing every chapter takes seconds. One that cites a section or defines terms for it names its chapter in a target.
  const stem = number?.replace(/(?<=.)[.:-][^.:-]*$/, "") ?? "";
  const hints = [`"target": "${stem}`, `"through": "${stem}`, `"target": "${chapter_number}"`];
  const context: PassageContext = { terms: [], cited_by: [], unread: [] };
  const definitions: DefinedTerm[] = [];
  for (const entry of dataset.index.chapters) {
    try {
      const isOwn = entry.number === chapter_number;
      // A plain number names a section of its own chapter only.
      const mayMatter = isOwn || (stem !== number && (dataset.mentions?.(entry.number, hints) ?? true));
      const chapter = mayMatter ? dataset.chapter(entry.number) : undefined;
      if (!chapter) continue;
      context.cited_by.push(...citersIn(chapter, pinpoint));
      definitions.push(...definitionsOf(chapter));
    } catch (error) {
      if (!(error instanceof CatchlineError)) throw error;
      context.unread.push(entry.number);
    }
  }
  const used = new Set<DefinedTerm>();
  const visit = (list: readonly Provision[], outer: string): void => {
    for (const { id: own, text, provisions: inner } of list) {
      const place = own ?? outer;
      for (const { definition } of termFinder(governing(definitions, place, chapter_number))(text))
        used.add(definition);
      visit(inner, place);
    }
  };
  visit(provisions, id);
  context.terms = [...used].map(({ term, provision }) => ({ term, provision }));
  return context;
}
