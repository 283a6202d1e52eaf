import type { Line } from "../../../src/read/lines/lines.js";
import type { WeighedReading } from "../../../src/toolkit.js";
import { type Degrees, evidenceFor, type PageFacts } from "./evidence.js";
import { compareLevels, type Weighed } from "./levels.js";
import { numberedReadings, type Reading } from "./readings.js";
import { Survey } from "./survey.js";
import { unnumberedReadings } from "./unnumbered.js";
import { EVIDENCE, NO_SECTIONS } from "./weights.js";

export interface Scored extends Weighed {
  score: number;
}

export interface Choice {
  /** Every reading that has sections, best first. */
  ranked: Scored[];
  /** The best of them, unless it loses to the reading that there are none. */
  winner: Reading | undefined;
}

const MOST_COMPARED = 12;
const MOST_SHOWN = 5;

/** Scores each way to cut the page, and takes the best. */
export function choose(lines: readonly Line[], quoted: ReadonlySet<Line>, page: PageFacts): Choice {
  const survey = new Survey(lines);
  const weighed = [...numberedReadings(survey, quoted), ...unnumberedReadings(lines)].map(
    (reading): Weighed => ({ reading, evidence: evidenceFor(reading, survey, page) }),
  );
  const ranking = (): Scored[] =>
    weighed
      .map(({ reading, evidence }) => ({ reading, evidence, score: scoreOf(evidence) }))
      .sort((a, b) => b.score - a.score);
  const sound = ranking()
    .filter(({ score }) => score > NO_SECTIONS)
    .slice(0, MOST_COMPARED);
  for (const outer of sound)
    for (const inner of sound) if (outer !== inner) compareLevels(outer, inner, survey);
  // What was too weak to be compared must not win because the others were.
  const isCompared = new Set(sound.map(({ reading }) => reading));
  const ranked = ranking().filter(({ reading, score }) => isCompared.has(reading) || score <= NO_SECTIONS);
  const [best] = ranked;
  return { ranked, winner: best && best.score > NO_SECTIONS ? best.reading : undefined };
}

function pointsFor(evidence: Degrees, kind: keyof Degrees): number {
  return Math.round(EVIDENCE[kind][0] * (evidence[kind] ?? 0) * 10) / 10;
}

const kindsIn = (evidence: Degrees): (keyof Degrees)[] => Object.keys(evidence) as (keyof Degrees)[];

function pointsOf(evidence: Degrees): WeighedReading["evidence"] {
  return kindsIn(evidence)
    .map((kind) => ({ reason: EVIDENCE[kind][1], points: pointsFor(evidence, kind) }))
    .filter(({ points }) => points !== 0);
}

function scoreOf(evidence: Degrees): number {
  let sum = 0;
  for (const kind of kindsIn(evidence)) if (evidence[kind] !== 0) sum += pointsFor(evidence, kind);
  return Math.round(sum * 10) / 10;
}

/** The best readings as `inspect` shows them. */
export function explain({ ranked }: Choice): WeighedReading[] {
  const none = {
    description: "no sections",
    score: NO_SECTIONS,
    evidence: [{ reason: "what any other reading must beat", points: NO_SECTIONS }],
  };
  const shown = ranked.slice(0, MOST_SHOWN).map(({ reading, score, evidence }) => ({
    description: reading.description,
    score,
    evidence: pointsOf(evidence),
  }));
  return [none, ...shown].sort((a, b) => b.score - a.score);
}
