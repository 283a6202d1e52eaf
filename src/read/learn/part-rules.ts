/** Learns the rules that take a credit, a note or a button out of a paragraph. */
import type { Line } from "../lines/lines.js";
import { boxAt } from "../lines/tree.js";
import type { Box } from "../page/box.js";
import { type Range, STYLES } from "../recipe/parts.js";
import type { Rule, RuleRole } from "../recipe/rules.js";
import { selectorsFor, templateFor } from "./features.js";
import { isBinding, type Piece, type Sample, type Truth, truthOf } from "./truth.js";
import { lettersOf } from "./words.js";

type PartRole = Exclude<Piece["role"], "name">;
type Way = Omit<Rule, "is">;

interface Case {
  sample: Sample;
  line: Line;
  truth: Truth;
  previous: Truth["role"] | undefined;
  /** No law follows it in its section. */
  isLast: boolean;
  cut: Range[];
}

const MOST_RULES = 3;
const MOST_SEEDS = 12;
const AFTER_LAW: RuleRole[] = ["credit", "note", "heading", "matter", "name", "leader", "end"];
const PLACES: [Way, cost: number, holds: (each: Case) => boolean][] = [
  [{}, 0, () => true],
  [{ before: AFTER_LAW }, 0.3, ({ isLast }) => isLast],
  [
    { after: ["leader", "name"] },
    0.3,
    ({ previous, truth }) => truth.role === "leader" || previous === "leader" || previous === "name",
  ],
];

export function learnParts(
  is: PartRole,
  samples: readonly Sample[],
  corrected: ReadonlyMap<Line, Truth>,
): Rule[] {
  const cases = samples.flatMap(casesOf);
  const piecesOf = ({ pieces }: Truth): Piece[] => pieces.filter(({ role }) => role === is);
  const seeds = cases
    .filter(({ truth }) => piecesOf(truth).length > 0)
    .sort((a, b) => b.truth.weight - a.truth.weight);
  if (seeds.length === 0) return [];
  // Once an example shows that such parts were missed, a proposal that has none says little.
  const wereMissed = seeds.some(
    ({ line, truth }) =>
      isBinding(truth) && piecesOf(corrected.get(line) ?? truth).length < piecesOf(truth).length,
  );
  const step = Math.ceil(seeds.length / MOST_SEEDS);
  const ways = new Map<string, [Way, number]>();
  for (const each of seeds.filter(
    ({ truth }, i) => i % step === 0 || (isBinding(truth) && i < 3 * MOST_SEEDS),
  ))
    for (const piece of piecesOf(each.truth).slice(0, 3))
      for (const way of waysTo(each, piece)) ways.set(JSON.stringify(way[0]), way);
  const tried = [...ways.values()].map(([way, cost]) => {
    const rule: Rule = { is, ...way };
    const hits = cases.flatMap((each) => {
      const ranges = each.sample.ruled.conditionsOf(rule).partsOf(each.line, each.isLast);
      return ranges.length > 0 ? [{ each, ranges }] : [];
    });
    return { rule, cost, hits };
  });

  const gainOf = ({ line, truth: told, cut }: Case, [from, to]: Range): number => {
    const isOpen =
      told.open && !lettersOf(line.text.slice(from, told.open[0]) + line.text.slice(told.open[1], to));
    const truth = (isOpen && corrected.get(line)) || told;
    const letters = lettersOf(line.text.slice(from, to)).length;
    if (letters === 0 || cut.some(([start, end]) => start < to && from < end)) return 0;
    const within = (some: readonly Piece[]): number =>
      some.reduce(
        (sum, piece) =>
          sum +
          lettersOf(line.text.slice(Math.max(from, piece.from), Math.max(from, Math.min(to, piece.to))))
            .length,
        0,
      );
    const own = piecesOf(truth).filter((piece) => piece.from < to && from < piece.to);
    const whole = own.reduce(
      (sum, piece) => sum + lettersOf(line.text.slice(piece.from, piece.to)).length,
      0,
    );
    if (within(own) === letters) return (2 * truth.weight * letters) / whole;
    if (within(truth.pieces.filter(({ role }) => role !== "name")) === letters) return -0.2 * truth.weight;
    const isLabel = from < (truth.label?.end ?? 0) && to > (truth.label?.numberAt ?? 0);
    return -(isBinding(truth) || !wereMissed || isLabel
      ? truth.weight * (is === "credit" ? 2.5 : 6)
      : 0.002 + Math.min(letters, 400) / 40_000);
  };
  const learned: Rule[] = [];
  while (learned.length < MOST_RULES) {
    const offers = tried.flatMap(({ rule, cost, hits }) =>
      PLACES.map(([place, price, holds]) => {
        const own = hits.filter(({ each }) => holds(each));
        const gain = own.reduce(
          (sum, { each, ranges }) => ranges.reduce((part, range) => part + gainOf(each, range), sum),
          0,
        );
        // Words that one line alone has make no rule, unless an example has them.
        const isException =
          own.length < 2 && !own.some(({ each }) => isBinding(each.truth)) && rule.words !== undefined;
        return { rule: { ...rule, ...place }, own, worth: isException ? 0 : gain - cost - price };
      }),
    );
    const best = offers.reduce((a, b) => (b.worth > a.worth ? b : a));
    if (best.worth <= 0.8) break;
    for (const { each, ranges } of best.own) each.cut.push(...ranges);
    learned.push(best.rule);
  }
  return learned;
}

function casesOf(sample: Sample): Case[] {
  const kept = sample.ruled.lines.filter((line) => truthOf(sample, line).role !== "furniture");
  const roleAt = (i: number): Truth["role"] | undefined => kept[i] && truthOf(sample, kept[i] as Line).role;
  return kept.flatMap((line, i) => {
    const truth = truthOf(sample, line);
    const isWorded = truth.role === "law" || truth.role === "leader" || truth.role === "name";
    return isWorded
      ? [{ sample, line, truth, previous: roleAt(i - 1), isLast: roleAt(i + 1) !== "law", cut: [] }]
      : [];
  });
}

/** The rules that might reach a piece: by its element, its type, its brackets or its words. */
function waysTo(
  { line: { text, paragraph }, sample }: Case,
  { role, from, to }: Piece,
): [Way, cost: number][] {
  const ways: [Way, number][] = role === "credit" ? [[{ run: "citation" }, 0.35]] : [];
  for (let box: Box | null = boxAt(paragraph, from); box && !box.block; box = box.parent)
    for (const [element, cost] of selectorsFor(box, sample.page.selection))
      ways.push([{ element }, Math.min(cost, 0.6)]);
  for (const run of Object.keys(STYLES)) ways.push([{ run } as Way, 0.9]);
  const hasWords = (part: string): boolean => lettersOf(part) !== "";
  const [start, end] = [hasWords(text.slice(0, from)) ? "" : "^\\W*", hasWords(text.slice(to)) ? "" : "$"];
  const mark = /[[(<{*]*$/.exec(text.slice(Math.max(from - 2, 0), from))?.[0] ?? "";
  const printed = mark + text.slice(from, to);
  const opening = /^[[(<{*]*(?:\p{L}+|\d+)/u.exec(printed)?.[0] ?? "";
  const bracket = {
    "(": "\\((?:[^()]|\\([^()]*\\))*\\)",
    "[": "\\[[^\\[\\]]*\\]",
    "{": "\\{[^{}]*\\}",
    "<": "<[^<>]*>",
  }[printed.charAt(0)];
  const patterns: [string, number][] = [];
  if (bracket) {
    const closing = end && "\\.?$";
    patterns.push([`${start && "^"}(?=${templateFor(opening)}\\b)${bracket}${closing}`, 0.5]);
    if (end || start)
      patterns.push(
        [`${start && "^"}(?=.[^)\\]]*\\d\\d)${bracket}${closing}`, 0.45],
        [`${start && "^"}${bracket}${closing}`, 0.8],
      );
  }
  if (end && /\p{L}/u.test(opening))
    patterns.push([`${mark ? "" : "(?<=[.;:)] ?)"}${templateFor(opening)}\\b.*`, 0.7]);
  if (end && !mark)
    patterns.push([`(?<=[.;] )${templateFor(/^\S+(?: \S+)?/.exec(printed)?.[0] ?? printed)}.*`, 0.75]);
  if (printed.length <= 40) {
    const closer = /^[)\]}>.:]?/.exec(text.slice(to))?.[0] ?? "";
    const [before, after] = [
      start ? "^" : /^\w/.test(printed) ? "\\b" : "",
      end && !closer && to === text.length ? "$" : closer ? "" : "\\b",
    ];
    if (start || end || /\p{L}|^\W/u.test(printed))
      patterns.push([`${before}${templateFor(printed + closer)}${after}`, 0.65]);
  }
  return [...ways, ...patterns.map(([words, cost]): [Way, number] => [{ words }, cost])];
}
