import type { Element } from "domhandler";
import { defaultContent, defaultValues, PRESENTATIONAL } from "./defaults.js";
import { computeLook, INITIAL_LOOK, type Look } from "./look.js";
import { inRisingPriority } from "./priority.js";
import type { RuleBook } from "./rule-book.js";
import type { Matcher } from "./selector-index.js";
import type { Subject } from "./subject.js";
import { type Declaration, parseInlineStyle } from "./syntax.js";
import { declaredValues, type Variables, withVariables } from "./variables.js";

/** An element after the cascade. Elements that are alike and stand in like places share one. */
export interface Styled {
  readonly look: Look;
  /** Its own keys and its ancestors', as far as selectors name them. */
  readonly keys: ReadonlySet<string>;
  readonly variables: Variables | undefined;
  readonly children: Map<string, Match>;
}

/** What is known of all like start tags in one parent. */
interface Match {
  keys: string[];
  certain: Matcher[];
  /** These are tested on each element. */
  positional: Matcher[];
  /** By which of those hold. */
  outcomes: Map<string, Styled>;
}

const PARTS = ["marker", "before", "after"] as const;
const NONE: Matcher[] = [];
const PART: Subject = { tag: "", attributes: {} };
const ALWAYS_READ = new Set([...PRESENTATIONAL, "class", "style", "checked", "disabled"]);

/** Styles a page's elements from the root down. */
export class Cascade {
  readonly document: Styled = {
    look: INITIAL_LOOK,
    keys: new Set(),
    variables: undefined,
    children: new Map(),
  };
  readonly #index: RuleBook["index"];
  readonly #rules: RuleBook["rules"];
  /** By their attributes, which start tags that are spelt alike share. */
  readonly #kinds = new Map<object, string>();
  readonly #quirks: boolean;
  readonly #showHidden: boolean;

  constructor({ index, rules, quirks }: RuleBook, showHidden: boolean) {
    this.#index = index;
    this.#rules = rules;
    this.#quirks = quirks;
    this.#showHidden = showHidden;
    index.work = 0;
  }

  /** `revealed` shows the element even if it is styled as hidden. */
  style(element: Element, parent: Styled, revealed = false): Styled {
    const kind = this.#kinds.get(element.attribs) ?? this.#kindOf(element);
    const match = parent.children.get(kind) ?? this.#match(element, kind, parent);
    const holding =
      match.positional.length > 0 ? match.positional.filter(({ matches }) => matches(element)) : NONE;
    const outcome = holding.length > 0 || revealed ? `${revealed} ${holding.map(({ id }) => id)}` : "";
    const known = match.outcomes.get(outcome);
    if (known) return known;
    const subject = { tag: element.name, attributes: element.attribs };
    const styled = this.#compute(subject, parent, match.keys, match.certain.concat(holding), revealed);
    match.outcomes.set(outcome, styled);
    return styled;
  }

  /** The same for all start tags that no rule can tell apart. */
  #kindOf({ name: tag, attribs }: Element): string {
    const { attributes, keys } = this.#index;
    let kind = tag;
    for (const name in attribs) {
      const value = attribs[name] ?? "";
      const isRead = ALWAYS_READ.has(name) || attributes.has(name);
      if (isRead || (name === "id" && keys.has(`#${value.toLowerCase()}`))) kind += `\0${name}=${value}`;
      else if (name === "href") kind += "\0href";
    }
    this.#kinds.set(attribs, kind);
    return kind;
  }

  #match(element: Element, kind: string, parent: Styled): Match {
    const keys = this.#index.keysIn({ tag: element.name, attributes: element.attribs });
    const candidates = this.#index.candidates(keys, parent.keys);
    const match: Match = {
      keys,
      certain: candidates.filter(({ isPositional, matches }) => !isPositional && matches(element)),
      positional: candidates.filter(({ isPositional }) => isPositional),
      outcomes: new Map(),
    };
    parent.children.set(kind, match);
    return match;
  }

  #compute(subject: Subject, parent: Styled, own: string[], matched: Matcher[], revealed: boolean): Styled {
    const rules = matched.flatMap((matcher) => this.#rules.get(matcher) ?? []);
    const { style } = subject.attributes;
    const declarations = inRisingPriority(rules, "", style ? parseInlineStyle(style) : []);
    const variables = withVariables(parent.variables, declarations);
    const lookOf = (of: Subject, declared: Declaration[], outer: Look, shown: boolean): Look => {
      this.#index.spend(declared.length * 10);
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
    const isNew = own.some((key) => !parent.keys.has(key));
    if (isNew) this.#index.spend(parent.keys.size * 10);
    const keys = isNew ? new Set([...parent.keys, ...own]) : parent.keys;
    return { look, keys, variables, children: new Map() };
  }
}
