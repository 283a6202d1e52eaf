/** The lines of the samples as a search for rules sees them: what each is, and what a rule could say of it. */
import type { Line } from "../lines/lines.js";
import type { Taken } from "../recipe/roles.js";
import type { RuleRole } from "../recipe/rules.js";
import type { Feature, Features } from "./features.js";
import type { Item } from "./search.js";
import { isBinding, type Sample, type Truth, truthOf } from "./truth.js";

export interface Row extends Item {
  line: Line;
  truth: Truth;
  zone: Taken["zone"];
  /** What the rules so far make of it. */
  taken: Truth["role"];
  isFixed: boolean;
}

const MOST_SEEDS = 60;
export const OVER_LEADER: RuleRole[] = ["heading", "name", "leader"];

export function rowsOf(samples: readonly Sample[], known: Features): Row[] {
  const around = aroundAllLeaders(samples, known);
  return samples.flatMap((sample) => rowsOfPage(sample, known, around));
}

/** Each feature for what all the leaders stand in, with its opposite. */
function aroundAllLeaders(
  samples: readonly Sample[],
  known: Features,
): [within: Feature, outside: Feature][] {
  let shared: Feature[] | undefined;
  for (const sample of samples) {
    for (const line of sample.ruled.lines.filter((each) => truthOf(sample, each).role === "leader")) {
      const own = known.of(line, sample);
      shared = (shared ?? own).filter((each) => each.key === "in" && own.includes(each));
    }
  }
  return (shared ?? []).map((each) => [each, known.get("outside", each.value, each.cost + 0.05)]);
}

function rowsOfPage(sample: Sample, known: Features, around: readonly [Feature, Feature][]): Row[] {
  const { lines } = sample.ruled;
  const truths = lines.map((line) => truthOf(sample, line));
  const lastLeader = truths.findLastIndex(({ role }) => role === "leader");
  const nextRoles: string[] = [];
  for (let at = lines.length - 1, next = "end"; at >= 0; at--) {
    nextRoles[at] = next;
    if (truths[at]?.role !== "furniture") next = truths[at]?.role ?? next;
  }
  let [zone, previous]: [Taken["zone"], string] = ["front", ""];
  let isNamed = false;
  return lines.map((line, at) => {
    const truth = truths[at] as Truth;
    const own = known.of(line, sample);
    const holds = (key: "after" | "before" | "where", value: string, sets: readonly string[]): Feature[] =>
      sets.flatMap((set) => (set.split(",").includes(value) ? known.get(key, set, 0.45) : []));
    const features = [
      ...own,
      ...around.flatMap(([within, outside]) => (own.includes(within) ? [] : outside)),
      ...holds("after", isNamed && truth.role === "name" ? "name" : previous, [
        "leader",
        "name",
        "leader,name",
        "credit",
        "note",
        "credit,note",
        "heading",
        "heading,matter",
      ]),
      ...holds("before", nextRoles[at] as string, [
        "leader",
        "name",
        OVER_LEADER.join(),
        "credit",
        "note",
        "heading,name,leader,end",
      ]),
      ...holds("where", zone, ["front", "section", "between"]),
      ...holds("where", at > lastLeader && lastLeader >= 0 ? "last" : "", ["last"]),
    ];
    const row: Row = { line, truth, zone, features, gain: 0, taken: "law", isFixed: false };
    const { role } = truth;
    if (role === "leader") zone = "section";
    else if (role === "end" || role === "back") zone = "back";
    else if (zone === "section" && (role === "heading" || role === "matter")) zone = "between";
    if (role !== "furniture") previous = role;
    isNamed =
      role === "furniture"
        ? isNamed
        : role === "leader" && truth.pieces.some((piece) => piece.role === "name");
    return row;
  });
}

/** The lines whose words may name a rule: those of examples, and then those that open as many others do. */
export function seedsOf(samples: readonly Sample[]): Line[] {
  const byOpening = new Map<string, { line: Line; weight: number }>();
  for (const sample of samples) {
    let isInLaw = false;
    for (const line of sample.ruled.lines) {
      const truth = truthOf(sample, line);
      isInLaw ||= truth.role === "leader";
      if (/^(?:law|leader|back|name)$/.test(truth.role) || sample.ruled.navigation.has(line)) continue;
      const opening = line.text.slice(0, 12).replace(/\d+/g, "#");
      const seed = byOpening.get(opening) ?? { line, weight: 0 };
      seed.weight += isBinding(truth) ? 1000 : truth.role === "end" ? 20 : isInLaw ? 1 : 0.2;
      byOpening.set(opening, seed);
    }
  }
  return [...byOpening.values()]
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_SEEDS)
    .map(({ line }) => line);
}
