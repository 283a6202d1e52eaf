import { sha256 } from "../disk/write.js";
import type { Git } from "./git.js";
import type { PushTarget } from "./target.js";

/** Enough of a reflog, and short enough for a command line on Windows. */
const REMEMBERED = 300;

/** The newest commit of HEAD that the remote is known to have held. Only what follows it is ours to push. */
export async function lastPublished(git: Git, target: PushTarget): Promise<string | undefined> {
  const tips = [await git.ask(["rev-parse", "--verify", "--quiet", markOf(target)])];
  if (target.readFrom === target.remote) {
    const tracking = target.ref.replace("refs/heads/", () => `refs/remotes/${target.remote}/`);
    const reflog = await git.ask(["rev-list", "--walk-reflogs", `-${REMEMBERED}`, tracking, "--"]);
    tips.push(
      await git.ask(["rev-parse", "--verify", "--quiet", tracking]),
      // This alone sees the value from before the reflog's first entry, which is the clone's.
      await git.ask(["merge-base", "--fork-point", tracking, "HEAD"]),
      ...(reflog?.split("\n") ?? []),
    );
  }
  const known = tips.filter((tip): tip is string => Boolean(tip));
  return known.length > 0 ? git.ask(["merge-base", "HEAD", ...known]) : undefined;
}

/** For targets that git keeps no tracking branch of, such as a bare address. */
export async function markPublished(git: Git, target: PushTarget): Promise<void> {
  await git.try(["update-ref", markOf(target), "HEAD"]);
}

function markOf({ readFrom, ref }: PushTarget): string {
  return `refs/catchline/${sha256(`${readFrom} ${ref}`).slice(0, 16)}`;
}
