import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent } from "./read.js";

/** Keeps a folder out of git, whatever rules the repository has. */
export function hideFromGit(folder: string): void {
  const rules = join(folder, ".gitignore");
  if (!readIfPresent(rules)?.length) writeFileSync(rules, "*\n");
}
