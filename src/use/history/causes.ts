import type { DatasetIndex } from "../../model/dataset-index.js";
import { diffNumber } from "../../store/dataset/compare.js";
import { causeBetween, listedIn, withCause } from "../../store/dataset/corrections.js";
import { fileOf, INDEX_FILE } from "../../store/dataset/layout.js";
import type { Dataset } from "../../store/dataset/read.js";
import type { ChapterDiff } from "../../store/diff/chapters.js";
import { datasetAtMoment } from "./dataset-at.js";
import type { Timeline, TimelineStep } from "./timeline.js";

/** Tells, from the indexes in a dataset's commits, which changes were corrections. */
export class Causes {
  readonly #indexes = new Map<number, DatasetIndex | undefined>();

  constructor(private readonly timeline: Timeline) {}

  at(step: number, chapter: string): ReturnType<typeof causeBetween> {
    // A commit that was rebased for a push leaves its index to a later one.
    const indexed = this.timeline.steps.findIndex(({ files }, at) => at >= step && files.has(INDEX_FILE));
    const [before, after] = [step - 1, indexed].map((each) =>
      listedIn(this.#index(each), "chapter", chapter),
    );
    return causeBetween(before, after);
  }

  /** Over several commits, a section is "corrected" if the law changed it in none. */
  across(diff: ChapterDiff, commits: ReadonlySet<string>): ChapterDiff {
    const { number } = diff;
    if (number === null || diff.change === "added" || diff.change === "removed") return diff;
    const steps = this.timeline.steps.flatMap(({ commit, files }, step) =>
      commits.has(commit) && files.has(fileOf("chapter", number)) ? [step] : [],
    );
    if (steps.length < 2 || steps.some((step) => !this.#index(step - 1) || !this.#index(step))) return diff;
    const { uncertain: _, ...plain } = diff;
    if (!steps.some((step) => this.at(step, number))) return plain;
    const diffs = steps.map((step) => diffNumber(this.#dataset(step - 1), this.#dataset(step), number));
    return withCause(plain, {
      same_law: diffs.every(({ change }) => change === "corrected" || change === "none"),
      changed: diffs.flatMap(({ sections }) =>
        sections.flatMap((s) => (s.change === "corrected" ? [] : s.id)),
      ),
      uncertain: diffs.some(({ uncertain }) => uncertain),
    });
  }

  #dataset(step: number): Dataset {
    return datasetAtMoment(this.timeline.directory, this.timeline.steps[step] as TimelineStep);
  }

  #index(step: number): DatasetIndex | undefined {
    if (!this.#indexes.has(step)) {
      const indexed = this.timeline.steps.findLast(({ files }, at) => at <= step && files.has(INDEX_FILE));
      this.#indexes.set(step, indexed?.files.get(INDEX_FILE) ? this.#dataset(step).index : undefined);
    }
    return this.#indexes.get(step);
  }
}
