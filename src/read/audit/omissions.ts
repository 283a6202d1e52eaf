import type { Chapter } from "../../model/chapter.js";
import type { Warning } from "../../model/primitives.js";
import type { Omission } from "../page/flattened.js";
import type { Page } from "../page/page.js";
import { type ChapterReading, excerpt, placeOf, type Role } from "../scraper/reading.js";
import type { ParagraphRole } from "../scraper/roles.js";

const LAW = new Set<Role | undefined>(["section", "text", "version", "uncodified"]);
const MANY_PICTURES = 4;

const REPORTS: Record<
  Omission["kind"],
  (text: string, figures: string[]) => [code: string, message: string]
> = {
  hidden: (text) => ["hidden-wording", `this is hidden or in a control, so it is left out: ${excerpt(text)}`],
  revealed: () => [
    "hidden-wording",
    "most of the wording is hidden, and is read as if a script had shown it",
  ],
  image: (address, figures) => [
    "image",
    address
      ? `embedded content is left out: ${excerpt(address)}`
      : `an image or a formula is left out: ${figures.join("; ")}`,
  ],
  font: (text) => ["garbled-text", `this is set in a symbol font, but is kept as letters: ${excerpt(text)}`],
};

/** Reports what stands amid the law and is left out, and wording that is struck out. */
export function auditOmissions(page: Page, roles: readonly (ParagraphRole | undefined)[]): Warning[] {
  const isLaw = (role: ParagraphRole | undefined): boolean => LAW.has(role?.role);
  const [first, last] = [roles.findIndex(isLaw), roles.findLastIndex(isLaw)];
  const warnings: Warning[] = [];
  const warn = (code: string, index: number, message: string): void => {
    warnings.push({ code, place: placeOf({ index }), message });
  };
  // A credit is still its section's, so what follows one can be too.
  let end = last;
  while (roles[end + 1]?.role === "credit") end++;
  const pictures = pictureNotes(
    page.omissions.filter((each) => each.picture && isAmid(each, first, end, page)),
  );
  for (const omission of page.omissions) {
    if (omission.picture && !pictures.has(omission)) continue;
    if (omission.kind === "hidden" && !/[\p{L}\p{N}]/u.test(omission.text)) continue;
    const [code, message] = REPORTS[omission.kind](omission.text, omission.figures);
    if (omission.kind === "revealed") warnings.push({ code, place: "page", message });
    else if (first >= 0 && isAmid(omission, first, end, page))
      warn(code, Math.min(omission.at, end), message + (pictures.get(omission) ?? ""));
  }
  const reported = new Set<string>();
  for (const paragraph of page.paragraphs.slice(Math.max(first, 0), last + 1)) {
    const { index, text, runs } = paragraph;
    if (roles[index]?.role === "navigation" && !reported.has(text)) {
      reported.add(text);
      warn(
        "navigation",
        index,
        `this is taken for navigation, and left out wherever it stands: ${excerpt(text)}`,
      );
    }
    if (!isLaw(roles[index])) continue;
    if (runs.some((run) => run.style.struck)) {
      warn(
        "struck-wording",
        index,
        "words are struck out; text marks them with <s>, and provisions omit them unless all are",
      );
    }
  }
  return warnings;
}

/** The pictures to report, with what to add to each message. Small ones share a warning, as do the copies of one. */
function pictureNotes(omissions: readonly Omission[]): Map<Omission, string> {
  const groups = new Map<unknown, Omission[]>();
  for (const omission of omissions) {
    const { kind, source } = omission.picture ?? {};
    const key = kind === "small" ? kind : (kind === "unknown" && source) || omission;
    if (!groups.get(key)?.push(omission)) groups.set(key, [omission]);
  }
  const notes = new Map<Omission, string>();
  for (const group of groups.values()) {
    if (group.length < MANY_PICTURES) for (const omission of group) notes.set(omission, "");
    else notes.set(group[0] as Omission, `, here and in ${group.length - 1} other places`);
  }
  return notes;
}

/** Gives each section the formulas and pictures amid its law, so that a change to one is seen. */
export function recordFigures(
  chapter: Chapter,
  { sections }: ChapterReading,
  page: Page,
  roles: readonly (ParagraphRole | undefined)[],
): void {
  const isOwn = (role: ParagraphRole | undefined): boolean => LAW.has(role?.role) || role?.role === "credit";
  const [first, last] = [roles.findIndex(isOwn), roles.findLastIndex(isOwn)];
  const starts = sections.map(({ leader, body }) => (leader ?? body[0])?.index ?? Number.POSITIVE_INFINITY);
  for (const omission of page.omissions) {
    const { figures, at, amidLine, navigation, box } = omission;
    if (figures.length === 0 || navigation || !isAmid(omission, first, last, page)) continue;
    // An icon in a section's heading is not the last line of the section before.
    const holder = amidLine || (box.first === at && box.last >= at) ? at : at - 1;
    const section = chapter.sections[starts.findLastIndex((start) => start <= holder)];
    if (section && isOwn(roles[holder])) section.figures = [...(section.figures ?? []), ...figures];
  }
}

/** One warning for them all, since they are mostly missing together. */
export function missingSheetWarnings(addresses: readonly string[]): Warning[] {
  if (addresses.length === 0) return [];
  const message = `wording may be struck out or hidden by a style sheet that could not be had: ${addresses.join(", ")}`;
  return [{ code: "missing-style-sheet", place: "page", message }];
}

/** Whether an omission is within the law, which runs from one paragraph to another, or ends its last section. */
function isAmid(
  { kind, at, amidLine, box, navigation }: Omission,
  first: number,
  last: number,
  page: Page,
): boolean {
  if (at <= last) return at > first || (at === first && amidLine);
  if (at > last + 1 || amidLine || navigation) return false;
  let holder = box;
  while (holder.last < holder.first && holder.parent) holder = holder.parent;
  // What shares an element with the next paragraph alone is the footer's.
  if (holder.first > last) return false;
  // Sites keep hidden dialogues at the foot of every page.
  return (
    kind === "image" ||
    (holder.parent !== null && holder.first >= first) ||
    page.paragraphs[last]?.text.endsWith(":") === true
  );
}
