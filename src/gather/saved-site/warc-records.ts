import { randomUUID } from "node:crypto";
import { closeSync, createReadStream, fstatSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { CatchlineError, codeOf, messageOf } from "../../model/errors.js";
import { isGzip } from "../../read/page/saved/gzip.js";
import { namingPath, readAt } from "./files.js";

/** Where a record's content lies. */
export interface RecordContent {
  path: string;
  /** The archive, or the descriptor of its unpacked copy. */
  file: string | number;
  start: number;
  length: number;
}

interface Head {
  firstLine: string;
  fields: Record<string, string>;
  length: number;
}

const MAX_HEAD = 256 * 1024;

/** The header of a WARC record or of an HTTP message, which have one form. */
export function readHead(file: string | number, start: number, limit = MAX_HEAD): Head | undefined {
  for (const size of [4096, MAX_HEAD]) {
    const bytes = readAt(file, start, Math.min(size, limit));
    const end = /\r?\n\r?\n/.exec(bytes.toString("latin1"));
    if (!end) continue;
    const [firstLine = "", ...lines] = bytes.toString("utf8", 0, end.index).split(/\r?\n(?![ \t])/);
    const pairs = lines.map((line) => /^([^:]+):(.*)$/s.exec(line) ?? []);
    const fields = Object.fromEntries(
      pairs.map(([, name = "", value = ""]) => [name.toLowerCase(), value.trim()]),
    );
    return { firstLine, fields, length: end.index + end[0].length };
  }
  return undefined;
}

/** The records of an archive. Their content is not read. */
export async function* warcRecords(path: string): AsyncGenerator<[Record<string, string>, RecordContent]> {
  const file = isGzip(readAt(path, 0, 2)) ? await unpack(path) : path;
  const descriptor = typeof file === "number" ? file : namingPath(path, (bytes) => openSync(bytes, "r"));
  try {
    const { size } = fstatSync(descriptor);
    for (let at = 0, count = 1; at < size; count++) {
      const fault = (code: string, what: string): CatchlineError =>
        new CatchlineError(code, `${path}: the archive is ${what} (record ${count})`);
      if (!"WARC/".startsWith(readAt(descriptor, at, 5).toString("latin1"))) {
        throw fault("unreadable", "damaged: no WARC header stands where one is due");
      }
      const head = readHead(descriptor, at);
      if (!head) throw fault("cut-off", "cut off in a header");
      const stated = head.fields["content-length"] ?? "";
      if (!/^\d+$/.test(stated)) throw fault("unreadable", "damaged: a record states no length");
      const [start, length] = [at + head.length, Number(stated)];
      if (start + length > size) throw fault("cut-off", "cut off");
      const gap = readAt(descriptor, start + length, 64).toString("latin1");
      const breaks = gap.search(/[^\r\n]|$/);
      if (gap && breaks === 0) throw fault("unreadable", "damaged: a record is not of its stated length");
      yield [head.fields, { path, file, start, length }];
      at = start + length + breaks;
    }
  } finally {
    if (typeof file === "string") closeSync(descriptor);
  }
}

/** gzip cannot be read from the middle. The copy has no name, so it goes when the process does. */
async function unpack(path: string): Promise<number> {
  const copy = join(tmpdir(), `catchline-${randomUUID()}.warc`);
  let descriptor: number | undefined;
  try {
    const opened = openSync(copy, "wx+", 0o600);
    descriptor = opened;
    unlinkSync(copy);
    await pipeline(createReadStream(path), createGunzip({ chunkSize: 256 * 1024 }), async (chunks) => {
      for await (const chunk of chunks) writeFileSync(opened, chunk);
    });
    return opened;
  } catch (cause) {
    if (descriptor !== undefined) closeSync(descriptor);
    const code = codeOf(cause);
    if (code === "Z_BUF_ERROR")
      throw new CatchlineError("cut-off", `${path}: the archive is cut off`, { cause });
    const what = code.startsWith("Z_") ? "is damaged" : `cannot be unpacked into ${tmpdir()}`;
    throw new CatchlineError("unreadable", `${path}: the archive ${what}: ${messageOf(cause)}`, { cause });
  }
}
