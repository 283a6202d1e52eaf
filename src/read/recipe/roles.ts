import { comparable } from "../audit/contents.js";
import type { Label } from "../language/labels/label.js";
import { isStruck, type Line, renumbered } from "../lines/lines.js";
import { hasWords } from "../lines/text.js";
import { bestChain } from "../passes/order.js";
import type { Conditions } from "./conditions.js";
import { type Opening, openingBy, withName } from "./leaders.js";
import { cutsFirst, type RuledPage } from "./ruled-page.js";
import { hasPart, type Rule, type RuleRole, type Zone } from "./rules.js";

/** What a line was taken for. One that no rule fits is law inside a section, and matter outside. */
export interface Taken {
  line: Line;
  role: RuleRole;
  rule: Rule | undefined;
  /** Where it stands, before its own role counts. */
  zone: Exclude<Zone, "last"> | "back";
  opening: Opening | undefined;
}

export interface Casting {
  taken: Taken[];
  /** The lines that a leader's rule fits, but that break the order of the numbers. */
  strays: Opening[];
}

interface State {
  zone: Taken["zone"];
  previous: RuleRole | undefined;
  /** No law has come since the leader, so its name still may. */
  mayBeNamed: boolean;
  /** The leader just above has a name in its own paragraph. */
  isNamed?: boolean;
}

type Next = Pick<Taken, "role" | "opening">;

/** `before` looks no further than this through paragraphs that ask it too. */
const FURTHEST_AHEAD = 24;
const CLOSES_SECTION = new Set<RuleRole>(["heading", "chapter", "matter"]);

/** Gives each line the role of the first rule that fits it. */
export function castRoles(page: RuledPage, rules: readonly Rule[]): Casting {
  renumbered(page.lines as Line[]);
  const caster = new Caster(page, rules);
  const barred = new Set<Line>();
  let taken = caster.cast(barred);
  const strays = page.passes.has("order") ? outOfOrder(taken, page) : [];
  for (const { line } of strays) barred.add(line);
  if (strays.length > 0) taken = caster.cast(barred);
  if (page.passes.has("order")) dropEchoes(taken);
  return { taken, strays };
}

/** A number that is printed twice running, with no wording between, leads once. */
function dropEchoes(taken: readonly Taken[]): void {
  let above: Taken | undefined;
  for (const each of taken.filter(({ role }) => role !== "furniture")) {
    const [first, second] = [above?.opening, each.opening];
    const isSame = first?.label && second && first.label.number === second.label?.number;
    if (
      above &&
      isSame &&
      !first.rest &&
      (!first.name || !second.name || comparable(first.name) === comparable(second.name))
    ) {
      each.opening = { ...second, name: second.name ?? first.name };
      Object.assign(above, { role: "furniture", opening: undefined });
    }
    above = each;
  }
}

/** Struck-out texts and transitory articles stand outside the numbering. */
function outOfOrder(taken: readonly Taken[], { lines }: RuledPage): Opening[] {
  const numbered = taken.flatMap(({ opening, line }) =>
    opening?.label?.key.length && !opening.label.qualifier && !isStruck(line)
      ? [{ opening, line, label: opening.label as Label, gain: line.introduced ? 0.2 : 1 }]
      : [],
  );
  const chain = new Set(bestChain(numbered, lines));
  return numbered.filter((each) => !chain.has(each)).map(({ opening }) => opening);
}

function after(state: State, { role, opening }: Taken): State {
  const { zone, mayBeNamed } = state;
  if (role === "furniture") return state;
  if (opening)
    return {
      zone: "section",
      previous: role,
      mayBeNamed: !hasWords(opening.rest?.text ?? ""),
      isNamed: opening.name !== null,
    };
  const closes = zone === "section" && CLOSES_SECTION.has(role);
  return {
    zone: role === "end" ? "back" : closes ? "between" : zone,
    previous: role,
    mayBeNamed: mayBeNamed && !closes && role !== "law",
  };
}

class Caster {
  readonly #whole: Conditions[];
  readonly #parts: Conditions[];
  readonly #fits: Uint8Array[];
  readonly #openings = new Map<Line, [Conditions, Opening]>();
  readonly #ahead = new Map<string, Next | undefined>();
  #barred: ReadonlySet<Line> = new Set();
  #lastLeader = -1;

  constructor(
    private readonly page: RuledPage,
    rules: readonly Rule[],
  ) {
    const serving = page.serving(rules);
    this.#whole = serving.filter(({ rule }) => !hasPart(rule) || rule.is === "leader");
    this.#parts = serving.filter(({ rule }) => hasPart(rule) && !cutsFirst(rule));
    this.#fits = this.#whole.map(({ rule }) => page.trialsOf(rule));
  }

  cast(barred: ReadonlySet<Line>): Taken[] {
    const { lines } = this.page;
    this.#barred = barred;
    this.#ahead.clear();
    this.#lastLeader = lines.findLastIndex((line) =>
      this.#whole.some(
        ({ rule }, i) => rule.is === "leader" && this.#fitsAlone(i, line) && this.#mayLead(line),
      ),
    );
    let state: State = { zone: "front", previous: undefined, mayBeNamed: false };
    return lines.map((line) => {
      const taken = this.#take(line, state, 0);
      state = after(state, taken);
      return taken;
    });
  }

  #take(line: Line, state: State, depth: number): Taken {
    const { zone } = state;
    for (let i = 0; i < this.#whole.length; i++) {
      const conditions = this.#whole[i] as Conditions;
      const { rule } = conditions;
      if (!this.#mayApply(rule, line, state) || !this.#fitsAlone(i, line)) continue;
      const opening = rule.is === "leader" ? this.#openingOf(conditions, line) : undefined;
      const taken = { line, role: rule.is, rule, zone, opening };
      if (!rule.before) return taken;
      const next = this.#next(line.at + 1, after(state, taken), depth + 1);
      const hasOwnName = rule.is === "name" && Boolean(next?.opening?.name);
      if (next && rule.before.includes(next.role) && !hasOwnName) return taken;
    }
    return { line, role: zone === "section" ? "law" : "matter", rule: undefined, zone, opening: undefined };
  }

  #mayApply(rule: Rule, line: Line, { zone, previous: role, mayBeNamed, isNamed }: State): boolean {
    const { is, where } = rule;
    if (zone === "back" ? is !== "furniture" : is === "end" && zone === "front") return false;
    if (is === "leader" ? !this.#mayLead(line) : is === "name" && !mayBeNamed && !rule.before) return false;
    const previous = is === "name" && isNamed ? "name" : role;
    if (rule.after && !(previous && rule.after.includes(previous))) return false;
    const isLast = zone !== "front" && line.at > this.#lastLeader;
    return !where || where.includes(zone as Zone) || (isLast && where.includes("last"));
  }

  #mayLead(line: Line): boolean {
    const { passes, quoted } = this.page;
    return (
      !this.#barred.has(line) && !(passes.has("quotations") && (quoted.has(line) || line.label?.opensQuote))
    );
  }

  #fitsAlone(i: number, line: Line): boolean {
    const known = this.#fits[i] as Uint8Array;
    const conditions = this.#whole[i] as Conditions;
    known[line.at] ||=
      conditions.fits(line, this.page) &&
      (!hasPart(conditions.rule) || conditions.rangesIn(line.paragraph)[0]?.[0] === 0)
        ? 1
        : 2;
    return known[line.at] === 1;
  }

  #openingOf(conditions: Conditions, line: Line): Opening {
    const [by, known] = this.#openings.get(line) ?? [];
    const opening =
      (by === conditions && known) || withName(openingBy(conditions, line), this.#parts, this.page);
    this.#openings.set(line, [conditions, opening]);
    return opening;
  }

  /** What the next line, furniture aside, would be taken for. At the foot of the page it is the `end`. */
  #next(at: number, state: State, depth: number): Next | undefined {
    const line = this.page.lines[at];
    if (!line) return { role: "end", opening: undefined };
    if (depth > FURTHEST_AHEAD) return undefined;
    const key = `${at} ${Object.values(state)}`;
    if (!this.#ahead.has(key)) {
      const taken = this.#take(line, state, depth);
      this.#ahead.set(key, taken.role === "furniture" ? this.#next(at + 1, state, depth + 1) : taken);
    }
    return this.#ahead.get(key);
  }
}
