import { createRequire } from "node:module";
import { replaceCodePoint } from "entities/decode";

/**
 * A font that draws other signs in the places of letters: one whose signs are known, "unknown" for
 * one whose signs are not, or "icons" for one that draws a whole word as a picture.
 */
export type SymbolFont = "symbol" | "webdings" | `wingdings${string}` | "typographic" | "unknown" | "icons";

const UNKNOWN =
  /dings|dingbat|^(?:mt extra|marlett|monotype sorts|bookshelf symbol|ms outlook|ms reference specialty|euclid (?:extra|math)|wp[ -](?:math|iconic|greek|multinational|boxdrawing|phonetic|cyrillic))/;
/** WordPerfect's quotation marks, dashes and section signs, which outlive it in converted laws. */
const TYPOGRAPHIC: Record<string, string> = {
  "&": "¶",
  "'": "§",
  "=": "’",
  ">": "‘",
  "@": "”",
  A: "“",
  B: "–",
  C: "—",
};
/** Word writes a symbol font's codes either as windows-1252 or from here up. */
const PRIVATE_USE = 0xf000;
const WESTERN_CODES = new Map(Array.from({ length: 32 }, (_, i) => [replaceCodePoint(0x80 + i), 0x80 + i]));

let dingbats: typeof import("dingbat-to-unicode") | undefined;

/** `families` is a value of `font-family`, in lower case. */
export function symbolFontOf(families: string): SymbolFont | undefined {
  const first = (families.split(",", 1)[0] ?? "").replace(/["']/g, "").trim();
  if (/^(?:symbol ?(?:mt|ps)?|euclid symbol|standard symbols .*)$/.test(first)) return "symbol";
  if (/^(?:webdings|wingdings(?: [23])?)$/.test(first)) return first as SymbolFont;
  if (/^wp[ -]?typographic ?symbols$/.test(first)) return "typographic";
  if (/^material (?:icons|symbols)/.test(first)) return "icons";
  return UNKNOWN.test(first) ? "unknown" : undefined;
}

/** Whole sentences in such a font are a slip, which only some browsers show. */
export function isProse(text: string): boolean {
  return /[a-z]{3} [a-z]+ [a-z]{2}|[a-z]{4} [a-z]{4}/i.test(text.replace(/\s+/g, " "));
}

/** The signs that a font draws for a text. One that is not known gets a private-use code, which the audit reports. */
export function signsOf(text: string, font: SymbolFont): string {
  return text.replace(/\S/g, (char) => {
    const given = char.charCodeAt(0);
    const isPrivate = given >> 8 === PRIVATE_USE >> 8;
    // Symbol has no signs at these codes, so a dash or a quotation mark there is what it seems.
    const western = font === "symbol" || font === "typographic" ? undefined : WESTERN_CODES.get(given);
    const code = isPrivate ? given - PRIVATE_USE : (western ?? given);
    if (code > 0xff) return char;
    return code === 0x20 ? " " : (signAt(code, font) ?? String.fromCharCode(PRIVATE_USE + code));
  });
}

function signAt(code: number, font: SymbolFont): string | undefined {
  if (font === "typographic") return TYPOGRAPHIC[String.fromCharCode(code)];
  // Loaded on first use, since few pages need it.
  dingbats ??= createRequire(import.meta.url)("dingbat-to-unicode");
  return dingbats?.codePoint(font, code)?.string;
}
