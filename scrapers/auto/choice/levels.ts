import { isFirst } from "../../../src/read/language/labels/succession.js";
import { ADOPTS_TEXT } from "../../../src/read/language/words/formulas.js";
import { share } from "../../../src/read/lines/tally.js";
import type { Degrees } from "./evidence.js";
import { Nesting } from "./nesting.js";
import type { Reading } from "./readings.js";
import type { Survey } from "./survey.js";
import { RANK } from "./weights.js";

export interface Weighed {
  reading: Reading;
  evidence: Degrees;
}

/** One section holds more leaders than these only if they are its items, or if it is surely a section. */
const MOST_IN_ONE = { bare: 40, any: 100 };

/** Tells, of two sound readings, whether one is a level above or below the other, and adds that to their evidence. */
export function compareLevels(outer: Weighed, inner: Weighed, survey: Survey): void {
  const nesting = new Nesting(outer.reading, inner.reading, survey);
  if (nesting.isSameCut) return;
  const isWhole =
    outer.reading.leaders.length > 1
      ? rank(outer) > RANK.unnumbered || startsAtOne(outer)
      : rank(outer) >= RANK.sign;
  if (nesting.isWithin && numbersTwice(outer, inner, nesting)) inner.evidence.inside = 1;
  else if (nesting.isWithin && nesting.isDirect && isSectionLevel(inner, outer, nesting, survey))
    outer.evidence.groups = 1;
  else if (nesting.isAttached && isWhole) inner.evidence.attached = 1;
  else if (nesting.isAfter && followsReasons(inner, outer)) outer.evidence.preamble = 1;
  else if (isTitle(outer, inner, survey)) outer.evidence.groups = 1;
  else if (nesting.isWithin && liesInside(inner, outer, nesting, survey)) inner.evidence.inside = 1;
}

/** A code may print under each of its own numbers the one that the section had in its act. */
function numbersTwice(outer: Weighed, inner: Weighed, nesting: Nesting): boolean {
  const { length } = inner.reading.leaders;
  const isOneEach = length > 2 && nesting.firsts.length === length;
  return isOneEach && rank(outer) === RANK.code && rank(inner) < RANK.code && nesting.isDirect;
}

const startsAtOne = ({ reading: { label } }: Weighed): boolean => label !== undefined && isFirst(label);

function rank({ reading: { label }, evidence }: Weighed): number {
  const standsOut = (evidence.standsOut ?? 0) > 0.5;
  if (!label) return RANK.unnumbered;
  if (label.kind === "division" || label.kind === "inner") return RANK.none;
  if (label.kind === "unit")
    return label.key.length > 1 && standsOut ? RANK.code : label.word === "§" ? RANK.sign : RANK.unit;
  if (evidence.title) return RANK.code;
  if (evidence.alone) return RANK.none;
  if (label.kind === "unknown") return label.key.length > 2 && standsOut ? RANK.code : RANK.word;
  if (evidence.lettered) return standsOut ? RANK.unnumbered : RANK.none;
  if ((evidence.manyParts ?? 0) > 0.5) return standsOut ? RANK.code : RANK.plainParts;
  return standsOut ? RANK.boldNumber : RANK.plainNumber;
}

/** A law's own number may look like a code's section. That holds articles only if it says that it takes in a compact. */
function isTitle({ reading: outer }: Weighed, inner: Weighed, { lines }: Survey): boolean {
  const head = outer.leaders[0];
  const first = inner.reading.leaders[0];
  if (
    !head ||
    !first ||
    inner.reading.leaders.length < 2 ||
    outer.leaders.length > 1 ||
    outer.label?.kind === "unit" ||
    rank(inner) < RANK.sign ||
    !startsAtOne(inner)
  )
    return false;
  return (
    head.line.at < first.line.at &&
    !lines.slice(head.line.at, first.line.at).some(({ text }) => ADOPTS_TEXT.test(text))
  );
}

/** A preamble may be long, and have headings or numbers of its own. */
function followsReasons(inner: Weighed, outer: Weighed): boolean {
  const isLaw =
    inner.reading.leaders.length > 1
      ? startsAtOne(inner)
      : rank(outer) <= RANK.unnumbered &&
        inner.reading.label?.kind === "unit" &&
        !inner.evidence.quoted &&
        (inner.evidence.standsOut ?? 0) > 0.5;
  return isLaw && rank(outer) < RANK.boldNumber && rank(inner) >= RANK.sign;
}

/** Whether the lines that come straight under another reading's leaders are sections, and those only headings. */
function isSectionLevel(inner: Weighed, outer: Weighed, { runsAcross }: Nesting, survey: Survey): boolean {
  const [label, outerLabel] = [inner.reading.label, outer.reading.label];
  if (!label || label.kind === "division" || label.kind === "inner") return false;
  if (runsAcross) return rank(inner) > RANK.none || outerLabel?.kind !== "unit";
  const isNamed =
    share(
      inner.reading.leaders,
      ({ line, label: own }) =>
        line.text.length > (own?.end ?? 0) + 2 &&
        (line.displayed || (!line.prose && survey.prose(line.at + 1, line.at + 2) > 0)),
    ) > 0.6;
  if (rank(outer) === RANK.code)
    return outer.reading.leaders.length > 1 && rank(inner) === RANK.code && isNamed;
  if (!outerLabel || outerLabel.kind === "division")
    return rank(inner) > RANK.unnumbered || outerLabel !== undefined;
  if (label.kind === "bare" && label.key.length === 1) return false;
  if (label.kind !== "bare" && rank(inner) >= RANK.word) return outerLabel.word !== label.word || isNamed;
  const hasOwnSeries = rank(inner) === RANK.code && label.key[0] !== outerLabel.key[0];
  return isNamed || hasOwnSeries || outerLabel.notation !== "digits";
}

function liesInside(
  inner: Weighed,
  outer: Weighed,
  { runsAcross, firsts }: Nesting,
  survey: Survey,
): boolean {
  const [heads, { leaders, restarts }] = [outer.reading.leaders, inner.reading];
  const [above, below] = [rank(outer), rank(inner)];
  if (above < RANK.unnumbered || (above === RANK.unnumbered && heads.length < 2)) return false;
  // An amending law sets out the other's sections in their order.
  if (runsAcross)
    return above >= RANK.boldNumber && share(firsts, ({ leader }) => leader.line.introduced) > 0.6;
  if (above > below) {
    if (heads.length > 1 || above === RANK.code) return true;
    const areItems = (leaders.length < MOST_IN_ONE.bare && below < RANK.word) || restarts.size > 0;
    return areItems && (above >= RANK.boldNumber || below < RANK.unnumbered);
  }
  if (firsts.length > 1 || above < RANK.boldNumber) return false;
  const head = firsts[0]?.head ?? 0;
  if (head < heads.length - 1) return leaders.length < MOST_IN_ONE.any;
  const isAnnounced = survey.lines
    .slice((heads[head]?.line.at ?? 0) + 1, (leaders[0]?.line.at ?? 0) + 1)
    .some(({ introduced }) => introduced);
  // A whole code, from its first section, stands after the decree that approves it.
  return isAnnounced && !(startsAtOne(inner) && leaders.length > heads.length);
}
