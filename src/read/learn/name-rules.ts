/** Learns where a name ends that shares its leader's paragraph. */
import type { Line } from "../lines/lines.js";
import { boxAt } from "../lines/tree.js";
import type { Box } from "../page/box.js";
import { nameEnd, nameLimit } from "../recipe/leaders.js";
import { castRoles } from "../recipe/roles.js";
import { hasPart, type Rule } from "../recipe/rules.js";
import { type Feature, Features, ruleOf, selectorsFor } from "./features.js";
import { bestConjunctions, guarded, type Item } from "./search.js";
import { DOUBTED, isBinding, type Sample, type Truth, truthOf } from "./truth.js";
import { lettersOf } from "./words.js";

type Way = Pick<Rule, "words" | "element" | "run">;

interface Case extends Item {
  sample: Sample;
  line: Line;
  rest: Line;
  wanted: string;
  weight: number;
  /** The letters of the name that each way finds. */
  found: string[];
  isSettled: boolean;
}

const MOST_RULES = 4;
/** A mark of the publisher's is trusted before punctuation, which a name may hold too. */
const WAYS: [Way, cost: number][] = [
  [{ run: "bold" }, 0],
  [{ run: "caption" }, 0.02],
  [{ run: "italic" }, 0.05],
  [{ run: "underlined" }, 0.05],
  [{ words: "^.+" }, 0.1],
  [{ words: "^[(\\[（【][^()\\[\\]（）【】]+[)\\]）】]" }, 0.2],
  [{ words: "^.{2,250}?(?:[.:] ?(?:[—–]|--?)|—|--)" }, 0.25],
  [{ words: '^.{2,250}?(?:\\. ?[-—–]|\\.$|\\.(?= ?[(\\[]| [\\p{Lu}\\d“"]))' }, 0.3],
  [{ words: "^.{2,250}?(?<!\\b\\p{Lu}|\\bNo|\\betc)(?:\\.(?= |$)|$)" }, 0.35],
  [{ words: "^.{2,250}?(?: [-—–] |[—–])" }, 0.35],
  [{ words: "^[^:]{2,250}:" }, 0.35],
  [{ words: "^\\P{Ll}{2,250}(?:[.:]|$)" }, 0.35],
  [{ words: "^[^(\\[]+" }, 0.4],
];

export function learnNames(
  samples: readonly Sample[],
  fixed: readonly Rule[],
  corrected: ReadonlyMap<Line, Truth>,
): Rule[] {
  const features = new Features([]);
  const parts = fixed.filter((rule) => hasPart(rule) && rule.is !== "leader");
  const cases = samples.flatMap((sample) =>
    castRoles(sample.ruled, fixed).taken.flatMap(({ line, opening }): Case[] => {
      const truth = truthOf(sample, line);
      if (!opening?.rest || opening.name !== null || truth.role !== "leader") return [];
      const own = features
        .of(line, sample)
        .filter(({ key, value }) => key !== "label" && !/after-|announced/.test(value));
      return [
        {
          sample,
          line,
          rest: opening.rest,
          wanted: nameIn(line, truth),
          weight: truth.weight,
          found: [],
          features: own,
          gain: 0,
          isSettled: false,
        },
      ];
    }),
  );
  const ways = [...elementWays(cases), ...WAYS];
  const rules = ways.map(([way]): Rule => ({ is: "name", ...way }));
  for (const each of cases) {
    const {
      rest,
      line,
      sample: { ruled },
    } = each;
    const limit = nameLimit(line, rest, ruled.serving(parts), ruled);
    each.found = rules.map((rule) =>
      lettersOf(rest.text.slice(0, nameEnd(ruled.conditionsOf(rule), rest, limit) ?? 0)),
    );
  }
  doubtProposals(cases, corrected, ways);

  const learned: Rule[] = [];
  while (learned.length < MOST_RULES) {
    let best: { worth: number; way: number; features: Feature[] } | undefined;
    ways.forEach(([, cost], way) => {
      for (const each of cases) {
        const found = each.found[way];
        // A wrong name that takes in law is worse than none, and leaves no other rule a chance.
        each.gain =
          each.isSettled || !found
            ? 0
            : found === each.wanted
              ? each.weight * 3
              : -each.weight * (each.wanted ? 2 : 4);
      }
      const [found] = bestConjunctions(cases, []);
      const worth = (found?.worth ?? 0) - cost - (found?.features.length ?? 0) * 0.5;
      if (found && worth > (best?.worth ?? (learned.length === 0 ? 0 : 0.8)))
        best = { worth, way, features: found.features };
    });
    if (!best) break;
    const { way, features: chosen } = best;
    const taken = cases.filter(
      (each) => !each.isSettled && each.found[way] && chosen.every((one) => each.features.includes(one)),
    );
    for (const each of taken) each.isSettled = true;
    // Other pages may print law where these print a name, which punctuation alone would not tell apart.
    const guards =
      ways[way]?.[0].words === "^.+"
        ? ["not prose", "not stopped", "displayed", "not unfinished"].map((look) =>
            features.get("look", look),
          )
        : [];
    const items = taken.map((each) => ({
      features: each.features,
      gain: Number(each.found[way] === each.wanted),
    }));
    learned.push({ ...ruleOf("name", guarded({ features: chosen, items }, guards)), ...ways[way]?.[0] });
  }
  // Other pages may name their sections where these do not.
  const caption = ways.findIndex(([{ run }]) => run === "caption");
  const isHarmless = cases.every(
    ({ isSettled, found, wanted }) => isSettled || !found[caption] || found[caption] === wanted,
  );
  const isNeeded = learned.every(
    (rule) => rule.run !== "caption" && rule.run !== "bold" && rule.words === undefined,
  );
  return isHarmless && isNeeded ? [...learned, rules[caption] as Rule] : learned;
}

function nameIn({ text }: Line, { pieces }: Truth): string {
  return lettersOf(
    pieces.map(({ role, from, to }) => (role === "name" ? text.slice(from, to) : "")).join(""),
  );
}

/** Where an example corrects a name, the names that were proposed in the same way follow it, if one way meets all examples. */
function doubtProposals(
  cases: readonly Case[],
  corrected: ReadonlyMap<Line, Truth>,
  ways: readonly [Way, number][],
): void {
  const shown = cases.filter(({ sample, line }) => isBinding(truthOf(sample, line)));
  const cheapest = (some: readonly Case[]): number | undefined =>
    [...ways.keys()]
      .filter((way) => some.every(({ found, wanted }) => found[way] === wanted))
      .sort((a, b) => (ways[a]?.[1] ?? 0) - (ways[b]?.[1] ?? 0))[0];
  for (const example of shown) {
    const { line, found, wanted } = example;
    const sound = cheapest(shown) ?? cheapest([example]);
    const before = corrected.get(line);
    const proposed = before && nameIn(line, before);
    if (proposed === undefined || proposed === wanted) continue;
    const way = found.indexOf(proposed);
    const isAlike = (each: Case): boolean =>
      proposed ? way >= 0 && each.found[way] === each.wanted : each.wanted === "";
    // Where most are named as proposed, the example is the odd one, and the proposals stand.
    const others = cases.filter((each) => each.weight === 1 && isAlike(each));
    const agrees = (each: Case): boolean => sound !== undefined && each.found[sound] === each.wanted;
    const isOdd =
      proposed !== "" &&
      wanted !== "" &&
      others.filter(agrees).length * 2 < others.length &&
      others.length > 5;
    for (const each of isOdd ? [] : others)
      Object.assign(each, {
        weight: DOUBTED * (cheapest(shown) === undefined ? 0.1 : 3),
        wanted: each.found[sound ?? -1] ?? each.wanted,
      });
  }
}

function elementWays(cases: readonly Case[]): [Way, number][] {
  const ways = new Map<string, number>();
  for (const { rest, wanted, sample } of cases) {
    for (let box: Box | null = boxAt(rest.paragraph); wanted && box && !box.block; box = box.parent)
      for (const [selector, cost] of selectorsFor(box, sample.page.selection))
        if (ways.size < 12) ways.set(selector, cost / 3 - 0.12);
  }
  return [...ways].map(([element, cost]) => [{ element }, cost]);
}
