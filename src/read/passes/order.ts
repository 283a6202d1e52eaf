import type { Label } from "../language/labels/label.js";
import { isFirst, stepBetween } from "../language/labels/succession.js";
import { divisionOf } from "../lines/divisions.js";
import type { Line } from "../lines/lines.js";

/** A line that may start a section, with what it would add to a chain. */
interface Candidate {
  line: Line;
  label: Label;
  gain: number;
}

/** What the step from one leader to the next adds. */
const STEP = {
  next: 1,
  /** Codes leave room between their numbers, and some drop what is repealed. */
  later: 0,
  far: -0.4,
  /** Two texts of one section. */
  same: -0.6,
  restart: -2.5,
  /** Numbers start again in each part of a constitution. */
  restartUnderHeading: -0.5,
  back: -5,
  /** Added to any step but the next where numbers are bare and plain, since tables and lists are full of those. */
  weak: -0.9,
  /** A chain that starts at 1 is likelier to be whole. */
  first: 0.5,
} as const;

/** A leader follows one of the last few candidates, the best of all, or the best with the number before its own. */
const RECENT = 10;
const MOST_HEADINGS = 8;

interface Link {
  candidate: Candidate;
  total: number;
  previous: Link | undefined;
  /** The last link that was tried after this one. */
  triedBy: Link | undefined;
}

/** The candidates, in order, whose gains and steps add up to the most. */
export function bestChain<T extends Candidate>(candidates: readonly T[], lines: readonly Line[]): T[] {
  const links: Link[] = [];
  const bestByNumber = new Map<number, Link>();
  let best: Link | undefined;
  for (let i = 0; i < candidates.length; i++) {
    const candidate = candidates[i] as Candidate;
    const { label, gain } = candidate;
    const number = Math.floor(label.key[label.key.length - 1] ?? 0);
    const link: Link = {
      candidate,
      total: gain + (isFirst(label) ? STEP.first : 0),
      previous: undefined,
      triedBy: undefined,
    };
    const rival = bestByNumber.get(number);
    tryAfter(link, best, lines);
    // Where a step to the next number from the best of all would not do better, no other link can.
    if (best && best.total + gain + STEP.next > link.total) {
      tryAfter(link, bestByNumber.get(number - 1), lines);
      tryAfter(link, rival, lines);
      for (let at = i - 1; at >= 0 && at >= i - RECENT; at--) tryAfter(link, links[at], lines);
    }
    links.push(link);
    if (!rival || link.total >= rival.total) bestByNumber.set(number, link);
    if (!best || link.total > best.total) best = link;
  }
  const chain: T[] = [];
  for (let link = best; link; link = link.previous) chain.push(link.candidate as T);
  return chain.reverse();
}

/** Puts a link after an earlier one, if that raises its total. */
function tryAfter(link: Link, previous: Link | undefined, lines: readonly Line[]): void {
  if (!previous || previous.triedBy === link) return;
  const { candidate } = link;
  const { line, label } = candidate;
  const sum = previous.total + candidate.gain;
  // No step can make up for more than the best one adds.
  if (sum + STEP.next <= link.total || previous.candidate.line === line) return;
  previous.triedBy = link;
  const step = stepBetween(previous.candidate.label, label);
  const isWeak = label.kind === "bare" && label.key.length === 1 && !line.boldLabel && !line.displayed;
  const doubt = isWeak && step !== "next" ? STEP.weak : 0;
  let total = sum + STEP[step] + doubt;
  if (step === "restart" || (step === "same" && isFirst(label))) {
    const underHeading = sum + STEP.restartUnderHeading + doubt;
    if (Math.max(total, underHeading) > link.total && divisionAbove(candidate, lines)) total = underHeading;
  }
  if (total <= link.total) return;
  link.total = total;
  link.previous = previous;
}

/** The numbered heading that a leader stands directly under. */
export function divisionAbove(
  { line, label }: Pick<Candidate, "line" | "label">,
  lines: readonly Line[],
): Line | undefined {
  for (let at = line.at - 1; at >= Math.max(line.at - MOST_HEADINGS, 0); at--) {
    const above = lines[at] as Line;
    const isOwnKind = above.label?.word === label.word && above.label.notation === label.notation;
    if (
      above.label &&
      !isOwnKind &&
      above.label.kind !== "unit" &&
      above.label.kind !== "inner" &&
      above.label.kind !== "bare" &&
      !above.prose
    )
      return above;
    if (
      divisionOf(above, label.word) &&
      (above.label?.kind !== "unit" || above.label.notation !== "digits" || label.kind === "unit")
    )
      return above;
    if (
      label.kind === "unit" &&
      label.word !== "§" &&
      !isOwnKind &&
      above.displayed &&
      !above.prose &&
      above.label?.notation !== "digits" &&
      above.label
    )
      return above;
    if (
      isOwnKind ||
      (above.prose && !above.displayed && above.text.length > 100 && !/^[[(]/.test(above.text))
    )
      return undefined;
  }
  return undefined;
}
