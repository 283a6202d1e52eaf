import { compile, type Options } from "css-select";
import { isTraversal, type Selector, SelectorType } from "css-what";
import { type AnyNode, type Element, isTag, type ParentNode } from "domhandler";
import * as domutils from "domutils";
import { PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";
import { OWN, placeOf } from "./pseudo.js";
import { keyOf, type Reading } from "./selector-syntax.js";
import type { Subject } from "./subject.js";

/** A selector, shared by all the rules that have it. */
export interface Matcher {
  readonly id: number;
  readonly isPositional: boolean;
  readonly matches: (element: Element) => boolean;
}

const NEEDS_NO_ANCESTOR = "";

/** Files selectors by id, class or tag, so that an element meets few of them. css-select does the matching. */
export class SelectorIndex {
  /** The attributes that selectors test, other than by `#id`. */
  readonly attributes = new Set<string>();
  /** The ids, classes and tags that selectors name. */
  readonly keys = new Set<string>();
  /** The steps taken on the page in hand. */
  work = 0;
  readonly #matchers = new Map<string, Matcher>();
  /** By a key of the element, and then by one that an ancestor must have. */
  readonly #filed = new Map<string, Map<string, Matcher[]>>();
  readonly #options: Options<AnyNode, Element> & { pseudos: typeof OWN };

  constructor(quirksMode: boolean) {
    // css-select asks this of each node that it comes to.
    const counted = (node: AnyNode): node is Element => this.spend(1) && isTag(node);
    this.#options = { quirksMode, pseudos: { ...OWN }, adapter: { ...domutils, isTag: counted } };
  }

  spend(work: number): true {
    this.work += work;
    if (this.work <= LIMITS.styleWork) return true;
    throw new PageError("over-limit", "the page's style sheets take too many steps to apply");
  }

  add({ tokens, isPositional }: Reading): Matcher {
    // Word's sheets are hundreds of tags and classes, which need no more to tell them apart.
    const identity = tokens
      .map((token) => (keyOf(token) ? `\0${token.type}${Object.values(token)}` : JSON.stringify(token)))
      .join("");
    const known = this.#matchers.get(identity);
    if (known) return known;
    let compiled: Matcher["matches"] | undefined;
    const matches = (element: Element): boolean => {
      compiled ??= this.#compile(tokens);
      return compiled(element);
    };
    const matcher = { id: this.#matchers.size, isPositional, matches };
    this.#matchers.set(identity, matcher);
    this.#notice(tokens);
    const [own, outer] = keysOf(tokens);
    const byOuter = this.#filed.get(own) ?? new Map<string, Matcher[]>();
    this.#filed.set(own, byOuter);
    if (!byOuter.get(outer)?.push(matcher)) byOuter.set(outer, [matcher]);
    return matcher;
  }

  /** Those of a start tag's keys that selectors name. */
  keysIn({ tag, attributes: { id, class: classes } }: Subject): string[] {
    const names = classes?.toLowerCase().split(/\s+/) ?? [];
    const keys = new Set([tag, `#${id?.toLowerCase()}`, ...names.map((name) => `.${name}`)]);
    return [...keys].filter((key) => this.keys.has(key));
  }

  /** The selectors that an element might match, by its keys and its ancestors'. */
  candidates(keys: readonly string[], ancestors: ReadonlySet<string>): Matcher[] {
    return ["", ...keys].flatMap((key) => {
      const byOuter = this.#filed.get(key);
      if (!byOuter) return [];
      const outers =
        byOuter.size <= ancestors.size
          ? [...byOuter.keys()].filter((each) => ancestors.has(each))
          : ancestors;
      this.spend(Math.min(byOuter.size, ancestors.size));
      return [NEEDS_NO_ANCESTOR, ...outers].flatMap((outer) => byOuter.get(outer) ?? []);
    });
  }

  #notice(tokens: readonly Selector[]): void {
    for (const token of tokens) {
      const key = keyOf(token);
      if (key) this.keys.add(key);
      else if (token.type === "attribute") this.attributes.add(token.name.toLowerCase());
      else if (token.type === "pseudo" && Array.isArray(token.data))
        for (const inner of token.data) this.#notice(inner);
    }
  }

  #compile(tokens: readonly Selector[]): Matcher["matches"] {
    return compile([this.#withoutSiblingScans(tokens)], this.#options);
  }

  /** css-select looks at all earlier siblings for each `~`, which is quadratic on a flat page. */
  #withoutSiblingScans(tokens: readonly Selector[]): Selector[] {
    const at = tokens.findLastIndex(({ type }) => type === "sibling");
    if (at <= 0) return [...tokens];
    const isEarlier = this.#compile(tokens.slice(0, at));
    const firsts = new WeakMap<ParentNode, Element | undefined>();
    const name = `follows ${Object.keys(this.#options.pseudos).length}`;
    this.#options.pseudos[name] = (element) => {
      const parent = element.parent as ParentNode;
      if (!firsts.has(parent)) firsts.set(parent, parent.children.filter(isTag).find(isEarlier));
      const first = firsts.get(parent);
      return first !== undefined && placeOf(first).child < placeOf(element).child;
    };
    return [{ type: SelectorType.Pseudo, name, data: null }, ...tokens.slice(at + 1)];
  }
}

/** The rarest key of the element that a selector selects, and of an ancestor that it asks for. */
function keysOf(tokens: readonly Selector[]): [own: string, outer: string] {
  const rarer = (a: string, b: string): string => (rarity(b) >= rarity(a) ? b : a);
  let [own, outer] = ["", NEEDS_NO_ANCESTOR];
  for (const token of tokens) {
    if (token.type === "descendant" || token.type === "child") outer = rarer(outer, own);
    own = isTraversal(token) ? "" : rarer(own, keyOf(token) ?? "");
  }
  return [own, outer];
}

function rarity(key: string): number {
  return key === "" ? 0 : ".#".indexOf(key.charAt(0)) + 2;
}
