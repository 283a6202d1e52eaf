/** Carries what an example corrects over to the like of it, so that the rule that is learned is a general one. */
import type { Line } from "../lines/lines.js";
import { groupBy } from "../lines/tally.js";
import { hasWords, templateOf } from "../lines/text.js";
import { type Feature, Features, isVague, mayJoin } from "./features.js";
import type { Located } from "./locate.js";
import { BINDING, isBinding, type Sample, type Truth, truthOf } from "./truth.js";

interface Row {
  line: Line;
  sample: Sample;
  truth: Truth;
  features: ReadonlySet<Feature>;
}

type Role = Truth["role"];
const IN_SECTION = new Set<Role>(["law", "credit", "note"]);
const OUTSIDE = new Set<Role>(["heading", "matter", "furniture", "contents", "end", "back", "chapter"]);
const MOST_SPREAD = 12;
/** What is left of the trust in a proposal whose like an example has denied. */
export const DOUBTED = 0.1;

/** Lays the examples over the proposals, and gives what was proposed for each line that they correct. */
export function overlay(examples: readonly Located[]): Map<Line, Truth> {
  const corrected = new Map<Line, Truth>();
  const set = (sample: Sample, line: Line, truth: Truth): void => {
    const before = truthOf(sample, line);
    if (!isBinding(before)) corrected.set(line, before);
    sample.truths.set(line, truth);
  };
  const sections = examples.filter(({ example, leader }) => example.isSection !== false && leader);
  for (const { sample, truths } of sections)
    for (const [line, truth] of truths)
      set(sample, line, { ...truth, label: truth.label ?? truthOf(sample, line).label });
  for (const { sample, lines } of sections) {
    const below = sample.ruled.lines.slice((lines.at(-1)?.at ?? 0) + 1);
    const next = below.findIndex((line) => truthOf(sample, line).role === "leader");
    const unnamed = next < 0 ? below : below.slice(0, next);
    const roles = unnamed.map((line) => truthOf(sample, line).role);
    const first = unnamed.findIndex(({ text }, i) => roles[i] !== "furniture" && hasWords(text));
    // Where the proposal already closes the section, it knows best what the rest is.
    if (first < 0 || !IN_SECTION.has(roles[first] as Role)) {
      if (first >= 0 && roles[first] !== "name") truthOf(sample, unnamed[first] as Line).weight = BINDING;
      continue;
    }
    unnamed.forEach((line, i) => {
      if (i < first || isBinding(truthOf(sample, line)) || (next >= 0 && !IN_SECTION.has(roles[i] as Role)))
        return;
      const role = next < 0 ? (i === first ? "end" : "back") : unnamedRole(unnamed.slice(i), sample);
      set(sample, line, { role, pieces: [], weight: i === first ? BINDING : 1 });
    });
  }
  return corrected;
}

function unnamedRole([line, ...below]: readonly Line[], { ruled }: Sample): Role {
  const template = templateOf(line?.text ?? "");
  const isRepeated =
    !line?.label && ruled.lines.filter(({ text }) => templateOf(text) === template).length > 2;
  if (line?.link || isRepeated) return "furniture";
  return [line, ...below].every((each) => !each?.prose || each.displayed) ? "heading" : "matter";
}

export function spread(samples: readonly Sample[], corrected: ReadonlyMap<Line, Truth>): void {
  const changes = samples.flatMap((sample) =>
    sample.ruled.lines.flatMap((line) => {
      const [was, is] = [corrected.get(line)?.role, truthOf(sample, line).role];
      const isAlike =
        !was || was === is || is === "back" || is === "leader" || (OUTSIDE.has(was) && OUTSIDE.has(is));
      return isAlike ? [] : [{ line, was, is }];
    }),
  );
  if (changes.length === 0) return;
  const features = new Features(changes.slice(0, 40).map(({ line }) => line));
  const afterAside = features.get("after", "credit,note", 0.5);
  const rows = samples.flatMap((sample) =>
    sample.ruled.lines.map((line): Row => {
      const own = new Set(features.of(line, sample));
      const above = sample.ruled.lines[line.at - 1];
      if (above && /credit|note/.test(truthOf(sample, above).role)) own.add(afterAside);
      return { line, sample, truth: truthOf(sample, line), features: own };
    }),
  );
  const placeOf = new Map(rows.map(({ line }, i) => [line, i]));
  const done = new Set<Line>();
  for (const same of [...groupBy(changes, ({ line, was, is }) => `${was} ${is} ${line.look}`).values()].slice(
    0,
    MOST_SPREAD,
  )) {
    const { line, was, is } = same[0] as (typeof same)[number];
    if (done.has(line)) continue;
    const at = placeOf.get(line) as number;
    if (is === "law" || is === "end") doubtLike(rows, line, was, is);
    else for (const flipped of flipLike(rows, at, was, corrected)) done.add(flipped);
  }
}

/** Law that was taken for something else, or an end that was missed, puts the like of it in doubt. */
function doubtLike(rows: readonly Row[], model: Line, was: Role, is: Role): void {
  let isLast = false;
  for (const [i, { line, truth, sample }] of [...rows.entries()].reverse()) {
    if (rows[i + 1]?.sample !== sample) isLast = true;
    if (truth.role === "leader") isLast = false;
    if (isBinding(truth)) continue;
    if (is === "end" && isLast && IN_SECTION.has(truth.role)) truth.weight = DOUBTED / 10;
    if (is === "law" && truth.role === was && line.look === model.look)
      Object.assign(truth, { role: "law", weight: DOUBTED });
  }
}

/** Gives the role of a corrected line to the lines that share its most telling marks, and stand where it stands. */
function flipLike(rows: readonly Row[], at: number, was: Role, corrected: ReadonlyMap<Line, Truth>): Line[] {
  const model = rows[at] as Row;
  const { role } = model.truth;
  const isLaw = ({ truth }: Row): boolean => truth.role === "law";
  const sectionEnd = (from: number): number => {
    let to = from + 1;
    while (rows[to]?.sample === rows[from]?.sample && !/leader|end|back/.test(rows[to]?.truth.role ?? "end"))
      to++;
    return to;
  };
  const followers = rows.slice(at + 1, sectionEnd(at));
  const isTrailing = !followers.some(isLaw);
  const isNameAbove =
    role === "name" &&
    followers.every(({ truth }) => truth.role === "name") &&
    rows[at - 1]?.truth.role !== "leader";
  const isPlaced = (i: number): boolean =>
    role !== "name" ||
    (isNameAbove ? rows[i + 1] : rows[i - 1])?.truth.role ===
      (isNameAbove ? rows[at + 1] : rows[at - 1])?.truth.role;

  let best = { worth: -Infinity, flips: [] as [Row, Role][] };
  const weigh = (chosen: readonly Feature[], matched: readonly number[]): void => {
    const isMatched = new Set(matched);
    const dragged = followers.find(
      (row, i) => corrected.get(row.line)?.role === "law" && !isMatched.has(at + 1 + i),
    );
    const flips: [Row, Role][] = [];
    let worth = -chosen.reduce((sum, { cost }) => sum + cost, 0);
    let reached = -1;
    for (const i of matched) {
      const row = rows[i] as Row;
      const own = row.truth.role;
      if (
        i < reached ||
        own === role ||
        own === "back" ||
        own === "leader" ||
        (OUTSIDE.has(own) && role !== "name")
      )
        continue;
      if (isBinding(row.truth)) return;
      const rest = isTrailing && role !== "name" ? rows.slice(i + 1, Math.min(sectionEnd(i), i + 400)) : [];
      const leavesNoLaw =
        rows[i - 1]?.truth.role === "name" ||
        (rows[i - 1]?.truth.role === "leader" && !rows[i - 1]?.line.prose);
      const hasLawAfter = rest.some(
        (each, step) => isLaw(each) && (dragged ? isBinding(each.truth) : !isMatched.has(i + 1 + step)),
      );
      if (hasLawAfter || (own !== was && own !== "law") || (isTrailing && leavesNoLaw && role !== "name"))
        worth -= 0.4;
      else {
        flips.push([row, role]);
        for (const each of dragged ? rest.filter(isLaw) : []) flips.push([each, dragged?.truth.role ?? role]);
        if (dragged) reached = i + rest.length + 1;
      }
    }
    // Amid the law nothing bears a flip out, so each long one counts against it.
    const prose = flips.filter(([{ line }]) => line.prose > 2 * model.line.text.length + 80).length;
    worth += 0.1 * Math.log1p(flips.length) - (isTrailing ? 0 : 0.1 * prose);
    if (worth > best.worth) best = { worth, flips };
  };
  const own = [...model.features].filter(({ value }) => !value.startsWith("not ") || value === "not prose");
  const placed = [...rows.keys()].filter(isPlaced);
  if (role === "name") weigh([{ cost: 1.2 } as Feature], placed);
  for (const first of own.filter((each) => !isVague(each) || each.key === "after" || role === "name")) {
    const matched = placed.filter((i) => rows[i]?.features.has(first));
    weigh([first], matched);
    for (const second of matched.length < 3000 ? own : []) {
      const narrower = mayJoin([first], second)
        ? matched.filter((i) => rows[i]?.features.has(second))
        : matched;
      if (narrower.length < matched.length) weigh([first, second], narrower);
    }
  }
  for (const [{ truth }, flipped] of best.flips)
    Object.assign(truth, { role: flipped, pieces: [], weight: 1 });
  return best.flips.length > 0 && isTrailing ? followers.map(({ line }) => line) : [];
}
