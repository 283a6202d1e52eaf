import type { Counters } from "./counters.js";
import type { Look } from "./look.js";
import { quotationMarks } from "./quotes.js";
import type { Subject } from "./subject.js";
import { splitOutside, unquote } from "./value-text.js";

const PIECE =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|([\w-]+)\(((?:[^()"']|"[^"]*"|'[^']*')*)\)|\/|(?:no-)?(?:open|close)-quote/gis;
/** Anything else is an ornament, such as a bullet, an arrow or an icon. */
const WORDING = /[\p{L}\p{N}§¶()[\]]/u;
/** Angled marks are more often arrows, except around a `<q>`. */
const QUOTATION_MARK = /["'‘-‟「-』]/;
const LONGEST = 1024;

/** The wording that a `content` prints. An ornament gives a space, since it parts the words around it. */
export function generatedText(look: Look, { tag, attributes }: Subject, counters: Counters): string {
  const { content = "" } = look;
  let text = "";
  let isQuoting = tag === "q";
  for (const [piece, called, inner = ""] of content.slice(0, LONGEST).matchAll(PIECE)) {
    // What follows a slash is for screen readers.
    if (piece === "/" || text.length > LONGEST) break;
    const [first = "", second = "", third = ""] = splitOutside(inner, /,/);
    const key = first.toLowerCase();
    const name = called?.toLowerCase();
    if (/quote$/i.test(piece)) {
      text += nextMark(piece.toLowerCase(), look, counters);
      isQuoting = true;
    } else if (!name) text += unquote(piece);
    else if (name === "attr") text += attributes[key] ?? "";
    else if (name === "counter") text += counters.printed(key, second).at(-1);
    else if (name === "counters") text += counters.printed(key, third).join(unquote(second));
  }
  const runsOn = !look.block && !(look.gapBefore && look.gapAfter);
  if (isQuoting || WORDING.test(text) || (runsOn && QUOTATION_MARK.test(text))) return text;
  return /[^\u00ad\u200b-\u200f\u2060\ufeff]/.test(text) ? " " : "";
}

function nextMark(keyword: string, { quotes, language }: Look, counters: Counters): string {
  const opens = keyword.includes("open");
  if (!opens && counters.quotations === 0) return "";
  const depth = opens ? counters.quotations++ : --counters.quotations;
  const marks = keyword.startsWith("no-") ? [] : quotationMarks(quotes, language);
  return marks[Math.min(2 * depth, marks.length - 2) + Number(!opens)] ?? "";
}
