import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { CatchlineError, PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { causeOf } from "../../store/disk/read.js";
import { bytesOfPath, pathOfBytes, withStraysEscaped } from "./raw-bytes.js";

/** Runs a read of the disk, and names the path if it fails. */
export function namingPath<T>(path: string, read: (path: Buffer) => T): T {
  try {
    return read(bytesOfPath(path));
  } catch (cause) {
    if (cause instanceof CatchlineError) throw cause;
    throw new CatchlineError("unreadable", `cannot read ${withStraysEscaped(path)}: ${causeOf(cause)}`, {
      cause,
    });
  }
}

export const isFolder = (path: string): boolean => namingPath(path, (bytes) => statSync(bytes).isDirectory());

/** Symbolic links inside a folder are passed over, since they may lead out of it. */
export function filesUnder(path: string): string[] {
  const walk = (folder: string): string[] =>
    namingPath(folder, (bytes) => readdirSync(bytes, { withFileTypes: true, encoding: "buffer" })).flatMap(
      (entry) => {
        const name = pathOfBytes(Buffer.from(entry.name));
        if (entry.isDirectory()) return name.startsWith(".") ? [] : walk(join(folder, name));
        return entry.isFile() ? [join(folder, name)] : [];
      },
    );
  return isFolder(path) ? walk(resolve(path)) : [resolve(path)];
}

/** Up to `length` bytes of a file, given by its path or descriptor. */
export function readAt(file: string | number, position: number, length: number): Buffer {
  const descriptor = typeof file === "number" ? file : namingPath(file, (bytes) => openSync(bytes, "r"));
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
  } finally {
    if (typeof file === "string") closeSync(descriptor);
  }
}

export function looksLikeHtml(start: Buffer): boolean {
  // Without its zero bytes, UTF-16 reads as ASCII.
  const text = start.toString("latin1", 0, 2048).replaceAll("\0", "");
  return (
    /^[\s\xef\xbb\xbf\xfe\xff]*</.test(text) &&
    !/<(?:svg|rss|feed|urlset)\b/i.test(text.slice(0, 200)) &&
    /<(?:!doctype html|html|head|body|title|meta|frameset|div|p|a|h[1-6]|table|ul|pre)[\s>]/i.test(text)
  );
}

export function refuseOverLimit(what: string, bytes: number): void {
  if (bytes > LIMITS.pageBytes)
    throw new PageError("over-limit", `${what} is over the limit of ${LIMITS.pageBytes / 2 ** 20} MiB`);
}
