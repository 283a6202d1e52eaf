import { spawnSync } from "node:child_process";
import { CatchlineError } from "../../model/errors.js";
import { redact } from "../../model/log.js";
import { gitEnvironment } from "./git.js";

/** Bounds the memory that one call to git takes. */
const BATCH = 64;

/** Some blobs, from one run of git. It blocks, since a `Dataset` is read synchronously. */
export function readObjects(folder: string, names: readonly string[]): (Buffer | undefined)[] {
  const { stdout, stderr, status, error } = spawnSync("git", ["cat-file", "--batch", "--buffer"], {
    cwd: folder,
    env: gitEnvironment(),
    input: names.map((name) => `${name}\n`).join(""),
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status !== 0) {
    const why = error?.message ?? redact(stderr.toString().trim());
    throw new CatchlineError("git", `git cat-file failed: ${why}`);
  }
  let at = 0;
  return names.map(() => {
    const end = stdout.indexOf("\n", at);
    const [, size] = /^[0-9a-f]+ \w+ (\d+)$/.exec(stdout.toString("latin1", at, end)) ?? [];
    at = end + 1 + (size === undefined ? 0 : Number(size) + 1);
    return size === undefined ? undefined : stdout.subarray(end + 1, at - 1);
  });
}

export function* eachBlob<T extends { blob: string | null }>(
  folder: string,
  items: readonly T[],
): Generator<[item: T, bytes: Buffer | undefined]> {
  for (let start = 0; start < items.length; start += BATCH) {
    const batch = items.slice(start, start + BATCH);
    const blobs = readObjects(
      folder,
      batch.flatMap(({ blob }) => blob ?? []),
    );
    for (const item of batch) {
      const bytes = item.blob ? blobs.shift() : undefined;
      if (item.blob && !bytes)
        throw new CatchlineError("git", `the repository lacks the object ${item.blob}`);
      yield [item, bytes];
    }
  }
}
