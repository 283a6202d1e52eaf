/** Says where a page does not bear its recipe out. */

import type { Label } from "../language/labels/label.js";
import { rises, stepBetween } from "../language/labels/succession.js";
import { readsAsSentence } from "../language/words/formulas.js";
import { absenceIn } from "../language/words/history.js";
import { isShort } from "../lines/divisions.js";
import type { Labelled, Line } from "../lines/lines.js";
import { groupBy } from "../lines/tally.js";
import { hasWords, opensItem } from "../lines/text.js";
import { doubtContents, doubtNumbering } from "../passes/doubt-numbering.js";
import { doubtOddities } from "../passes/doubt-oddities.js";
import { entriesOf } from "../passes/evidence.js";
import type { Leader } from "../passes/leader.js";
import { divisionAbove } from "../passes/order.js";
import type { ChapterReading } from "../scraper/reading.js";
import { type Opening, openingBy } from "./leaders.js";
import type { Casting, Taken } from "./roles.js";
import type { RuledPage } from "./ruled-page.js";
import { nameOfRule, type Rule } from "./rules.js";

const MOST_WARNINGS = 10;
/** Fewer sections may all lack what most have. */
const ENOUGH_SECTIONS = 3;

export function doubt(
  page: RuledPage,
  { taken, strays }: Casting,
  reading: ChapterReading,
  rules: readonly Rule[],
): void {
  const { ledger, lines } = page;
  const leaders = taken.flatMap(({ opening }) => opening ?? []);
  const chain = leaders.filter(({ label }) => label?.key.length && !label.qualifier);
  const label = chain[0]?.label;
  const entries = [
    ...entriesOf(page.evidence),
    ...taken.flatMap(({ role, line }) => (role === "contents" && line.label ? (line as Labelled) : [])),
  ];
  const restarts = new Map<Leader, boolean>(
    chain.map((each) => [
      each,
      each.label !== undefined && divisionAbove({ ...each, label: each.label }, lines) !== undefined,
    ]),
  );
  const listed = new Set(entries.map((each) => each.label.number));
  doubtUnruled(page, taken);
  doubtUnused(page, rules, leaders.length);
  doubtEnd(page, taken, chain.at(-1), rules);
  doubtMissedLeaders(page, taken);
  doubtNames(page, taken, reading);
  doubtNumbering(
    { leaders: chain, label, restarts, strays },
    leaders,
    lines,
    reading.sections,
    listed,
    ledger,
  );
  doubtOddities(reading, label, lines, ledger);
  doubtContents(entries, leaders, ledger);
}

function doubtUnruled({ ledger }: RuledPage, taken: readonly Taken[]): void {
  const warnOfKinds = (code: string, some: readonly Taken[], message: string): void => {
    const kinds = groupBy(some, ({ line: { block } }) => `${block.tag}.${block.className}`);
    for (const [first, ...others] of kinds.values()) {
      const { paragraph, block } = (first as Taken).line;
      const element = `<${block.tag}${block.className && ` class="${block.className}"`}>`;
      ledger.warn(
        code,
        paragraph,
        `${message} ${element}${others.length > 0 ? ` and ${others.length} more like it` : ""}`,
      );
    }
  };
  const worded = taken.filter(({ line, zone }) => zone !== "back" && hasWords(line.text));
  warnOfKinds(
    "no-rule",
    worded.filter(({ rule }) => !rule),
    "the wording is kept, but no rule fits this",
  );
  warnOfKinds(
    "stray-wording",
    worded.filter(({ role, zone }) => zone === "between" && (role === "law" || role === "credit")),
    "it follows a heading and no leader, so a note of the chapter holds this",
  );
}

function doubtUnused(page: RuledPage, rules: readonly Rule[], sections: number): void {
  for (const { rule } of page.serving(rules)) {
    const isExpected = rule.usually === "page" || (rule.usually === "section" && sections >= ENOUGH_SECTIONS);
    const why =
      rule.outside !== undefined && !page.page.selection.has(rule.outside)
        ? `needs ${rule.outside}, which the page does not have`
        : isExpected && !page.used.has(rule) && `used to fit most ${rule.usually}s, and fits nothing here`;
    if (!why) continue;
    const message = `${nameOfRule(rule, rules)} ${why}; the site may have been redesigned`;
    page.ledger.warnings.push({ code: "unused-rule", place: "page", message });
  }
}

/** An annex may number its own articles afresh, but does not go on with the law's. */
function doubtEnd(
  page: RuledPage,
  taken: readonly Taken[],
  last: Opening | undefined,
  rules: readonly Rule[],
): void {
  const leading = page.serving(rules).filter(({ rule }) => rule.is === "leader");
  const late = taken.filter(({ line, zone }) => {
    const conditions = zone === "back" && leading.find((each) => each.fits(line, page));
    const label = conditions ? openingBy(conditions, line).label : undefined;
    return last?.label && label
      ? rises(stepBetween(last.label, label)) && !line.link
      : Boolean(conditions) && !last;
  });
  for (const { line } of late.slice(0, MOST_WARNINGS))
    page.ledger.warn(
      "doubtful-end",
      line.paragraph,
      "this looks like a section, but follows the end of the law",
    );
}

/** A few lines with a section's label and numbers in order, which no rule takes for leaders. */
function doubtMissedLeaders({ ledger, quoted, lines }: RuledPage, taken: readonly Taken[]): void {
  const leaders = taken.flatMap(({ opening }) => opening?.label ?? []);
  const unled = taken.filter(
    ({ line, role, zone }) =>
      line.label &&
      zone !== "back" &&
      /^(?:law|matter|heading|note)$/.test(role) &&
      !line.link &&
      !quoted.has(line) &&
      !line.label.opensQuote,
  );
  const [first, last] = [leaders[0], leaders.at(-1)];
  const isNext = (a: Label | undefined, b: Label | undefined): boolean =>
    a !== undefined &&
    b !== undefined &&
    a.word === b.word &&
    a.key.length === b.key.length &&
    stepBetween(a, b) === "next";
  const lastAt = taken.findLastIndex(({ opening }) => opening);
  const adjoining = unled.find(
    ({ line, zone }) =>
      !line.introduced &&
      (line.label?.kind !== "bare" || line.label.key.length > 1 || line.boldLabel) &&
      (line.at > lastAt ? isNext(last, line.label) : zone === "front" && isNext(line.label, first)),
  );
  const worded = unled.filter(
    ({ line, zone }) =>
      zone !== "section" &&
      (line.label?.kind === "unit" || (line.label?.kind === "bare" && line.boldLabel)) &&
      lines
        .slice(line.at, line.at + 3)
        .some(({ prose, label }, i) => prose > 100 && (i === 0 || label?.kind !== "unit")),
  );
  const series = worded.filter(({ line }, i) => isNext(worded[i - 1]?.line.label, line.label));
  const missed = adjoining ?? (series.length >= ENOUGH_SECTIONS - 1 ? worded[0] : undefined);
  if (missed)
    ledger.warn(
      "doubtful-leader",
      missed.line.paragraph,
      "this looks like the start of a section, but no leader's rule fits it",
    );
}

/** Where sections have no names, most should not have a caption beside their numbers. */
function doubtNames({ ledger }: RuledPage, taken: readonly Taken[], { sections }: ChapterReading): void {
  const unnamed = new Set(
    sections.flatMap(({ name, status, leader }) => (name || status !== "current" ? [] : leader)),
  );
  const kept = taken.filter(({ role }) => role !== "furniture");
  const isCaption = (line: Line | undefined): line is Line =>
    line !== undefined &&
    isShort(line) &&
    line.text.length < 120 &&
    (!opensItem(line.text) || /^[(（]\p{Lo}+[)）]$/u.test(line.text)) &&
    !readsAsSentence(line.text) &&
    !absenceIn(line.text) &&
    (!line.prose || line.bold || line.italic);
  const captions = kept.flatMap(({ line, opening }, i) => {
    if (!unnamed.has(line.paragraph)) return [];
    const [above, below] = [kept[i - 1], kept[i + 1]];
    const isOwn = above && /^(?:law|heading)$/.test(above.role) && !above.line.label;
    const near = [
      opening?.rest ?? (below?.role === "law" ? below.line : undefined),
      isOwn ? above.line : undefined,
    ];
    return near.find(isCaption) ?? [];
  });
  const [first] = captions;
  if (first && captions.length > 1 && captions.length * (captions.length > 4 ? 4 : 2) > unnamed.size)
    ledger.warn(
      "doubtful-name",
      first.paragraph,
      `${captions.length} sections have no name, but a line like this one beside their numbers`,
    );
}
