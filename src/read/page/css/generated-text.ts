import type { Counters } from "./counters.js";
import type { Attributes } from "./matching.js";
import { splitOutside, unquote } from "./value-text.js";

const PIECE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|([\w-]+)\(((?:[^()"']|"[^"]*"|'[^']*')*)\)|\//gs;
/** Anything else is an ornament, such as a bullet, an arrow or an icon. */
const WORDING = /[\p{L}\p{N}§¶()[\]]/u;
const LONGEST = 1024;

/** The wording that a `content` prints. An ornament gives a space, since it parts the words around it. */
export function generatedText(content: string, attributes: Attributes, counters: Counters): string {
  let text = "";
  for (const [piece, name, inner = ""] of content.slice(0, LONGEST).matchAll(PIECE)) {
    // What follows a slash is for screen readers.
    if (piece === "/" || text.length > LONGEST) break;
    const [first = "", second = "", third = ""] = splitOutside(inner, /,/);
    const key = first.toLowerCase();
    if (!name) text += unquote(piece);
    else if (name === "attr") text += attributes[key] ?? "";
    else if (name === "counter") text += counters.printed(key, second).at(-1);
    else if (name === "counters") text += counters.printed(key, third).join(unquote(second));
  }
  if (WORDING.test(text)) return text;
  return /[^\u00ad\u200b-\u200f\u2060\ufeff]/.test(text) ? " " : "";
}
