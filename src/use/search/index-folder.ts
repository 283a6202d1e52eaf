import { accessSync, constants, lstatSync, mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { CatchlineError } from "../../model/errors.js";
import { stateFolder } from "../../store/dataset/layout.js";
import { hideFromGit } from "../../store/disk/ignore.js";
import { sha256, writeFault } from "../../store/disk/write.js";

/** The folder for a dataset's index: with the cache, or a temporary one where that cannot be written. */
export function indexFolder(directory: string, source: string, cache: string | undefined): string {
  const root = cache ?? join(stateFolder(dirname(resolve(directory))), "cache");
  try {
    return prepared(join(root, source, "search"));
  } catch {
    try {
      return prepared(join(privateFolder(), sha256(resolve(directory)).slice(0, 16)));
    } catch (cause) {
      const message = `cannot keep a search index in ${root} or ${tmpdir()}: ${writeFault(cause)}`;
      throw new CatchlineError("unwritable", message, { cause });
    }
  }
}

function prepared(folder: string): string {
  mkdirSync(folder, { recursive: true });
  accessSync(folder, constants.W_OK);
  // A fresh clone, or a cache that the config places, may have no rule that covers this folder.
  hideFromGit(folder);
  return folder;
}

/** The name is fixed so that the next search finds it, unless another user has taken it. */
function privateFolder(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `catchline-search-${user ?? "user"}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return user === undefined || lstatSync(folder).uid === user ? folder : mkdtempSync(`${folder}-`);
}
