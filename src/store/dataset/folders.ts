import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { CatchlineError, codeOf } from "../../model/errors.js";
import { hideFromGit } from "../disk/ignore.js";
import { writeFault } from "../disk/write.js";
import { FOLDERS, stateFolder } from "./layout.js";

export function datasetFolders(directory: string): string[] {
  return ["", ...Object.values(FOLDERS)].map((each) => join(directory, each));
}

/** Makes a source's state folder, and returns it. A folder that cannot be written fails here, before any work. */
export function prepareFolders(out: string, source: string): string {
  const state = join(stateFolder(out), source);
  let at = out;
  try {
    mkdirSync(state, { recursive: true });
    hideFromGit(stateFolder(out));
    for (const folder of [state, ...datasetFolders(join(out, source))].filter(existsSync)) {
      at = folder;
      accessSync(folder, constants.W_OK);
    }
  } catch (cause) {
    const why = codeOf(cause) === "ENOTDIR" ? "it is not a folder" : writeFault(cause);
    throw new CatchlineError("unwritable", `cannot write to ${at}: ${why}`, { cause });
  }
  return state;
}
