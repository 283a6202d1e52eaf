import { type ChapterReading, type Mark, type Page, type Paragraph, Refusal } from "../../../src/toolkit.js";
import { confirmContents, gatherEvidence } from "../evidence/gather.js";
import { Ledger } from "../evidence/ledger.js";
import type { Line } from "../evidence/lines.js";
import type { Label } from "../labels/label.js";
import { readAnyPage } from "../read.js";
import type { NamedLeader } from "../roles/parts.js";
import { readSections } from "../roles/sections.js";

export interface Patterns {
  leader?: RegExp | undefined;
  bold: boolean;
  skip: readonly RegExp[];
}

/** Reads a page as `auto` does, except where the user's patterns say what to take. */
export function readByPatterns(page: Page, { leader, bold, skip }: Patterns, mark: Mark): ChapterReading {
  const isSkipped = ({ text }: Paragraph): boolean => skip.some((each) => each.test(text));
  mark(page.paragraphs.filter(isSkipped), "skipped", "matches skip");
  const paragraphs = page.paragraphs.filter((paragraph) => !isSkipped(paragraph));
  if (!leader) return readAnyPage(page, mark, paragraphs);

  const ledger = new Ledger(mark);
  const evidence = gatherEvidence(paragraphs, page.anchors, ledger);
  const leaders = evidence.lines.flatMap((line) => {
    const match = leader.exec(line.text);
    return match?.index === 0 && (!bold || line.paragraph.runs.some((run) => run.style.bold))
      ? [leaderOf(line, match)]
      : [];
  });
  if (leaders.length === 0) throw new Refusal(`no paragraph matches the leader, ${leader.source}`);
  const reading = readSections(confirmContents(evidence, leaders, ledger), leaders, "matches leader", ledger);
  return { ...reading, name: page.title, warnings: ledger.warnings, excused: ledger.excused };
}

/** Without a group for the name, the name is found as `auto` finds it. */
function leaderOf(line: Line, match: RegExpExecArray): NamedLeader {
  const number = match.groups?.number ?? match[1] ?? "";
  const name = match.groups ? match.groups.name : match[2];
  const numberEnd = match[0].length;
  const end =
    name === undefined
      ? numberEnd + (/^[ .:\-–—]*/.exec(line.text.slice(numberEnd, numberEnd + 8))?.[0].length ?? 0)
      : numberEnd;
  const unread = {
    word: "",
    kind: "unknown",
    spelling: "",
    punctuation: "",
    key: [0],
    notation: "digits",
    numberAt: 0,
    opensQuote: false,
  } satisfies Partial<Label>;
  const label = { ...unread, ...line.label, number, numberEnd, end, qualifier: "" };
  return name === undefined
    ? { line, label }
    : { line, label, name: name.replace(/[ .:\-–—]+$/, "").trim() || null };
}
