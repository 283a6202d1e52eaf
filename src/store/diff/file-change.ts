import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import type { DocumentKind, PageDocument } from "../../model/document.js";
import { diffChapters, SECTION_CHANGES } from "./chapters.js";

/** A change to one file, without its words: for commit messages and run summaries. */
export const fileChangeSchema = z.object({
  kind: z.enum(["chapter", "annotations"]),
  number: z.string(),
  name: z.string().nullable(),
  change: z.enum(["added", "removed", "changed", "edition", "corrected"]),
  uncertain: z.boolean().optional(),
  edition: z.number().nullable(),
  sections: z.array(
    z.object({ id: z.string(), change: z.enum(SECTION_CHANGES), renumbered_to: z.array(z.string()) }),
  ),
});
export type FileChange = z.infer<typeof fileChangeSchema>;

/** A chapter that comes or goes whole lists no sections. */
export function fileChangeOf(
  { kind, number }: { kind: DocumentKind; number: string },
  before: PageDocument | undefined,
  after: PageDocument | undefined,
): FileChange {
  const latest = after ?? before;
  const { name = null, edition = null } = latest?.kind === "chapter" ? latest : {};
  const compared =
    before?.kind === "chapter" && after?.kind === "chapter" ? diffChapters(before, after) : null;
  let change: FileChange["change"] = compared?.change === "edition" ? "edition" : "changed";
  if (!before) change = "added";
  if (!after) change = "removed";
  const sections = (compared?.sections ?? []).map(({ id, change, renumbered_to }) => ({
    id,
    change,
    renumbered_to,
  }));
  // The copy lets go of the page that these strings are slices of.
  return structuredClone({ kind, number, name, change, edition, sections });
}

/** Whether a reader would see no difference. */
export function isSameLaw(before: PageDocument, after: PageDocument): boolean {
  if (before.kind === "chapter" && after.kind === "chapter")
    return diffChapters(before, after).change === "none";
  return isDeepStrictEqual(before, after);
}

export const CORRECTED = "corrected (catchline's reading changed, not the law)";
export const UNCERTAIN =
  "The reader changed and the old page is gone, so amendments cannot be told from corrections for certain";

const LABELS = { removed: "Removed from the page", other: "Notes, headings or markup changed" };

/** A heading for the change, and a line for each thing that happened to its sections. */
export function describeChange(file: FileChange): { heading: string; details: string[] } {
  const { kind, number, name, change, edition, sections } = file;
  const subject = kind === "chapter" ? `Chapter ${number}` : `Annotations of chapter ${number}`;
  const onlyOutside = kind === "chapter" && change === "changed" && sections.length === 0;
  let what: string = onlyOutside ? "changed, but not in the wording of any section" : change;
  if (change === "edition") what = `new edition${edition ? ` (${edition})` : ""}, same wording`;
  if (change === "corrected") what = file.uncertain ? "probably corrected" : CORRECTED;
  const details = SECTION_CHANGES.flatMap((each) => {
    const ids = sections
      .filter((section) => section.change === each)
      .map(({ id, renumbered_to: to }) =>
        each === "renumbered" && to.length ? `${id} as ${to.join(" and ")}` : id,
      );
    const label = LABELS[each as keyof typeof LABELS] ?? each[0]?.toUpperCase() + each.slice(1);
    return ids.length > 0 ? [`${label}: ${ids.join(", ")}`] : [];
  });
  if (file.uncertain) details.push(UNCERTAIN);
  return { heading: `${subject}${name ? ` (${name})` : ""}: ${what}`, details };
}
