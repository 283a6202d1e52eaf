import { PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";
import type { Attributes } from "../element.js";
import { defaultContent, defaultValues, PRESENTATIONAL } from "./defaults.js";
import { computeLook, INITIAL_LOOK, type Look } from "./look.js";
import type { Position, Step, Subject, Surroundings } from "./matching.js";
import { inRisingPriority } from "./priority.js";
import type { RuleBook } from "./rule-book.js";
import { type Declaration, parseInlineStyle } from "./syntax.js";
import { declaredValues, type Variables, withVariables } from "./variables.js";

/** An element after the cascade. Elements that are alike and stand in like places share one. */
export interface Styled {
  readonly look: Look;
  /** What its children's selectors see. */
  readonly inside: Surroundings;
  readonly variables: Variables | undefined;
  readonly children: Map<Subject, Match>;
}

interface Match {
  certain: Step[];
  /** The steps that hang on the element's position. */
  uncertain: Step[];
  /** By which of those hold. */
  outcomes: Map<string, Styled>;
  /** The outcome, if there can be only one. */
  only: Styled | undefined;
}

const PARTS = ["marker", "before", "after"] as const;
const PART: Subject = { tag: "", attributes: {} };
const ALWAYS_READ = new Set([...PRESENTATIONAL, "class", "style", "checked", "disabled"]);

/** Styles a page's elements from the root down. */
export class Cascade {
  readonly document: Styled = {
    look: INITIAL_LOOK,
    inside: { parent: new Set(), ancestors: new Set() },
    variables: undefined,
    children: new Map(),
  };
  readonly #index: RuleBook["index"];
  readonly #rules: RuleBook["rules"];
  readonly #subjects = new Map<string, Subject>();
  readonly #quirks: boolean;
  readonly #showHidden: boolean;
  #work = 0;

  constructor({ index, rules, quirks }: RuleBook, showHidden: boolean) {
    this.#index = index;
    this.#rules = rules;
    this.#quirks = quirks;
    this.#showHidden = showHidden;
  }

  /** The same object for all start tags that no rule can tell apart. */
  subject(tag: string, attributes: Attributes): Subject {
    let key = tag;
    for (const name in attributes) {
      const value = attributes[name] ?? "";
      const isRead = ALWAYS_READ.has(name) || this.#index.attributes.has(name);
      if (isRead || (name === "id" && this.#index.testsId(value))) key += `\0${name}=${value}`;
      else if (name === "href") key += "\0href";
    }
    const subject = this.#subjects.get(key) ?? { tag, attributes };
    this.#subjects.set(key, subject);
    return subject;
  }

  /** `undefined` if the style hangs on the element's position among its siblings. */
  style(subject: Subject, parent: Styled): Styled | undefined {
    return (parent.children.get(subject) ?? this.#match(subject, parent)).only;
  }

  /** `revealed` shows the element even if it is styled as hidden. */
  styleAt(subject: Subject, parent: Styled, position: Position, revealed = false): Styled {
    const { certain, uncertain, outcomes } = parent.children.get(subject) ?? this.#match(subject, parent);
    this.#spend(uncertain.length);
    const around = { ...parent.inside, position };
    const holding = uncertain.filter(({ test }) => test(subject, around));
    const key = `${revealed} ${holding.map(({ id }) => id).join()}`;
    const styled = outcomes.get(key) ?? this.#compute(subject, parent, certain.concat(holding), revealed);
    outcomes.set(key, styled);
    return styled;
  }

  #match(subject: Subject, parent: Styled): Match {
    const match: Match = { certain: [], uncertain: [], outcomes: new Map(), only: undefined };
    const candidates = this.#index.candidates(subject, parent.inside);
    this.#spend(candidates.length);
    for (const step of candidates) {
      const verdict = step.test(subject, parent.inside);
      if (verdict !== false) (verdict ? match.certain : match.uncertain).push(step);
    }
    if (match.uncertain.length === 0) match.only = this.#compute(subject, parent, match.certain, false);
    parent.children.set(subject, match);
    return match;
  }

  #compute(subject: Subject, parent: Styled, steps: readonly Step[], revealed: boolean): Styled {
    const rules = steps.flatMap((step) => this.#rules.get(step) ?? []);
    const { style } = subject.attributes;
    const declarations = inRisingPriority(rules, "", style ? parseInlineStyle(style) : []);
    const variables = withVariables(parent.variables, declarations);
    const lookOf = (of: Subject, declared: Declaration[], outer: Look, shown: boolean): Look => {
      this.#spend(declared.length * 10);
      const inScope = of === PART ? withVariables(variables, declared) : variables;
      const values = declaredValues(defaultValues(of, this.#quirks), declared, inScope);
      return computeLook(of, values, outer, shown);
    };
    // A page hides its root only until a script has run.
    const isRoot = subject.tag === "html" || subject.tag === "body";
    const look = lookOf(subject, declarations, parent.look, revealed || isRoot || this.#showHidden);
    for (const part of PARTS) {
      const declared = defaultContent(subject, part).concat(inRisingPriority(rules, part, []));
      if (!declared.some(({ property }) => property === "content")) continue;
      const generated = lookOf(PART, declared, look, false);
      if (generated.content && generated.presence !== "absent") look[part] = generated;
    }
    return { look, inside: this.#inside(parent.inside, steps), variables, children: new Map() };
  }

  #inside({ ancestors }: Surroundings, steps: readonly Step[]): Surroundings {
    const parent = new Set(steps.filter(({ leadsBy }) => leadsBy.size > 0));
    const added = steps.filter((step) => step.leadsBy.has("descendant") && !ancestors.has(step));
    if (added.length === 0) return { parent, ancestors };
    this.#spend(ancestors.size * 10);
    return { parent, ancestors: new Set([...ancestors, ...added]) };
  }

  #spend(work: number): void {
    this.#work += work;
    if (this.#work > LIMITS.styleWork) {
      throw new PageError("over-limit", "the page's style sheets take too many steps to apply");
    }
  }
}
