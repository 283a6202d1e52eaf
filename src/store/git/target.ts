import { CatchlineError } from "../../model/errors.js";
import { redact } from "../../model/log.js";
import type { Git } from "./git.js";

export interface PushTarget {
  branch: string;
  /** A remote's name, or an address. */
  remote: string;
  /** The branch's full name there. */
  ref: string;
  /** Where to read that branch: not `remote`, if that fetches from one address and pushes to another. */
  readFrom: string;
}

/** Where the current branch is pushed, in git's own order of settings. It asks nothing of the network. */
export async function pushTarget(git: Git): Promise<PushTarget> {
  const branch = (await git.ask(["symbolic-ref", "HEAD"]))?.replace(/^refs\/heads\//, "");
  if (!branch) {
    throw new CatchlineError("git", "cannot push: no branch is checked out (detached HEAD); use git switch");
  }
  const setting = (key: string): Promise<string | undefined> => git.ask(["config", key]);
  const remotes = (await git.run(["remote"])).split("\n").filter(Boolean);
  const upstream = await setting(`branch.${branch}.remote`);
  const remote =
    (await setting(`branch.${branch}.pushRemote`)) ||
    (await setting("remote.pushDefault")) ||
    // "." is this repository, and pushing there publishes nothing.
    (upstream !== "." && upstream) ||
    (remotes.length === 1 && remotes[0]) ||
    "origin";
  const pushUrl = await git.ask(["remote", "get-url", "--push", "--", remote]);
  if (!pushUrl && !/[:/\\]/.test(remote)) {
    throw new CatchlineError(
      "git",
      `cannot push: there is no remote "${redact(remote)}"; use git remote add`,
    );
  }
  const ref = (remote === upstream && (await setting(`branch.${branch}.merge`))) || `refs/heads/${branch}`;
  const fetchUrl = await git.ask(["remote", "get-url", "--", remote]);
  return { branch, remote, ref, readFrom: pushUrl && pushUrl !== fetchUrl ? pushUrl : remote };
}
