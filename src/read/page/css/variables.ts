import { declare, type Values } from "./properties.js";
import type { Declaration } from "./syntax.js";
import { STRING } from "./value-text.js";

/** The custom properties that an element sets, resolved, and those around it. */
export interface Variables {
  /** `undefined` for one that has no value here, whatever it has further out. */
  readonly own: ReadonlyMap<string, string | undefined>;
  readonly outer: Variables | undefined;
}

type LookUp = (name: string) => string | undefined;

const USES_VARIABLE = /var\(/i;
const PIECE = new RegExp(String.raw`${STRING}|[\w-]*\(|[\w-]+|\\?.`, "gs");
const TAKES_OUTER = /^(?:inherit|unset|revert|revert-layer)$/i;
/** These end chains that would overflow the stack, and values that double at each step. */
const LONGEST_CHAIN = 128;
const DEEPEST_FALLBACK = 16;
const LONGEST_VALUE = 1024;

/** A `var()` in a custom property is resolved here, where it is set, and the result is inherited. */
export function withVariables(
  outer: Variables | undefined,
  declarations: readonly Declaration[],
): Variables | undefined {
  const given = new Map<string, string>();
  for (const { property, value } of declarations) if (property.startsWith("--")) given.set(property, value);
  if (given.size === 0) return outer;
  const own = new Map<string, string | undefined>();
  const chain: string[] = [];
  const inCircle = new Set<string>();
  const resolve: LookUp = (name) => {
    const text = given.get(name);
    if (text === undefined) return lookUp(name, outer);
    if (own.has(name) || chain.length > LONGEST_CHAIN) return own.get(name);
    if (chain.includes(name)) {
      for (const each of chain.slice(chain.indexOf(name))) inCircle.add(each);
      return undefined;
    }
    chain.push(name);
    const value = substitute(text, resolve);
    chain.pop();
    if (inCircle.has(name) || value?.toLowerCase() === "initial") own.set(name, undefined);
    else own.set(name, TAKES_OUTER.test(value ?? "") ? lookUp(name, outer) : value);
    return own.get(name);
  };
  for (const name of given.keys()) resolve(name);
  return { own, outer };
}

/** The values that declarations, in rising priority, make of an element's defaults. */
export function declaredValues(
  defaults: Values,
  declarations: readonly Declaration[],
  variables: Variables | undefined,
): Values {
  const values = new Map(defaults);
  for (const { property, value } of declarations) {
    if (property.startsWith("--")) continue;
    // A value with a `var()` overrides those before it even if it turns out invalid.
    if (USES_VARIABLE.test(value.replace(/"[^"]*"|'[^']*'/g, ""))) declare(values, property, "unset");
    declare(values, property, substitute(value, (name) => lookUp(name, variables)) ?? "", defaults);
  }
  return values;
}

/** A value with each `var()` replaced; `undefined` if one has neither a value nor a fallback. */
function substitute(given: string, find: LookUp, depth = 0): string | undefined {
  if (!USES_VARIABLE.test(given)) return given;
  if (given.length > LONGEST_VALUE || depth > DEEPEST_FALLBACK) return undefined;
  let [text, inside, open] = ["", "", 0];
  for (const [piece] of given.matchAll(PIECE)) {
    if (open === 0) {
      if (piece.toLowerCase() === "var(") [inside, open] = ["", 1];
      else text += piece;
      continue;
    }
    open += Number(piece.endsWith("(")) - Number(piece === ")");
    if (open > 0) {
      inside += piece;
      continue;
    }
    const [, name = "", fallback] = /^([^,]*)(?:,(.*))?$/s.exec(inside) ?? [];
    const found = find(name.trim()) ?? (fallback && substitute(fallback, find, depth + 1));
    if (found === undefined || text.length + found.length > LONGEST_VALUE) return undefined;
    // It is put in as whole tokens: `var(--n)px` is no length.
    text += ` ${found} `;
  }
  return text.trim();
}

function lookUp(name: string, variables: Variables | undefined): string | undefined {
  let at = variables;
  while (at && !at.own.has(name)) at = at.outer;
  return at?.own.get(name);
}
