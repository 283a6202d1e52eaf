import { enclosingTable } from "../../../../src/toolkit.js";
import type { Line } from "../../evidence/lines.js";
import { opensItem } from "../../evidence/text.js";
import { opensAsCredit } from "../../words/history.js";
import { isBareCitation } from "./citation.js";
import { creditsFrom } from "./inline.js";

/** How a line shows by itself that it is a credit, the surest first. */
export type CreditSign = "label" | "brackets" | "figures";

export function creditSign(line: Line): CreditSign | undefined {
  const { text } = line;
  if (opensAsCredit(text) && (text.length < 24 || /\p{Nd}/u.test(text.slice(0, 80)))) return "label";
  if (!/\p{Nd}/u.test(text)) return undefined;
  if (/^[[({<（〔]/.test(text) && creditsFrom(line, true) === 0) return "brackets";
  if (opensItem(text) || line.introduced || line.bold) return undefined;
  const isCell = text.length < 40 && enclosingTable(line.paragraph) !== undefined;
  return !isCell && isBareCitation(text) ? "figures" : undefined;
}
