import type { Label } from "../../../src/read/language/labels/label.js";
import { isFirst, stepBetween } from "../../../src/read/language/labels/succession.js";
import type { Line } from "../../../src/read/lines/lines.js";
import { findEach } from "../../../src/read/lines/tally.js";

type Member = { line: Line; label: Label };

/** How far the law's own next section is looked for. */
const LONGEST_AMENDMENT = 500;
/** The other law's headings may stand between the colon and its first article. */
const MOST_HEADINGS = 5;

/**
 * The sections of another law that this one sets out with no quotation marks: they are announced,
 * or are numbered in another way, break the numbering, and last until it goes on.
 */
export function setOutAmong(family: readonly Member[], lines: readonly Line[]): Set<Line> {
  const setOut = new Set<Line>();
  let own: Member | undefined;
  let searches = 0;
  for (let i = 0; i < family.length; i++) {
    const member = family[i] as Member;
    const announced = own && isAnnounced(member.line, own.line, lines);
    const step =
      own && (announced || isOtherSeries(own.label, member.label)) && stepBetween(own.label, member.label);
    if (
      !own ||
      !step ||
      (step === "next" && own.label.notation === member.label.notation) ||
      searches > LONGEST_AMENDMENT
    ) {
      own = member;
      continue;
    }
    const rest = family.slice(i, i + LONGEST_AMENDMENT);
    let length = resumesAt(own, rest);
    if (length < 0) {
      searches++;
      // A whole code from its first section stands, and so does what only skips a number.
      const stands =
        !announced ||
        isFirst(member.label) ||
        (step === "next" && !/^[uú]ni[cq]|^sole/i.test(own.label.number)) ||
        (step === "later" && !isFirst(own.label)) ||
        rest.length === LONGEST_AMENDMENT;
      length = stands ? 0 : rest.length;
    }
    if (length === 0) own = member;
    for (const { line } of rest.slice(0, length)) setOut.add(line);
    i += Math.max(length - 1, 0);
  }
  return setOut;
}

/** 101.1 or R301 after 1-3. */
function isOtherSeries(own: Label, other: Label): boolean {
  if (own.key.length < 2 || own.key[0] === other.key[0]) return false;
  const shapeOf = ({ number }: Label): string => number.replace(/\d+\p{L}*/gu, "#").slice(0, 3);
  return shapeOf(own) !== shapeOf(other) || (other.key[0] ?? 0) > (own.key[0] ?? 0) + 50;
}

function isAnnounced(line: Line, since: Line, lines: readonly Line[]): boolean {
  for (let at = line.at; at > Math.max(since.at, line.at - MOST_HEADINGS); at--) {
    if (lines[at]?.introduced || /\bas follows\.$/.test(lines[at - 1]?.text.slice(-12) ?? "")) return true;
    if (lines[at - 1]?.prose && !lines[at - 1]?.displayed) return false;
  }
  return false;
}

/** The other law may happen to have the awaited number too; the law's own is printed as before. */
function resumesAt(own: Member, rest: readonly Member[]): number {
  // A code leaves room between its numbers, but keeps to its chapter.
  const series = own.label.key.slice(0, -1).join();
  const follows = ({ label }: Member): boolean => {
    const step = stepBetween(own.label, label);
    return step === "next" || (step === "later" && series !== "" && label.key.slice(0, -1).join() === series);
  };
  const awaited = findEach(rest, (member, at) =>
    at > 0 && !member.line.introduced && follows(member) ? at : undefined,
  );
  const breaksOff = (at: number): boolean =>
    stepBetween((rest[at - 1] as Member).label, (rest[at] as Member).label) !== "next";
  const isAlike = (at: number): boolean =>
    rest[at]?.line.boldLabel === own.line.boldLabel &&
    rest[at].line.place === own.line.place &&
    !rest[at].label.opensQuote;
  return (
    awaited.find((at) => breaksOff(at) && isAlike(at)) ??
    awaited.find(breaksOff) ??
    awaited.find((at) => !isFirst((rest[0] as Member).label) && isAlike(at)) ??
    -1
  );
}
