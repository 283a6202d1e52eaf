import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { CatchlineError } from "../../model/errors.js";
import { INDEX_FILE } from "../../store/dataset/layout.js";
import { isDataset, notADataset } from "../../store/dataset/read.js";
import { Git, gitFailure } from "../../store/git/git.js";

export interface Moment {
  commit: string;
  /** When the commit was authored, in UTC. Unlike the committer's date, a rebase keeps it. */
  date: string;
}

export interface TimelineStep extends Moment {
  /** The blob of each file that the commit changed; null for one that it deleted. */
  files: Map<string, string | null>;
}

export interface Timeline {
  directory: string;
  /** The commits that changed the dataset, oldest first. */
  steps: TimelineStep[];
  /** Whether a shallow clone has cut off what came before the first step. */
  isCut: boolean;
}

export const SHALLOW = "this is a shallow clone, which lacks earlier commits; run git fetch --unshallow";

export const isoTime = (seconds: string): string =>
  new Date(Number(seconds) * 1000).toISOString().replace(".000", "");

/** A user's own settings must not change what is parsed. */
export const gitIn = (directory: string): Git =>
  new Git(directory, ["log.showSignature=false", "log.follow=false", "core.quotePath=false"]);

export async function isShallow(directory: string): Promise<boolean> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) throw notADataset(directory);
  const noHistory = new CatchlineError(
    "no-history",
    `${directory} is not in a git repository, so it has no history; crawl with --commit to keep one`,
  );
  // Asked first, so that a dataset outside git can be used where git is not installed.
  if (!hasGitFolderAbove(realpathSync(directory))) throw noHistory;
  const result = await gitIn(directory).try(["rev-parse", "--is-shallow-repository"]);
  if (result.ok) return result.stdout.toString().trim() === "true";
  throw result.stderr.includes("not a git repository") ? noHistory : gitFailure("rev-parse", result);
}

function hasGitFolderAbove(folder: string): boolean {
  return (
    existsSync(join(folder, ".git")) || (dirname(folder) !== folder && hasGitFolderAbove(dirname(folder)))
  );
}

/** Follows first parents only, so that a merge counts once, when it reached this branch. */
export async function readTimeline(directory: string): Promise<Timeline> {
  const shallow = await isShallow(directory);
  const git = gitIn(directory);
  const flags = "--first-parent -m --root --raw --no-abbrev --no-renames --no-color --relative --reverse";
  const output = (await git.ask(["rev-parse", "--verify", "--quiet", "HEAD"]))
    ? await git.run(["log", ...flags.split(" "), "--format=%H %at %P", "HEAD", "--", "."])
    : "";
  const steps: TimelineStep[] = [];
  let isCut = false;
  for (const line of output.split("\n").filter(Boolean)) {
    const [, blob, file] = /^:\d+ \d+ \w+ (\w+) \w+\t(.+)$/.exec(line) ?? [];
    if (blob && file) {
      steps.at(-1)?.files.set(file, /^0+$/.test(blob) ? null : blob);
      continue;
    }
    const [commit = "", time = "", parent] = line.split(" ");
    if (steps.length === 0) isCut = shallow && !parent;
    steps.push({ commit, date: isoTime(time), files: new Map() });
  }
  const first = steps.findIndex(({ files }) => files.has(INDEX_FILE));
  if (first >= 0) return { directory, steps: steps.slice(first), isCut: isCut && first === 0 };
  if (!isDataset(directory)) throw notADataset(directory);
  throw new CatchlineError(
    "no-history",
    `${directory} has never been committed, so it has no history; crawl with --commit to keep one`,
  );
}
