/** All that a learned rule may ask of a line, each with how much it is trusted to hold on other pages. */

import { escapeRegExp } from "../language/patterns.js";
import type { Line } from "../lines/lines.js";
import { boxAt } from "../lines/tree.js";
import type { Box } from "../page/box.js";
import type { Selection } from "../page/selection.js";
import { LOOKS, type Look } from "../recipe/looks.js";
import { BARE, flagsFor, type Rule } from "../recipe/rules.js";
import type { Sample } from "./truth.js";

type Key =
  "block" | "in" | "opens" | "outside" | "look" | "label" | "number" | "text" | "after" | "before" | "where";

export interface Feature {
  readonly id: number;
  readonly key: Key;
  readonly value: string;
  /** The less, the more readily a rule uses it. */
  readonly cost: number;
}

const PLAIN_NAME = /^[A-Za-z_][\w-]*$/;
const MEANINGFUL =
  /^(?:h\d|address|article|aside|blockquote|caption|center|d[dlt]|details|fieldset|fig\w+|footer|form|header|li|main|nav|pre|section|small|sup|table|th|cite)$/;
const STYLED = /\b(?:color|background(?:-color)?|font-size|margin-left|text-indent)\s*:[^;"\\]+/g;
const VAGUE = new Set<Look>([
  "prose",
  "stopped",
  "unfinished",
  "item",
  "lower-case",
  "announced",
  "after-blank",
  "indented",
  "table",
]);
const NUMBERS = [
  "^\\d+\\D*$",
  "^\\d+\\D*\\.$",
  "\\d\\D+\\d",
  "\\d\\D+\\d+\\D+\\d",
  "^\\d+\\D+\\d+\\D*$",
  "\\.$",
  "[-.:]$",
  "^\\d",
  "^\\D",
];
const EDGES = [
  "^\\(",
  "^\\[",
  "^\\*",
  "\\)\\.?$",
  "\\]\\.?$",
  "^\\D*$",
  "\\b(?:1[89]|20)\\d\\d\\b",
  "^\\d+$",
  "^.{0,80}$",
];

export const isContext = ({ key }: Feature): boolean =>
  key === "after" || key === "before" || key === "where";
export const isVague = (feature: Feature): boolean => isContext(feature) || feature.cost >= 1;

/** What stays the same when only figures change. */
export const templateFor = (text: string): string => escapeRegExp(text).replace(/\d+/g, "\\d+");

/** Patterns for how a line opens, and for all of a short one. */
export function patternsFor({ text }: Line): [pattern: string, cost: number][] {
  const [, first, second] = /^([^\p{L}]{0,8}\p{L}{1,24})([^\p{L}]{1,8}\p{L}{1,24})?/u.exec(text) ?? [];
  const opening = (words: string): string => `^${templateFor(words)}${/\w$/.test(words) ? "\\b" : ""}`;
  // "The" and "A" open any sentence.
  const isCommon = /^(?:the|an?|in|this|if|any|no|for|el|la|los|las|le|les|o|os|as)$/i.test(first ?? "");
  const patterns: [string, number][] = [];
  if (first && !isCommon) patterns.push([opening(first), 0.7]);
  if (first && second) patterns.push([opening(first + second), isCommon ? 0.95 : 0.8]);
  if (text.length <= 50) patterns.push([`^${templateFor(text)}$`, 0.85]);
  return patterns;
}

/** The selectors that could name an element. A class with figures is often one that an editor made up for this page. */
export function selectorsFor(box: Box, selection: Selection): [selector: string, cost: number][] {
  const { tag, className } = box;
  if (!PLAIN_NAME.test(tag)) return [];
  const { id = "", style = "", ...attributes } = selection.elementOf(box)?.attribs ?? {};
  const selectors: [string, number][] = [[tag, MEANINGFUL.test(tag) ? 0.5 : 1]];
  for (const name of className.split(/\s+/))
    if (PLAIN_NAME.test(name))
      selectors.push([`.${name}`, /\d{3}/.test(name) ? 0.9 : /\d/.test(name) ? 0.55 : 0.3]);
  const stem = /^[A-Za-z_][A-Za-z_-]*/.exec(id)?.[0];
  if (stem) selectors.push(stem === id ? [`#${id}`, 0.4] : [`${tag}[id^="${stem}"]`, 0.7]);
  for (const name of ["color", "size", "align", "role", "itemprop"])
    if (/^[\w#+ -]+$/.test(attributes[name] ?? ""))
      selectors.push([`${tag}[${name}="${attributes[name]}"]`, 0.8]);
  for (const [declaration] of style.matchAll(STYLED))
    if (!/[\r\n]/.test(declaration)) selectors.push([`${tag}[style*="${declaration}"]`, 0.9]);
  return selectors;
}

export class Features {
  readonly all: Feature[] = [];
  readonly #byName = new Map<string, Feature>();
  readonly #ofBox = new Map<Box, { own: Feature[]; within: Feature[] }>();
  readonly #patterns = new Map<Feature, RegExp>();
  readonly #numbers = NUMBERS.map(
    (source) => [this.get("number", source, 0.4 + source.length / 100), new RegExp(source)] as const,
  );
  readonly #looks = (Object.keys(LOOKS) as Look[]).map((look) => ({
    test: LOOKS[look],
    yes: this.get("look", look, VAGUE.has(look) ? 1 : 0.45),
    no: this.get("look", `not ${look}`, 1),
  }));

  /** Only the lines that `seeds` gives lend their words to patterns. */
  constructor(seeds: Iterable<Line>) {
    for (const source of EDGES) this.#addPattern(source, 1);
    for (const line of seeds) for (const [source, cost] of patternsFor(line)) this.#addPattern(source, cost);
  }

  get(key: Key, value: string, cost = 0.3): Feature {
    const name = `${key} ${value}`;
    let feature = this.#byName.get(name);
    if (!feature) {
      feature = { id: this.all.length, key, value, cost };
      this.#byName.set(name, feature);
      this.all.push(feature);
    }
    return feature;
  }

  /** What a line shows by itself. */
  of(line: Line, { ruled, page: { selection } }: Sample): Feature[] {
    const { own, within } = this.#boxed(line.block, selection);
    const found = new Set([...own, ...within]);
    for (let box: Box | null = boxAt(line.paragraph); box && !box.block; box = box.parent)
      for (const [selector, cost] of selectorsFor(box, selection))
        found.add(this.get("opens", selector, cost - 0.02));
    for (const { test, yes, no } of this.#looks) found.add(test(line, ruled) ? yes : no);
    for (const [feature, pattern] of this.#patterns) if (pattern.test(line.text)) found.add(feature);
    for (const label of line.labels)
      found.add(
        this.get("label", label.word || BARE, label.kind === "bare" || label.kind === "unknown" ? 1 : 0.4),
      );
    return [...found];
  }

  ofNumber(printed: string): Feature[] {
    return this.#numbers.flatMap(([feature, pattern]) => (pattern.test(printed) ? feature : []));
  }

  #addPattern(source: string, cost: number): void {
    this.#patterns.set(this.get("text", source, cost), new RegExp(source, flagsFor(source)));
  }

  #boxed(box: Box, selection: Selection): { own: Feature[]; within: Feature[] } {
    let known = this.#ofBox.get(box);
    if (!known) {
      const selectors = box.parent ? selectorsFor(box, selection) : [];
      const outer = box.parent ? this.#boxed(box.parent, selection).within : [];
      const inner = selectors.flatMap(([selector, cost]) =>
        cost < 1 ? this.get("in", selector, cost + 0.05) : [],
      );
      known = {
        own: selectors.map(([selector, cost]) => this.get("block", selector, cost)),
        within: [...new Set([...outer, ...inner])],
      };
      this.#ofBox.set(box, known);
    }
    return known;
  }
}

/** A rule has each key once, except that looks add up. */
export function mayJoin(features: readonly Feature[], another: Feature): boolean {
  return features.every((each) => each !== another && (each.key !== another.key || each.key === "look"));
}

const KEY_ORDER: Key[] = [
  "label",
  "number",
  "block",
  "in",
  "outside",
  "opens",
  "text",
  "look",
  "where",
  "after",
  "before",
];

export function ruleOf(is: Rule["is"], features: readonly Feature[]): Rule {
  const entries = KEY_ORDER.flatMap((key) => {
    const values = features.filter((each) => each.key === key).map(({ value }) => value);
    const isList = key === "look" || key === "where" || key === "after" || key === "before";
    return values.length > 0 ? [[key, isList ? values.flatMap((value) => value.split(",")) : values[0]]] : [];
  });
  return { is, ...Object.fromEntries(entries) };
}
