import { gzipSync } from "node:zlib";

const BLOCK = 512;
/** The date that npm gives every file, so that the same files make the same archive. */
const MODIFIED = 499_162_500;

/** A gzipped tar of files, by path. */
export function tarball(files: ReadonlyMap<string, Buffer>): Buffer {
  const blocks = [...files].flatMap(([path, content]) => [
    ...(Buffer.byteLength(path) > 100 ? entry("PaxHeader", "x", longPath(path)) : []),
    ...entry(path, "0", content),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}

function entry(path: string, type: string, content: Buffer): Buffer[] {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, at: number, digits: number): number =>
    header.write(value.toString(8).padStart(digits, "0"), at);
  header.write(path, 0, 100);
  octal(content.toString("latin1", 0, 2) === "#!" ? 0o755 : 0o644, 100, 7);
  octal(0, 108, 7);
  octal(0, 116, 7);
  octal(content.length, 124, 11);
  octal(MODIFIED, 136, 11);
  // The checksum counts its own field as spaces.
  header.write(`${" ".repeat(8)}${type}`, 148);
  header.write("ustar\x0000", 257);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  octal(checksum, 148, 7);
  return [header, content, Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK)];
}

/** A pax record, which starts with its own length. */
function longPath(path: string): Buffer {
  const record = ` path=${path}\n`;
  const size = Buffer.byteLength(record);
  return Buffer.from(`${size + String(size + String(size).length).length}${record}`);
}
