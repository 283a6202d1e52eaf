import { boldLead } from "../../../../src/toolkit.js";
import { type Line, partOf } from "../../evidence/lines.js";
import { count, share } from "../../evidence/tally.js";
import {
  continuesSentence,
  endsSentence,
  extentOf,
  isCapitals,
  opensItem,
  pauses,
} from "../../evidence/text.js";
import { readsAsSentence } from "../../words/formulas.js";
import { absenceIn, opensAsCredit } from "../../words/history.js";
import { creditSign } from "../asides/credit-lines.js";
import { leadingCredit } from "../asides/inline.js";
import type { Part } from "../parts.js";
import { isHabit, nameTest } from "./habit.js";
import {
  bracketedName,
  elementName,
  LONGEST_NAME,
  mayHoldName,
  openingPhrase,
  plainName,
  setOffName,
  tidyName,
} from "./signs.js";

const SEPARATOR = /^(?: ?[.:\-–—\ufffd])* ?/;

function takeName(part: Part, end: number | undefined): void {
  const { rest } = part;
  if (!rest || end === undefined) return;
  part.name = tidyName(rest, end);
  part.isNamed = true;
  const [after] = partOf(rest, end + (SEPARATOR.exec(rest.text.slice(end, end + 12))?.[0].length ?? 0));
  part.rest = after?.paragraph.runs.every(({ style }) => style.superscript) ? undefined : after;
  if (part.rest) part.rest.prose = part.rest.text.length;
}

type Open = Part & { rest: Line };

/** "Sleds. – [Repealed 2001, 8:1.]" reads as one citation, but its bold part is a name. */
function opensWithBoldName({ paragraph, text }: Line): boolean {
  const lead = boldLead(paragraph);
  return /^\p{L}\D*$/u.test(lead) && !opensAsCredit(lead) && /^ ?[[(]/.test(text.slice(lead.length));
}

const openParts = (parts: readonly Part[]): Open[] =>
  parts.filter(
    (part): part is Open =>
      !part.isNamed &&
      part.rest !== undefined &&
      mayHoldName(part.rest) &&
      leadingCredit(part.rest) === undefined &&
      (!creditSign(part.rest) || opensWithBoldName(part.rest)),
  );
const hasMore = ({ stretch }: Part): boolean => stretch.length > 0;
const goesOn = ({ stretch }: Part): boolean =>
  !continuesSentence(stretch[0]?.text ?? "") &&
  stretch.slice(0, 3).some((line) => line.prose > 0 || absenceIn(line.text));

/** Takes the names that `find` gives, if that makes most sections named. */
function byHabit(
  parts: readonly Part[],
  find: (part: Open) => number | undefined,
  isPlain: (name: string) => boolean = () => true,
): void {
  const ends = new Map(openParts(parts).map((part) => [part, find(part)]));
  const plain = count([...ends], ([part, end]) => end !== undefined && isPlain(part.rest.text.slice(0, end)));
  const named = count(parts, ({ name }) => name);
  const label = parts[0]?.label;
  const isSole = parts.length === 1 && plain === 1 && (label?.kind !== "bare" || label.key.length > 1);
  if (!isSole && !isHabit(parts, plain + named)) return;
  for (const [part, end] of ends)
    if (end !== undefined && (plain > named || isPlain(part.rest.text.slice(0, end)))) takeName(part, end);
}

/** Names beside the number that their type, their element or their punctuation sets off. */
export function setOffNames(parts: readonly Part[]): void {
  for (const part of openParts(parts)) {
    const isHeading = !part.label || part.leader.link || /^h\d$/.test(part.leader.block.tag);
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
      /^\p{L}+\.?$/u.test(part.rest?.text ?? "") &&
      absenceIn(part.rest?.text ?? "") &&
      absenceIn(part.stretch[0]?.text ?? "")
    )
      takeName(part, part.rest?.text.length);
  }
  byHabit(parts, ({ rest }) => bracketedName(rest));
  byHabit(parts, ({ rest }) => elementName(rest));
  const wordingPlaces = new Set(
    parts.flatMap(({ stretch }) => stretch.filter(({ prose }) => prose > 0)).map(({ place }) => place),
  );
  const isHeadline = (part: Open): boolean =>
    !wordingPlaces.has(part.leader.place) &&
    wordingPlaces.size > 0 &&
    goesOn(part) &&
    extentOf(part.rest.text) <= 250;
  if (share(openParts(parts), isHeadline) >= 0.85)
    byHabit(
      parts,
      (part) => (isHeadline(part) ? part.rest.text.length : undefined),
      (name) =>
        parts.length === 1 && name.endsWith(".")
          ? nameTest(parts)(name)
          : extentOf(name) <= 100 && !readsAsSentence(name),
    );
  const plain = openParts(parts).flatMap((part) => {
    const end = plainName(part.rest, part.stretch[0]);
    return end === undefined ? [] : [{ part, end }];
  });
  // Where most sections have no name, a line that lacks its stop is only that.
  const named =
    (plain.length + count(parts, ({ name }) => name)) /
    count(parts, ({ name, rest }) => name || (rest && !absenceIn(rest.text)));
  for (const { part, end } of plain) {
    const isUnmarked = end === part.rest.text.length && !isCapitals(part.rest.text);
    if (named >= (isUnmarked ? 0.5 : parts.length > 8 ? 0.2 : 0)) takeName(part, end);
  }
  byHabit(parts, (part) =>
    goesOn(part) &&
    part.rest.text.length <= LONGEST_NAME &&
    !endsSentence(part.rest.text) &&
    !pauses(part.rest.text) &&
    parts.length > 3
      ? part.rest.text.length
      : undefined,
  );
}

/** Names beside the number that look like a sentence of the law. */
export function runInNames(parts: readonly Part[]): void {
  const isNameLike = nameTest(parts);
  // A colon after nearly every short leader, with no list to follow, only ends its name.
  const haveColons =
    parts.length > 3 &&
    share(parts, ({ rest, stretch }) => rest?.text.endsWith(":") && !opensItem(stretch[0]?.text ?? "")) > 0.6;
  const wholeLine = (part: Open): number | undefined => {
    const { text } = part.rest;
    const isOnePhrase =
      (openingPhrase(part.rest, true) ?? Infinity) >= Math.min(text.length - 60, text.length * 0.4);
    return goesOn(part) &&
      text.length <= LONGEST_NAME &&
      (!pauses(text) || (haveColons && text.endsWith(":"))) &&
      isOnePhrase
      ? text.length
      : undefined;
  };
  if (share(openParts(parts), (part) => wholeLine(part) !== undefined) >= 0.85)
    byHabit(parts, wholeLine, isNameLike);
  byHabit(parts, (part) => openingPhrase(part.rest, goesOn(part)), isNameLike);
}
