import type { Label } from "../language/labels/label.js";
import { identityOf } from "../language/labels/number.js";
import { isFirst, stepBetween } from "../language/labels/succession.js";
import type { Ledger } from "../lines/ledger.js";
import { type Labelled, type Line, standsOut } from "../lines/lines.js";
import { largestGroups, share } from "../lines/tally.js";
import { placeOf, type SectionDraft } from "../scraper/reading.js";
import type { Leader } from "./leader.js";
import { divisionAbove } from "./order.js";

/** The leaders whose numbers run in order, and the lines like them that do not. */
interface Numbering {
  leaders: readonly Leader[];
  label: Label | undefined;
  /** Where the numbers start again, with whether a heading explains that. */
  restarts: ReadonlyMap<Leader, boolean>;
  strays: readonly Leader[];
}

const MOST_WARNINGS = 10;
/** More gaps than this are the publisher's habit of dropping what is repealed. */
const MOST_GAPS = 2;

/** Warns of gaps, of numbers out of order, and of lines like the leaders that were kept as wording. */
export function doubtNumbering(
  { leaders: chain, restarts, strays, label }: Numbering,
  all: readonly Leader[],
  lines: readonly Line[],
  sections: readonly SectionDraft[],
  listed: ReadonlySet<string>,
  ledger: Ledger,
): void {
  if (!label) return;
  const inChain = new Set([...chain, ...strays].map(({ line }) => line));
  // A notice of repeal has no label of its own, and fills a gap.
  const leaders = all.filter(({ line, label: own }) => inChain.has(line) || own?.end === 0);
  const explained = new Set([...restarts].flatMap(([{ line }, isExplained]) => (isExplained ? line : [])));
  const isWeak =
    label.kind === "bare" && label.key.length === 1 && share(leaders, ({ line }) => standsOut(line)) < 0.5;
  const law = isWeak || strays.length === 0 ? undefined : lawOf(sections, all);
  // In a script without spaces, a mention runs into its sentence where a leader stands apart.
  const runsOn = ({ line, label: own }: Leader): boolean =>
    /^\p{Lo}{2}$/u.test(line.text.slice((own?.end ?? 1) - 1, (own?.end ?? 1) + 1));
  const doubtful = strays.filter(
    (stray) =>
      law?.has(stray.line.paragraph.index) &&
      !stray.line.introduced &&
      (!runsOn(stray) || chain.some(runsOn)),
  );
  for (const { line } of doubtful.slice(0, MOST_WARNINGS)) {
    ledger.warn(
      "doubtful-leader",
      line.paragraph,
      "this breaks the numbering, so it is kept as text of the section before",
    );
  }
  const warn = (code: string, leader: Leader, previous: Leader): void => {
    ledger.warnings.push({
      code,
      place: placeOf(leader.line.paragraph),
      message: `${leader.label?.number} follows ${previous.label?.number}`,
    });
  };
  const gaps: [Leader, Leader][] = [];
  leaders.forEach((leader, i) => {
    const previous = leaders[i - 1];
    if (!previous?.label || !leader.label) return;
    const step = stepBetween(previous.label, leader.label);
    if (step === "back" || step === "restart") {
      if (!explained.has(leader.line)) warn("out-of-order", leader, previous);
    }
    if (step !== "later" && step !== "far") return;
    const isSameSeries = previous.label.key.slice(0, -1).join() === leader.label.key.slice(0, -1).join();
    // Insertions leave room between them: 1-5.1, 1-5.5.
    const isInserted = leader.label.key.length > label.key.length;
    if (isSameSeries && !isFirst(leader.label) && !isInserted) gaps.push([leader, previous]);
  });
  for (const [leader, previous] of gaps.slice(0, MOST_WARNINGS * 10)) {
    const line = lineWithNext(previous, lines.slice(previous.line.at, leader.line.at));
    if (line)
      ledger.warn(
        "doubtful-leader",
        line.paragraph,
        `${leader.label?.number} follows ${previous.label?.number}, and a section between them may start in this`,
      );
  }
  // A contents list says for itself what is missing.
  if (gaps.length > MOST_GAPS || gaps.length * 4 >= leaders.length || listed.size > 1) return;
  for (const [leader, previous] of gaps) {
    const { line, label: own } = leader;
    if (!own || !previous.label || stepBetween(previous.label, own) !== "later") continue;
    // A code starts each subpart at a round number or in a new hundred, and keeps 99 for penalties.
    if (own.key.length > 1 && /\D9{2,3}$/.test(own.number)) continue;
    const hundredOf = ({ key }: Label): number => Math.floor((key.at(-1) ?? 0) / 100);
    if (own.key.length > 1 && hundredOf(own) > hundredOf(previous.label)) continue;
    const isRound = own.key.length > 1 && (own.key.at(-1) ?? 0) % 5 < 2;
    if (!isRound || !divisionAbove({ line, label: own }, lines)) warn("numbering-gap", leader, previous);
  }
}

/** The indexes of the paragraphs that are wording of a section, and start none. */
function lawOf(sections: readonly SectionDraft[], leaders: readonly Leader[]): Set<number> {
  const indexes = new Set<number>();
  for (const { law = [] } of sections) for (const { index } of law) indexes.add(index);
  for (const { line } of leaders) indexes.delete(line.paragraph.index);
  return indexes;
}

/** A line that prints the missing label where no sentence would: at its start or its end, or after a stop. */
function lineWithNext({ label }: Leader, lines: readonly Line[]): Line | undefined {
  const last = label?.through ?? label;
  const [, series, value] = /^(.*?)(\d+)\D*$/.exec(last?.number ?? "") ?? [];
  if (!label || !value) return undefined;
  const next = `${series}${Number(value) + 1}`;
  // A pattern takes long to compile, and most gaps are true ones.
  if (!lines.some(({ text }) => text.includes(next))) return undefined;
  const number = next.replace(/[^\w]/g, "\\$&");
  const word =
    label.numberAt > 0 && label.spelling
      ? `${label.spelling.slice(0, 3).replace(/[^\p{L}§]/gu, ".")}\\S* ?`
      : "";
  const isBare = word === "";
  const pattern = new RegExp(
    `${isBare ? "^\\W*" : "(?:^\\W*|[.:] | (?=\\S+ \\S+$))"}${word}${number}(?:[º°.]| ?[-–—]| [^a-z]|$)(?!\\d)`,
  );
  return lines.find(
    (line, i) =>
      pattern.test(line.text.slice(i === 0 ? label.end : 0)) &&
      (!isBare || label.key.length > 1 || line.boldLabel) &&
      !line.introduced,
  );
}

/** Holds the page's own contents list against the sections. A list that names few of them is a menu, and says nothing. */
export function doubtContents(
  entries: readonly Labelled[],
  leaders: readonly Leader[],
  ledger: Ledger,
): void {
  if (entries.length === 0) return;
  const found = new Set(leaders.map(({ label }) => label && identityOf(label)));
  const [usual = []] = largestGroups(
    entries.filter(({ label }) => found.has(identityOf(label))),
    ({ label }) => label.word,
  );
  const missing = entries.filter(
    ({ label }) => label.word === usual[0]?.label.word && !found.has(identityOf(label)),
  );
  if (missing.length * 2 > entries.length) return;
  for (const number of new Set(missing.map(({ label }) => label.number))) {
    ledger.warnings.push({
      code: "missing-section",
      place: number,
      message: `the contents list has ${number}, but no such section was found`,
    });
  }
}
