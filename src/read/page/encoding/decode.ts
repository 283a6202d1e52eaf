import { isAscii, isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { replaceCodePoint } from "entities/decode";
import { guessEncoding, WESTERN } from "./guess.js";

export interface Encoding {
  name: string;
  /** Why it was chosen. */
  reason: string;
  /** Set if it is a guess that may be wrong. It names the encoding and its rival. */
  doubt?: string;
}

/** Word can put many kilobytes of properties before its meta tag. */
const META_WINDOW = 16_384;
/** A web archive's scripts and toolbar can push the tag further yet. */
const WIDE_META_WINDOW = 262_144;

/**
 * A page's source, of which `toText` gives the true text, piece by piece or whole. windows-1252 is
 * left as Latin-1 until then, since one curly quote would double the size of every slice of the page.
 */
export interface Source {
  markup: string;
  toText: (piece: string) => string;
  encoding: Encoding;
}

export function sourceFromText(markup: string, encoding: Encoding): Source {
  return { markup: markup.replace(/^\ufeff/, ""), toText: (piece) => piece, encoding };
}

/**
 * Bytes to text as a browser would, except that a declaration that the bytes contradict loses.
 * @internal
 */
export function decode(bytes: Buffer, contentType?: string): Source {
  const encoding = byteOrderMark(bytes) ?? unmarkedUtf16(bytes) ?? judgeDeclarations(bytes, contentType);
  if (encoding.name === WESTERN) return { markup: bytes.toString("latin1"), toText: fromWestern, encoding };
  return sourceFromText(decodeAs(bytes, encoding.name), encoding);
}

function decodeAs(bytes: Buffer, name: string): string {
  if (name === "utf-8") return bytes.toString();
  const iconv: typeof import("iconv-lite") = createRequire(import.meta.url)("iconv-lite");
  return iconv.encodingExists(name) ? iconv.decode(bytes, name) : new TextDecoder(name).decode(bytes);
}

/** Node 20's TextDecoder gets these wrong. HTML reads &#128; to &#159; as windows-1252, so its table serves. */
function fromWestern(latin1: string): string {
  if (!/[\x80-\x9f]/.test(latin1)) return latin1;
  return latin1.replace(/[\x80-\x9f]/g, (char) => String.fromCharCode(replaceCodePoint(char.charCodeAt(0))));
}

function byteOrderMark(bytes: Buffer): Encoding | undefined {
  const start = bytes.toString("hex", 0, 4);
  const reason = "byte-order mark";
  if (start === "fffe0000") return { name: "utf-32le", reason };
  if (start === "0000feff") return { name: "utf-32be", reason };
  if (start.startsWith("fffe")) return { name: "utf-16le", reason };
  if (start.startsWith("feff")) return { name: "utf-16be", reason };
  if (start.startsWith("efbbbf") && isMostlyUtf8(bytes.subarray(3))) return { name: "utf-8", reason };
  return undefined;
}

/** Markup is ASCII, so in UTF-16 every other byte of it is zero. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const start = bytes.toString("latin1", 0, 16);
  const reason = "every other byte is zero";
  if (/^(?:[^\0]\0){8}/.test(start)) return { name: "utf-16le", reason };
  if (/^(?:\0[^\0]){8}/.test(start)) return { name: "utf-16be", reason };
  return undefined;
}

function judgeDeclarations(bytes: Buffer, contentType: string | undefined): Encoding {
  const early = declarations(bytes, contentType, META_WINDOW);
  const declared =
    early.length > 0 || isUtf8(bytes) ? early : declarations(bytes, contentType, WIDE_META_WINDOW);
  const first = declared[0];
  const preferring = (name: string, why: string): Encoding => {
    if (first?.name === name) return first;
    return { name, reason: first ? `${why}, though the ${first.reason} says ${first.name}` : why };
  };
  // Text in a legacy code page is next to never valid UTF-8 by chance.
  if (!isAscii(bytes) && isMostlyUtf8(bytes)) return preferring("utf-8", "the bytes are UTF-8");
  const possible = declared.find(
    ({ name }) => !name.startsWith("utf-16") && (name !== "utf-8" || isAscii(bytes)),
  );
  // Servers and editors declare Latin-1 by default, whatever the page holds.
  if (possible && possible.name !== WESTERN) return possible;
  const { name, rival } = guessEncoding(bytes, possible !== undefined);
  const chosen =
    name === WESTERN
      ? (possible ?? preferring(name, first ? "the bytes are not Unicode" : "nothing is declared"))
      : preferring(name, "the bytes look like it");
  return rival ? { ...chosen, doubt: `the page was read as ${name}, but may be in ${rival}` } : chosen;
}

function declarations(bytes: Buffer, contentType: string | undefined, window: number): Encoding[] {
  const head = bytes.toString("latin1", 0, window).replace(/<!--.*?(?:-->|$)/gs, "");
  const places: [text: string, reason: string][] = [[contentType ?? "", "HTTP header"]];
  for (const [tag] of head.matchAll(/<meta\b[^<>]*>/gi)) places.push([tag, "meta tag"]);
  places.push([/^<\?xml[^<>]*>/.exec(head)?.[0].replace("encoding", "charset") ?? "", "XML declaration"]);
  return places.flatMap(([text, reason]) => {
    const name = canonicalName(/charset\s*=\s*["']?([\w:.-]+)/i.exec(text)?.[1]);
    return name ? [{ name, reason }] : [];
  });
}

function canonicalName(label: string | undefined): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** A few stray bytes in UTF-8 text become U+FFFD, which the audit reports. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const sample = bytes.toString("latin1", 0, 1 << 18);
  let balance = 0;
  const sequences = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  for (const [sequence] of sample.matchAll(sequences)) {
    balance += sequence.length > 1 ? 1 : -1;
    if (balance < -200) return false;
  }
  return balance > 0;
}
