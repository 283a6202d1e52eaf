import { hasDigits } from "../language/labels/numerals.js";
import { opensAsCredit } from "../language/words/history.js";
import { enclosingTable } from "../page/simple-html.js";
import { citesChange, isBareCitation, opensBracket } from "./citation.js";
import { creditsFrom } from "./inline-credits.js";
import type { CreditSign, Line } from "./lines.js";
import { opensItem } from "./text.js";

export function creditSign(line: Line): CreditSign | undefined {
  if (line.knownCreditSign === undefined) line.knownCreditSign = signOf(line);
  // What introduces a line changes as others are taken out, so that is not kept.
  return line.knownCreditSign === "figures" && line.introduced
    ? undefined
    : (line.knownCreditSign ?? undefined);
}

function signOf(line: Line): CreditSign | null {
  const { text } = line;
  if (opensAsCredit(text) && (text.length < 24 || hasDigits(text.slice(0, 80)))) return "label";
  if (opensBracket(text) && hasDigits(text) && creditsFrom(line, true) === 0) return "brackets";
  // A line in italics or all link that tells of a change is as surely an editor's.
  const isSetOff = (line.link || line.italic) && !line.displayed && !line.label && text.length < 200;
  if (isSetOff && citesChange(text)) return "brackets";
  const mayLead = line.bold || (line.boldLabel && line.label?.kind === "unit");
  const isItem = opensItem(text) && !(/^S\. \d/.test(text) && citesChange(text));
  if (mayLead || isItem || !isBareCitation(text)) return null;
  const { container } = line.paragraph;
  const isCell = enclosingTable(line.paragraph) && container && container.last - container.first < 3;
  return text.length < 40 && isCell ? null : "figures";
}
