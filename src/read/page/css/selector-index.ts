import { isTraversal, parse, type Selector } from "css-what";
import { all, any, not, related, type Step, type Subject, type Surroundings, type Test } from "./matching.js";
import { attributeTest, pseudoClassTest } from "./simple-selectors.js";

export interface Compiled {
  step: Step;
  specificity: number;
  /** The pseudo-element that it selects, or "". */
  part: string;
}

const [TAG, CLASS, ID] = [1, 2 ** 10, 2 ** 20];
const PARTS = /^(?:before|after|marker)$/;
const MOST_PARENTHESES = 256;

/** Compiles selectors, and files their steps by id, class or tag so that an element meets few of them. */
export class SelectorIndex {
  /** The attributes that selectors test, other than by `#id`. */
  readonly attributes = new Set<string>();
  readonly #steps = new Map<string, Step>();
  /** By id, class or tag, and then by the step that an ancestor must have matched. */
  readonly #filed = new Map<string, Map<Step | undefined, Step[]>>();
  readonly #ids = new Set<string>();
  readonly #quirks: boolean;

  constructor(quirks: boolean) {
    this.#quirks = quirks;
  }

  /** Selectors that cannot be parsed or are not supported are left out. */
  add(selectors: string): Compiled[] {
    return parsed(selectors).flatMap((tokens) => {
      const last = tokens.at(-1);
      const isPart = (last?.type === "pseudo-element" || last?.type === "pseudo") && PARTS.test(last.name);
      const chain = this.#chain(isPart ? tokens.slice(0, -1) : tokens);
      return chain ? [{ ...chain, part: isPart ? last.name : "" }] : [];
    });
  }

  testsId(id: string): boolean {
    return this.#ids.has(id.toLowerCase());
  }

  /** The steps that an element might match. */
  candidates(
    { tag, attributes: { id, class: classes } }: Subject,
    { parent, ancestors }: Surroundings,
  ): Step[] {
    const keys = new Set(["", tag, `#${id?.toLowerCase()}`]);
    for (const name of classes?.toLowerCase().split(/\s+/) ?? []) keys.add(`.${name}`);
    return [...keys].flatMap((key) => {
      const byOuter = this.#filed.get(key);
      if (!byOuter) return [];
      if (byOuter.size <= ancestors.size + parent.size) return [...byOuter.values()].flat();
      return [...new Set([undefined, ...ancestors, ...parent])].flatMap((outer) => byOuter.get(outer) ?? []);
    });
  }

  #chain(tokens: readonly Selector[]): Omit<Compiled, "part"> | undefined {
    let tests: Test[] = [];
    let outer: Step | undefined;
    let [specificity, identity, key] = [0, "", ""];
    for (const token of tokens) {
      if (isTraversal(token)) {
        const step = this.#step(identity, key, outer, tests);
        const test = related(step, token.type);
        if (!test) return undefined;
        step.leadsBy.add(token.type);
        outer = token.type === "descendant" || token.type === "child" ? step : undefined;
        [tests, identity, key] = [[test], `${step.id} ${token.type}`, ""];
        continue;
      }
      const simple = this.#simple(token);
      if (!simple) return undefined;
      tests.push(simple.test);
      specificity += simple.specificity;
      // Word's sheets are hundreds of tags and classes, which need no more to tell them apart.
      const own = keyOf(token);
      identity += own ? `\0${own}\0${token.type === "attribute" ? token.value : ""}` : JSON.stringify(token);
      if (key[0] !== "#") key = own ?? key;
    }
    return { step: this.#step(identity, key, outer, tests), specificity };
  }

  /** Selectors that start alike share their steps. */
  #step(identity: string, key: string, outer: Step | undefined, tests: readonly Test[]): Step {
    const known = this.#steps.get(identity);
    if (known) return known;
    const step: Step = { id: this.#steps.size, test: all(tests), leadsBy: new Set() };
    this.#steps.set(identity, step);
    const byOuter = this.#filed.get(key) ?? new Map<Step | undefined, Step[]>();
    this.#filed.set(key, byOuter);
    if (!byOuter.get(outer)?.push(step)) byOuter.set(outer, [step]);
    return step;
  }

  #simple(token: Selector): { test: Test; specificity: number } | undefined {
    if (token.type === "universal") return { test: () => true, specificity: 0 };
    if (token.type === "tag") {
      const name = token.name.toLowerCase();
      return { test: ({ tag }) => tag === name, specificity: TAG };
    }
    if (token.type === "attribute") {
      const isId = keyOf(token)?.[0] === "#";
      if (isId) this.#ids.add(token.value.toLowerCase());
      else this.attributes.add(token.name.toLowerCase());
      const test = attributeTest(token, this.#quirks);
      return test && { test, specificity: isId ? ID : CLASS };
    }
    if (token.type !== "pseudo") return undefined;
    const { name, data } = token;
    if (!Array.isArray(data)) {
      const test = pseudoClassTest(name, data ?? "");
      return test && { test, specificity: CLASS };
    }
    if (!/^(?:is|where|not)$/.test(name)) return undefined;
    const chains = data.flatMap((tokens) => this.#chain(tokens) ?? []);
    if (name === "not" && chains.length < data.length) return undefined;
    const test = any(chains.map(({ step }) => step.test));
    const highest = chains.reduce((most, { specificity }) => Math.max(most, specificity), 0);
    return { test: name === "not" ? not(test) : test, specificity: name === "where" ? 0 : highest };
  }
}

function keyOf(token: Selector): string | undefined {
  if (token.type === "tag") return token.name.toLowerCase();
  // css-what marks `.name` and `#name` so, as against `[class~=name]` and `[id=name]`.
  if (token.type !== "attribute" || token.ignoreCase !== "quirks") return undefined;
  return (token.name === "id" ? "#" : ".") + token.value.toLowerCase();
}

function parsed(selectors: string): Selector[][] {
  if (selectors.split("(").length > MOST_PARENTHESES) return [];
  try {
    return parse(selectors).filter(([first]) => first && !isTraversal(first));
  } catch {
    return [];
  }
}
