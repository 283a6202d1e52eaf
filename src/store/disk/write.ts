import { createHash, randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { CatchlineError, codeOf } from "../../model/errors.js";
import { causeOf, listIfPresent } from "./read.js";

const TEMPORARY = /^\.catchline-.*\.tmp$/;

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function sha256(data: Uint8Array | string): string {
  return createHash("sha256").update(data).digest("hex");
}

/**
 * The file is either as it was or whole, whenever the process stops. `flush` extends that to a
 * power cut, at the price of waiting for the disk.
 */
export function writeAtomically(
  path: string,
  data: Uint8Array | string | Generator<Uint8Array | string>,
  { flush = true }: { flush?: boolean } = {},
): void {
  const folder = dirname(path);
  const temporary = join(folder, `.catchline-${randomUUID()}.tmp`);
  try {
    mkdirSync(folder, { recursive: true });
    const file = openSync(temporary, "wx");
    try {
      for (const piece of typeof data === "string" || data instanceof Uint8Array ? [data] : data) {
        writeFileSync(file, piece);
      }
      if (flush) fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renamePatiently(temporary, path);
  } catch (cause) {
    if (existsSync(temporary)) rmSync(temporary);
    throw writeError(path, cause);
  }
}

export function writeError(path: string, cause: unknown): CatchlineError {
  if (cause instanceof CatchlineError) return cause;
  return new CatchlineError("unwritable", `cannot write ${path}: ${writeFault(cause)}`, { cause });
}

export function writeFault(error: unknown): string {
  return codeOf(error) === "EACCES"
    ? "permission denied; the folder is read-only for this user"
    : causeOf(error);
}

/** On Windows a virus scanner or an indexer holds a new file for a moment. */
export function renamePatiently(from: string, to: string): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const mayPass =
        /^(?:EPERM|EBUSY)$/.test(codeOf(error)) ||
        (codeOf(error) === "EACCES" && process.platform === "win32");
      if (!mayPass || waitMs > 1500) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
}

/** Removes what a killed `writeAtomically` left in a folder. */
export function removeLeftovers(folder: string): void {
  for (const name of listIfPresent(folder)) {
    if (TEMPORARY.test(name)) rmSync(join(folder, name), { force: true });
  }
}
