import type { Label } from "../../../src/read/language/labels/label.js";
import { isFirst, rises, stepBetween } from "../../../src/read/language/labels/succession.js";
import { fold } from "../../../src/read/language/words/fold.js";
import { TRANSITORY } from "../../../src/read/language/words/labels.js";
import { isContentsTitle } from "../../../src/read/language/words/sites.js";
import type { Line } from "../../../src/read/lines/lines.js";
import { rankOf, share } from "../../../src/read/lines/tally.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import { bestChain, divisionAbove } from "../../../src/read/passes/order.js";
import { chunkWhile } from "../../../src/sequence/index.js";
import { excerpt } from "../../../src/toolkit.js";
import { type Candidate, candidateLists } from "./candidates.js";
import type { Survey } from "./survey.js";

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
  const attachments = survey.attachments.filter((at) => !quoted.has(lines[at] as Line));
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
    const key = first.label.word + leaders.map(({ line }) => line.at).join();
    if (readings.has(key)) continue;
    const strays = straysOf(candidates, whole, leaders, attachments);
    const description = `${leaders.length > 1 ? `${leaders.length} sections` : "one section"} labelled like ${excerpt(first.line.text.slice(0, first.label.end).trim())}`;
    const foreign = share(leaders, (each) => each.foreign);
    readings.set(key, { description, leaders, label: first.label, restarts, strays, foreign });
  }
  return [...readings.values()];
}

/** The candidates that are like the leaders, are not in their chain, and stand in no schedule after them. */
function straysOf(
  candidates: readonly Candidate[],
  chain: readonly Candidate[],
  leaders: readonly Candidate[],
  attachments: readonly number[],
): Candidate[] {
  const hasParts = (leaders[0] as Candidate).label.key.length > 1;
  const attached = attachments[rankOf(attachments, (leaders.at(-1) as Candidate).line.at)] ?? Infinity;
  let next = 0;
  return candidates.filter(({ line, label, unlike, foreign }) => {
    if (unlike >= 0.5 || label.key.length > 1 !== hasParts || foreign || line.at > attached) return false;
    // Both lists are in the page's order.
    while (next < chain.length - 1 && (chain[next] as Candidate).line.at < line.at) next++;
    return chain[next]?.line !== line;
  });
}

const LONGEST_ENTRY = 120;

/** Under the title of a contents list, names are no wording even if they end in a stop. */
function isTitledList(run: readonly Candidate[], survey: Survey): boolean {
  const at = run[0]?.line.at ?? 0;
  return (
    survey.lines.slice(Math.max(at - 4, 0), at).some(({ text }) => isContentsTitle(text)) &&
    run.slice(1).every(({ line }, i) => survey.prose(run[i]?.line.at, line.at) < LONGEST_ENTRY)
  );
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
      (share(run.slice(1), ({ line }, i) => survey.hasWording(run[i] as Candidate, line.at)) > 0.2 &&
        !(runs.length > 1 && isTitledList(run, survey))),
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
