/** Some editors print each credit above the section that it is for. */

import { absenceIn, actionIn } from "../../../../src/read/language/words/history.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import type { Part } from "../../../../src/read/passes/part.js";
import type { Cut } from "../../cut/cut.js";

/** How many signs of that habit outweigh one of the usual habit. */
const ODDS = 3;

const isCredit = (line: Line | undefined): line is Line =>
  line !== undefined && creditSign(line) === "brackets" && actionIn(line.text) !== undefined;
const isInserted = ({ label }: Part): boolean => !Number.isInteger(label?.key.at(-1) ?? 0);
const isGone = ({ rest, stretch }: Part): boolean =>
  absenceIn((rest ?? stretch[0])?.text ?? "") !== undefined;

/** Moves the credits to the sections below them, if what they say fits those and not the ones above. */
export function takeCreditsAbove({ parts }: Cut, isHeading: (line: Line) => boolean): void {
  let [below, above] = [0, 0];
  parts.forEach((part, i) => {
    const { stretch } = part;
    const next = parts[i + 1];
    const last = stretch.at(-1);
    if (!stretch.some(isCredit)) return;
    const heading = stretch.findLastIndex(isHeading);
    if (heading > 0 && isCredit(stretch[heading - 1])) above++;
    if (!isCredit(last)) return;
    const action = actionIn(last.text);
    const fits = action === "repealed" ? isGone : action === "enacted" ? isInserted : undefined;
    if (!next || fits?.(part)) above++;
    else if (fits?.(next)) below++;
  });
  if (below < 2 || below <= above * ODDS) return;
  parts.slice(1).forEach((part, i) => {
    const { stretch, rest } = parts[i] as Part;
    while (isCredit(stretch.at(-1)) && (rest || stretch.length > 1))
      part.credits.unshift(stretch.pop() as Line);
  });
}
