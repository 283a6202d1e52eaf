import type { Attributes } from "../element.js";

/** A start tag as selectors see it. */
export interface Subject {
  readonly tag: string;
  readonly attributes: Attributes;
}

/** Where an element stands among its siblings. The counts start at 1. */
export interface Position {
  readonly nth: number;
  readonly nthLast: number;
  readonly nthOfType: number;
  readonly nthLastOfType: number;
  readonly isEmpty: boolean;
  /** The steps that the element before it matched, and that any before it did. */
  readonly previous: ReadonlySet<Step>;
  readonly earlier: ReadonlySet<Step>;
}

export interface Surroundings {
  /** The steps that the parent matched, and that any ancestor did. */
  readonly parent: ReadonlySet<Step>;
  readonly ancestors: ReadonlySet<Step>;
  readonly position?: Position;
}

/** `undefined` when the answer depends on a position that is not given. */
export type Verdict = boolean | undefined;
export type Test = (subject: Subject, around: Surroundings) => Verdict;

/**
 * A selector up to the end of one of its compounds. Elements are matched from the root down and
 * pass on the steps that they matched, so no match walks the tree or backtracks.
 */
export interface Step {
  readonly id: number;
  readonly test: Test;
  /** The combinators by which longer selectors go on from it. */
  readonly leadsBy: Set<string>;
}

export const not =
  (test: Test): Test =>
  (subject, around) => {
    const verdict = test(subject, around);
    return verdict === undefined ? undefined : !verdict;
  };

const settledBy =
  (decisive: boolean) =>
  (tests: readonly Test[]): Test =>
  (subject, around) => {
    let verdict: Verdict = !decisive;
    for (const test of tests) {
      const each = test(subject, around);
      if (each === decisive) return decisive;
      if (each === undefined) verdict = undefined;
    }
    return verdict;
  };

export const all = settledBy(false);
export const any = settledBy(true);

/** Tests that an element stands to one that matched `step` as a combinator asks. */
export function related(step: Step, combinator: string): Test | undefined {
  if (combinator === "descendant") return (_, { ancestors }) => ancestors.has(step);
  if (combinator === "child") return (_, { parent }) => parent.has(step);
  if (combinator === "adjacent") return (_, { position }) => position?.previous.has(step);
  return combinator === "sibling" ? (_, { position }) => position?.earlier.has(step) : undefined;
}
