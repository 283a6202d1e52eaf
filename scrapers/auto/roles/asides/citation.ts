/** Tells the citation of a law from a sentence of one, by its shape. */
import { asciiDigits } from "../../labels/numerals.js";
import { actionIn } from "../../words/history.js";

export const YEAR = String.raw`(?<!\d)(?:1[6-9]|20)\d\d(?!\d)`;
const DATED = new RegExp(String.raw`${YEAR}|\d[-/.]\d{1,2}[-/.]\d\d|\d+年|\b(?:Reg|No|nr)\. ?\d+/\d\d\b`);
const CITED = /§|\b(?:[Oo]rd|[Rr]es|[Ss]tat|[Cc]h?|[Nn][or]|[Pp]ub|[Cc]ode|ORD|CODE)\b[.,]? ?[\w#§]/;
const COMMANDS = /\b(?:shall|must|means|may not|is guilty|(?:does|do) not|(?:is|are) (?:hereby )?repealed)\b/;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">", "（": "）", "〔": "〕" };
const OPENERS = Object.fromEntries(Object.entries(CLOSERS).map(([open, close]) => [close, open]));
const LONGEST_CREDIT = 5000;

export function isDated(text: string): boolean {
  return DATED.test(asciiDigits(text.slice(0, LONGEST_CREDIT)));
}

/** The shares of its words that have digits, and that are whole words in lower case. */
function makeUp(text: string): { figures: number; words: number } {
  const tokens = text.slice(0, 600).split(" ");
  const of = (pattern: RegExp): number =>
    tokens.filter((token) => pattern.test(token)).length / tokens.length;
  return { figures: of(/[\p{Nd}§]/u), words: of(/^[\p{Ll}\p{Lo}\p{M}]{3,}[,.;]?$/u) };
}

/** Figures and abbreviations with next to no words between: "1976-77, c. 34, s. 1." */
export function isBareCitation(text: string): boolean {
  if (text.length > LONGEST_CREDIT || !isDated(text) || COMMANDS.test(text) || /[$€£%]/.test(text))
    return false;
  const { figures, words } = makeUp(text);
  const opensWithAction = actionIn(text.split(" ", 2).join(" ")) !== undefined;
  return opensWithAction
    ? figures >= 0.15 && /\d\D+\d/.test(text)
    : figures >= 0.3 && words <= 0.2 && (CITED.test(text) || /\d[:/-]\d|\d, \S+ ?\d/.test(text));
}

/** It opens by saying what was done to a law, and when. */
export function citesChange(text: string): boolean {
  return actionIn(text.slice(0, 50)) !== undefined && isDated(text) && !COMMANDS.test(text);
}

/** What stands in brackets needs less to be a credit. */
export function isCitation(inBrackets: string): boolean {
  if (!/\p{Nd}/u.test(inBrackets) || COMMANDS.test(inBrackets) || /^ ?\(\w{1,4}\)/.test(inBrackets))
    return false;
  const isCited = isDated(inBrackets) || CITED.test(inBrackets);
  const { figures, words } = makeUp(inBrackets);
  return actionIn(inBrackets.slice(0, 80))
    ? isCited || figures >= 0.2
    : isCited && figures >= 0.15 && words <= 0.45;
}

/** Where the brackets that a text opens with close, if it opens with any. */
export function openingBracket(text: string): { end: number; inside: string } | undefined {
  const [open, close] = [text[0], CLOSERS[text[0] ?? ""]];
  let depth = 0;
  for (let at = 0; close && at < Math.min(text.length, 600); at++) {
    if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0) return { end: at + 1, inside: text.slice(1, at) };
  }
  return undefined;
}

/** Where the brackets that a text ends with open, if it ends with any. */
export function closingBracket(text: string): { start: number; inside: string } | undefined {
  const end = text.length - (/[.;,]$/.test(text) ? 2 : 1);
  const close = text[end] ?? "";
  const open = OPENERS[close];
  let depth = 0;
  for (let at = end; open && at >= Math.max(end - LONGEST_CREDIT, 0); at--) {
    if (text[at] === close) depth++;
    else if (text[at] === open && --depth === 0) return { start: at, inside: text.slice(at + 1, end) };
  }
  return undefined;
}
