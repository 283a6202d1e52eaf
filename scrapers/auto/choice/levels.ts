import { count, rankOf, share } from "../evidence/tally.js";
import { isFirst } from "../labels/succession.js";
import type { Evidence } from "./evidence.js";
import type { Leader, Reading } from "./readings.js";
import type { Survey } from "./survey.js";

export interface Weighed {
  reading: Reading;
  evidence: Evidence;
}

/** Tells, of two sound readings, whether one is a level above or below the other, and which level is the sections'. */
export function compareLevels(outer: Weighed, inner: Weighed, survey: Survey): void {
  const [heads, leaders] = [outer.reading.leaders, inner.reading.leaders];
  const starts = heads.map(({ line }) => line.at);
  const own = new Set(starts);
  const numberAt = new Map(
    heads.map(({ line, label }) => [line.at, label && label.key.length > 1 && label.number]),
  );
  const isEcho = ({ line: { at }, label }: Leader): boolean =>
    [-2, -1, 1, 2].some((step) => label && numberAt.get(at + step) === label.number);
  if (
    count(leaders, (leader) => own.has(leader.line.at) || isEcho(leader)) * 2 >=
    Math.min(heads.length, leaders.length)
  )
    return;
  const headOf = leaders.map(({ line }) => rankOf(starts, line.at) - 1);
  const end = survey.endOf(heads);
  if (share(leaders, ({ line }, i) => (headOf[i] ?? -1) >= 0 && line.at < end) < 0.7) return;

  const [last, from] = [starts.at(-1) ?? 0, leaders[0]?.line.at ?? 0];
  const firsts = new Map<number, Leader>();
  leaders.forEach((leader, i) => {
    if (!firsts.has(headOf[i] ?? -1)) firsts.set(headOf[i] ?? -1, leader);
  });
  const opensBare = (head: number): boolean => {
    const [from, to] = [starts[head] ?? 0, firsts.get(head)?.line.at];
    return (
      to !== undefined &&
      survey.prose(from + 1, to) < 100 &&
      (survey.lines[from]?.prose ?? 0) < 100 &&
      !survey.lines.slice(from + 1, Math.min(to + 1, from + 6)).some(({ introduced }) => introduced)
    );
  };
  if (
    share(heads, (_, i) => own.has((starts[i] ?? 0) + 1) || opensBare(i)) >= 0.6 &&
    share([...firsts.keys()], opensBare) >= 0.6 &&
    isSectionLevel(inner, outer, firsts, survey)
  ) {
    outer.evidence.groups = 1;
  } else if (
    survey.attachmentAfter(last) < from &&
    heads.length > 1 &&
    (rank(outer) > 1 || (outer.reading.label && isFirst(outer.reading.label)))
  ) {
    inner.evidence.attached = 1;
  } else if (
    last < from &&
    rank(outer) < 2 &&
    rank(inner) > 2 &&
    leaders.length > 1 &&
    inner.reading.label &&
    isFirst(inner.reading.label)
  ) {
    outer.evidence.preamble = 1;
  } else if (liesInside(inner, outer, firsts, survey)) {
    inner.evidence.inside = 1;
  }
}

/** How surely a kind of leader starts sections rather than what is in them. */
function rank({ reading: { label }, evidence }: Weighed): number {
  const standsOut = (evidence.standsOut ?? 0) > 0.5;
  if (!label) return 1;
  if (label.kind === "division" || label.kind === "inner") return 0;
  if (label.kind === "unit") return label.key.length > 1 && standsOut ? 4 : label.word === "§" ? 2.5 : 3;
  if (evidence.alone && !evidence.title) return 0;
  if (evidence.title) return 4;
  if (label.kind === "unknown") return 2.75;
  return (evidence.manyParts ?? 0) > 0.5 ? (standsOut ? 4 : 1.5) : standsOut ? 2 : 0.5;
}

/** Numbers that go on from one outer leader to the next, without only repeating its number. */
function runsAcross({ reading }: Weighed, outer: Weighed, firsts: ReadonlyMap<number, Leader>): boolean {
  const startsAnew = ([head, { label }]: [number, Leader]): boolean =>
    !label ||
    isFirst(label) ||
    (label.key.length > 1 &&
      label.key[0] === outer.reading.leaders[head]?.label?.key[0] &&
      label.key.at(-1) === 1);
  return reading.label !== undefined && firsts.size > 1 && share([...firsts].slice(1), startsAnew) < 0.4;
}

/** Whether the lines that come straight under another reading's leaders are sections, and those only headings. */
function isSectionLevel(
  inner: Weighed,
  outer: Weighed,
  firsts: ReadonlyMap<number, Leader>,
  survey: Survey,
): boolean {
  const [label, outerLabel] = [inner.reading.label, outer.reading.label];
  if (!label || label.kind === "division" || label.kind === "inner") return false;
  if (runsAcross(inner, outer, firsts)) return true;
  const isNamed =
    share(
      inner.reading.leaders,
      ({ line, label: own }) =>
        line.text.length > (own?.end ?? 0) + 2 &&
        (line.displayed || (!line.prose && survey.prose(line.at + 1, line.at + 2) > 0)),
    ) > 0.6;
  if (rank(outer) === 4) return outer.reading.leaders.length > 1 && rank(inner) === 4 && isNamed;
  if (!outerLabel || outerLabel.kind === "division") return rank(inner) > 1 || outerLabel !== undefined;
  if (label.kind === "bare" && label.key.length === 1) return false;
  return rank(inner) >= 2.75 && label.kind !== "bare"
    ? outerLabel.kind !== "unit" || label.word !== outerLabel.word || isNamed
    : isNamed || outerLabel.notation !== "digits";
}

function liesInside(
  inner: Weighed,
  outer: Weighed,
  firsts: ReadonlyMap<number, Leader>,
  survey: Survey,
): boolean {
  const [heads, { leaders, label }] = [outer.reading.leaders, inner.reading];
  if (rank(outer) < 1 || (!outer.reading.label && heads.length < 2)) return false;
  const isOneSection = firsts.size === 1;
  if (runsAcross(inner, outer, firsts)) {
    // An amending law sets out the other's sections in their order.
    return rank(outer) >= 2 && share([...firsts.values()], ({ line }) => line.introduced) > 0.6;
  }
  if (rank(outer) > rank(inner))
    return (
      heads.length > 1 ||
      ((rank(outer) >= 2 || (rank(outer) === 1.5 && rank(inner) < 1)) &&
        (rank(outer) === 4 || leaders.length < 40 || inner.reading.restarts.size > 0))
    );
  if (!isOneSection || rank(outer) < 2) return false;
  const [head = 0] = firsts.keys();
  const from = heads[head]?.line.at ?? 0;
  const isAnnounced = survey.lines
    .slice(from + 1, (leaders[0]?.line.at ?? 0) + 1)
    .some(({ introduced }) => introduced);
  // A whole code, from its first section, stands after the decree that approves it.
  return head < heads.length - 1
    ? leaders.length < 100
    : isAnnounced && !(label && isFirst(label) && leaders.length > heads.length);
}
