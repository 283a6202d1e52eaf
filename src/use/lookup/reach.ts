import { compareDecimals, compareNumbers, inRange } from "../../model/numbers.js";

/** A citation, a reference or a scope. */
export interface Reach {
  kind: string;
  target: string | null;
  through?: string | null | undefined;
}

export const withoutPinpoint = (pinpoint: string): string => pinpoint.replace(/\(.*/, "");

const isWithin = (inner: string, outer: string): boolean => inner === outer || inner.startsWith(`${outer}(`);

/** In numbers like 901.0302, what follows the dot is a fraction. */
export function compareSections(a: string, b: string): number {
  const isDecimal = (number: string): boolean => /^\w+\.\d{3,}$/.test(number);
  return isDecimal(a) && isDecimal(b) ? compareDecimals(a, b) : compareNumbers(a, b);
}

/** Whether it takes in a section or a provision of a chapter. */
export function covers({ kind, target, through }: Reach, pinpoint: string, chapter: string | null): boolean {
  if (!target) return false;
  if (kind === "code") return true;
  if (kind === "section") return isWithin(pinpoint, target);
  if (kind === "chapter") return chapter === target;
  if (!through) return false;
  if (kind === "chapter_range") return chapter !== null && inRange(chapter, [target, through]);
  if (kind !== "range") return false;
  const [own, first, last] = [pinpoint, target, through].map(withoutPinpoint) as [string, string, string];
  if (first !== last || first === target)
    return compareSections(first, own) <= 0 && compareSections(own, last) <= 0;
  return (
    own === first &&
    compareNumbers(target, pinpoint) <= 0 &&
    (compareNumbers(pinpoint, through) <= 0 || isWithin(pinpoint, through))
  );
}

/** Whether it names a provision, one around it or one inside it. */
export function touches(reach: Reach, pinpoint: string): boolean {
  return (
    covers(reach, pinpoint, null) ||
    (/^(?:section|range)$/.test(reach.kind) && isWithin(reach.target ?? "", pinpoint))
  );
}

/** How many of some ordered section numbers come before one, or with `orEqual` do not come after it. */
export function countBefore(ordered: readonly string[], number: string, { orEqual = false } = {}): number {
  let [low, high] = [0, ordered.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compareSections(ordered[middle] as string, number);
    if (order < 0 || (orEqual && order === 0)) low = middle + 1;
    else high = middle;
  }
  return low;
}
