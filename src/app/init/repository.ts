import { mkdirSync } from "node:fs";
import { UsageError } from "../../model/errors.js";
import { Git } from "../../store/git/git.js";

/** GitHub reads workflows only at a repository's root, so the folder must be one. Returns what to tell the user. */
export async function makeRepositoryRoot(folder: string): Promise<string[]> {
  mkdirSync(folder, { recursive: true });
  const git = new Git(folder);
  const root = await git.ask(["rev-parse", "--show-toplevel"]);
  if (root && !(await git.ask(["rev-parse", "--show-prefix"]))) return [];
  if (root && (await git.ask(["ls-files"]))) {
    throw new UsageError(
      `${folder} is part of the repository ${root}, and GitHub reads workflows only at the root; run init there, or in a new folder`,
    );
  }
  await git.run(["init", "--quiet", "--initial-branch=main"]);
  return root ? [`${folder} lies inside ${root}, but is a repository of its own. Push it separately.`] : [];
}
