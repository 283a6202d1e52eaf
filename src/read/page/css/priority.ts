import type { Declaration } from "./syntax.js";

/** A rule as one of its selectors applies it. */
export interface Applied {
  declarations: readonly Declaration[];
  layer: number;
  specificity: number;
  order: number;
  /** The pseudo-element that it styles, or "". */
  part: string;
}

/** An earlier value stands only if all the later ones are invalid. */
const MOST_FALLBACKS = 8;

/** The rules of one selector, less what later ones override, so that a sheet that repeats itself costs no more. */
export function withoutOverridden(rules: Applied[]): Applied[] {
  if (rules.length <= MOST_FALLBACKS) return rules;
  const uses = new Map<string, number>();
  return rules.toReversed().flatMap((rule) => {
    const declarations = rule.declarations.toReversed().filter(({ property, important }) => {
      const key = `${rule.part} ${rule.layer} ${property} ${important}`;
      const count = (uses.get(key) ?? 0) + 1;
      uses.set(key, count);
      return count <= MOST_FALLBACKS;
    });
    return declarations.length > 0 ? [{ ...rule, declarations: declarations.reverse() }] : [];
  });
}

/** The declarations for an element or one of its pseudo-elements, the one that wins last. */
export function inRisingPriority(
  all: readonly Applied[],
  part: string,
  inline: Declaration[],
): Declaration[] {
  const rules = all.filter((rule) => rule.part === part);
  if (rules.length === 0 && inline.length === 0) return inline;
  const declared = (important: boolean): Declaration[] => {
    // Importance turns the order of layers round.
    const direction = important ? -1 : 1;
    return rules
      .sort((a, b) => direction * (a.layer - b.layer) || a.specificity - b.specificity || a.order - b.order)
      .flatMap(({ declarations }) => declarations)
      .concat(inline)
      .filter((declaration) => declaration.important === important);
  };
  return declared(false).concat(declared(true));
}
