import { divisionOf } from "../evidence/divisions.js";
import type { Line } from "../evidence/lines.js";
import { isFirst, type Step, stepBetween } from "../labels/succession.js";
import type { Candidate } from "./candidates.js";
import { STEP } from "./weights.js";

/** A leader follows one of the last few candidates, the best of all, or the best with the number before its own. */
const RECENT = 10;
const MOST_HEADINGS = 8;

interface Link {
  candidate: Candidate;
  total: number;
  previous: Link | undefined;
}

/** The candidates, in order, whose gains and steps add up to the most. */
export function bestChain(candidates: readonly Candidate[], lines: readonly Line[]): Candidate[] {
  const recent: Link[] = [];
  const bestByNumber = new Map<number, Link>();
  let best: Link | undefined;
  for (const candidate of candidates) {
    const { line, label, gain } = candidate;
    const number = Math.floor(label.key.at(-1) ?? 0);
    const isWeak = label.kind === "bare" && label.key.length === 1 && !line.boldLabel && !line.displayed;
    const link: Link = { candidate, total: gain + (isFirst(label) ? STEP.first : 0), previous: undefined };
    for (const previous of [best, bestByNumber.get(number - 1), bestByNumber.get(number), ...recent]) {
      // No step can make up for more than the best one adds.
      if (!previous || previous.candidate.line === line || previous.total + gain + STEP.next <= link.total)
        continue;
      const step = stepBetween(previous.candidate.label, label);
      const total =
        previous.total +
        gain +
        stepGain(step, candidate, lines) +
        (isWeak && step !== "next" ? STEP.weak : 0);
      if (total > link.total) Object.assign(link, { total, previous });
    }
    if (recent.unshift(link) > RECENT) recent.pop();
    if (link.total >= (bestByNumber.get(number)?.total ?? -Infinity)) bestByNumber.set(number, link);
    if (link.total > (best?.total ?? -Infinity)) best = link;
  }
  const chain: Candidate[] = [];
  for (let link = best; link; link = link.previous) chain.push(link.candidate);
  return chain.reverse();
}

function stepGain(step: Step, candidate: Candidate, lines: readonly Line[]): number {
  const startsAgain = step === "restart" || (step === "same" && isFirst(candidate.label));
  return startsAgain && divisionAbove(candidate, lines) ? STEP.restartUnderHeading : STEP[step];
}

/** The numbered heading that a leader stands directly under. */
export function divisionAbove(
  { line, label }: Pick<Candidate, "line" | "label">,
  lines: readonly Line[],
): Line | undefined {
  for (const above of lines.slice(Math.max(line.at - MOST_HEADINGS, 0), line.at).reverse()) {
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
