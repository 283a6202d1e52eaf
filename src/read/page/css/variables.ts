import type { Declaration } from "./syntax.js";

/** The custom properties that an element sets, and those around it. */
export interface Variables {
  readonly own: ReadonlyMap<string, string>;
  readonly outer: Variables | undefined;
}

const INNERMOST_USE = /var\(\s*(--[^\s,()]+)\s*(?:,((?:[^()]|(?<!var)\([^()]*\))*))?\)/;
/** These end circles, and values that double at each step. */
const MOST_USES = 32;
const LONGEST_VALUE = 1024;

export function withVariables(
  outer: Variables | undefined,
  declarations: readonly Declaration[],
): Variables | undefined {
  const own = new Map<string, string>();
  for (const { property, value } of declarations) if (property.startsWith("--")) own.set(property, value);
  return own.size > 0 ? { own, outer } : outer;
}

/** A value with each `var()` replaced. One that cannot be is as good as unset. */
export function substitute(given: string, variables: Variables | undefined): string {
  let value = given;
  for (let uses = 0; value.includes("var("); uses++) {
    const use = uses < MOST_USES && value.length < LONGEST_VALUE && INNERMOST_USE.exec(value);
    const found = use ? (lookUp(use[1] ?? "", variables) ?? use[2]) : undefined;
    if (!use || found === undefined) return "unset";
    value = value.slice(0, use.index) + found.trim() + value.slice(use.index + use[0].length);
  }
  return value;
}

function lookUp(name: string, variables: Variables | undefined): string | undefined {
  let at = variables;
  while (at && !at.own.has(name)) at = at.outer;
  return at?.own.get(name);
}
