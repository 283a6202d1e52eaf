import type { Chapter, Section } from "../../model/chapter.js";
import { readableLines } from "../../read/page/readable.js";
import { plainlySet } from "../../read/page/typography.js";
import { chapterFields, type Fields, sectionFields, WORDING_FIELDS } from "./fields.js";
import { isRenumbering, pairSections } from "./pairs.js";
import { type Place, placesIn } from "./places.js";
import { diffWords, type WordChange } from "./words.js";

export interface FieldDiff {
  /** Such as "text" or "notes". One that ends in "_markup" has the same words in other markup or typography. */
  field: string;
  words: WordChange[];
  /** For a section's text with labelled provisions, where each starts in the old text and in the new. */
  places?: { before: Place[]; after: Place[] };
}

export const SECTION_CHANGES = [
  "added",
  "amended",
  "repealed",
  "renumbered",
  "removed",
  "other",
  "corrected",
] as const;

export interface SectionDiff {
  id: string;
  name: string | null;
  /** "other" is a change to notes, headings, dates or markup that leaves the section's wording as it was. */
  change: "added" | "amended" | "repealed" | "renumbered" | "removed" | "other" | "corrected";
  renumbered_to: string[];
  fields: FieldDiff[];
}

export interface ChapterDiff {
  number: string | null;
  name: string | null;
  /** "edition" means that the year is new, and that no section or note is. */
  change: "added" | "removed" | "changed" | "edition" | "none" | "corrected";
  /** Two versions or configs read the two texts, and the old pages were not there to tell their share from the law's. */
  uncertain?: boolean;
  old_edition: number | null;
  new_edition: number | null;
  sections: SectionDiff[];
  /** Changes outside the sections: the name, notices, the chapter's own notes, annotations. */
  fields: FieldDiff[];
}

/** Title pages, closing lines and notices of later amendments are made anew for every edition. */
const EDITION_FURNITURE = /^(?:front_matter|back_matter|notices)/;

/** Format 1 has Ê for an arrow that Nevada prints in a symbol font. Its correction is no amendment. */
function withoutOldMark(html: string): string {
  return html.replace(/(?<![\p{L}\p{M}])Ê(?![\p{L}\p{M}])/gu, "⮩").replace(/<p>⮩ ?/g, "<p>");
}

/** What changed between two texts of a chapter. `null` stands for a chapter that is not there. */
export function diffChapters(before: Chapter | null, after: Chapter | null): ChapterDiff {
  const sections = pairSections(before?.sections ?? [], after?.sections ?? []).flatMap((pair) =>
    diffSection(...pair),
  );
  const fields = diffFields(before && chapterFields(before), after && chapterFields(after));
  const [old_edition, new_edition] = [before?.edition ?? null, after?.edition ?? null];
  let change: ChapterDiff["change"] = old_edition === new_edition ? "none" : "edition";
  const isFurniture = ({ field }: FieldDiff): boolean =>
    change === "edition" && EDITION_FURNITURE.test(field);
  if (sections.length > 0 || !fields.every(isFurniture)) change = "changed";
  if (before && !after) change = "removed";
  if (after && !before) change = "added";
  const { number = null, name = null } = after ?? before ?? {};
  return { number, name, change, old_edition, new_edition, sections, fields };
}

export function diffFields(before: Fields | null, after: Fields | null): FieldDiff[] {
  return Object.keys(after ?? before ?? {}).flatMap((field) => {
    const [oldHtml, newHtml] = [withoutOldMark(before?.[field] ?? ""), withoutOldMark(after?.[field] ?? "")];
    if (oldHtml === newHtml) return [];
    const [oldText, newText] = [readableLines(oldHtml).join("\n"), readableLines(newHtml).join("\n")];
    return isSameWording(field, oldText, newText)
      ? [{ field: `${field}_markup`, words: diffWords(oldHtml, newHtml) }]
      : [{ field, words: diffWords(oldText, newText) }];
  });
}

function isSameWording(field: string, before: string, after: string): boolean {
  if (field !== "figures") return before === after || plainlySet(before) === plainlySet(after);
  // Earlier releases recorded no figures, and Word numbers its pictures anew whenever one is added.
  const unnumbered = (text: string): string => plainlySet(text).replace(/\bimage\d{3}\./g, "");
  return before === "" || unnumbered(before) === unnumbered(after);
}

/** A section that is moved and amended at once gives two: the move under its old id, the words under its new. */
export function diffSection(before: Section | undefined, after: Section | undefined): SectionDiff[] {
  const changes = diffRecords(before, after);
  if (!before || !after || !isRenumbering(before, after)) return changes;
  const { id, name } = before;
  return [{ id, name, change: "renumbered", renumbered_to: [after.id], fields: [] }, ...changes];
}

export function diffSectionFields(before: Section | undefined, after: Section | undefined): FieldDiff[] {
  const fields = diffFields(before ? sectionFields(before) : null, after ? sectionFields(after) : null);
  return fields.map((diff) => {
    if (diff.field !== "text") return diff;
    const side = (section: Section | undefined, other: WordChange["change"]): Place[] =>
      placesIn(
        diff.words.map(({ change, text }) => (change === other ? "" : text)).join(""),
        section?.provisions ?? [],
      );
    const places = { before: side(before, "added"), after: side(after, "removed") };
    return [...places.before, ...places.after].some(({ id }) => id) ? { ...diff, places } : diff;
  });
}

function diffRecords(before: Section | undefined, after: Section | undefined): SectionDiff[] {
  const all = diffSectionFields(before, after);
  const section = after ?? before;
  if (!section || all.length === 0) return [];
  const change = kindOfChange(before, after, all);
  const fields =
    change === "amended" || change === "other" ? all : all.filter(({ field }) => field !== "status");
  const name = section.name ?? before?.name ?? null;
  return [{ id: section.id, name, change, renumbered_to: after?.renumbered_to ?? [], fields }];
}

function kindOfChange(
  before: Section | undefined,
  after: Section | undefined,
  fields: FieldDiff[],
): SectionDiff["change"] {
  if (!after) return "removed";
  if (after.status !== before?.status) {
    if (after.status === "renumbered") return "renumbered";
    if (after.status === "repealed" || after.status === "expired") return "repealed";
    if (!before || after.status === "current") return "added";
  }
  const touchesWording = fields.some(({ field }) => WORDING_FIELDS.includes(field));
  return touchesWording && before?.status === "current" ? "amended" : "other";
}
