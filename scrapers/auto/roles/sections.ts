import { isFirst } from "../../../src/read/language/labels/succession.js";
import { divisionOf } from "../../../src/read/lines/divisions.js";
import type { Ledger } from "../../../src/read/lines/ledger.js";
import { type Line, paragraphsOf } from "../../../src/read/lines/lines.js";
import { indexOrEnd } from "../../../src/read/lines/tally.js";
import { dropClosingMarks } from "../../../src/read/passes/closing-marks.js";
import { draftOf } from "../../../src/read/passes/drafts.js";
import type { Evidence } from "../../../src/read/passes/evidence.js";
import { fileFootnotes } from "../../../src/read/passes/file-footnotes.js";
import { linesOf, type Part } from "../../../src/read/passes/part.js";
import { withVersions } from "../../../src/read/passes/versions.js";
import type { ChapterReading } from "../../../src/toolkit.js";
import { cutAt, type NamedLeader } from "../cut/cut.js";
import { takeCreditsAbove } from "./asides/above.js";
import { Conventions } from "./asides/conventions.js";
import { takeFields } from "./asides/fields.js";
import { takeCreditAfterName, takeCreditBeforeName } from "./asides/in-heading.js";
import { type AsideRules, isRuled, withRules } from "./asides/rules.js";
import { sortLines } from "./asides/sort.js";
import { Between } from "./between.js";
import { documentEnd } from "./extent/document-end.js";
import { Ends } from "./extent/ends.js";
import { LastSection } from "./extent/last-section.js";
import { removeFurniture } from "./furniture.js";
import { takeMargins } from "./names/margin.js";
import { findNames } from "./names/names.js";
import { dropSecondNumbers } from "./second-numbers.js";

/** Cuts the page at the given leaders, and finds what each other line is for. */
export function readSections(
  evidence: Evidence,
  leaders: readonly NamedLeader[],
  rule: string,
  ledger: Ledger,
  rules: AsideRules,
): ChapterReading {
  const word = leaders.find(({ label }) => label)?.label?.word ?? "";
  const cut = cutAt(evidence.lines, leaders, ledger);
  const { parts } = cut;
  removeFurniture(cut, evidence.lines, ledger, (line) => isRuled(line, rules));
  const last = parts.at(-1) as Part;
  const outside = last.stretch.splice(documentEnd(parts));
  takeMargins(cut, ledger);
  dropSecondNumbers(parts, ledger);
  takeFields(parts);
  takeCreditsAbove(cut, (line) => divisionOf(line, word) !== undefined);
  for (const part of parts) takeCreditBeforeName(part);
  findNames(cut, word, ledger);
  for (const part of parts) takeCreditAfterName(part);

  const ends = new Ends(cut, word);
  const closesLaw = (next: Part | undefined): boolean =>
    next?.label !== undefined && (isFirst(next.label) || next.label.key.length === 0);
  const gaps = parts
    .slice(0, -1)
    .map((part, i) => part.stretch.splice(ends.of(part, closesLaw(parts[i + 1]))));
  const closing = last.stretch.splice(new LastSection(parts, ends, ledger).end(word));

  // What a config calls a credit or a note stays with the section above it.
  parts.forEach((part, i) => {
    const after = gaps[i] ?? closing;
    const ruled = indexOrEnd(after, (line) => !isRuled(line, rules));
    if (ruled > 0) part.stretch.push(...after.splice(0, ruled));
  });

  const extents = parts.map(({ start, stretch, leader }) => ({
    start,
    end: (stretch.at(-1) ?? leader).paragraph.index,
  }));
  for (const part of parts) dropClosingMarks(part, ledger);
  const sections = parts.map(linesOf);
  const conventions = new Conventions(sections);
  const between = new Between(word, ends, ledger);
  const front = between.readFront(cut.front, (parts[0] as Part).leader);
  const drafts = parts.map((part, i) => {
    const lines = sections[i] as Line[];
    const sorted = withRules(sortLines(lines, conventions), lines, rules);
    sorted.credits.unshift(...part.credits);
    sorted.printed.unshift(...part.credits);
    ledger.mark(part.leader.paragraph, "section", rule);
    ledger.excuse(part.leader.paragraph, 0, part.label?.end ?? 0);
    ledger.excuseMarks(part.leader.paragraph);
    ledger.mark(paragraphsOf(sorted.law), "text", "follows its leader");
    ledger.mark(paragraphsOf(sorted.credits), "credit", "cites a law, as the page's credits do");
    for (const note of sorted.notes)
      ledger.mark(paragraphsOf(note), "note", "is labelled as a note, or set as the page's notes are");
    if (part.label?.key.length === 0) between.headings.leaveDivisions();
    const draft = draftOf(part, sorted, between.headings, rules.separator);
    between.read(gaps[i] ?? [], true);
    return draft;
  });
  const attached = closing.splice(indexOrEnd(closing, (line) => ends.opensDivision(line) && !line.link));
  between.read(attached, false);
  for (const note of fileFootnotes(evidence, extents, drafts, ledger)) between.notes.push(note);
  const back = between.withoutLinks([...closing, ...outside]);
  // Only the ledger knows which printed lines were joined into these.
  ledger.mark(paragraphsOf(front), "front-matter", "before the first section");
  ledger.mark(paragraphsOf(back), "back-matter", "after the last section");
  for (const { body } of between.notes) ledger.mark(body, "note", "follows its leader");
  return {
    frontMatter: paragraphsOf(front),
    notes: between.notes,
    sections: withVersions(drafts, ledger.warnings),
    backMatter: paragraphsOf(back),
  };
}
