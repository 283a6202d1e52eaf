import type { Warning } from "../../model/primitives.js";
import type { Paragraph } from "../page/paragraph.js";
import { excerpt, placeOf } from "../scraper/reading.js";

/** Replacement, control and private-use characters, and UTF-8 that was once read as windows-1252. */
const GARBLED =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  /[\ufffd\x00-\x1f\x7f-\x9f\ue000-\uf8ff]|â€|ï¿½|Â[§°¶º]|Ã[¡©³±º§£¨¼¤¶ª]/;

export function auditCharacters(paragraphs: readonly Paragraph[]): Warning[] {
  const warnings: Warning[] = [];
  for (const paragraph of paragraphs) {
    const match = GARBLED.exec(paragraph.text);
    if (!match) continue;
    const code = match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const before = paragraph.text.slice(Math.max(match.index - 40, 0), match.index);
    const message = `a garbled character (U+${code}) stands after ${excerpt(before)}`;
    warnings.push({ code: "garbled-text", place: placeOf(paragraph), message });
  }
  return warnings;
}
