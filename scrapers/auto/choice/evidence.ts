import { isFirst, stepBetween } from "../../../src/read/language/labels/succession.js";
import { type Line, standsOut } from "../../../src/read/lines/lines.js";
import { count, share } from "../../../src/read/lines/tally.js";
import { opensLower } from "../../../src/read/lines/text.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import { areOnlyNames, endsIndex, hasContentsTitle, isInPager, isSnippet, onlyLinks } from "./entries.js";
import { isChatty, startsInNotes } from "./not-law.js";
import type { Reading } from "./readings.js";
import type { Survey } from "./survey.js";
import type { EVIDENCE } from "./weights.js";

/** How far each kind of evidence holds for a reading. */
export type Degrees = Partial<Record<keyof typeof EVIDENCE, number>>;

export interface PageFacts {
  title: string;
  /** The numbers in its contents list. */
  listed: ReadonlySet<string>;
  readsAsNotice: boolean;
}

/** How far leaders stand out by having a kind of element to themselves. */
const OWN_PLACE = 0.75;
const STEP_QUALITY = { next: 1, later: 0.6, far: 0.2, same: 0.3, restart: 0.6, back: 0 };

/** What a reading shows by itself, before it is held against the others. */
export function evidenceFor(reading: Reading, survey: Survey, page: PageFacts): Degrees {
  const { leaders, label, restarts, strays } = reading;
  const { length } = leaders;
  const end = survey.endOf(leaders);
  const endOf = (i: number): number => leaders[i + 1]?.line.at ?? end;
  const kind = label?.kind;
  const manyParts = share(
    leaders,
    (leader) => (leader.label?.key.length ?? 0) > 1 && !/^(?:19|20)\d\d\D/.test(leader.label?.number ?? ""),
  );
  const isStrong = kind === "unit" || (manyParts > 0.5 && label !== undefined);
  const wording = share(
    leaders,
    (leader, i) => survey.hasWording(leader, endOf(i)) || headsNext(leader, leaders[i + 1]),
  );
  const inTitle = length === 1 && isInTitle(reading, page.title);
  return {
    unit: Number(kind === "unit"),
    word: Number(kind === "unknown" && length > 1),
    manyParts:
      kind === "bare" || (kind === "unknown" && length > 1) ? manyParts : kind === "unit" ? manyParts / 2 : 0,
    division: Number(kind === "division"),
    inner: Number(kind === "inner"),
    years:
      kind === "bare" || kind === "unknown"
        ? share(
            leaders,
            (leader) => leader.label?.number.length === 4 && /^(?:1[89]|20)\d\d$/.test(leader.label.number),
          ) ** 4
        : 0,
    lettered: Number(kind === "bare" && (label?.notation === "letter" || label?.notation === "roman")),
    unnumbered: Number(!label),
    alone: length > 1 || kind === "unit" ? 0 : loneness(reading, survey),
    count: Math.min(Math.log2(length), 7),
    succession: label && length > 1 ? succession(leaders) * (length > 2 ? 1 : 0.75) : 0,
    standsOut: standingOut(leaders, survey),
    wording,
    noWording: 1 - wording,
    coverage: coverage(leaders, end, survey),
    cells:
      Math.max(1 - survey.proseShare(leaders[0]?.line.at ?? 0, end) / 0.2, 0) *
      Math.min((end - (leaders[0]?.line.at ?? 0)) / 50, 1),
    listed:
      page.listed.size > 1
        ? count(leaders, (leader) => page.listed.has(leader.label?.number ?? "")) /
          Math.max(length, page.listed.size)
        : 0,
    title: Number(inTitle),
    restarts: Math.min(
      count([...restarts.values()], (isExplained) => !isExplained) /
        (kind === "unit" && label?.word !== "§" ? 6 : 2),
      1,
    ),
    strays: strays.length / (strays.length + length),
    listLike: kind === "bare" && manyParts < 0.5 ? listLikeness(leaders) : 0,
    noSentences: share(
      leaders,
      ({ line }, i) => survey.prose(line.at, endOf(i)) > 0 && !survey.hasSentence(line.at, endOf(i)),
    ),
    entries: areOnlyNames(leaders, end, survey)
      ? hasContentsTitle(leaders, survey, page.title)
        ? 2.5
        : 1
      : 0,
    links:
      isInPager(reading, survey) || endsIndex(reading, survey)
        ? 1
        : share(leaders, (leader, i) => onlyLinks(leader, endOf(i), survey)),
    quoted: reading.foreign,
    chatty: Number(!isStrong && isChatty(leaders, end, survey)),
    annotations: Number(!isStrong && startsInNotes(leaders, survey)),
    notice: Number(
      page.readsAsNotice &&
        (!isStrong ||
          survey.prose() < 200 ||
          share(leaders, ({ line }) => isSnippet(line)) > 0.5 ||
          (length > 1 && share(leaders, ({ line }) => line.link) > 0.5)),
    ),
  };
}

/** "2. Flying" with "2.1" straight under it. */
function headsNext({ label }: Leader, next: Leader | undefined): boolean {
  return label !== undefined && (next?.label?.number.startsWith(`${label.number}.`) ?? false);
}

function loneness({ leaders: [leader], label }: Reading, { lines }: Survey): number {
  if (!leader || !label) return 0.3;
  if (label.kind !== "bare" || label.notation !== "digits")
    return label.kind === "unknown" && label.key.length > 1 ? 0.7 : 1.6;
  if (/^(?:19|20)\d\d(?:\D|$)/.test(label.number)) return 2;
  const { boldLabel, bold, text } = leader.line;
  if (label.key.length > 1 || (boldLabel && !bold && !opensLower(text.slice(label.end)))) return 0;
  // A list starts at 1, so a later number with no neighbours has been cut out of a law.
  const isCutOut =
    !isFirst(label) &&
    !lines.some(
      (line) =>
        line.label?.kind === "bare" &&
        line.label.punctuation === label.punctuation &&
        line.look === leader.line.look &&
        Math.abs((line.label.key[0] ?? 0) - (label.key[0] ?? 0)) === 1,
    );
  const isHeading =
    bold &&
    label.end < text.length &&
    lines.slice(leader.line.at + 1, leader.line.at + 3).some((line) => line.text.startsWith("(1)"));
  const isSetOff = isHeading || label.punctuation !== "" || (bold && label.end >= text.length);
  return isSetOff ? (isCutOut || isHeading ? 0.2 : 1.3) : 2;
}

function isInTitle({ label }: Reading, title: string): boolean {
  // A law's own number is in its title too, beside a word such as "Act".
  if (
    !label ||
    (label.kind !== "unit" &&
      (label.key.length < 2 || /^(?:19|20)\d\d\D|\D(?:19|20)\d\d$/.test(label.number)))
  )
    return false;
  if (
    label.kind === "division" ||
    (label.kind === "unknown" && label.spelling !== label.spelling.toUpperCase())
  )
    return false;
  const numbers = title.split(/[^\p{L}\p{N}.:‑–-]+/u).map((word) => word.replace(/[.:-]+$/, ""));
  return (
    numbers.includes(label.number) &&
    (label.key.length > 1 || title.toLowerCase().includes(label.spelling.toLowerCase()))
  );
}

function succession(leaders: readonly Leader[]): number {
  let sum = 0;
  for (let i = 1; i < leaders.length; i++) {
    const previous = leaders[i - 1]?.label;
    const label = leaders[i]?.label;
    if (!previous || !label) continue;
    const step = stepBetween(previous, label);
    sum += step === "later" && label.key.length > 1 ? 0.9 : STEP_QUALITY[step];
  }
  return sum / (leaders.length - 1);
}

/** By their type, or by having a kind of element to themselves. */
function standingOut(leaders: readonly Leader[], { lines }: Survey): number {
  const { line } = leaders[leaders.length >> 1] as Leader;
  const byType = share(leaders, (leader) => standsOut(leader.line));
  if (byType >= OWN_PLACE) return byType;
  const sharePlace = line.place !== "" && share(leaders, (leader) => leader.line.place === line.place) > 0.7;
  const shareLabelPlace =
    line.labelPlace !== "" && share(leaders, (leader) => leader.line.labelPlace === line.labelPlace) > 0.7;
  if (!sharePlace && !shareLabelPlace) return byType;
  // The prose among the leaders, and how much of it is placed as they are.
  let [others, inPlace, inLabelPlace] = [0, 0, 0];
  const end = Math.min((leaders.at(-1)?.line.at ?? 0) + 20, lines.length);
  for (let at = leaders[0]?.line.at ?? 0, next = 0; at < end; at++) {
    const each = lines[at] as Line;
    if (next < leaders.length && leaders[next]?.line === each) next++;
    else if (each.prose > 0) {
      others++;
      if (each.place === line.place) inPlace++;
      if (each.labelPlace === line.labelPlace) inLabelPlace++;
    }
  }
  const hasOwnPlace =
    others > 0 &&
    ((sharePlace && inPlace / others < 0.1) || (shareLabelPlace && inLabelPlace / others < 0.1));
  return hasOwnPlace ? OWN_PLACE : byType;
}

/** The last section would take all that follows it, so it counts for little more than the longest of the others. */
function coverage(leaders: readonly Leader[], end: number, survey: Survey): number {
  const [first, last] = [leaders[0]?.line.at ?? 0, leaders.at(-1)?.line.at ?? 0];
  let longest = 0;
  for (let i = 1; i < leaders.length; i++)
    longest = Math.max(longest, survey.prose(leaders[i - 1]?.line.at, leaders[i]?.line.at));
  const stop = Math.min(end, survey.attachmentAfter(last));
  const areMany = leaders.some(
    ({ label }, i) => i > 0 && (!label || label.number !== leaders[0]?.label?.number),
  );
  const closing = Math.min(survey.prose(last, stop), areMany ? longest * 3 + 500 : Infinity);
  // Schedules are explained by whatever they are attached to, if less well.
  const explained = survey.prose(first, last) + closing + survey.prose(stop, end) / 2;
  return Math.sqrt(
    survey.prose() > 0
      ? Math.min(explained / survey.proseAround(first), 1)
      : (end - first) / survey.lines.length,
  );
}

function listLikeness(leaders: readonly Leader[]): number {
  const runOn = share(
    leaders,
    ({ line, label }) =>
      opensLower(line.text.slice(label?.end)) ||
      (!line.boldLabel && /[;,](?: \p{L}{1,3})?$/u.test(line.text.slice(-6))) ||
      label?.punctuation === ")",
  );
  const [first] = leaders;
  return Math.min(runOn + (first?.line.introduced && !first.line.boldLabel ? 0.25 : 0), 1);
}
