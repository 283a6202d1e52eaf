import { Ledger } from "../../src/read/lines/ledger.js";
import { doubtContents, doubtNumbering } from "../../src/read/passes/doubt-numbering.js";
import { doubtOddities } from "../../src/read/passes/doubt-oddities.js";
import { confirmContents, entriesOf, gatherEvidence } from "../../src/read/passes/evidence.js";
import type { ChapterReading, Mark, Page, Paragraph } from "../../src/toolkit.js";
import { choose, explain } from "./choice/choose.js";
import { doubtChoice } from "./doubt/doubts.js";
import { noticeOf, refusal } from "./doubt/refusal.js";
import { type AsideRules, NO_RULES } from "./roles/asides/rules.js";
import { allLeaders } from "./roles/more-leaders.js";
import { readSections } from "./roles/sections.js";

/** Gathers the evidence, chooses the leaders, gives each other line its role, and says what is in doubt. */
export function readAnyPage(
  page: Page,
  mark: Mark,
  paragraphs: readonly Paragraph[] = page.paragraphs,
  rules: AsideRules = NO_RULES,
): ChapterReading {
  const ledger = new Ledger(mark);
  const gathered = gatherEvidence(paragraphs, page.anchors, ledger);
  const { lines, quoted, footnotes } = gathered;

  const listed = new Set(entriesOf(gathered).map(({ label }) => label.number));
  const notice = noticeOf(page.title, lines);
  const expected = new Set([...listed, ...(page.listed ?? []).map(({ number }) => number)]);
  const choice = choose(lines, quoted, {
    title: page.title,
    listed: expected,
    readsAsNotice: notice !== undefined,
  });
  const { winner } = choice;
  if (!winner) throw refusal(page, lines, choice, notice);

  const evidence = confirmContents(gathered, winner.leaders, ledger);
  const leaders = allLeaders(winner, evidence.lines, quoted, footnotes);
  const reading = readSections(evidence, leaders, `read as ${winner.description}`, ledger, rules);

  doubtChoice(choice, winner, ledger);
  doubtNumbering(winner, leaders, evidence.lines, reading.sections, listed, ledger);
  doubtOddities(reading, winner.label, evidence.lines, ledger);
  doubtContents(entriesOf(evidence), leaders, ledger);
  return {
    ...reading,
    name: page.title,
    warnings: ledger.warnings,
    excused: ledger.excused,
    weighed: explain(choice),
  };
}
