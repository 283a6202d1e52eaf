/** Says where a page does not bear its recipe out. */
import { rises, stepBetween } from "../language/labels/succession.js";
import type { Labelled } from "../lines/lines.js";
import { groupBy } from "../lines/tally.js";
import { hasWords } from "../lines/text.js";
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
