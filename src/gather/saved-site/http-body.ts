import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { messageOf, PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { isGzip } from "../../read/page/saved/gzip.js";

const CHUNK_SIZE = /^([\da-f]+)[ \t]*(?:;.*)?\r?\n/i;

/** A recorded body as the client would have had it. Some recorders undo a coding and leave its header. */
export function decodeBody(recorded: Buffer, headers: Record<string, string>, where: string): Buffer {
  const isChunked = /chunked/i.test(headers["transfer-encoding"] ?? "");
  const body = isChunked ? unchunk(recorded) : recorded;
  if (!body || (!isChunked && body.length < Number(headers["content-length"]))) {
    throw new PageError("cut-off", `${where} is cut off`);
  }
  const codings = (headers["content-encoding"] ?? "").toLowerCase().match(/[\w-]+/g) ?? [];
  try {
    return codings.reduceRight(undo, body);
  } catch (cause) {
    throw new PageError("unreadable", `${where} cannot be unpacked: ${messageOf(cause)}`, { cause });
  }
}

function undo(body: Buffer, coding: string): Buffer {
  const options = { maxOutputLength: LIMITS.pageBytes };
  if (coding.endsWith("gzip")) return isGzip(body) ? gunzipSync(body, options) : body;
  if (coding === "br") return brotliDecompressSync(body, options);
  if (coding === "deflate") return ((body[0] ?? 0) % 16 === 8 ? inflateSync : inflateRawSync)(body, options);
  if (coding === "zstd" || coding === "compress") throw new Error(`${coding} is not supported`);
  return body;
}

/** Undefined if the last chunk never comes. */
function unchunk(bytes: Buffer): Buffer | undefined {
  const chunks: Buffer[] = [];
  for (let at = 0; ; ) {
    const line = CHUNK_SIZE.exec(bytes.toString("latin1", at, at + 256));
    if (!line) return at === 0 ? bytes : undefined;
    const [start, size] = [at + line[0].length, Number.parseInt(line[1] ?? "", 16)];
    if (size === 0) return Buffer.concat(chunks);
    if (start + size > bytes.length) return undefined;
    chunks.push(bytes.subarray(start, start + size));
    at = start + size + (bytes[start + size] === 0x0d ? 2 : 1);
  }
}
