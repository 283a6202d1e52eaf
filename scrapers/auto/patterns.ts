import { Ledger } from "../../src/read/lines/ledger.js";
import type { Line } from "../../src/read/lines/lines.js";
import { confirmContents, type Evidence, gatherEvidence } from "../../src/read/passes/evidence.js";
import type { Leader } from "../../src/read/passes/leader.js";
import { type ChapterReading, type Mark, type Page, type Paragraph, Refusal } from "../../src/toolkit.js";
import { furnitureIn } from "./config/furniture.js";
import { UNREAD_LABEL } from "./config/own-leaders.js";
import { readOwnPage } from "./config/own-page.js";
import type { NamedLeader } from "./cut/cut.js";
import { readAnyPage } from "./read.js";
import { type AsideRules, NO_RULES } from "./roles/asides/rules.js";
import { readSections } from "./roles/sections.js";

export interface Patterns {
  content?: string | undefined;
  leader?: RegExp | undefined;
  bold: boolean;
  skip: readonly RegExp[];
  furniture: readonly RegExp[];
  asides: AsideRules;
}

/** Reads a page as `auto` does, except where the user's patterns or the site's contents say what to take. */
export function readByPatterns(page: Page, patterns: Patterns, mark: Mark): ChapterReading {
  const { leader, bold, asides } = patterns;
  const paragraphs = keptParagraphs(page, patterns, mark);
  if (!leader) {
    const entry = page.listed?.length === 1 ? page.listed[0] : undefined;
    const own = entry?.number ? readOwnPage(page, paragraphs, entry, asides, mark) : undefined;
    return own ?? readAnyPage(page, mark, paragraphs, asides);
  }

  const ledger = new Ledger(mark);
  const evidence = gatherEvidence(paragraphs, page.anchors, ledger);
  const leaders = evidence.lines.flatMap((line) => {
    const match = leader.exec(line.text);
    return match?.index === 0 && (!bold || line.paragraph.runs.some((run) => run.style.bold))
      ? [leaderOf(line, match)]
      : [];
  });
  if (leaders.length === 0) throw new Refusal(`no paragraph matches the leader, ${leader.source}`);
  const reading = readSections(
    confirmContents(evidence, leaders, ledger),
    leaders,
    "matches leader",
    ledger,
    asides,
  );
  return { ...reading, name: page.title, warnings: ledger.warnings, excused: ledger.excused };
}

/** Says what each other line is, once the leaders are known. */
export function readAtLeaders(evidence: Evidence, leaders: readonly Leader[], mark: Mark): ChapterReading {
  const bare = leaders.map(({ line, label }) => ({ line, label }));
  return readSections(evidence, bare, "is given as a leader", new Ledger(mark), NO_RULES);
}

function keptParagraphs(
  page: Page,
  { content, skip, furniture }: Patterns,
  mark: Mark,
): readonly Paragraph[] {
  let kept = page.paragraphs;
  const leaveOut = (isOut: (paragraph: Paragraph) => boolean, rule: string): void => {
    mark(kept.filter(isOut), "skipped", rule);
    kept = kept.filter((paragraph) => !isOut(paragraph));
  };
  if (content) {
    const inside = page.select(content);
    if (inside.size === 0) throw new Refusal(`no wording is in an element that matches content, ${content}`);
    leaveOut(({ index }) => !inside.has(index), "is outside content");
  }
  leaveOut(({ text }) => skip.some((each) => each.test(text)), "matches skip");
  const framing = furnitureIn(kept, furniture);
  leaveOut((paragraph) => framing.has(paragraph), "matches furniture");
  return kept;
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
  const label = { ...UNREAD_LABEL, ...line.label, number, numberEnd, end, qualifier: "" };
  return name === undefined
    ? { line, label }
    : { line, label, name: name.replace(/[ .:\-–—]+$/, "").trim() || null };
}
