import type { Label } from "../../../src/read/language/labels/label.js";
import { absenceIn } from "../../../src/read/language/words/history.js";
import { isAttachment } from "../../../src/read/lines/divisions.js";
import { Key } from "../../../src/read/lines/key.js";
import { isStruck, type Line, standsOut } from "../../../src/read/lines/lines.js";
import { count, groupBy, largestGroups, share } from "../../../src/read/lines/tally.js";
import { opensLower } from "../../../src/read/lines/text.js";
import { setOutAmong } from "./set-out.js";
import type { Survey } from "./survey.js";
import { LEADER, UNLIKE, UNLIKE_FACTOR } from "./weights.js";

/** A line that may start a section. */
export interface Candidate {
  line: Line;
  label: Label;
  /** It is in the words of another law. */
  foreign: boolean;
  /** How far it differs from its family's usual leader, and what it would add to a chain. */
  unlike: number;
  gain: number;
}

/** A line with one of its labels, and those of its traits that the two do not give at once. */
interface Described {
  line: Line;
  label: Label;
  link: boolean;
  spelling: string;
}

const MOST_WORDS = 16;
const MOST_LOOKS = { worded: 4, bare: 10 };
const TOO_UNLIKE = 3;
const LONGEST_HEADING = 80;

/**
 * Lines with one label are a family. Each of its common looks is tried as the leaders' own, and
 * gives one list: all the lines that are near enough to it, each with its gain.
 */
export function candidateLists(survey: Survey, quoted: ReadonlySet<Line>): Candidate[][] {
  const { lines } = survey;
  const members: Described[] = [];
  for (const line of lines) {
    if (line.labels.length === 0 || isStruck(line) || isAttachment(line) || isPager(line)) continue;
    for (const label of line.labels) {
      if (!label.qualifier && (label.kind === "unit" || !isBracketedRemark(line)))
        members.push({ line, label, link: isMenuLink(line, lines), spelling: singularOf(label.spelling) });
    }
  }
  const weight = (family: readonly Described[]): number =>
    (family.length + count(family, isProminent) * 2) * (family[0]?.label.kind === "unknown" ? 1 : 20);
  return [...groupBy(members, ({ label }) => label.word || label.notation).values()]
    .map((family) => ({ family, weight: weight(family) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_WORDS)
    .flatMap(({ family }) => listsOf(family, survey, quoted));
}

function isBracketedRemark({ text, label }: Line): boolean {
  return (
    text.length < 40 &&
    text.startsWith("[") &&
    /^\[[^[\]]*\]$/.test(text) &&
    !absenceIn(text.slice(label?.end))
  );
}

/** "9.01 << 9.02 >> 9.03" */
function isPager({ paragraph: { runs }, text }: Line): boolean {
  const isTarget = ({ style, text: words }: (typeof runs)[number]): boolean =>
    style.href !== null && !style.superscript && /\d/.test(words);
  return runs.length > 1 && text.length < 80 && /[<>«»‹›←→|]/.test(text) && runs.filter(isTarget).length > 1;
}

const isProminent = ({ line }: Described): boolean => standsOut(line);

/** A link with no wording under it. */
function isMenuLink({ link, at, block, text, label }: Line, lines: readonly Line[]): boolean {
  return (
    link &&
    !absenceIn(text.slice(label?.end)) &&
    !lines.slice(at + 1, at + 3).some((next) => next.prose && next.block.depth >= block.depth - 1)
  );
}

function singularOf(spelling: string): string {
  return spelling.length < 2 ? spelling : spelling.replace(/(?<=§)§|(?<=..)s$/i, "");
}

/** What the traits in which two members differ add up to. */
function differenceOf(a: Described, b: Described): number {
  return (
    (a.line.place === b.line.place ? 0 : UNLIKE.place) +
    (a.line.within === b.line.within ? 0 : UNLIKE.within) +
    (a.line.labelPlace === b.line.labelPlace ? 0 : UNLIKE.labelPlace) +
    (a.line.boldLabel === b.line.boldLabel ? 0 : UNLIKE.bold) +
    (a.line.paragraph.centered === b.line.paragraph.centered ? 0 : UNLIKE.centered) +
    (a.link === b.link ? 0 : UNLIKE.link) +
    (a.spelling === b.spelling ? 0 : UNLIKE.spelling) +
    (a.label.punctuation === b.label.punctuation ? 0 : UNLIKE.punctuation) +
    (a.line.block.depth === b.line.block.depth ? 0 : UNLIKE.depth) +
    ((a.label.notation === "roman") === (b.label.notation === "roman") ? 0 : UNLIKE.notation) +
    (a.label.key.length === b.label.key.length ? 0 : UNLIKE.parts)
  );
}

/** All its traits as one string. Depth tells only plain bare numbers apart. */
function lookOf({ line, label, link, spelling }: Described, isBare: boolean, looks: Key): string {
  return looks
    .and(line.place)
    .and(line.within)
    .and(line.labelPlace)
    .and(line.boldLabel)
    .and(line.paragraph.centered)
    .and(link)
    .and(spelling)
    .and(label.punctuation)
    .and(label.notation === "roman")
    .and(isBare && !line.boldLabel && line.block.depth)
    .and(label.key.length).text;
}

/** A member of each look that is tried as the leaders' own. */
function modelsOf(family: readonly Described[], isBare: boolean): Described[] {
  const keys = new Key();
  const looks = largestGroups(family, (member) => lookOf(member, isBare, keys));
  const usual = looks.splice(0, isBare ? MOST_LOOKS.bare : MOST_LOOKS.worded);
  // One section may hold any number of items, so what stands out or comes first is tried however rare.
  const rare = looks.filter((look) => {
    const first = look[0] as Described;
    return standsOut(first.line) || first === family[0] || first.label.key.length !== 1;
  });
  return [...usual, ...rare.slice(0, 4)].map((look) => look[look.length >> 1] as Described);
}

/** What tells against a member whichever look is tried: each is a weight, or 0. */
interface Faults {
  isForeign: boolean;
  quoted: number;
  noWording: number;
  goesOnLower: number;
}

function listsOf(family: readonly Described[], survey: Survey, quoted: ReadonlySet<Line>): Candidate[][] {
  const isBare = family[0]?.label.kind === "bare";
  const setOut = setOutAmong(isBare ? family.filter(isProminent) : family, survey.lines);
  const empty = isBare ? undefined : withoutWording(family, survey);
  const faults = family.map(({ line, label }): Faults => {
    const inQuotation = setOut.has(line) ? LEADER.setOut : quoted.has(line) ? LEADER.quoted : 0;
    return {
      isForeign: label.opensQuote || inQuotation !== 0,
      quoted: inQuotation,
      noWording: empty?.has(line) ? LEADER.noWording : 0,
      goesOnLower: isBare && opensLower(line.text.slice(label.end, label.end + 2)) ? LEADER.goesOnLower : 0,
    };
  });
  const hasLevels = isLevelled(family, survey);
  return modelsOf(family, isBare).map((model) => candidatesLike(model, family, faults, hasLevels));
}

function candidatesLike(
  model: Described,
  family: readonly Described[],
  faults: readonly Faults[],
  hasLevels: boolean,
): Candidate[] {
  const isBare = family[0]?.label.kind === "bare";
  const candidates: Candidate[] = [];
  for (let i = 0; i < family.length; i++) {
    const member = family[i] as Described;
    const { line, label } = member;
    const factor = isBare && !sharesMark(line, model.line) ? UNLIKE_FACTOR.bare : UNLIKE_FACTOR.worded;
    const unlike = differenceOf(member, model) * factor;
    if (unlike > TOO_UNLIKE) continue;
    const { isForeign, quoted, noWording, goesOnLower } = faults[i] as Faults;
    const gain =
      LEADER.any -
      unlike +
      (label.opensQuote ? LEADER.opensQuote : 0) +
      quoted +
      (quoted !== 0 && isInsertedBelow(member, model) ? LEADER.quotedInsertion : 0) +
      (line.introduced ? LEADER.introduced : 0) +
      noWording +
      goesOnLower +
      (hasLevels && label.key.length !== model.label.key.length ? LEADER.otherLevel : 0);
    candidates.push({ line, label, foreign: isForeign, unlike, gain });
  }
  return candidates;
}

function isInsertedBelow({ line, label }: Described, model: Described): boolean {
  return line.block.depth > model.line.block.depth && !Number.isInteger(label.key.at(-1));
}

function withoutWording(family: readonly Described[], survey: Survey): Set<Line> {
  const isEmpty = (member: Described, i: number): boolean => {
    const { line, label } = member;
    const wraps = line.text.length > label.end + 40 && !line.displayed;
    if (wraps || line.prose) return false;
    const next = family.slice(i + 1, i + 3).find((each) => each.line !== line);
    return !survey.hasWording(member, next?.line.at ?? survey.lines.length);
  };
  return new Set(family.filter(isEmpty).map(({ line }) => line));
}

/** Both numbers are bold, or both have one kind of element to themselves. */
function sharesMark(a: Line, b: Line): boolean {
  return (
    a.boldLabel === b.boldLabel && (a.boldLabel || (a.labelPlace !== "" && a.labelPlace === b.labelPlace))
  );
}

/** Whether longer numbers are a level below the shorter ones, rather than insertions among them. */
function isLevelled(family: readonly Described[], survey: Survey): boolean {
  const parents = new Set<Described>();
  for (let i = 1; i < family.length; i++) {
    const member = family[i - 1] as Described;
    const { key } = member.label;
    const child = family[i] as Described;
    const next = child.label.key;
    const isLonger = next.length === key.length + 1 && key.every((part, at) => part === next[at]);
    if (isLonger && !isPeer(member, child, survey)) parents.add(member);
  }
  const [model] = parents;
  if (!model) return false;
  const peers = family.filter((member) => differenceOf(member, model) === 0);
  return (parents.size > 1 || family.length < 6) && share(peers, (each) => parents.has(each)) >= 0.5;
}

/** A 5.1 that is headed as 5 is, after wording of 5's own, was inserted. So was a headed 9.104-1 after 9.104. */
function isPeer(shorter: Described, longer: Described, survey: Survey): boolean {
  const { line, label } = longer;
  if (!standsOut(line) && label.kind !== "unit") return false;
  if (/\.\d+-\d+$/.test(label.number)) return true;
  const isAlike = differenceOf(shorter, longer) <= UNLIKE.parts && line.bold === shorter.line.bold;
  const { at, prose, text } = shorter.line;
  const hasWording = survey.prose(at + 1, line.at) > 0 || (prose > 0 && text.length > LONGEST_HEADING);
  return isAlike && hasWording && !line.introduced;
}
