import { decodeHTML } from "entities";
import type { Section } from "../../model/chapter.js";
import type { PageDocument } from "../../model/document.js";
import { readableLines } from "../../read/page/readable.js";
import { diffChapters } from "../diff/chapters.js";
import { annotationFields, chapterFields, sectionFields } from "../diff/fields.js";
import type { Cause } from "./corrections.js";

const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, "").toLowerCase();
const linesOf = (html: string): string[] => readableLines(html).map(letters);
const creditOf = (section?: Section): string => letters(section?.history.map(({ raw }) => raw).join() ?? "");

function sectionLines(section?: Section): string[] {
  if (!section) return [];
  const { name, text, notes } = sectionFields(section);
  const versions = section.versions.map((version) => version.text);
  const credits = section.history.map(({ raw }) => letters(raw));
  return [letters(section.number ?? ""), ...linesOf([name, text, ...versions, notes].join("")), ...credits];
}

function outerLines(document: PageDocument): string[] {
  const fields = document.kind === "chapter" ? chapterFields(document) : annotationFields(document);
  return linesOf(Object.values(fields).join(""));
}

function wordingOf(document: PageDocument): string {
  const sections = document.kind === "chapter" ? document.sections : [];
  return [...outerLines(document), ...sections.flatMap(sectionLines)].join("");
}

/**
 * The best guess where the reader is new and the old pages are gone. Lines that a section lost but the pages
 * still print, or that it gained but the old file had elsewhere, are corrections.
 */
export function likelyCause(
  before: PageDocument,
  after: PageDocument,
  pages: readonly string[],
  pagesAreKnownToDiffer: boolean,
): Cause {
  const printed = pages.map((html) => letters(decodeHTML(html.replace(/<[^<>]*>/g, ""))));
  const [then, now] = [wordingOf(before), [wordingOf(after), ...printed].join(" ")];
  const allIn = (wording: string, lines: string[], others: string[]): boolean =>
    lines.every((line) => others.includes(line) || wording.includes(line));
  const [outerThen, outerNow] = [outerLines(before), outerLines(after)];
  const isOuterSame =
    allIn(now, outerThen, outerNow) && (!pagesAreKnownToDiffer || allIn(then, outerNow, outerThen));
  if (before.kind !== "chapter" || after.kind !== "chapter")
    return { same_law: isOuterSame && allIn(then, outerNow, outerThen), changed: [], uncertain: true };

  const isCorrected = (id: string): boolean => {
    const [old, fresh] = [before, after].map(({ sections }) => sections.find((each) => each.id === id));
    const [oldLines, newLines] = [sectionLines(old), sectionLines(fresh)];
    // An amendment would have added to the credit.
    const hasSameCredit = creditOf(old) !== "" && creditOf(old) === creditOf(fresh);
    return allIn(now, oldLines, newLines) && (hasSameCredit || allIn(then, newLines, oldLines));
  };
  const changed = diffChapters(before, after).sections.flatMap(({ id }) => (isCorrected(id) ? [] : [id]));
  const isSameEdition = before.edition === null || after.edition === null || before.edition === after.edition;
  return { same_law: changed.length === 0 && isSameEdition && isOuterSame, changed, uncertain: true };
}
