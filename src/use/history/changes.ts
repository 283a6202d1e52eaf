import { CatchlineError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { type Diff, diffNumber, diffNumbers } from "../../store/dataset/compare.js";
import { withCause } from "../../store/dataset/corrections.js";
import { documentAt, INDEX_FILE } from "../../store/dataset/layout.js";
import type { Dataset } from "../../store/dataset/read.js";
import { withMovesAcross } from "../../store/diff/across-chapters.js";
import type { ChapterDiff } from "../../store/diff/chapters.js";
import { Causes } from "./causes.js";
import { datasetAtMoment } from "./dataset-at.js";
import { momentOf } from "./moment.js";
import { gitIn, type Moment, readTimeline } from "./timeline.js";

export interface CommitChanges {
  commit: string;
  date: string;
  chapters: ChapterDiff[];
}

type Seen = { moment: Moment; dataset: Dataset };

const numbersOf = (files: Iterable<string>): string[] =>
  [...new Set([...files].flatMap((file) => documentAt(file)?.number ?? []))].sort(compareNumbers);

const isChange = ({ change }: ChapterDiff): boolean => change !== "none";

/** What changed between two commits or dates. A chapter whose files have equal hashes is not read. */
export async function diffBetween(
  directory: string,
  oldName: string,
  newName: string,
): Promise<{ diff: Diff; before: Seen; after: Seen }> {
  const open = async (name: string): Promise<Seen> => {
    const moment = await momentOf(directory, name);
    return { moment, dataset: datasetAtMoment(directory, moment) };
  };
  const [before, after] = [await open(oldName), await open(newName)];
  const flags = ["-r", "--name-only", "--no-renames", "--relative"];
  const files = await gitIn(directory).run([
    "diff-tree",
    ...flags,
    before.moment.commit,
    after.moment.commit,
  ]);
  const chapters = diffNumbers(before.dataset, after.dataset, numbersOf(files.split("\n")));
  const range = `${before.moment.commit}...${after.moment.commit}`;
  const commits = new Set((await gitIn(directory).run(["rev-list", range])).split("\n"));
  const causes = new Causes(await readTimeline(directory));
  return {
    diff: { chapters: chapters.filter(isChange).map((each) => causes.across(each, commits)) },
    before,
    after,
  };
}

/** The last commits that changed a chapter, newest first; none outside git. A chapter that comes or goes whole lists nothing. */
export async function recentChanges(directory: string, limit = 50): Promise<CommitChanges[]> {
  const timeline = await readTimeline(directory).catch((error: unknown) => {
    if (error instanceof CatchlineError && error.code === "no-history") return undefined;
    throw error;
  });
  if (!timeline) return [];
  const { steps, isCut } = timeline;
  const open = (i: number): Dataset | undefined => {
    const step = steps[i];
    const indexed = steps.findLast(({ files }, at) => at <= i && files.has(INDEX_FILE));
    return step && indexed?.files.get(INDEX_FILE) ? datasetAtMoment(directory, step) : undefined;
  };
  const causes = new Causes(timeline);
  const found: CommitChanges[] = [];
  let after = open(steps.length - 1);
  for (const [i, { commit, date, files }] of [...steps.entries()].reverse()) {
    // What the oldest commit of a shallow clone changed cannot be known.
    if (found.length >= limit || (i === 0 && isCut)) break;
    const before = open(i - 1);
    const chapters = numbersOf(files.keys())
      .flatMap((number) => briefDiff(before, after, number))
      .map((diff) => (files.has(INDEX_FILE) ? diff : withCause(diff, causes.at(i, diff.number ?? ""))));
    if (chapters.length > 0)
      found.push({ commit, date, chapters: withMovesAcross(chapters, after?.redirects() ?? {}) });
    after = before;
  }
  return found;
}

function briefDiff(before: Dataset | undefined, after: Dataset | undefined, number: string): ChapterDiff[] {
  const [was, is] = [before, after].map((each) =>
    each?.index.chapters.find((entry) => entry.number === number),
  );
  if (!was === !is) return before && after ? [diffNumber(before, after, number)].filter(isChange) : [];
  const editions = { old_edition: was?.edition ?? null, new_edition: is?.edition ?? null };
  const name = (is ?? was)?.name ?? null;
  return [{ number, name, change: is ? "added" : "removed", ...editions, sections: [], fields: [] }];
}
