import { createHash } from "node:crypto";
import { join } from "node:path";
import { indexSchema } from "../../model/dataset-index.js";
import { CatchlineError } from "../../model/errors.js";
import { documentAt, INDEX_FILE, REDIRECTS_FILE, SCHEMA_FILE } from "../dataset/layout.js";
import { decodeFile } from "../dataset/read.js";
import { readIfPresent } from "../disk/read.js";
import { sha256 } from "../disk/write.js";
import { type Git, gitFailure } from "./git.js";

const LFS_POINTER = /^version https:\/\/git-lfs\S+\noid sha256:([0-9a-f]{64})\n/;

/** Checks HEAD's files against HEAD's index, since a hook or a filter can change them on their way in. */
export async function verifyCommitted(git: Git): Promise<void> {
  const blobs = new Map<string, string>();
  for (const line of (await git.run(["ls-tree", "-r", "-z", "HEAD", "."])).split("\0")) {
    const [, id, file] = /^\d+ blob (\w+)\t(.+)$/.exec(line) ?? [];
    if (id && file) blobs.set(file, id);
  }
  const read = async (file: string): Promise<Buffer> => {
    const id = blobs.get(file);
    if (!id) throw unsound(git, `${file} is missing`);
    return readBlob(git, id, readIfPresent(join(git.folder, file)));
  };
  const index = decodeFile(await read(INDEX_FILE), `the committed ${INDEX_FILE}`, indexSchema);
  for (const file of [REDIRECTS_FILE, SCHEMA_FILE]) await read(file);
  const hashes = new Map([...index.chapters, ...index.annotations].map(({ file, hash }) => [file, hash]));
  for (const [file, hash] of hashes) {
    if (sha256(await read(file)) !== hash) throw unsound(git, `${file} does not match its hash`);
  }
  const unlisted = [...blobs.keys()].find((file) => documentAt(file) && !hashes.has(file));
  if (unlisted) throw unsound(git, `the index does not list ${unlisted}`);
}

/** The work tree's copy stands in where it provably is the blob, which saves a process a file. */
async function readBlob(git: Git, id: string, copy: Buffer | undefined): Promise<Buffer> {
  const algorithm = id.length === 40 ? "sha1" : "sha256";
  if (copy && createHash(algorithm).update(`blob ${copy.length}\0`).update(copy).digest("hex") === id) {
    return copy;
  }
  const result = await git.try(["cat-file", "blob", id]);
  if (!result.ok) throw gitFailure("cat-file", result);
  const pointedAt = LFS_POINTER.exec(result.stdout.toString("utf8", 0, 200))?.[1];
  return copy && pointedAt === sha256(copy) ? copy : result.stdout;
}

function unsound(git: Git, problem: string): CatchlineError {
  const advice = "look for a git hook, filter or attribute that changes it, and crawl again";
  return new CatchlineError("git", `${git.folder} as committed cannot be published: ${problem}; ${advice}`);
}
