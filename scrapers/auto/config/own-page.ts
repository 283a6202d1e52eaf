import { opensAsCredit, opensAsNote } from "../../../src/read/language/words/history.js";
import { Ledger } from "../../../src/read/lines/ledger.js";
import { type Line, standsOut } from "../../../src/read/lines/lines.js";
import { confirmContents, type Evidence, gatherEvidence } from "../../../src/read/passes/evidence.js";
import { goneSection } from "../../../src/read/passes/gone-section.js";
import { withListedLeader } from "../../../src/read/passes/listed-leader.js";
import type { ChapterReading, ContentsEntry, Mark, Page, Paragraph } from "../../../src/toolkit.js";
import type { NamedLeader } from "../cut/cut.js";
import { noticeOf } from "../doubt/refusal.js";
import type { AsideRules } from "../roles/asides/rules.js";
import { readSections } from "../roles/sections.js";
import { type Found, ownLeaders, spacedParts, UNREAD_LABEL } from "./own-leaders.js";

/** Reads the page of the one section that the contents list for it; nothing if the page does not bear that out. */
export function readOwnPage(
  page: Page,
  paragraphs: readonly Paragraph[],
  entry: ContentsEntry,
  rules: AsideRules,
  mark: Mark,
): ChapterReading | undefined {
  const { ledger, evidence } = evidenceWithLeader(page, paragraphs, entry, mark);
  const { lines } = evidence;
  const finished = (reading: ChapterReading): ChapterReading => ({
    ...reading,
    name: page.title,
    warnings: ledger.warnings,
    excused: ledger.excused,
  });
  const read = (leaders: NamedLeader[], rule: string): ChapterReading =>
    finished(readSections(confirmContents(evidence, leaders, ledger), leaders, rule, ledger, rules));

  const leaders = ownLeaders(evidence, entry.number);
  if (leaders.length > 0) return read(leaders, "has the number that the contents list");
  if (noticeOf(page.title, lines) !== undefined || lines.some(leadsAnother)) return undefined;

  const { number } = entry;
  const name = entry.name.replace(/[ .]+$/, "") || null;
  const gone = goneSection(entry, lines);
  if (gone) return finished(gone);
  const line = titleHas(page.title, number) ? firstWording(lines) : undefined;
  return (
    line && read([{ line, label: { ...UNREAD_LABEL, number }, name }], "the page's title has its number")
  );
}

/** A heading with the listed number and name leads the section, unless a line of the page's body plainly does. */
function evidenceWithLeader(
  { anchors }: Page,
  paragraphs: readonly Paragraph[],
  entry: ContentsEntry,
  mark: Mark,
): { ledger: Ledger; evidence: Evidence } {
  const [ledger, other] = [new Ledger(mark), new Ledger(mark)];
  const evidence = gatherEvidence(paragraphs, anchors, ledger);
  const [own] = ownLeaders(evidence, entry.number);
  const listed = own && standsOut(own.line) ? undefined : withListedLeader(paragraphs, entry, other);
  return listed && (!own || isInNotes(own, listed.index, evidence))
    ? { ledger: other, evidence: gatherEvidence(listed.paragraphs, anchors, other) }
    : { ledger, evidence };
}

/** The notes below the law may print its number again: "1981 Ed., § 5-3." */
function isInNotes({ line, label }: Found, heading: number, { lines }: Evidence): boolean {
  const between = lines.slice(0, line.at).filter(({ paragraph }) => paragraph.index > heading);
  const hasProse = (some: readonly Line[]): boolean => some.some(({ prose }) => prose > 0);
  return (
    hasProse(between) &&
    (label.numberAt > "Section ".length ||
      between.some(({ text }) => opensAsNote(text) || opensAsCredit(text)) ||
      !hasProse(lines.slice(line.at, line.at + 3)))
  );
}

/** Another section's wording must never be published under the listed number. */
function leadsAnother({ label, link, displayed, boldLabel }: Line): boolean {
  if (!label || link || label.kind === "division") return false;
  return label.key.length > 1 ? label.kind === "unit" || displayed || boldLabel : label.word === "§";
}

function titleHas(title: string, number: string): boolean {
  return title.split(/[\s§|,]+/).some((word) => spacedParts(word) === spacedParts(number));
}

/** The first prose, with the short lines set like it just above. */
function firstWording(lines: readonly Line[]): Line | undefined {
  let first = lines.find(({ prose }) => prose > 0);
  while (first && lines[first.at - 1]?.look === first.look) first = lines[first.at - 1];
  return first;
}
