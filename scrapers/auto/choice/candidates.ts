import { isAttachment } from "../evidence/divisions.js";
import { isStruck, type Line } from "../evidence/lines.js";
import { groupBy, largestGroups, share } from "../evidence/tally.js";
import { opensLower } from "../evidence/text.js";
import type { Label } from "../labels/label.js";
import { absenceIn } from "../words/history.js";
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

type Trait = keyof typeof UNLIKE;
type Described = Pick<Candidate, "line" | "label"> & { traits: Record<Trait, unknown> };

const TRAITS = Object.keys(UNLIKE) as Trait[];
const MOST_WORDS = 16;
const MOST_LOOKS = { worded: 4, bare: 10 };
const TOO_UNLIKE = 3;

/**
 * Lines with one label are a family. Each of its common looks is tried as the leaders' own, and
 * gives one list: all the lines that are near enough to it, each with its gain.
 */
export function candidateLists(survey: Survey, quoted: ReadonlySet<Line>): Candidate[][] {
  const { lines } = survey;
  const described = lines.flatMap((line) =>
    line.labels
      .filter(
        ({ qualifier, kind }) =>
          !qualifier &&
          !isStruck(line) &&
          !isAttachment(line) &&
          !isPager(line) &&
          !(
            kind !== "unit" &&
            /^\[[^[\]]*\]$/.test(line.text) &&
            line.text.length < 40 &&
            !absenceIn(line.text.slice(line.label?.end))
          ),
      )
      .map((label) => describe(line, label, lines)),
  );
  const weight = (family: readonly Described[]): number =>
    family.reduce((sum, each) => sum + (standsOut(each) ? 3 : 1), 0) *
    (family[0]?.label.kind === "unknown" ? 1 : 20);
  return [...groupBy(described, ({ label }) => label.word || label.notation).values()]
    .map((family) => ({ family, weight: weight(family) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_WORDS)
    .flatMap(({ family }) => listsOf(family, survey, quoted));
}

/** "9.01 << 9.02 >> 9.03" */
function isPager({ paragraph: { runs }, text }: Line): boolean {
  const isTarget = ({ style, text: words }: (typeof runs)[number]): boolean =>
    style.href !== null && !style.superscript && /\d/.test(words);
  return text.length < 80 && /[<>«»‹›←→|]/.test(text) && runs.filter(isTarget).length > 1;
}

function standsOut({ line }: Described): boolean {
  return line.boldLabel || line.displayed;
}

function describe(line: Line, label: Label, lines: readonly Line[]): Described {
  const traits = {
    place: line.place,
    within: line.within,
    labelPlace: line.labelPlace,
    bold: line.boldLabel,
    centered: line.paragraph.centered,
    link:
      line.link &&
      !lines
        .slice(line.at + 1, line.at + 3)
        .some((next) => next.prose && next.block.depth >= line.block.depth - 1),
    spelling: label.spelling.replace(/(?<=§)§|(?<=..)s$/i, ""),
    punctuation: label.punctuation,
    notation: label.notation === "roman",
    depth: line.block.depth,
    parts: label.key.length,
  };
  return { line, label, traits };
}

function listsOf(family: readonly Described[], survey: Survey, quoted: ReadonlySet<Line>): Candidate[][] {
  const { lines } = survey;
  const isBare = family[0]?.label.kind === "bare";
  const setOut = setOutAmong(isBare ? family.filter(standsOut) : family, lines);
  const empty = isBare ? new Set() : withoutWording(family, survey);
  const hasLevels = isLevelled(family);
  const looks = largestGroups(family, ({ traits }) =>
    Object.values({ ...traits, depth: isBare && !traits.bold && traits.depth }).join(),
  );
  const usual = looks.slice(0, MOST_LOOKS[isBare ? "bare" : "worded"]);
  // One section may hold any number of items, so what stands out or comes first is tried however rare.
  const rare = looks.filter(
    (look) =>
      !usual.includes(look) &&
      (standsOut(look[0] as Described) || look[0] === family[0] || look[0]?.traits.parts !== 1),
  );
  return [...usual, ...rare.slice(0, 4)].map((look) => {
    const model = look[look.length >> 1] as Described;
    return family.flatMap(({ line, label, traits }): Candidate[] => {
      const differences = TRAITS.reduce(
        (sum, trait) => sum + (traits[trait] === model.traits[trait] ? 0 : UNLIKE[trait]),
        0,
      );
      const unlike =
        differences * UNLIKE_FACTOR[isBare && !sharesMark(traits, model.traits) ? "bare" : "worded"];
      if (unlike > TOO_UNLIKE) return [];
      const faults = [
        label.opensQuote && LEADER.opensQuote,
        setOut.has(line) ? LEADER.setOut : quoted.has(line) && LEADER.quoted,
        line.introduced && LEADER.introduced,
        empty.has(line) && LEADER.noWording,
        isBare && opensLower(line.text.slice(label.end, label.end + 2)) && LEADER.goesOnLower,
        hasLevels && traits.parts !== model.traits.parts && LEADER.otherLevel,
      ];
      const gain = faults.reduce((sum: number, fault) => sum + (fault || 0), LEADER.any - unlike);
      return [
        { line, label, foreign: label.opensQuote || setOut.has(line) || quoted.has(line), unlike, gain },
      ];
    });
  });
}

function withoutWording(family: readonly Described[], survey: Survey): Set<Line> {
  const isEmpty = (member: Described, i: number): boolean => {
    const { line, label } = member;
    const next = family.slice(i + 1, i + 3).find((each) => each.line !== line);
    const wraps = line.text.length > label.end + 40 && !line.displayed;
    return !wraps && !survey.hasWording(member, next?.line.at ?? survey.lines.length);
  };
  return new Set(family.filter(isEmpty).map(({ line }) => line));
}

/** Both numbers are bold, or both have one kind of element to themselves. */
function sharesMark(a: Described["traits"], b: Described["traits"]): boolean {
  return a.bold === b.bold && Boolean(a.bold || (a.labelPlace && a.labelPlace === b.labelPlace));
}

/** Whether longer numbers are a level below the shorter ones, rather than insertions among them. */
function isLevelled(family: readonly Described[]): boolean {
  const parents = new Set<Described>();
  family.forEach((each, i) => {
    const next = family[i + 1]?.label.key;
    if (next?.length === each.label.key.length + 1 && each.label.key.every((part, at) => part === next[at]))
      parents.add(each);
  });
  const [model] = parents;
  if (!model) return false;
  const peers = family.filter(({ traits }) => TRAITS.every((trait) => traits[trait] === model.traits[trait]));
  return (parents.size > 1 || family.length < 6) && share(peers, (each) => parents.has(each)) >= 0.5;
}
