/** Groups lines that have their roles into a chapter. */
import { groupWith } from "../../sequence/index.js";
import { type Line, paragraphsOf } from "../lines/lines.js";
import { indexOrEnd } from "../lines/tally.js";
import { draftOf, type PlacedDraft } from "../passes/drafts.js";
import { fileFootnotes } from "../passes/file-footnotes.js";
import { HeadingStack } from "../passes/headings.js";
import { withDigits, withoutMarks } from "../passes/leader-numbers.js";
import { withVersions } from "../passes/versions.js";
import type { ChapterReading, Role } from "../scraper/reading.js";
import { nameIn, type Opening, openingBy } from "./leaders.js";
import type { Taken } from "./roles.js";
import { cutsFirst, type RuledPage } from "./ruled-page.js";
import { hasPart, nameOfRule, type Recipe, type RuleRole } from "./rules.js";
import { type Section, sortSection } from "./section.js";

const IN_SECTION = new Set<RuleRole>(["leader", "name", "law", "credit", "note"]);
const MARKS: Partial<Record<RuleRole, Role>> = {
  leader: "section",
  name: "section",
  note: "note",
  heading: "heading",
  contents: "contents",
  furniture: "skipped",
};

export function readingOf(page: RuledPage, all: readonly Taken[], recipe: Recipe): ChapterReading {
  const { ledger } = page;
  const { rules, creditSeparator } = recipe;
  markRoles(page, all, recipe);
  const kept = all.filter(({ role }) => role !== "furniture" && role !== "contents");
  const back = kept.splice(indexOrEnd(kept, ({ role }) => role === "end"));
  const groups: Taken[][] = [...groupWith(kept, ({ role }) => role === "leader", { keepLeading: true })];
  if (groups[0]?.[0]?.opening) groups.unshift([]);

  const parts = page
    .serving(rules)
    .filter(({ rule }) => hasPart(rule) && !cutsFirst(rule) && rule.is !== "name");
  const separator = creditSeparator ? new RegExp(creditSeparator, "g") : undefined;
  const labels = withDigits(
    withoutMarks(
      kept.flatMap(({ opening }) => opening ?? []),
      page.evidence.footnotes,
    ),
  );
  const outside = new Outside(labels.find(({ label }) => label)?.label?.word ?? "");
  const drafts: PlacedDraft[] = [];
  const extents: { start: number; end: number }[] = [];
  let above: Line[] = [];
  groups.forEach((group, i) => {
    const isLast = i === groups.length - 1;
    const nextName = isLast ? [] : takeNameAbove(group);
    const own = group.splice(0, i === 0 ? 0 : indexOrEnd(group, ({ role }) => !IN_SECTION.has(role)));
    if (own[0]?.opening) {
      const opening: Opening = { ...own[0].opening, label: labels[i - 1]?.label };
      const next = group[0]?.role ?? (isLast ? "end" : nextName.length > 0 ? "name" : "leader");
      const section: Section = { opening, above, own, next, isLast };
      const { part, sorted } = sortSection(section, parts, page);
      ledger.excuse(opening.line.paragraph, 0, opening.label?.end ?? 0);
      for (const { line, role } of own)
        if (role === "leader" || role === "name") ledger.excuseMarks(line.paragraph);
      drafts.push(draftOf(part, sorted, outside.headings, separator));
      extents.push({ start: part.start, end: (own.at(-1) as Taken).line.paragraph.index });
    }
    outside.take(group, isLast);
    above = nextName;
  });
  return {
    ...chapterOf(page, kept),
    frontMatter: paragraphsOf(outside.front),
    notes: [...outside.notes, ...fileFootnotes(page.evidence, extents, drafts, ledger)],
    sections: withVersions(drafts, ledger.warnings),
    backMatter: back.map(({ line }) => line.paragraph),
    warnings: ledger.warnings,
    excused: ledger.excused,
  };
}

function markRoles({ ledger, used, navigation }: RuledPage, all: readonly Taken[], { rules }: Recipe): void {
  const names = new Map(rules.map((rule) => [rule, nameOfRule(rule, rules)]));
  for (const { line, role, rule, zone } of all) {
    if (rule) used.add(rule);
    const inPlace =
      zone === "front" ? "front-matter" : zone === "back" || role === "end" ? "back-matter" : "note";
    const inSection = zone === "section" && (role === "law" ? "text" : role === "credit" && "credit");
    const mark = role === "furniture" && navigation.has(line) ? "navigation" : MARKS[role];
    const why = rule ? names.get(rule) : zone === "back" ? "after the end" : "no rule fits";
    ledger.mark(line.paragraph, mark ?? (inSection || inPlace), why as string);
  }
}

/** Takes off a group's end the name of the next section. A name right under a leader is that leader's, unless its rule says otherwise. */
function takeNameAbove(group: Taken[]): Line[] {
  let from = group.length;
  while (group[from - 1]?.role === "name" && group[from - 1]?.rule?.before) from--;
  return group.splice(from).map(({ line }) => line);
}

function chapterOf(page: RuledPage, kept: readonly Taken[]): Pick<ChapterReading, "number" | "name"> {
  const at = kept.findIndex(({ role }) => role === "chapter");
  const [first, second] = [kept[at], kept[at + 1]];
  if (!first?.rule) return { name: page.page.title };
  const { label, name, rest } = openingBy(page.conditionsOf(first.rule), first.line);
  const below = second?.role === "chapter" ? second.line : undefined;
  // In a crawl the contents pages give the number, which names the file.
  const number = page.page.listed ? null : (label?.number ?? null);
  return { number, name: name ?? nameIn(rest ?? below) ?? page.page.title };
}

/** Finds a home for what stands outside the sections. */
class Outside {
  readonly headings: HeadingStack;
  readonly front: Line[] = [];
  readonly notes: NonNullable<ChapterReading["notes"]> = [];

  constructor(sectionWord: string) {
    this.headings = new HeadingStack(sectionWord);
  }

  take(taken: readonly Taken[], isLast: boolean): void {
    const heading: Line[] = [];
    const enter = (): void => {
      for (const headings of this.headings.enter(heading.splice(0))) this.notes.push({ headings, body: [] });
    };
    let body: Line["paragraph"][] | undefined;
    for (const { line, role, zone } of taken) {
      if (role === "heading") heading.push(line);
      else if (zone === "front" && role !== "note") this.front.push(line);
      else {
        if (!body || heading.length > 0) {
          enter();
          body = [];
          this.notes.push({ headings: this.headings.path, body });
        }
        body.push(line.paragraph);
      }
    }
    const isBare = isLast && heading.length > 0;
    enter();
    if (isBare) this.notes.push({ headings: this.headings.path, body: [] });
  }
}
