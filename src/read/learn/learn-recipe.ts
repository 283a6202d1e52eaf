import { UsageError } from "../../model/errors.js";
import { Ledger } from "../lines/ledger.js";
import type { Line } from "../lines/lines.js";
import { cutsFirst, RuledPage } from "../recipe/ruled-page.js";
import { type Example, PASSES, type Pass, type Rule } from "../recipe/rules.js";
import type { Scraper } from "../scraper/scraper.js";
import { chapterRule } from "./chapter-rule.js";
import { withLastRules } from "./last-rules.js";
import { beliefsOf } from "./leader-beliefs.js";
import { type LearnedLeaders, learnLeaders } from "./leader-rules.js";
import { type Located, Locator } from "./locate.js";
import { learnNames } from "./name-rules.js";
import { overlay } from "./overlay.js";
import { learnParts } from "./part-rules.js";
import { propose, proposeAround } from "./proposal.js";
import { RoleLearner } from "./role-rules.js";
import { spread } from "./spread.js";
import { type NamedPage, type Sample, type Truth, truthOf } from "./truth.js";
import { lettersOf } from "./words.js";

export interface Lesson {
  pages: readonly NamedPage[];
  /** The reader whose account of the pages is the evidence. */
  proposer: Scraper["read"];
  /** Each names one of the pages. */
  examples: readonly Example[];
  /** The rules that a person wrote, which stay. */
  written: readonly Rule[];
  isTimeUp: () => boolean;
}

export interface Learned {
  passes: Pass[];
  rules: Rule[];
}

/** The samples under some rules that cut paragraphs, with their leaders learned and the examples laid over them. */
interface Study {
  samples: Sample[];
  passes: Pass[];
  located: Located[];
  leading: LearnedLeaders;
  corrected: Map<Line, Truth>;
}

/** These take lines out before any rule sees them. */
const PREPARING: Pass[] = ["stamps", "permalinks", "printing", "footnotes", "contents"];

export const nameOfExample = ({ number, name, page }: Example): string =>
  `${number ?? name ?? "with no number"} of ${page}`;

/** Pure: pages and examples in, rules out. `undefined` if nothing shows where a section starts. */
export function learnRecipe(lesson: Lesson): Learned | undefined {
  const { written, isTimeUp } = lesson;
  // A rule for the law takes all that is left, so it goes last.
  const firstRules = written.slice(0, written.findLastIndex(({ is }) => is !== "law" && is !== "matter") + 1);
  let cuts: Rule[] = [];
  let study = studyPages(lesson, firstRules, cuts);
  const splits = study.leading.rules.flatMap(({ text, ...rule }) =>
    text?.startsWith("(?<=") ? [{ ...rule, words: text }] : [],
  );
  cuts = [...learnParts("furniture", study.samples, study.corrected).filter(cutsFirst), ...splits];
  if (cuts.length > 0) study = studyPages(lesson, firstRules, cuts);
  const { samples, leading, corrected } = study;
  const fixed = [...firstRules, ...cuts, ...leading.rules];
  if (!fixed.some(({ is }) => is === "leader")) return undefined;

  const asides = (["credit", "note", "furniture"] as const)
    .flatMap((role) => learnParts(role, samples, corrected))
    .filter((rule) => !cutsFirst(rule));
  fixed.push(...learnNames(samples, [...fixed, ...asides], corrected), ...asides);
  const withSections = samples.filter((_, i) => leading.leaders[i]?.length);
  const roles = new RoleLearner(withSections, fixed).learn(isTimeUp);
  const chapter = fixed.some(({ is }) => is === "chapter")
    ? []
    : chapterRule(withSections, [...fixed, ...roles]);
  const rules = withLastRules(
    samples,
    [...fixed, ...chapter, ...roles, ...written.slice(firstRules.length)],
    written,
  );
  const passes = PASSES.filter((pass) => study.passes.includes(pass) || leading.passes.includes(pass));
  return { passes, rules };
}

function studyPages(lesson: Lesson, written: readonly Rule[], cuts: readonly Rule[]): Study {
  const rules = [...written, ...cuts];
  const { samples, passes, located } = prepare(lesson, rules);
  const beliefs = beliefsOf(samples, located);
  const leading = learnLeaders(samples, beliefs, rules);
  samples.forEach((sample, i) => {
    const leaders = leading.leaders[i] ?? [];
    const proposed = sample.ruled.lines.filter((line) => truthOf(sample, line).role === "leader");
    const isAsProposed =
      leaders.length === proposed.length && leaders.every(({ line }, at) => line === proposed[at]);
    if (!isAsProposed) sample.truths = leaders.length > 0 ? proposeAround(sample.ruled, leaders) : new Map();
  });
  const corrected = overlay(located);
  spread(samples, corrected);
  return { samples, passes, located, leading, corrected };
}

/** With all the passes that the pages need, but none that takes away an example's wording. */
function prepare(
  { pages, proposer, examples }: Lesson,
  rules: readonly Rule[],
): Pick<Study, "samples" | "passes" | "located"> {
  const samplesBy = (passes: Pass[]): Sample[] =>
    pages.map(({ name, page }) => {
      const ruled = new RuledPage(page, { rules, passes }, new Ledger(() => {}));
      const truths = propose(ruled, proposer);
      ruled.confirmContents(
        [...truths]
          .flatMap(([line, { role, label }]) => (role === "leader" ? { line, label } : []))
          .sort((a, b) => a.line.at - b.line.at),
      );
      return { name, page, ruled, truths };
    });
  const choices = [
    PREPARING,
    ...PREPARING.toReversed().map((left) => PREPARING.filter((pass) => pass !== left)),
    [],
  ];
  let lost: Example | undefined;
  for (const passes of choices) {
    const samples = samplesBy(passes);
    const locators = new Map(
      samples.flatMap((sample) =>
        examples.some(({ page }) => page === sample.name) ? [[sample.name, new Locator(sample)]] : [],
      ),
    );
    const located = examples.map((example) => locators.get(example.page)?.locate(example));
    lost = examples[located.indexOf(undefined)];
    if (lost) continue;
    for (const each of located) refuseMissingAsides(each as Located);
    const isNeeded = (pass: Pass): boolean =>
      (pass !== "printing" && pass !== "permalinks") ||
      samples.some(({ ruled }) => ruled.evidence.changedBy.includes(pass));
    return { samples, passes: passes.filter(isNeeded), located: located as Located[] };
  }
  throw new UsageError(`the example ${nameOfExample(lost as Example)}: its wording is not on that page`);
}

/** A credit or a note may be a footnote, or be hidden until it is pointed at. */
function refuseMissingAsides({ example, sample, missing }: Located): void {
  const all = missing.length > 0 ? lettersOf(sample.page.selection.tree.$.root().text()) : "";
  const lost = missing.find((aside) => !all.includes(lettersOf(aside.split("…")[0]).slice(0, 20)));
  if (lost !== undefined)
    throw new UsageError(`the example ${nameOfExample(example)}: "${lost.slice(0, 60)}" is not on that page`);
}
