import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CatchlineError } from "../../model/errors.js";
import { INDEX_FILE, isDatasetFile, REDIRECTS_FILE } from "../dataset/layout.js";
import { Ledger } from "../dataset/ledger.js";
import { readIndex } from "../dataset/read.js";
import { reindex } from "../dataset/reindex.js";
import { commitDataset } from "./commit.js";
import { type Git, gitFailure } from "./git.js";
import { lastPublished, markPublished } from "./last-pushed.js";
import { restoreLineEndings } from "./line-endings.js";
import { type PushTarget, pushTarget } from "./target.js";
import { verifyCommitted } from "./verify.js";

const ATTEMPTS = 5;
const OVERTAKEN = /\[rejected\]|cannot lock ref|failed to update ref|incorrect old value/;

/** Pushes the current branch. If the remote has moved on, it rebases and tries again; it never forces. */
export async function pushBranch(git: Git, scratchFolder: string, signal?: AbortSignal): Promise<void> {
  const target = await pushTarget(git);
  for (let attempt = 1; ; attempt++) {
    await catchUp(git, target, scratchFolder, signal);
    const result = await git.try(["push", "--porcelain", "--", target.remote, `HEAD:${target.ref}`], signal);
    if (result.ok) return markPublished(git, target);
    if (attempt === ATTEMPTS || !OVERTAKEN.test(result.stdout + result.stderr)) {
      throw gitFailure("push", result);
    }
    await sleep((attempt - 1) * 1000 * Math.random());
  }
}

/** It comes before the push, since a remote that was wound back would accept its purged commits again. */
async function catchUp(
  git: Git,
  target: PushTarget,
  scratchFolder: string,
  signal?: AbortSignal,
): Promise<void> {
  const published = await lastPublished(git, target);
  const upstream = await fetchTip(git, target, signal);
  if (!upstream) return;
  const holds = async (tip: string, commit: string): Promise<boolean> =>
    (await git.try(["merge-base", "--is-ancestor", commit, tip])).ok;
  const purged = published !== undefined && !(await holds(upstream, published));
  if (!purged && (await holds("HEAD", upstream))) return;
  const rebased = await rebaseApart(
    git,
    purged ? ["--onto", upstream, published] : [upstream],
    scratchFolder,
  );
  await git.run(["checkout", "--quiet", "-B", target.branch, rebased]);
  await verifyCommitted(git);
}

/** The remote's branch, or `undefined` if it has none yet. */
async function fetchTip(git: Git, target: PushTarget, signal?: AbortSignal): Promise<string | undefined> {
  const fetched = await git.try(["fetch", "--quiet", "--", target.readFrom, target.ref], signal);
  if (fetched.ok) return git.run(["rev-parse", "FETCH_HEAD"]);
  if (/couldn't find remote ref/i.test(fetched.stderr)) return undefined;
  // The user asked for a push, so what stands in the way of that is the better thing to report.
  await git.run(["push", "--dry-run", "--", target.remote, `HEAD:${target.ref}`], signal);
  throw gitFailure("fetch", fetched);
}

/** Rebases in a worktree of its own, so that neither a conflict nor a kill leaves the user's half done. */
async function rebaseApart(git: Git, onto: readonly string[], scratchFolder: string): Promise<string> {
  const worktree = join(scratchFolder, "rebase");
  const prefix = await git.run(["rev-parse", "--show-prefix"]);
  const attributes = join(scratchFolder, "attributes");
  // Two texts of a chapter are never blended line by line. The derived files are made again below.
  const rules = [
    ["**/*.json", "binary"],
    [INDEX_FILE, "keep"],
    [REDIRECTS_FILE, "keep"],
    ["pages/*", "keep"],
  ].map(([pattern, driver]) => `${JSON.stringify(prefix + pattern)} merge=${driver}\n`);
  writeFileSync(attributes, rules.join(""));
  const noHooks = `core.hooksPath=${join(scratchFolder, "no-hooks")}`;
  const apart = git.with([noHooks, `core.attributesFile=${attributes}`, "merge.keep.driver=true"], worktree);
  const clear = async (): Promise<void> => {
    rmSync(worktree, { recursive: true, force: true });
    await git.try(["worktree", "remove", "--force", "--force", worktree]);
  };

  await clear();
  try {
    await git.with([noHooks]).run(["worktree", "add", "--quiet", "--detach", worktree, "HEAD"]);
    const ours = await git.ask(["rev-parse", `HEAD:./${INDEX_FILE}`]);
    const result = await apart.try(["rebase", "--quiet", ...onto]);
    if (!result.ok) {
      const files = (await apart.ask(["diff", "--name-only", "--diff-filter=U"]))?.replaceAll("\n", ", ");
      if (!files) throw gitFailure("rebase", result);
      const advice =
        "the commit is kept but not pushed; drop it with git reset --keep @{upstream}, and crawl again";
      throw new CatchlineError("git", `the remote has a conflicting change to ${files}; ${advice}`);
    }
    const inDataset = apart.with([], join(worktree, prefix));
    const theirs = await apart.ask(["rev-parse", `HEAD:${prefix}${INDEX_FILE}`]);
    if (theirs && theirs !== ours) {
      const files = (await inDataset.run(["ls-files", "-z"])).split("\0").filter(isDatasetFile);
      restoreLineEndings(inDataset.folder, files);
      const head = readIndex(inDataset.folder);
      const ledgers = [new Ledger(readIndex(git.folder)), new Ledger(head)];
      reindex(inDataset.folder, { head, trustFiles: true, ledgers });
      await commitDataset(inDataset, scratchFolder);
    }
    return await apart.run(["rev-parse", "HEAD"]);
  } finally {
    await clear();
  }
}
