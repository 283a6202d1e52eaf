import type { PageDocument } from "../../model/document.js";
import { toJson } from "../disk/write.js";

const SECTIONS_AT_A_TIME = 8;
const KEY = '\n  "sections": [';
const MOST_BYTES_A_CHARACTER = 3;
/** Room for all but a hostile page, kept from one to the next. */
const ROOM = 4 * 2 ** 20;
let kept: Buffer | undefined;

/**
 * The bytes of `toJson(document)`, in about half the time: one string for a whole chapter would be
 * copied as it grows, and at two bytes a character for the sake of one curly quote.
 */
export function documentBytes(document: PageDocument): Buffer {
  kept ??= Buffer.allocUnsafeSlow(ROOM);
  let buffer = kept;
  let length = 0;
  for (const piece of piecesOf(document)) {
    const needed = length + piece.length * MOST_BYTES_A_CHARACTER;
    if (needed > buffer.length) buffer = Buffer.concat([buffer], needed * 2);
    length += buffer.write(piece, length);
  }
  return Buffer.from(buffer.subarray(0, length));
}

function* piecesOf(document: PageDocument): Generator<string> {
  if (document.kind !== "chapter" || document.sections.length === 0) return yield toJson(document);
  const { sections } = document;
  const frame = toJson({ ...document, sections: [] });
  const at = frame.indexOf(KEY) + KEY.length;
  yield frame.slice(0, at);
  for (let i = 0; i < sections.length; i += SECTIONS_AT_A_TIME) {
    if (i > 0) yield ",";
    // Two arrays indent the sections as the chapter does.
    const nested = JSON.stringify([sections.slice(i, i + SECTIONS_AT_A_TIME)], null, 2);
    yield nested.slice("[\n  [".length, -"\n  ]\n]".length);
  }
  yield `\n  ${frame.slice(at)}`;
}
