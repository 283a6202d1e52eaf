import type { Provision } from "../../model/wording.js";

export function allProvisions(provisions: readonly Provision[]): Provision[] {
  return provisions.flatMap((provision) => [provision, ...allProvisions(provision.provisions)]);
}

export function provisionLine({ label, text }: Pick<Provision, "label" | "text">): string {
  return [label, text].filter(Boolean).join(" ");
}

/** A line for each provision, at any depth, in the order of printing. */
export function provisionLines(provisions: readonly Provision[]): string[] {
  return allProvisions(provisions).map(provisionLine);
}
