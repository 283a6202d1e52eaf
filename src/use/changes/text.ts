import { plural } from "../../model/log.js";
import type { Diff } from "../../store/dataset/compare.js";
import {
  type ChapterDiff,
  type FieldDiff,
  SECTION_CHANGES,
  type SectionDiff,
} from "../../store/diff/chapters.js";
import { CORRECTED, UNCERTAIN } from "../../store/diff/file-change.js";
import { isChanged, redlineLines } from "./redline.js";
import { shortened } from "./words.js";

export function diffHeadline({ chapters }: Diff): string {
  if (chapters.length === 0) return "No changes.";
  if (chapters.every(({ change }) => change === "edition")) {
    return "A new edition year; no change of wording.";
  }
  const sections = chapters.flatMap((chapter) => chapter.sections);
  const counts = SECTION_CHANGES.flatMap((change) => {
    const { length } = sections.filter((section) => section.change === change);
    return length > 0
      ? [`${plural(length, "section")} ${change === "other" ? "with other changes" : change}`]
      : [];
  });
  const verb = chapters.every(({ change }) => change === "corrected") ? "corrected" : "changed";
  return `${plural(chapters.length, "chapter")} ${verb}${counts.length > 0 ? `: ${counts.join(", ")}` : ""}.`;
}

export function chapterTitle({ number, name }: ChapterDiff): string {
  return [number && `Chapter ${number}`, name].filter(Boolean).join(" — ") || "The page";
}

export function chapterVerdict(diff: ChapterDiff): string {
  if (!diff.uncertain) return certainVerdict(diff);
  return `${diff.change === "corrected" ? "probably corrected" : certainVerdict(diff)}. ${UNCERTAIN}`;
}

function certainVerdict({ change, old_edition, new_edition }: ChapterDiff): string {
  if (change === "corrected") return CORRECTED;
  const editions = `edition ${old_edition ?? "none"} to ${new_edition ?? "none"}`;
  if (change === "edition") return `${editions}, same wording`;
  return change === "changed" && old_edition !== new_edition ? `changed, ${editions}` : change;
}

export function sectionVerdict({ change, renumbered_to: to }: SectionDiff): string {
  if (change === "other") return "notes, headings or markup changed";
  return change === "renumbered" && to.length > 0 ? `renumbered ${to.join(" and ")}` : change;
}

/** Lines for a terminal. Changes are marked as git marks them: [-removed-]{+added+}. */
export function diffLines(diff: Diff): string[] {
  const lines = diff.chapters.flatMap((chapter) => {
    const heading = `${chapterTitle(chapter)}: ${chapterVerdict(chapter)}`;
    const whole = chapter.change === "added" || chapter.change === "removed";
    const sections = chapter.sections.flatMap((section) => [
      `  ${[section.id, section.name].filter(Boolean).join(" ")}: ${sectionVerdict(section)}`,
      ...(whole ? [] : redlineText(section.fields, "    ")),
    ]);
    return [heading, ...(whole ? [] : redlineText(chapter.fields, "  ")), ...sections, ""];
  });
  return [...lines, diffHeadline(diff)];
}

/** A line for each changed paragraph, after its field and its pinpoint. */
export function redlineText(fields: readonly FieldDiff[], indent: string): string[] {
  return fields.flatMap((diff) =>
    redlineLines(diff)
      .filter(isChanged)
      .map(({ words, pinpoints }) => {
        const marked = shortened(words).map(({ change, text }) =>
          change === "same" ? text : change === "added" ? `{+${text}+}` : `[-${text}-]`,
        );
        return `${indent}${`${diff.field} ${pinpoints.join(", ")}`.trim()}: ${marked.join("")}`;
      }),
  );
}
