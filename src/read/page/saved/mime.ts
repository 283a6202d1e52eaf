import { PageError } from "../../../model/errors.js";

/** A MIME message or a part of one. Its body is bytes held as Latin-1, still in their transfer encoding. */
export interface Part {
  /** By lower-case name. */
  headers: ReadonlyMap<string, string>;
  body: string;
}

/** Browsers and Word nest parts two deep at most. */
const DEEPEST = 8;

export function readPart(text: string): Part {
  const blankLine = /^\r?\n|\n\r*\n/.exec(text);
  const end = blankLine?.index ?? text.length;
  const headers = new Map<string, string>();
  for (const line of text.slice(0, end).split(/\n(?![ \t])/)) {
    const colon = line.indexOf(":");
    if (colon < 0) continue;
    const folds = line.slice(colon + 1).split("\n");
    headers.set(line.slice(0, colon).toLowerCase(), folds.map((fold) => fold.trim()).join(""));
  }
  return { headers, body: text.slice(end + (blankLine?.[0].length ?? 0)) };
}

export function mediaTypeOf({ headers }: Part): string {
  return (headers.get("content-type")?.split(";", 1)[0] ?? "").trim().toLowerCase();
}

export function parameterOf({ headers }: Part, name: "boundary" | "start"): string | undefined {
  const match = new RegExp(`\\b${name} ?= ?(?:"([^"]*)"|([^\\s;]+))`, "i").exec(
    headers.get("content-type") ?? "",
  );
  return match?.[1] ?? match?.[2];
}

/** The parts that hold content, in order. */
export function leavesOf(part: Part, depth = 0): Part[] {
  if (!mediaTypeOf(part).startsWith("multipart/")) return [part];
  const boundary = parameterOf(part, "boundary");
  if (!boundary) throw damaged("it names no boundary between its parts");
  if (depth >= DEEPEST) throw damaged(`its parts nest more than ${DEEPEST} deep`);
  return splitAt(boundary, part.body).flatMap((text) => leavesOf(readPart(text), depth + 1));
}

function splitAt(boundary: string, body: string): string[] {
  const parts: string[] = [];
  let from: number | undefined;
  for (const { 0: line, index } of body.matchAll(/(?<=^|\n)--[^\n]*\n?/g)) {
    const delimiter = line.trimEnd().slice(2);
    const isLast = delimiter === `${boundary}--`;
    if (delimiter !== boundary && !isLast) continue;
    // The line break before a delimiter belongs to it.
    if (from !== undefined) parts.push(body.slice(from, index - (body[index - 2] === "\r" ? 2 : 1)));
    if (isLast) return parts;
    from = index + line.length;
  }
  // Even a whole first part is not enough: the style sheets that follow it can strike or hide wording.
  throw new PageError("cut-off", "the MHTML archive is cut off: its last part never ends");
}

export function contentOf({ headers, body }: Part): Buffer {
  const encoding = headers.get("content-transfer-encoding")?.toLowerCase() ?? "binary";
  if (encoding === "quoted-printable") return Buffer.from(fromQuotedPrintable(body), "latin1");
  if (/^(?:binary|[78]bit)$/.test(encoding)) return Buffer.from(body, "latin1");
  if (encoding !== "base64") throw damaged(`the transfer encoding "${encoding}" is unknown`);
  // Node would skip stray characters and stop at early padding, without a word.
  if (/[^A-Za-z0-9+/=\s]|=\s*[^=\s]/.test(body)) throw damaged("a part is not valid base64");
  return Buffer.from(body, "base64");
}

function fromQuotedPrintable(body: string): string {
  const bytes = unquote(body);
  const zeroAt = /^(?:\xff\xfe|(?:[^\0]\0){4})/.test(bytes)
    ? 1
    : /^(?:\xfe\xff|(?:\0[^\0]){4})/.test(bytes)
      ? 0
      : undefined;
  return zeroAt === undefined || !/[^=\r]\r?\n./.test(body) ? bytes : mendUtf16(bytes, zeroAt);
}

/**
 * Chrome writes each byte 0A or 0D of a UTF-16 page as a line break of two bytes, which shifts all
 * that follows. Real line breaks can be mended; a letter such as U+010D cannot be told from U+010A.
 */
function mendUtf16(bytes: string, zeroAt: number): string {
  const mended = bytes.replaceAll("\r\n", "\n");
  for (const { index } of mended.matchAll(/\n(?!$)/g)) {
    if (mended[index - (index % 2) + zeroAt] !== "\0") {
      throw damaged("the browser garbled some letters of this UTF-16 page; save it as HTML instead");
    }
  }
  return mended;
}

function unquote(text: string): string {
  return text.replace(/=(?:([0-9a-f]{2})|[ \t]*\r*(?:\n|$))/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "",
  );
}

function damaged(why: string): PageError {
  return new PageError("unreadable", `the MHTML archive is damaged: ${why}`);
}
