/** Finds the shortest list of rules that gives the lines around the leaders their roles. */
import { isLabelAlone } from "../lines/lines.js";
import { share } from "../lines/tally.js";
import { castRoles, type Taken } from "../recipe/roles.js";
import type { Rule, RuleRole } from "../recipe/rules.js";
import { costOf } from "./costs.js";
import { type Feature, Features, isContext, isVague, ruleOf } from "./features.js";
import { OVER_LEADER, type Row, rowsOf, seedsOf } from "./rows.js";
import { bestConjunctions, type Found, guarded } from "./search.js";
import { isBinding, type Sample } from "./truth.js";

interface Goal {
  is: RuleRole;
  base: Feature[];
  /** Each list gives the rule one of its features, where that changes nothing. */
  guards: Feature[][];
  /** The rule must not lean on a line above that has its role, since no rule may give that yet. */
  isFirst?: boolean;
}

const RULE_COST = 0.8;
const MOST_RULES = 16;

/** What holds of most publishers. Each stays unless the pages tell against it, since other pages may need it. */
const USUAL: Rule[] = [
  { is: "furniture", look: ["navigation"] },
  { is: "heading", look: ["heading"], before: OVER_LEADER },
  { is: "credit", look: ["citation"], where: ["section"] },
  { is: "end", look: ["closing"], where: ["last"] },
];

export class RoleLearner {
  readonly #features: Features;
  readonly #rows: Row[];
  readonly #usual: Rule[];
  /** What a rule must mend to be worth having, which grows with the sample. */
  readonly #ruleCost: number;

  /** The `fixed` rules come first, whatever is learned. */
  constructor(
    private readonly samples: readonly Sample[],
    private readonly fixed: readonly Rule[],
  ) {
    this.#features = new Features(seedsOf(samples));
    this.#rows = rowsOf(samples, this.#features);
    this.#usual = [...this.#usualNames(), ...USUAL, ...this.#boundary()];
    this.#ruleCost = RULE_COST + samples.length / 20;
  }

  learn(isTimeUp: () => boolean): Rule[] {
    let rules = this.#pruned(this.#usual, 0.5 * this.#ruleCost);
    let loss = this.#loss(rules);
    const refused = new Set<string>();
    let goals = this.#goals();
    while (rules.length < MOST_RULES && goals.length > 0 && !isTimeUp()) {
      const offers = goals
        .flatMap((goal) => this.#offers(goal))
        .filter(({ rule }) => !refused.has(JSON.stringify(rule)));
      goals = goals.filter(
        (goal) => offers.some((offer) => offer.goal === goal) || goal.is === "law" || goal.is === "note",
      );
      const taken = offers
        .sort((a, b) => b.worth - a.worth)
        .slice(0, 6)
        .find(({ rule }) => {
          refused.add(JSON.stringify(rule));
          const after = this.#loss([rule, ...rules]);
          if (after > loss - this.#ruleCost) return false;
          loss = after;
          return true;
        });
      if (!taken) break;
      rules = [taken.rule, ...rules];
      // What leans on the line above may fit now.
      for (const rule of refused)
        if (rule.includes(`"after":["${taken.rule.is}"]`) && rule !== JSON.stringify(taken.rule))
          refused.delete(rule);
    }
    return this.#pruned(rules, this.#ruleCost);
  }

  /** A usual rule goes only if it does harm, and a learned one unless it does good. */
  #pruned(given: readonly Rule[], margin: number): Rule[] {
    let [rules, loss] = [[...given], this.#loss(given)];
    for (const rule of given) {
      const fewer = rules.filter((each) => each !== rule);
      const after = this.#loss(fewer);
      const isUsual = this.#usual.includes(rule);
      if (isUsual ? after < loss - margin : after < loss + margin) [rules, loss] = [fewer, after];
    }
    return rules;
  }

  /** Reads the samples by some rules, and notes what each line is taken for. */
  #loss(rules: readonly Rule[]): number {
    const all = this.samples.flatMap(({ ruled }) => castRoles(ruled, [...this.fixed, ...rules]).taken);
    let loss = 0;
    this.#rows.forEach((row, i) => {
      const { role, zone, rule } = all[i] as Taken;
      row.taken = zone === "back" && role !== "furniture" ? "back" : role;
      row.isFixed = rule !== undefined && this.fixed.includes(rule);
      loss += costOf(row.truth.role, row.taken, row.zone) * row.truth.weight;
    });
    return loss;
  }

  #offers(goal: Goal): { goal: Goal; rule: Rule; worth: number }[] {
    const { is, base, guards, isFirst } = goal;
    for (const row of this.#rows) {
      const { truth, taken, zone } = row;
      const isOutOfReach =
        row.isFixed ||
        (taken === "back" && is !== "furniture") ||
        (is === "end" && (zone === "front" || truth.role === "back"));
      row.gain = isOutOfReach
        ? 0
        : (costOf(truth.role, taken, zone) - costOf(truth.role, is, zone)) * truth.weight;
      // A rule is for the lines that have its role, and not for those that it merely mistakes less.
      if (row.gain > 0 && truth.role !== is && !(is === "matter" && truth.role === "heading")) row.gain = 0;
    }
    if (this.#rows.reduce((sum, { gain }) => sum + Math.max(gain, 0), 0) < this.#ruleCost) return [];
    // Law may lack any look, and a signature closes a page as a site's last line does.
    const tells = (each: Feature): boolean => {
      const { key, value } = each;
      if (isContext(each)) return key === "after" && !/law|leader/.test(value);
      if (key === "outside") return is === "end" || is === "furniture";
      return key !== "look" || !(value.startsWith("not ") || (is === "furniture" && value === "closing"));
    };
    const isAllowed = (features: readonly Feature[]): boolean =>
      (is === "name" || is === "law" || features.some(tells)) &&
      !(isFirst && features.some(({ key, value }) => key === "after" && value.includes(is)));
    return bestConjunctions(this.#rows, base, isAllowed)
      .filter((found) => found.worth > this.#ruleCost && (is === "end" || !isException(found)))
      .slice(0, 3)
      .map((found) => ({ goal, rule: ruleOf(is, this.#withGuards(found, is, guards)), worth: found.worth }));
  }

  #withGuards(found: Found<Row>, is: RuleRole, guards: readonly Feature[][]): Feature[] {
    const items = found.items.filter(({ truth }) => truth.role === is);
    const own = items[0]?.features ?? [];
    const isMarked = found.features.some((each) => !isVague(each));
    const marks =
      isMarked || is === "law"
        ? []
        : own
            .filter((each) => !isVague(each) && each.key !== "in" && this.#isRareInLaw(each))
            .sort((a, b) => a.cost - b.cost);
    return [marks, ...guards].reduce((features, list) => guarded({ features, items }, list), found.features);
  }

  #isRareInLaw(feature: Feature): boolean {
    const law = this.#rows.filter(({ truth }) => truth.role === "law");
    return law.filter(({ features }) => features.includes(feature)).length <= law.length * 0.2;
  }

  #goals(): Goal[] {
    const get = (key: Feature["key"], value: string): Feature => this.#features.get(key, value);
    const goal = (is: RuleRole, base: Feature[] = [], ...guards: Feature[][]): Goal => ({ is, base, guards });
    const notLaw = [get("look", "not prose"), get("look", "not item")];
    return [
      goal("name", [get("after", "leader")], []),
      goal("name", [get("after", "name")], notLaw),
      goal("name", [get("before", "leader")]),
      goal("name", [get("before", "name")], notLaw),
      goal("heading", [], [get("before", OVER_LEADER.join())]),
      goal("credit"),
      goal("note"),
      { ...goal("note"), isFirst: true },
      goal("furniture"),
      goal("matter"),
      goal("end", [], [get("where", "last")]),
      goal("law"),
    ];
  }

  /** Where these pages print their names, or leave room for them, other pages may set them otherwise. */
  #usualNames(): Rule[] {
    const leaders = this.#rows.flatMap(({ truth }, at) => (truth.role === "leader" ? at : []));
    const look: Rule["look"] = ["heading", "not division"];
    if (share(leaders, (at) => this.#rows[at - 1]?.truth.role === "name") > 0.8)
      return [{ is: "name", look, before: ["leader"] }];
    return share(leaders, (at) => isLabelAlone(this.#rows[at]?.line)) > 0.8
      ? [{ is: "name", look, after: ["leader"] }]
      : [];
  }

  /** The law ends where the innermost element ends that holds all of it on every page. */
  #boundary(): Rule[] {
    const inLaw = this.#rows.filter(
      ({ truth, zone }) =>
        truth.role === "leader" || (zone === "section" && /law|credit|note/.test(truth.role)),
    );
    const ends = this.#rows.filter(({ truth }) => truth.role === "end" || truth.role === "back");
    const outsides = this.#features.all.filter(
      (each) =>
        each.key === "outside" && each.cost < 0.6 && !inLaw.some(({ features }) => features.includes(each)),
    );
    const reach = (feature: Feature): number =>
      ends.filter(({ features }) => features.includes(feature)).length;
    const [best] = outsides.filter(reach).sort((a, b) => reach(b) - reach(a));
    return best ? [{ is: "end", outside: best.value, where: ["last"] }] : [];
  }
}

/** It names the words of one line that no example has. */
function isException({ features, items }: Found<Row>): boolean {
  const mended = items.filter(({ gain }) => gain > 0);
  return (
    features.some(({ key, cost }) => (key === "text" && cost < 1) || (key === "label" && cost >= 1)) &&
    mended.length < 2 &&
    !mended.some(({ truth }) => isBinding(truth))
  );
}
