import { chunkWhile } from "../../../src/sequence/index.js";
import { excerpt } from "../../../src/toolkit.js";
import { isAttachment, isTransitory } from "../evidence/divisions.js";
import type { Line } from "../evidence/lines.js";
import { rankOf, share } from "../evidence/tally.js";
import type { Label } from "../labels/label.js";
import { isFirst, rises, stepBetween } from "../labels/succession.js";
import { fold } from "../words/fold.js";
import { TRANSITORY } from "../words/labels.js";
import { type Candidate, candidateLists } from "./candidates.js";
import { bestChain, divisionAbove } from "./chain.js";
import type { Survey } from "./survey.js";

/** A line that starts a section. */
export interface Leader {
  line: Line;
  label: Label | undefined;
}

/** One way to cut the page into sections. */
export interface Reading {
  description: string;
  leaders: Leader[];
  /** Its first label, which stands for them all. */
  label: Label | undefined;
  /** Leaders whose numbers start again, and whether a heading explains it. */
  restarts: Map<Leader, boolean>;
  /** Lines that look just like its leaders and do not fit. */
  strays: Candidate[];
  /** The share of its leaders that are in the words of another law. */
  foreign: number;
}

/** The best chain of each family of labels. */
export function numberedReadings(survey: Survey, quoted: ReadonlySet<Line>): Reading[] {
  const { lines } = survey;
  const attachments = lines
    .filter((line) => !quoted.has(line) && !line.introduced && (isAttachment(line) || isTransitory(line)))
    .map(({ at }) => at);
  const readings = new Map<string, Reading>();
  const chains = candidateLists(survey, quoted).flatMap((candidates) => {
    // A section that has a page to itself is in no sequence, so any list inside it would make a better chain.
    const usual = candidates.filter(({ unlike }) => unlike === 0);
    const [first] = usual;
    const mayStandAlone =
      first &&
      usual.length === 1 &&
      (first.label.kind === "unit" || first.label.key.length > 1 || first.line.boldLabel);
    return [
      { candidates, whole: bestChain(candidates, lines) },
      ...(mayStandAlone ? [{ candidates: usual, whole: usual }] : []),
    ];
  });
  for (const { candidates, whole } of chains) {
    const { leaders, restarts } = ownRuns(whole, survey, attachments);
    const [first] = leaders;
    if (!first) continue;
    const inChain = new Set(whole.map(({ line }) => line));
    const isAttached = (at: number): boolean =>
      rankOf(attachments, at) > rankOf(attachments, leaders.at(-1)?.line.at ?? 0);
    const strays = candidates.filter(
      (each) =>
        each.unlike < 0.5 &&
        each.label.key.length > 1 === first.label.key.length > 1 &&
        !each.foreign &&
        !inChain.has(each.line) &&
        !isAttached(each.line.at),
    );
    const description = `${leaders.length > 1 ? `${leaders.length} sections` : "one section"} labelled like ${excerpt(first.line.text.slice(0, first.label.end).trim())}`;
    const foreign = leaders.filter((each) => each.foreign).length / leaders.length;
    const key = first.label.word + leaders.map(({ line }) => line.at).join();
    if (!readings.has(key))
      readings.set(key, { description, leaders, label: first.label, restarts, strays, foreign });
  }
  return [...readings.values()];
}

/** Where numbers start again in a schedule or among transitory articles, the law's own have ended. */
function ownRuns(
  chain: readonly Candidate[],
  survey: Survey,
  attachments: readonly number[],
): { leaders: Candidate[]; restarts: Reading["restarts"] } {
  const { lines } = survey;
  const goesOn = (a: Candidate, b: Candidate): boolean => {
    const step = stepBetween(a.label, b.label);
    return rises(step) || (step === "same" && !(isFirst(b.label) && divisionAbove(b, lines)));
  };
  const leaders: Candidate[] = [];
  const restarts: Reading["restarts"] = new Map();
  const runs = [...chunkWhile(chain, goesOn)];
  // A contents list may count just as the sections do.
  const worded = runs.filter(
    (run) =>
      run.length < 2 ||
      share(run.slice(1), ({ line }, i) => survey.hasWording(run[i] as Candidate, line.at)) > 0.2,
  );
  for (const run of worded.length > 0 ? worded : runs) {
    const [first] = run;
    const last = leaders.at(-1);
    if (last) {
      const from = rankOf(attachments, last.line.at);
      const between = attachments.slice(from, rankOf(attachments, first.line.at));
      // A decree may approve a whole code that is printed as its annex.
      const isTheLaw =
        first.label.kind === "unit" &&
        run.length > leaders.length &&
        leaders.length < 10 &&
        !between.some((at) => TRANSITORY.test(fold(lines[at]?.text ?? "")));
      if (between.length > 0 && !isTheLaw) break;
      restarts.set(first, divisionAbove(first, lines) !== undefined);
    }
    for (const leader of run) leaders.push(leader);
  }
  return { leaders, restarts };
}
