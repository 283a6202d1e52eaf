import { AttributeAction, isTraversal, parse, type Selector, SelectorType } from "css-what";
import nthCheck from "nth-check";
import { AS_GIVEN, OWN, POSITIONAL, PSEUDO_ELEMENTS, UNKNOWABLE } from "./pseudo.js";

/** One selector of a list, as a browser reads it. */
export interface Reading {
  tokens: Selector[];
  specificity: number;
  /** The pseudo-element that it selects, or "". */
  part: string;
  /** Elements that are alike, under like ancestors, may differ in whether they match it. */
  isPositional: boolean;
  /** A part of it could not be tested and is left out, so it may match too much. */
  isDoubtful: boolean;
}

const [TAG, CLASS, ID] = [1, 2 ** 10, 2 ** 20];
const MOST_PARENTHESES = 256;
const LITERALS = /\[[^[\]]*\]|"[^"]*"|'[^']*'|\\./gs;
/** css-what takes these for names. */
const BAD_NAME = /[.#]-?\d/;
const ANY: Selector = { type: SelectorType.Universal, namespace: null };

/** Nothing if a browser knows any one of them not: old style sheets rely on that to hide rules from new browsers. */
export function readSelectors(list: string): Reading[] {
  if (list.split("(").length > MOST_PARENTHESES || BAD_NAME.test(list.replace(LITERALS, "x"))) return [];
  try {
    const readings = parse(list).map((tokens) => read(tokens, false));
    return readings.every((each) => each !== undefined) ? readings : [];
  } catch {
    return [];
  }
}

/** `#name`, `.name` or a tag, if that is all that a token asks for. */
export function keyOf(token: Selector): string | undefined {
  if (token.type === "tag") return token.name.toLowerCase();
  // css-what marks `.name` and `#name` so, as against `[class~=name]` and `[id=name]`.
  if (token.type !== "attribute" || token.ignoreCase !== "quirks") return undefined;
  return (token.name === "id" ? "#" : ".") + token.value.toLowerCase();
}

function read(tokens: readonly Selector[], isRelative: boolean): Reading | undefined {
  const whole: Reading = { tokens: [], specificity: 0, part: "", isPositional: false, isDoubtful: false };
  for (const [i, token] of tokens.entries()) {
    const before = tokens[i - 1];
    const opens = !before || isTraversal(before);
    if (isTraversal(token)) {
      const isMisplaced = (opens && !(isRelative && i === 0)) || i === tokens.length - 1 || whole.part;
      if (isMisplaced || token.type === "parent" || token.type === "column-combinator") return undefined;
      whole.isPositional ||= token.type === "adjacent" || token.type === "sibling";
      whole.tokens.push(token);
      continue;
    }
    const simple = readSimple(token, opens);
    if (!simple) return undefined;
    whole.tokens.push(simple.isDoubtful ? ANY : (simple.tokens?.[0] ?? token));
    whole.specificity += simple.specificity;
    whole.part ||= simple.part ?? "";
    whole.isPositional ||= simple.isPositional === true;
    whole.isDoubtful ||= simple.isDoubtful === true;
  }
  return whole;
}

type Simple = Partial<Reading> & { specificity: number };

function readSimple(token: Selector, opensCompound: boolean): Simple | undefined {
  if ("namespace" in token && token.namespace !== null)
    return token.namespace === "*" ? readSimple({ ...token, namespace: null }, opensCompound) : undefined;
  const tokens = [token];
  switch (token.type) {
    case "universal":
    case "tag":
      return opensCompound ? { tokens, specificity: token.type === "tag" ? TAG : 0 } : undefined;
    case "attribute":
      if (token.action === AttributeAction.Not) return undefined;
      return { tokens, specificity: keyOf(token)?.[0] === "#" ? ID : CLASS };
    case "pseudo-element":
      return PSEUDO_ELEMENTS.test(token.name)
        ? { tokens: [ANY], specificity: TAG, part: token.name }
        : undefined;
    case "pseudo":
      return readPseudoClass(token);
    default:
      return undefined;
  }
}

function readPseudoClass(token: Selector & { type: SelectorType.Pseudo }): Simple | undefined {
  const { name, data } = token;
  const isPositional = POSITIONAL.test(name);
  if (/^(?:before|after|first-letter|first-line)$/.test(name))
    return { tokens: [ANY], specificity: TAG, part: name };
  if (UNKNOWABLE.has(name) || (name.startsWith("nth-") && / of /.test(`${data}`)))
    return { specificity: CLASS, isDoubtful: true };
  if (!Array.isArray(data)) {
    const takesArgument = name.startsWith("nth-") || name === "lang";
    if (takesArgument !== (data !== null) || !(AS_GIVEN.has(name) || Object.hasOwn(OWN, name)))
      return undefined;
    // It throws at a formula that is none.
    if (name.startsWith("nth-")) nthCheck(data ?? "");
    return { specificity: CLASS, isPositional };
  }
  const inner = data
    .map((each) => read(each, name === "has"))
    .filter((each) => each?.part === "") as Reading[];
  const forgives = name === "is" || name === "where";
  if (!forgives && (inner.length < data.length || name === "matches")) return undefined;
  return {
    tokens: [{ ...token, data: inner.map(({ tokens }) => tokens) }],
    specificity: name === "where" ? 0 : inner.reduce((most, each) => Math.max(most, each.specificity), 0),
    isPositional: isPositional || inner.some((each) => each.isPositional),
    isDoubtful: inner.some(({ isDoubtful }) => isDoubtful),
  };
}
