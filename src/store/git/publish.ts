import { existsSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CatchlineError, UsageError } from "../../model/errors.js";
import { acquireLock } from "../disk/lock.js";
import { commitDataset } from "./commit.js";
import { Git } from "./git.js";
import { pushBranch } from "./push.js";
import { pushTarget } from "./target.js";
import { verifyCommitted } from "./verify.js";

const WAIT_FOR_OTHER_SOURCE_MS = 10 * 60_000;
const WAIT_FOR_ORPHANED_GIT_MS = 3_000;
/** An address that cannot be anyone's, for machines where git knows no user. */
const FALLBACK_IDENTITY = { "user.name": "catchline", "user.email": "catchline@localhost.invalid" };

interface Published {
  commit: string | null;
  pushed: boolean;
}

export async function checkRepository(directory: string, { push = false } = {}): Promise<void> {
  let nearest = resolve(directory);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  const git = new Git(nearest);
  const { ok, stderr } = await git.try(["rev-parse", "--show-toplevel"]);
  if (ok) {
    await refuseUnfinishedWork(git, directory);
    if (push) await pushTarget(git);
    return;
  }
  const why = /not a git repo/.test(stderr)
    ? 'it is not in a git repository; "catchline init" makes one'
    : stderr.trim();
  throw new UsageError(`cannot commit ${directory}: ${why}`);
}

async function refuseUnfinishedWork(git: Git, directory: string): Promise<void> {
  const gitFolder = await git.run(["rev-parse", "--absolute-git-dir"]);
  const marks = ["rebase-merge", "rebase-apply", "MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD"];
  if (marks.some((mark) => existsSync(join(gitFolder, mark)))) {
    throw new CatchlineError(
      "git",
      `cannot commit ${directory}: a rebase or a merge is unfinished; see git status`,
    );
  }
}

/** Commits a dataset, and pushes if asked. `result` is filled as it goes, since a commit outlives a failed push. */
export async function publish(
  directory: string,
  {
    push,
    signal,
    configFile,
  }: { push: boolean; signal: AbortSignal | undefined; configFile?: string | undefined },
  result: Published,
): Promise<void> {
  const git = await withIdentity(new Git(directory));
  const scratchFolder = join(await git.run(["rev-parse", "--absolute-git-dir"]), "catchline");
  const lock = await acquireLock(scratchFolder, `the repository of ${directory}`, WAIT_FOR_OTHER_SOURCE_MS);
  try {
    if (lock.afterCrash) await clearDeadLocks(git);
    const committed = await commitDataset(git, scratchFolder, configFile);
    if (committed) result.commit = await git.run(["rev-parse", "HEAD"]);
    await verifyCommitted(git);
    // Even with nothing new, an earlier run's commit may be waiting.
    if (push) await pushBranch(git, scratchFolder, signal);
    if (push && committed) result.commit = await git.run(["rev-parse", "HEAD"]);
    result.pushed = push;
  } finally {
    lock.release();
  }
}

async function withIdentity(git: Git): Promise<Git> {
  const missing: string[] = [];
  for (const [key, value] of Object.entries(FALLBACK_IDENTITY)) {
    if (!(await git.ask(["config", key]))) missing.push(`${key}=${value}`);
  }
  return git.with(missing);
}

/** Only after one of our own runs died in git: any other lock is someone else's to clear. */
async function clearDeadLocks(git: Git): Promise<void> {
  const branch = await git.ask(["symbolic-ref", "HEAD"]);
  const paths: string[] = [];
  for (const name of ["index", "HEAD", ...(branch ? [branch] : [])]) {
    paths.push(resolve(git.folder, await git.run(["rev-parse", "--git-path", `${name}.lock`])));
  }
  const giveUpAt = Date.now() + WAIT_FOR_ORPHANED_GIT_MS;
  while (paths.some(existsSync) && Date.now() < giveUpAt) await sleep(50);
  for (const path of paths) rmSync(path, { force: true });
}
