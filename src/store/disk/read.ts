import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import type * as z from "zod";
import { CatchlineError, codeOf, describeIssues, messageOf } from "../../model/errors.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full, by this user's quota",
};

/** A system error in plain words, without the path. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? messageOf(error);
}

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

export function readIfPresent(path: string): Buffer | undefined {
  return unlessAbsent(() => readFileSync(path));
}

export function listIfPresent(folder: string): string[] {
  return unlessAbsent(() => readdirSync(folder)) ?? [];
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new CatchlineError("unreadable", `${path}: ${causeOf(cause)}`, { cause });
  }
}

export function readJson<T>(path: string, schema: z.ZodType<T>): T {
  return checkJson(decodeJson(readBytes(path), path), path, schema);
}

/** For state that can be made again, where a damaged file is as good as none. */
export function readJsonIfSound<T>(path: string, schema: z.ZodType<T>): T | undefined {
  try {
    return readJson(path, schema);
  } catch (error) {
    if (error instanceof CatchlineError) return undefined;
    throw error;
  }
}

export function decodeJson(bytes: Uint8Array, path: string): unknown {
  // Windows editors and shells save with a byte-order mark, and some as UTF-16.
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  if (!isUtf16 && !isUtf8(bytes)) {
    throw new CatchlineError("invalid", `${path}: not valid JSON: it is not UTF-8`);
  }
  const text = new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(bytes);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new CatchlineError("invalid", `${path}: not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

export function checkJson<T>(json: unknown, path: string, schema: z.ZodType<T>): T {
  const checked = schema.safeParse(json);
  if (checked.success) return checked.data;
  throw new CatchlineError("invalid", `${path}: ${describeIssues(checked.error)}`);
}
