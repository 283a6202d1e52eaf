import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { indexSchema } from "../../model/dataset-index.js";
import { CatchlineError } from "../../model/errors.js";
import { INDEX_FILE, REDIRECTS_FILE } from "../dataset/layout.js";
import { readFile } from "../dataset/read.js";
import { reindex } from "../dataset/reindex.js";
import { commitDataset } from "./commit.js";
import { type Git, gitFailure } from "./git.js";

const ATTEMPTS = 5;
const OVERTAKEN = /\[rejected\]|cannot lock ref|failed to update ref|incorrect old value/;

/** Pushes the current branch. If the remote has moved on, it rebases and tries again; it never forces. */
export async function pushBranch(git: Git, scratchFolder: string, signal?: AbortSignal): Promise<void> {
  const branch = await git.ask(["symbolic-ref", "--short", "HEAD"]);
  if (!branch) throw new CatchlineError("git", "cannot push: no branch is checked out");
  const remote = (await git.ask(["config", `branch.${branch}.remote`])) ?? "origin";
  const ref = (await git.ask(["config", `branch.${branch}.merge`])) ?? `refs/heads/${branch}`;
  for (let attempt = 1; ; attempt++) {
    const result = await git.try(["push", "--porcelain", "--", remote, `HEAD:${ref}`], signal);
    if (result.ok) return;
    if (attempt === ATTEMPTS || !OVERTAKEN.test(result.stdout + result.stderr)) {
      throw gitFailure("push", result);
    }
    await sleep((attempt - 1) * 1000 * Math.random());
    await git.run(["fetch", "--quiet", "--", remote, ref], signal);
    const rebased = await rebaseApart(git, await git.run(["rev-parse", "FETCH_HEAD"]), scratchFolder);
    await git.run(["checkout", "--quiet", "-B", branch, rebased]);
  }
}

/** Rebases in a worktree of its own, so that neither a conflict nor a kill leaves the user's half done. */
async function rebaseApart(git: Git, upstream: string, scratchFolder: string): Promise<string> {
  const worktree = join(scratchFolder, "rebase");
  const prefix = await git.run(["rev-parse", "--show-prefix"]);
  const attributes = join(scratchFolder, "attributes");
  // Two texts of a chapter are never blended line by line. The derived files are made again below.
  const rules = [
    ["**/*.json", "binary"],
    [INDEX_FILE, "keep"],
    [REDIRECTS_FILE, "keep"],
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
    const result = await apart.try(["rebase", "--quiet", upstream]);
    if (!result.ok) {
      const files = (await apart.ask(["diff", "--name-only", "--diff-filter=U"]))?.replaceAll("\n", ", ");
      if (!files) throw gitFailure("rebase", result);
      const advice =
        "the commit is kept but not pushed; drop it with git reset --keep @{upstream}, and crawl again";
      throw new CatchlineError("git", `the remote has a conflicting change to ${files}; ${advice}`);
    }
    const inDataset = apart.with([], join(worktree, prefix));
    if (ours !== (await apart.ask(["rev-parse", `HEAD:${prefix}${INDEX_FILE}`]))) {
      const head = readFile(join(inDataset.folder, INDEX_FILE), indexSchema);
      reindex(inDataset.folder, { head, trustFiles: true });
      await commitDataset(inDataset, scratchFolder);
    }
    return await apart.run(["rev-parse", "HEAD"]);
  } finally {
    await clear();
  }
}
