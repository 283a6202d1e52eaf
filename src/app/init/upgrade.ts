import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../model/errors.js";
import { writeAtomically } from "../../store/disk/write.js";
import { packSelf } from "./pack.js";
import { TARBALL_FILE, WORKFLOW_FILE } from "./workflows/plan.js";

export function runsTarball(folder: string): boolean {
  const workflow = join(folder, WORKFLOW_FILE);
  return existsSync(workflow) && readFileSync(workflow, "utf8").includes(TARBALL_FILE);
}

/** Replaces a repository's catchline with the running one, and returns the tarball's path. */
export function upgradeRepository(folder: string): string {
  if (!runsTarball(folder)) {
    throw new UsageError(
      `${folder} has no workflow that runs ${TARBALL_FILE}; set CATCHLINE_PACKAGE in ${WORKFLOW_FILE} to ./${TARBALL_FILE}, or run init without --upgrade`,
    );
  }
  const path = join(folder, TARBALL_FILE);
  writeAtomically(path, packSelf());
  return path;
}
