import { basename, join, resolve } from "node:path";
import { type DatasetIndex, indexSchema } from "../../model/dataset-index.js";
import { documentSchema, type PageDocument } from "../../model/document.js";
import { CatchlineError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { causeBetween, listedIn, withCause } from "../dataset/corrections.js";
import { documentAt, INDEX_FILE, isDatasetFile, isKeptPage, LEARNED_CONFIG_FILE } from "../dataset/layout.js";
import { isOlderFormat } from "../dataset/migrate.js";
import { publishedRedirects } from "../dataset/moves.js";
import { decodeFile } from "../dataset/read.js";
import { unlessDamaged } from "../dataset/replacing.js";
import { withMovesAcross } from "../diff/across-chapters.js";
import { type FileChange, fileChangeOf, isSameLaw } from "../diff/file-change.js";
import { readIfPresent } from "../disk/read.js";
import { writeAtomically } from "../disk/write.js";
import type { Git } from "./git.js";
import { ATTRIBUTES_FILE, forbidConversion, restoreLineEndings } from "./line-endings.js";
import { commitMessage } from "./message.js";

/** Commits the dataset's files in git's folder, and with corrections the config that made them. It returns whether there was a change. */
export async function commitDataset(git: Git, scratchFolder: string, configFile?: string): Promise<boolean> {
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
  const changes = await changesSinceHead(git, changed);
  writeAtomically(messageFile, commitMessage(basename(resolve(git.folder)), changes));
  const corrects = changes.some((file) =>
    [file, ...file.sections].some(({ change }) => change === "corrected"),
  );
  // Only a file that this repository already tracks: any other may be private.
  if (corrects && configFile && (await git.ask(["ls-files", "--", configFile]))) changed.push(configFile);
  const options = ["--quiet", "--only", "--cleanup=whitespace", "--file", messageFile];
  await git.run(["commit", ...options, ...naming(changed)]);
  return true;
}

/** Measured from the last commit and not from this run, so that a killed run's work is described too. */
async function changesSinceHead(git: Git, files: readonly string[]): Promise<FileChange[]> {
  const committed = new Set(
    (await git.ask(["ls-tree", "-r", "-z", "--name-only", "HEAD", "."]))?.split("\0"),
  );
  const oldIndex = committed.has(INDEX_FILE)
    ? toIndex(Buffer.from(await git.run(["cat-file", "blob", `HEAD:./${INDEX_FILE}`])))
    : undefined;
  const newIndex = toIndex(readIfPresent(join(git.folder, INDEX_FILE)));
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
    const isReplaced = before !== undefined && after !== undefined && change.change !== "edition";
    const cause = causeBetween(
      ...[oldIndex, newIndex].map((index) => listedIn(index, place.kind, place.number)),
    );
    changes.push(withCause<FileChange>(isReplaced ? { ...change, change: "changed" } : change, cause));
  }
  changes.sort((a, b) => b.kind.localeCompare(a.kind) || compareNumbers(a.number, b.number));
  return withMovesAcross(changes, publishedRedirects(git.folder)?.redirects ?? {});
}

function toIndex(bytes: Uint8Array | undefined): DatasetIndex | undefined {
  return bytes && unlessDamaged(() => decodeFile(bytes, INDEX_FILE, indexSchema));
}

/** A damaged file cannot be compared, but must not block the commit that mends it. */
function toDocument(bytes: Uint8Array | undefined, file: string): PageDocument | undefined {
  try {
    return bytes && decodeFile(bytes, file, documentSchema);
  } catch {
    return undefined;
  }
}
