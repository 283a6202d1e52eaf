import { basename, join, resolve } from "node:path";
import { documentSchema, type PageDocument } from "../../model/document.js";
import { CatchlineError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { documentAt, isDatasetFile, isKeptPage, LEARNED_CONFIG_FILE } from "../dataset/layout.js";
import { isOlderFormat } from "../dataset/migrate.js";
import { decodeFile } from "../dataset/read.js";
import { type FileChange, fileChangeOf, isSameLaw } from "../diff/file-change.js";
import { readIfPresent } from "../disk/read.js";
import { writeAtomically } from "../disk/write.js";
import type { Git } from "./git.js";
import { ATTRIBUTES_FILE, forbidConversion, restoreLineEndings } from "./line-endings.js";
import { commitMessage } from "./message.js";

/** Commits the dataset's files in git's folder and nothing else. It returns whether there was a change. */
export async function commitDataset(git: Git, scratchFolder: string): Promise<boolean> {
  const datasetFiles = async (args: string[]): Promise<string[]> =>
    (await git.run([...args, "-z", "--", "."]))
      .split("\0")
      .filter((file) => isDatasetFile(file) || isKeptPage(file) || file === ATTRIBUTES_FILE);
  // Through a file and not a pipe: a kill could leave a pipe empty, and to git no paths means all.
  const naming = (files: readonly string[]): string[] => {
    writeAtomically(join(scratchFolder, "paths"), files.join("\0"));
    return [`--pathspec-from-file=${join(scratchFolder, "paths")}`, "--pathspec-file-nul"];
  };
  const ignored = (await datasetFiles(["ls-files", "--others", "--ignored", "--exclude-standard"])).filter(
    (file) => file !== ATTRIBUTES_FILE && file !== LEARNED_CONFIG_FILE,
  );
  if (ignored[0]) {
    const others = ignored.length > 1 ? ` and ${ignored.length - 1} more of the dataset's files` : "";
    throw new CatchlineError("git", `git ignores ${join(git.folder, ignored[0])}${others}; see .gitignore`);
  }
  const present = await datasetFiles(["ls-files", "--cached", "--others", "--exclude-standard"]);
  restoreLineEndings(
    git.folder,
    present.filter((file) => !isKeptPage(file)),
  );
  forbidConversion(git.folder);
  // Forced for the attributes' sake, which a rule against dot files would keep out.
  await git.run(["add", "--all", "--force", ...naming([...new Set([...present, ATTRIBUTES_FILE])])]);
  const changed = await datasetFiles(["diff", "--cached", "--name-only", "--relative", "--no-renames"]);
  if (changed.length === 0) return false;

  const messageFile = join(scratchFolder, "message");
  writeAtomically(
    messageFile,
    commitMessage(basename(resolve(git.folder)), await changesSinceHead(git, changed)),
  );
  const options = ["--quiet", "--only", "--cleanup=whitespace", "--file", messageFile];
  await git.run(["commit", ...options, ...naming(changed)]);
  return true;
}

/** Measured from the last commit and not from this run, so that a killed run's work is described too. */
async function changesSinceHead(git: Git, files: readonly string[]): Promise<FileChange[]> {
  const committed = new Set(
    (await git.ask(["ls-tree", "-r", "-z", "--name-only", "HEAD", "."]))?.split("\0"),
  );
  const changes: FileChange[] = [];
  for (const file of files) {
    const place = documentAt(file);
    if (!place) continue;
    const before = committed.has(file)
      ? Buffer.from(await git.run(["cat-file", "blob", `HEAD:./${file}`]))
      : undefined;
    const after = readIfPresent(join(git.folder, file));
    const [old, now] = [toDocument(before, file), toDocument(after, file)];
    if (before && old && now && isOlderFormat(before) && isSameLaw(old, now)) continue;
    const change = fileChangeOf(place, old, now);
    changes.push(
      before !== undefined && after !== undefined && change.change !== "edition"
        ? { ...change, change: "changed" }
        : change,
    );
  }
  return changes.sort((a, b) => b.kind.localeCompare(a.kind) || compareNumbers(a.number, b.number));
}

/** A damaged file cannot be compared, but must not block the commit that mends it. */
function toDocument(bytes: Uint8Array | undefined, file: string): PageDocument | undefined {
  try {
    return bytes && decodeFile(bytes, file, documentSchema);
  } catch {
    return undefined;
  }
}
