import { leadsIn, readsAsSentence } from "../../../../src/read/language/words/formulas.js";
import { absenceIn, opensAsCredit } from "../../../../src/read/language/words/history.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import { leadingCredit } from "../../../../src/read/lines/inline-credits.js";
import { type Line, partOf } from "../../../../src/read/lines/lines.js";
import { count, findEach, reachesShare, share } from "../../../../src/read/lines/tally.js";
import {
  continuesSentence,
  endsSentence,
  extentOf,
  hasNoStops,
  isCapitals,
  opensItem,
  pauses,
} from "../../../../src/read/lines/text.js";
import { isHeadingTag } from "../../../../src/read/lines/tree.js";
import { tidyName } from "../../../../src/read/passes/names.js";
import type { Part } from "../../../../src/read/passes/part.js";
import { boldLead } from "../../../../src/toolkit.js";
import { isHabit, nameTest } from "./habit.js";
import {
  bracketedName,
  elementName,
  LONGEST_NAME,
  mayHoldName,
  openingPhrase,
  plainName,
  setOffName,
} from "./signs.js";

const SEPARATOR = /^(?: ?[.:\-–—\ufffd])* ?/;

function takeName(part: Part, end: number | undefined): void {
  const { rest } = part;
  if (!rest || end === undefined) return;
  part.name = tidyName(rest, end);
  part.isNamed = true;
  const after = partOf(rest, end + (SEPARATOR.exec(rest.text.slice(end, end + 12))?.[0].length ?? 0)).at(0);
  part.rest = after?.paragraph.runs.every(({ style }) => style.superscript) ? undefined : after;
  if (part.rest) part.rest.prose = part.rest.text.length;
}

type Open = Part & { rest: Line };

/** "Sleds. – [Repealed 2001, 8:1.]" reads as one citation, but its bold part is a name. */
function opensWithBoldName({ paragraph, text }: Line): boolean {
  const lead = boldLead(paragraph);
  return /^\p{L}\D*$/u.test(lead) && !opensAsCredit(lead) && /^ ?[[(]/.test(text.slice(lead.length));
}

/** The parts whose leaders may still hold a name. None joins them later, so only these need be asked again. */
const openParts = (parts: readonly Part[]): Open[] =>
  parts.filter(
    (part): part is Open =>
      !part.isNamed &&
      part.rest !== undefined &&
      mayHoldName(part.rest) &&
      (part.rest.displayed || !hasNoStops(part.rest.text)) &&
      leadingCredit(part.rest) === undefined &&
      (!creditSign(part.rest) || opensWithBoldName(part.rest)),
  );
const unnamed = (open: readonly Open[]): Open[] => open.filter(({ isNamed }) => !isNamed);
const hasMore = ({ stretch }: Part): boolean => stretch.length > 0;
const goesOn = ({ stretch }: Part): boolean =>
  !continuesSentence(stretch[0]?.text ?? "") &&
  stretch.slice(0, 3).some((line) => line.prose > 0 || absenceIn(line.text));

/** Takes the names that `find` gives, if that makes most sections named. */
function byHabit(
  parts: readonly Part[],
  open: readonly Open[],
  find: (part: Open) => number | undefined,
  isPlain: (name: string) => boolean = () => true,
): void {
  const found = findEach(unnamed(open), (part) => {
    const end = find(part);
    return end === undefined ? undefined : { part, end, isPlain: isPlain(part.rest.text.slice(0, end)) };
  });
  if (found.length === 0) return;
  const plain = count(found, (each) => each.isPlain);
  const named = count(parts, ({ name }) => name);
  const label = parts[0]?.label;
  const isSole = parts.length === 1 && plain === 1 && (label?.kind !== "bare" || label.key.length > 1);
  if (!isSole && !isHabit(parts, plain + named)) return;
  for (const each of found) if (plain > named || each.isPlain) takeName(each.part, each.end);
}

/** Names beside the number that their type, their element or their punctuation sets off. */
export function setOffNames(parts: readonly Part[]): void {
  const open = openParts(parts);
  for (const part of open) {
    const isHeading = !part.label || part.leader.link || isHeadingTag(part.leader.block.tag);
    takeName(
      part,
      setOffName(part.rest, hasMore(part)) ??
        (isHeading && !part.rest.prose ? part.rest.text.length : undefined),
    );
  }
  // "Repealed" is a name where the notice of repeal follows it.
  for (const part of parts) {
    if (
      !part.isNamed &&
      absenceIn(part.rest?.text ?? "") &&
      /^\p{L}+\.?$/u.test(part.rest?.text ?? "") &&
      absenceIn(part.stretch[0]?.text ?? "")
    )
      takeName(part, part.rest?.text.length);
  }
  byHabit(parts, open, ({ rest }) => bracketedName(rest));
  byHabit(parts, open, ({ rest }) => elementName(rest));
  if (unnamed(open).length === 0) return;
  const wordingPlaces = new Set<string>();
  for (const { stretch } of parts)
    for (const { prose, place } of stretch) if (prose > 0) wordingPlaces.add(place);
  const isHeadline = (part: Open): boolean =>
    !wordingPlaces.has(part.leader.place) &&
    wordingPlaces.size > 0 &&
    goesOn(part) &&
    !leadsIn(part.rest.text) &&
    extentOf(part.rest.text) <= 250;
  if (reachesShare(unnamed(open), 0.85, isHeadline))
    byHabit(
      parts,
      open,
      (part) => (isHeadline(part) ? part.rest.text.length : undefined),
      (name) =>
        parts.length === 1 && name.endsWith(".")
          ? nameTest(parts)(name)
          : extentOf(name) <= 100 && !readsAsSentence(name),
    );
  const plain = findEach(unnamed(open), (part) => {
    const end = plainName(part.rest, part.stretch[0]);
    return end === undefined ? undefined : { part, end };
  });
  // Where most sections have no name, a line that lacks its stop is only that.
  const named =
    (plain.length + count(parts, ({ name }) => name)) /
    count(parts, ({ name, rest }) => name || (rest && !absenceIn(rest.text)));
  for (const { part, end } of plain) {
    const isUnmarked = end === part.rest.text.length && !isCapitals(part.rest.text);
    if (named >= (isUnmarked ? 0.5 : parts.length > 8 ? 0.2 : 0)) takeName(part, end);
  }
  byHabit(parts, open, (part) =>
    part.rest.text.length <= LONGEST_NAME &&
    !endsSentence(part.rest.text) &&
    !pauses(part.rest.text) &&
    parts.length > 3 &&
    goesOn(part)
      ? part.rest.text.length
      : undefined,
  );
}

/** Names beside the number that look like a sentence of the law. */
export function runInNames(parts: readonly Part[]): void {
  const open = openParts(parts);
  if (open.length === 0) return;
  const isNameLike = nameTest(parts);
  // A colon after nearly every short leader, with no list to follow, only ends its name.
  const haveColons =
    parts.length > 3 &&
    share(parts, ({ rest, stretch }) => rest?.text.endsWith(":") && !opensItem(stretch[0]?.text ?? "")) > 0.6;
  const wholeLine = (part: Open): number | undefined => {
    const { text } = part.rest;
    const isName =
      text.length <= LONGEST_NAME &&
      (!pauses(text) || (haveColons && text.endsWith(":"))) &&
      goesOn(part) &&
      (openingPhrase(part.rest, true) ?? Infinity) >= Math.min(text.length - 60, text.length * 0.4);
    return isName ? text.length : undefined;
  };
  if (reachesShare(open, 0.85, (part) => wholeLine(part) !== undefined))
    byHabit(parts, open, wholeLine, isNameLike);
  byHabit(parts, open, (part) => openingPhrase(part.rest, goesOn(part)), isNameLike);
}
