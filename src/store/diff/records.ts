import type { PageDocument } from "../../model/document.js";
import { type ChapterDiff, diffChapters, diffFields, type FieldDiff } from "./chapters.js";
import { annotationFields } from "./fields.js";
import { diffWords } from "./words.js";

/** These say who read the page, or are compared one by one. */
const PASSED_OVER = ["format_version", "source", "warnings", "sections"];
/** A section's copies of its chapter's fields. */
const INHERITED = ["chapter_number", "edition"];

/**
 * Two readings of one page. Unlike an amendment, a misreading can change a credit, a provision or
 * the order of sections and leave the wording as it was.
 */
export function diffRecords(before: PageDocument, after: PageDocument): ChapterDiff {
  const [old, now] = [before.kind === "chapter" ? before : null, after.kind === "chapter" ? after : null];
  const diff = diffChapters(old, now);
  if (before.kind === "annotations" && after.kind === "annotations")
    diff.fields.push(...diffFields(annotationFields(before), annotationFields(after)));
  if (diff.fields.length === 0) diff.fields.push(...otherFields(before, after, PASSED_OVER));

  const shown = new Set(diff.sections.map(({ id }) => id));
  const earlier = new Map(old?.sections.map((section) => [section.id, section]));
  for (const section of now?.sections ?? []) {
    const { id, name } = section;
    const fields = shown.has(id) ? [] : otherFields(earlier.get(id) ?? {}, section, INHERITED);
    if (fields.length > 0) diff.sections.push({ id, name, change: "other", renumbered_to: [], fields });
  }
  if (diff.sections.length === 0)
    diff.fields.push(
      ...otherFields({ order: [...earlier.keys()] }, { order: now?.sections.map(({ id }) => id) ?? [] }),
    );
  const differs = diff.sections.length > 0 || diff.fields.length > 0;
  return { ...diff, number: after.number, change: differs ? "changed" : "none" };
}

function otherFields(before: object, after: object, passedOver: readonly string[] = []): FieldDiff[] {
  const now = new Map(Object.entries(after));
  return Object.entries(before).flatMap(([field, value]) =>
    passedOver.includes(field) || isKept(value, now.get(field))
      ? []
      : [{ field, words: diffWords(spelled(value), spelled(now.get(field))) }],
  );
}

/** A key that a later format adds is no difference. */
function isKept(before: unknown, after: unknown): boolean {
  if (!before || !after || typeof before !== "object" || typeof after !== "object") return before === after;
  if (Array.isArray(before) && before.length !== (after as unknown[]).length) return false;
  return Object.entries(before).every(([key, value]) => isKept(value, Reflect.get(after, key)));
}

const spelled = (value: unknown): string => JSON.stringify(value ?? null, null, 1).replace(/\n */g, " ");
