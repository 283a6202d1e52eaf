import type { Line } from "../lines/lines.js";
import type { Leader } from "../passes/leader.js";
import { castRoles } from "../recipe/roles.js";
import { ANY, BARE, type Pass, type Rule } from "../recipe/rules.js";
import { type Feature, Features, isVague, ruleOf } from "./features.js";
import type { Beliefs } from "./leader-beliefs.js";
import { type Candidate, type Form, formsOf } from "./leader-forms.js";
import { bestConjunctions, type Found, guarded } from "./search.js";
import { BINDING, type Sample } from "./truth.js";

export interface LearnedLeaders {
  rules: Rule[];
  /** Of "quotations" and "order", those that do no harm. */
  passes: Pass[];
  /** For each sample, without those that follow its last true one, which an `end` must keep out. */
  leaders: Leader[][];
}

const MOST_RULES = 5;
const FOUND = 3;
/** What a false leader costs a rule: at first in full, then as if the order of numbers would weed it out. */
const FALSE_LEADER = [2.5, 0.3];
const AFTER_THE_LAST = 0.15;
const CHOICES: Pass[][] = [["quotations", "order"], ["quotations"], ["order"], []];

export function learnLeaders(
  samples: readonly Sample[],
  beliefs: Beliefs,
  written: readonly Rule[],
): LearnedLeaders {
  const lastOf = new Map(
    samples.map((sample) => [
      sample,
      sample.ruled.lines.findLastIndex((line) => beliefs.get(line)?.leads || beliefs.get(line)?.isInside),
    ]),
  );
  const isLate = ({ at }: Line, sample: Sample): boolean =>
    at > (lastOf.get(sample) ?? 0) && lastOf.get(sample) !== -1;
  const judge = (rules: Rule[], passes: Pass[]): LearnedLeaders & { loss: number } => {
    let loss = rules.length * 0.3;
    const leaders = samples.map((sample) => {
      const { ruled } = sample;
      for (const pass of CHOICES[0] as Pass[]) ruled.passes[passes.includes(pass) ? "add" : "delete"](pass);
      const { taken, strays } = castRoles(ruled, [...written, ...rules]);
      loss += strays.length * 0.1;
      for (const { line, opening } of taken) {
        const { leads = false, weight = sample.truths.size > 0 ? 1 : 0.1 } = beliefs.get(line) ?? {};
        if (leads !== (opening !== undefined)) loss += isLate(line, sample) ? AFTER_THE_LAST : weight;
      }
      return taken.flatMap(({ line, opening }) => (opening && !isLate(line, sample) ? opening : []));
    });
    return { rules, passes, leaders, loss };
  };

  const covered = new Set(
    written.some(({ is }) => is === "leader")
      ? judge([], [])
          .leaders.flat()
          .map(({ line }) => line)
      : [],
  );
  const features = new Features(
    [...beliefs].flatMap(([line, { leads, label }]) => (leads && !label ? line : [])).slice(0, 40),
  );
  const forms = formsOf(samples, beliefs, features);
  const tried = FALSE_LEADER.flatMap((penalty) => {
    const gainOf = ({ line, sample }: Candidate): number => {
      const { leads = false, weight = sample.truths.size > 0 ? 1 : 0.1 } = beliefs.get(line) ?? {};
      if (leads) return weight * FOUND;
      if (sample.ruled.quoted.has(line) || line.label?.opensQuote) return -0.02;
      return isLate(line, sample)
        ? -Math.min(weight, 3) * AFTER_THE_LAST * FOUND
        : -(weight === BINDING && penalty < 1 ? 1 : weight) * penalty;
    };
    const rules = cover(forms, gainOf, new Set(covered), features);
    return CHOICES.map((passes) => judge(rules, passes));
  });
  // A pass stays on unless it does harm, since other pages may need it.
  const best = tried.reduce((a, b) => (b.loss < a.loss - 0.45 ? b : a));
  // A publisher may mark its leaders alike whatever it calls them.
  const marks = marksOfAll(forms, beliefs).filter(
    (mark) => !best.rules.some((rule) => rule[mark.key as "block"] === mark.value),
  );
  const wider = marks.map((mark) =>
    judge([...best.rules, { ...ruleOf("leader", [mark]), label: ANY }], best.passes),
  );
  const chosen = wider.find(({ loss }) => loss <= best.loss + 0.31) ?? best;
  const barred = barring(forms, beliefs).map((rule) => judge([rule, ...chosen.rules], best.passes));
  return judge((barred.find(({ loss }) => loss < chosen.loss - 1) ?? chosen).rules, best.passes);
}

function cover(
  forms: readonly Form[],
  gainOf: (candidate: Candidate) => number,
  covered: Set<Line>,
  features: Features,
): Rule[] {
  const rules: Rule[] = [];
  while (rules.length < MOST_RULES) {
    let best: [Form, Found<Candidate>] | undefined;
    for (const form of forms) {
      for (const each of form.candidates) each.gain = covered.has(each.line) ? 0 : gainOf(each);
      const isAllowed = (some: readonly Feature[]): boolean =>
        form.base.length > 0 || some.some((each) => !isVague(each));
      const [found] = bestConjunctions(form.candidates, form.base, isAllowed);
      if (found && found.worth > (best?.[1].worth ?? 0.8)) best = [form, found];
    }
    if (!best) break;
    const [form, found] = best;
    for (const { line } of found.items) covered.add(line);
    // A pattern is for numbers that a label would misread, so it goes first.
    rules[form.base[0]?.key === "text" ? "unshift" : "push"](
      form.finish(ruleOf("leader", withGuards(found, features))),
    );
  }
  return rules;
}

/** The classes that all the numbered leaders have. */
function marksOfAll(forms: readonly Form[], beliefs: Beliefs): Feature[] {
  const leaders = forms.flatMap(({ candidates }) =>
    candidates.filter(({ line }) => beliefs.get(line)?.leads && beliefs.get(line)?.label),
  );
  const isClass = ({ key, cost, value }: Feature): boolean =>
    (key === "block" || key === "opens") && (cost < 0.4 || /^(?:h\d$|\.)/.test(value)) && cost < 0.6;
  return (leaders[0]?.features ?? []).filter(
    (each) => isClass(each) && leaders.every(({ features }) => features.includes(each)),
  );
}

/** A leader needs the mark that sets it off, and a bare number with no mark at least its shape. */
function withGuards(found: Found<Candidate>, features: Features): Feature[] {
  const own = found.items.find(({ gain }) => gain > 0)?.features ?? [];
  const look = (name: string): Feature => features.get("look", name);
  const classed = own.filter(
    ({ key, cost, value }) => (key === "opens" || key === "block") && (cost < 0.4 || /^h\d$/.test(value)),
  );
  const marks = [look("bold-start"), ...classed, look("centered")];
  const marked = guarded(found, marks);
  if (!marked.some(({ key, value }) => key === "label" && value === BARE)) return marked;
  const shapes = [
    "\\d\\D+\\d",
    ...(marks.some((mark) => marked.includes(mark)) ? [] : ["^\\d+\\D*\\.$", "^\\d+\\D*$"]),
  ];
  // Each shape says more than that the number starts with a digit, so it may take that condition's place.
  const loose = marked.filter(({ key, value }) => key !== "number" || value !== "^\\d");
  const shaped = guarded(
    { ...found, features: loose },
    shapes.map((shape) => features.get("number", shape)),
  );
  return shaped.length > loose.length || loose.length === marked.length ? shaped : marked;
}

/** A false leader may differ from the true ones only by a class that it has and they lack. */
function barring(forms: readonly Form[], beliefs: Beliefs): Rule[] {
  const all = forms.flatMap(({ candidates }) => candidates);
  const ofLeaders = new Set(all.flatMap(({ line, features }) => (beliefs.get(line)?.leads ? features : [])));
  const marks = all
    .flatMap(({ line, features }) => (beliefs.get(line)?.weight === BINDING ? features : []))
    .filter((each) => /^(?:block|in|opens)$/.test(each.key) && !isVague(each) && !ofLeaders.has(each));
  return [...new Set(marks)]
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_RULES)
    .map((mark) => ({ ...ruleOf("law", [mark]), label: ANY }));
}
