import type { Section } from "../../model/chapter.js";
import type { Warning } from "../../model/primitives.js";
import { type ContentsEntry, excerpt } from "../scraper/reading.js";

/** Letters and digits alone, for comparing two printings of one name or heading. */
export function comparable(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

/** Holds the sections against the page's own contents list, both ways. */
export function auditContents(sections: readonly Section[], contents: readonly ContentsEntry[]): Warning[] {
  if (contents.length === 0) return [];
  const warnings: Warning[] = [];
  const printed = new Map(sections.toReversed().map((section) => [section.number, section]));
  for (const { number, name } of contents) {
    const section = printed.get(number);
    if (!section || (section.status !== "current" && !section.name && section.versions.length === 0)) {
      const message = `the contents list has ${number} ${excerpt(name)}, but no such section was found`;
      warnings.push({ code: "missing-section", place: number, message });
    } else if (name && ![section, ...section.versions].some((text) => sameName(text.name ?? "", name))) {
      const message = `named ${excerpt(section.name ?? "")}, but ${excerpt(name)} in the contents list`;
      warnings.push({ code: "name-mismatch", place: section.id, message });
    }
  }
  const listed = new Set(contents.map(({ number }) => number));
  for (const { id, number, status } of sections) {
    if (status !== "current" || number === null || listed.has(number)) continue;
    warnings.push({
      code: "unlisted-section",
      place: id,
      message: "the contents list does not have this section",
    });
  }
  return warnings;
}

function sameName(a: string, b: string): boolean {
  return a === b || comparable(a.normalize("NFKC")) === comparable(b.normalize("NFKC"));
}
