/** A publisher prints all its names in one place: beside the number, below it or above it. */
import { divisionOf, isShort } from "../evidence/divisions.js";
import type { Ledger } from "../evidence/ledger.js";
import { type Line, partOf } from "../evidence/lines.js";
import { count, groupBy, largestGroups, share } from "../evidence/tally.js";
import { endsSentence, extentOf, isCapitals, opensItem, opensLower, pauses } from "../evidence/text.js";
import { sharedBox } from "../evidence/tree.js";
import { ENACTING_FORMULA, readsAsSentence } from "../words/formulas.js";
import { absenceIn, opensAsAuthority, opensAsNote } from "../words/history.js";
import { creditSign } from "./credit-lines.js";
import { learnTrimming } from "./furniture.js";
import {
  bracketedName,
  elementName,
  LONGEST_NAME,
  mayHoldName,
  openingPhrase,
  plainName,
  setOffName,
  tidyName,
} from "./name-beside.js";
import { type Cut, linesOf, type Part } from "./parts.js";

/** The share of a page's sections that must be named in one way before a weak sign of a name is believed. */
const HABIT = 0.6;
const SEPARATOR = /^(?: ?[.:\-–—\ufffd])* ?/;

export function findNames(cut: Cut, word: string, ledger: Ledger): void {
  const { parts } = cut;
  const trimRest = learnTrimming(
    parts.flatMap(({ rest }) => rest ?? []),
    parts.length,
    ledger,
  );
  for (const part of parts) if (part.rest) [part.rest] = trimRest(part.rest);
  setOffNames(parts);
  const onOwnLines = new Map([...namesBelow(parts), ...namesAbove(cut, word)]);
  if (onOwnLines.size * 2 < parts.length) runInNames(parts);
  const trim = learnTrimming([...onOwnLines.values()], onOwnLines.size, ledger);
  for (const [part, line] of onOwnLines) {
    ledger.mark(line.paragraph, "section", "a name on its own line");
    const [trimmed] = trim(line);
    part.name = [part.name, trimmed && tidyName(trimmed)].filter(Boolean).join(" ") || null;
    ledger.excuseMarks(line.paragraph);
    part.start = Math.min(part.start, line.paragraph.index);
  }
  for (const part of parts) part.stretch = part.stretch.flatMap((line) => (line.prose ? line : trim(line)));
}

const isGone = (part: Part): boolean =>
  linesOf(part)
    .slice(0, 2)
    .some(({ text }) => absenceIn(text));

function isHabit(parts: readonly Part[], found: number): boolean {
  return found > 1 && found >= (parts.length - count(parts, (part) => !part.isNamed && isGone(part))) * HABIT;
}

function takeName(part: Part, end: number | undefined): void {
  const { rest } = part;
  if (!rest || end === undefined) return;
  part.name = tidyName(rest, end);
  part.isNamed = true;
  const [after] = partOf(rest, end + (SEPARATOR.exec(rest.text.slice(end, end + 12))?.[0].length ?? 0));
  part.rest =
    after && !after.paragraph.runs.every(({ style }) => style.superscript)
      ? { ...after, prose: after.text.length }
      : undefined;
}

type Open = Part & { rest: Line };

const openParts = (parts: readonly Part[]): Open[] =>
  parts.filter((part): part is Open => !part.isNamed && part.rest !== undefined && mayHoldName(part.rest));
const hasMore = ({ stretch }: Part): boolean => stretch.length > 0;
const goesOn = ({ stretch }: Part): boolean =>
  !(opensLower(stretch[0]?.text ?? "") && !opensItem(stretch[0]?.text ?? "")) &&
  stretch.slice(0, 3).some((line) => line.prose > 0 || absenceIn(line.text));
const isNameLike = (name: string): boolean =>
  extentOf(name) <= 100 && name.split(" ").length <= 12 && !readsAsSentence(name);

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
function setOffNames(parts: readonly Part[]): void {
  for (const part of openParts(parts)) {
    const isHeading = !part.label || part.leader.link || /^h\d$/.test(part.leader.block.tag);
    takeName(
      part,
      setOffName(part.rest, hasMore(part)) ??
        (isHeading && !part.rest.prose ? part.rest.text.length : undefined),
    );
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
    byHabit(parts, (part) => (isHeadline(part) ? part.rest.text.length : undefined), isNameLike);
  const plain = new Map(openParts(parts).map((part) => [part, plainName(part.rest, part.stretch[0])]));
  // On a long page without names, a line that lacks its stop is only that.
  if (
    count([...plain.values()], Boolean) + count(parts, ({ name }) => name) >=
    (parts.length > 8 ? parts.length * 0.2 : 0)
  ) {
    for (const [part, end] of plain) takeName(part, end);
  }
}

/** Names beside the number that look like a sentence of the law. */
function runInNames(parts: readonly Part[]): void {
  const wholeLine = (part: Open): number | undefined => {
    const { text } = part.rest;
    const isOnePhrase =
      (openingPhrase(part.rest, true) ?? Infinity) >= Math.min(text.length - 60, text.length * 0.4);
    return goesOn(part) && text.length <= LONGEST_NAME && !pauses(text) && isOnePhrase
      ? text.length
      : undefined;
  };
  if (share(openParts(parts), (part) => wholeLine(part) !== undefined) >= 0.85)
    byHabit(parts, wholeLine, isNameLike);
  byHabit(parts, (part) => openingPhrase(part.rest, goesOn(part)), isNameLike);
}

function mayBeName(line: Line | undefined): boolean {
  if (!line || line.text.length > LONGEST_NAME || !/\p{L}/u.test(line.text) || absenceIn(line.text))
    return false;
  return !creditSign(line) && !(opensAsNote(line.text) && line.prose) && !opensAsAuthority(line.text);
}

/** A short credit beside the number, such as the date of the last change. */
const isRemark = (line: Line): boolean =>
  line.text.length < 60 && creditSign(line) === "brackets" && !absenceIn(line.text);
const isSetOff = (line: Line): boolean =>
  line.displayed || line.italic || bracketedName(line) === line.text.length;
const isPhrase = ({ text, prose }: Line): boolean =>
  !prose && extentOf(text) < 200 && !endsSentence(text) && !pauses(text);

/** Takes names out of the lines under bare labels, and the rest of a bold name that runs on. */
function namesBelow(parts: readonly Part[]): [Part, Line][] {
  const wordingLooks = new Set(
    parts
      .flatMap(({ stretch }) => stretch.slice(1).filter(({ prose }) => prose > 100))
      .map(({ look }) => look),
  );
  const nameLooks = new Set(
    parts.flatMap(({ stretch: [line] }) =>
      line && !line.prose && mayHoldName(line) && !wordingLooks.has(line.look) ? line.look : [],
    ),
  );
  const bare = parts.filter(({ isNamed, rest, stretch: [line] }) => {
    return (
      !isNamed &&
      (!rest || isRemark(rest)) &&
      line &&
      line.label?.kind !== "division" &&
      mayBeName(line) &&
      (mayHoldName(line) || line.bold || (!line.prose && nameLooks.has(line.look))) &&
      (!line.label ||
        line.label.kind === "unknown" ||
        line.label.kind === "inner" ||
        line.bold ||
        nameLooks.has(line.look))
    );
  });
  const isPlain = ({ stretch: [line, wording] }: Part): boolean => {
    if (!line || !wording) return false;
    const wraps = opensLower(wording.text) && !opensItem(wording.text);
    return (
      (isSetOff(line) && (isShort(line) || line.bold)) ||
      (isPhrase(line) && !wraps && (!opensLower(line.text) || nameLooks.has(line.look)))
    );
  };
  const named = new Set(bare.filter(isPlain));
  for (const [look, same] of groupBy(bare, ({ stretch }) => stretch[0]?.look)) {
    const isNameLike = ({ stretch: [line, wording] }: Part): boolean =>
      line !== undefined &&
      wording !== undefined &&
      line.text.split(" ").length <= 14 &&
      !pauses(line.text) &&
      !readsAsSentence(line.text);
    const hasOwnLook = !wordingLooks.has(look ?? "") && share(same, isPlain) >= 0.8;
    const areAll = isHabit(parts, count(same, isNameLike)) && share(same, isNameLike) >= 0.75;
    for (const part of same)
      if (
        (hasOwnLook && same.length > 1 && !part.stretch[0]?.prose) ||
        ((hasOwnLook || areAll) && part.stretch.length > 1 && !pauses(part.stretch[0]?.text ?? ""))
      )
        named.add(part);
  }
  const wrapped = parts.filter(
    ({ leader, name, rest, stretch: [next, wording] }) =>
      name !== null &&
      !rest &&
      leader.bold &&
      /[\p{L},]$/u.test(leader.text) &&
      wording &&
      next?.bold &&
      /^\p{Ll}{2}/u.test(next.text),
  );
  for (const part of named) part.isNamed = true;
  return [...named, ...wrapped].map((part) => [part, part.stretch.shift() as Line]);
}

/** Takes names out of the last lines before the leaders. A line above only a few of them heads a group instead. */
function namesAbove({ front, parts }: Cut, word: string): [Part, Line][] {
  const found = parts.flatMap((part, i) => {
    const previous = parts[i - 1];
    const above = previous?.stretch ?? front;
    const [line, before] = [above.at(-1), above.at(-2)];
    if (
      part.isNamed ||
      !line ||
      !(mayBeName(line) || /^\[\p{L}+\]$/u.test(line.text)) ||
      ENACTING_FORMULA.test(line.text)
    )
      return [];
    const isMention = /^\p{Ll}/u.test(line.text.slice(line.label?.end));
    if (
      (divisionOf(line, word) && !(line.label && isMention)) ||
      (previous && !before && !previous.rest && !previous.isNamed)
    )
      return [];
    const namesDivision =
      before?.label !== undefined &&
      before.label.end >= before.text.length &&
      divisionOf(before, word) !== undefined;
    const isPlain =
      !absenceIn(line.text) &&
      (isSetOff(line)
        ? isShort(line) || line.bold
        : isPhrase(line) && !opensItem(line.text) && !opensLower(line.text)) &&
      !line.introduced &&
      !namesDivision;
    const box = sharedBox(line.paragraph, part.leader.paragraph);
    const isInOwnBox =
      box.first === line.paragraph.index && box.last < (parts[i + 1]?.leader.paragraph.index ?? Infinity);
    return [{ part, line, above, isPlain, namesDivision, isInOwnBox }];
  });
  const kindOf = ({ line }: (typeof found)[number]): string => line.look;
  const [usual = []] = largestGroups(
    found.filter(({ isPlain }) => isPlain),
    kindOf,
  );
  const [model] = usual;
  if (!model) return [];
  const isSole =
    parts.length === 1 &&
    !isCapitals(model.line.text) &&
    !model.line.paragraph.centered &&
    !/^h[12]$/.test(model.line.block.tag) &&
    (isSetOff(model.line) || model.line.look !== model.part.leader.look) &&
    !model.line.label &&
    !model.line.link;
  const isAlike = (each: (typeof found)[number]): boolean => kindOf(each) === kindOf(model);
  const isLike = (each: (typeof found)[number]): boolean =>
    isAlike(each) ||
    (each.line.bold === model.line.bold &&
      each.line.paragraph.centered === model.line.paragraph.centered &&
      isCapitals(each.line.text) === isCapitals(model.line.text) &&
      each.line.block.tag === model.line.block.tag &&
      (each.line.bold || each.line.place === model.line.place));
  if (
    !isSole &&
    !isHabit(
      parts,
      count(found, (each) => each.isPlain && isLike(each)),
    )
  )
    return [];
  // A section that is set apart, as one not yet in force may be, has its name set apart too.
  const otherUses = new Set(
    found.filter(({ part }) => part.leader.place === model.part.leader.place).map(({ line }) => line.place),
  );
  const hasOwnLook =
    model.line.look !== model.part.leader.look &&
    share(found.filter(isAlike), ({ isPlain }) => isPlain) >= 0.8;
  return found
    .filter(
      (each) =>
        (each.isPlain && isLike(each)) ||
        (each.isPlain &&
          !each.line.displayed &&
          each.part.leader.place !== model.part.leader.place &&
          !each.namesDivision &&
          !otherUses.has(each.line.place)) ||
        (each.isInOwnBox && model.isInOwnBox && !pauses(each.line.text)) ||
        (hasOwnLook &&
          isAlike(each) &&
          (!each.namesDivision || each.above.at(-2)?.place !== each.line.place)),
    )
    .map(({ part, above }) => [part, above.pop() as Line]);
}
