import { decode } from "../encoding/decode.js";

/** A style sheet's text, by its byte-order mark, its header or its `@charset` rule. */
export function decodeSheet(sheet: Uint8Array | string, contentType = ""): string {
  if (typeof sheet === "string") return sheet.replace(/^\ufeff/, "");
  const bytes = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.length);
  const rule = /^@charset ["']([\w:.-]+)/i.exec(bytes.toString("latin1", 0, 64))?.[1];
  const { markup, toText } = decode(bytes, rule ? `${contentType}; charset=${rule}` : contentType);
  // A mark that the bytes after it contradict is not decoded, and would spoil the first selector.
  return toText(markup.replace(/^\xef\xbb\xbf/, ""));
}
