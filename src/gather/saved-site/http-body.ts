import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { messageOf, PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { isGzip } from "../../read/page/saved/gzip.js";

const CHUNK_SIZE = /^([\da-f]+)[ \t]*(?:;.*)?\r?\n/i;

export interface RecordedReply {
  headers: Record<string, string>;
  bytes: Buffer;
}

/**
 * A body as the client would have had it, from a reply and those that resumed it.
 * Some recorders undo a coding and leave its header.
 */
export function decodeBody(first: RecordedReply, rests: readonly RecordedReply[], where: string): Buffer {
  const { headers } = first;
  let { body, isWhole } = received(first);
  for (const rest of rests) {
    const range = rangeOf(rest.headers);
    const isChanged =
      ["etag", "last-modified", "content-encoding"].some(
        (name) => headers[name] && rest.headers[name] && headers[name] !== rest.headers[name],
      ) || Number(headers["content-length"] ?? range?.total) !== range?.total;
    if (!range || isChanged || range.from > body.length) continue;
    body = Buffer.concat([body.subarray(0, range.from), received(rest).body]);
    isWhole = body.length === range.total;
  }
  if (!isWhole) throw new PageError("cut-off", `${where} is cut off`);
  const codings = (headers["content-encoding"] ?? "").toLowerCase().match(/[\w-]+/g) ?? [];
  try {
    return codings.reduceRight(undo, body);
  } catch (cause) {
    throw new PageError("unreadable", `${where} cannot be unpacked: ${messageOf(cause)}`, { cause });
  }
}

export function rangeOf(
  headers: Record<string, string>,
): { from: number; to: number; total: number } | undefined {
  const [, from, to, total] = /^bytes[ =](\d+)-(\d+)\/(\d+)$/i.exec(headers["content-range"] ?? "") ?? [];
  return total ? { from: Number(from), to: Number(to), total: Number(total) } : undefined;
}

function undo(body: Buffer, coding: string): Buffer {
  const options = { maxOutputLength: LIMITS.pageBytes };
  if (coding.endsWith("gzip")) return isGzip(body) ? gunzipSync(body, options) : body;
  if (coding === "br") return brotliDecompressSync(body, options);
  if (coding === "deflate") return ((body[0] ?? 0) % 16 === 8 ? inflateSync : inflateRawSync)(body, options);
  if (coding === "zstd" || coding === "compress") throw new Error(`${coding} is not supported`);
  return body;
}

/** As much of the body as came. */
function received({ headers, bytes }: RecordedReply): { body: Buffer; isWhole: boolean } {
  if (!/chunked/i.test(headers["transfer-encoding"] ?? ""))
    return { body: bytes, isWhole: !(bytes.length < Number(headers["content-length"])) };
  const chunks: Buffer[] = [];
  for (let at = 0; ; ) {
    const line = CHUNK_SIZE.exec(bytes.toString("latin1", at, at + 256));
    if (!line) return { body: at === 0 ? bytes : Buffer.concat(chunks), isWhole: at === 0 };
    const [start, size] = [at + line[0].length, Number.parseInt(line[1] ?? "", 16)];
    if (size === 0) return { body: Buffer.concat(chunks), isWhole: true };
    chunks.push(bytes.subarray(start, start + size));
    at = start + size + (bytes[start + size] === 0x0d ? 2 : 1);
  }
}
