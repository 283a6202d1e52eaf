import { codeOf, messageOf, PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function gunzip(bytes: Buffer): Buffer {
  try {
    // Loaded on first use, since most runs meet no archive.
    return process.getBuiltinModule("node:zlib").gunzipSync(bytes, { maxOutputLength: LIMITS.pageBytes });
  } catch (cause) {
    if (codeOf(cause) === "ERR_BUFFER_TOO_LARGE") {
      const limit = `${LIMITS.pageBytes / 2 ** 20} MiB`;
      throw new PageError("over-limit", `the gzip archive unpacks to more than the limit of ${limit}`, {
        cause,
      });
    }
    if (codeOf(cause) === "Z_BUF_ERROR")
      throw new PageError("cut-off", "the gzip archive is cut off", { cause });
    throw new PageError("unreadable", `the gzip archive is damaged: ${messageOf(cause)}`, { cause });
  }
}
