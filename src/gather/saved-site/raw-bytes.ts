/** wget names a file by its address's bytes, which need not be UTF-8. No two names may become one. */
import { isUtf8 } from "node:buffer";

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A stray byte stands in a path as half a surrogate pair, which no real name holds. */
const STRAY = /([\udc80-\udcff])/gu;
const STRAY_BASE = 0xdc00;

export function pathOfBytes(bytes: Buffer): string {
  return bytes.toString("latin1").replace(SEQUENCE, (sequence) => {
    const own = Buffer.from(sequence, "latin1");
    return isUtf8(own) ? own.toString() : String.fromCharCode(...[...own].map((byte) => STRAY_BASE + byte));
  });
}

export function bytesOfPath(path: string): Buffer {
  return Buffer.concat(
    path
      .split(STRAY)
      .map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
}

export const hasStrayBytes = (path: string): boolean => path.search(STRAY) >= 0;

export function withStraysEscaped(path: string): string {
  return path.replace(STRAY, (stray) => `%${(stray.charCodeAt(0) - STRAY_BASE).toString(16).toUpperCase()}`);
}

/** Undoes an address's escapes, but for those that are not UTF-8. */
export function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    withStraysEscaped(pathOfBytes(Buffer.from(escapes.replaceAll("%", ""), "hex"))),
  );
}
