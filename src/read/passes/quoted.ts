import { Quotation } from "../language/quotation.js";
import type { Line } from "../lines/lines.js";

/** A closing mark that was left out must not swallow the rest of the law. */
const LONGEST_QUOTATION = 400;

/** A quotation opens a line or follows a colon or a dash. Searches for one character rule out most lines quickly. */
export function mayOpenQuotation(text: string): boolean {
  return mayOpenWith('"', text) || mayOpenWith("“", text) || mayOpenWith("«", text);
}

function mayOpenWith(mark: string, text: string): boolean {
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
    if (at === 0) return true;
    const before = text[at > 1 && text[at - 1] === " " ? at - 2 : at - 1];
    if (before === ":" || before === "—") return true;
  }
  return false;
}

/** The lines inside a quotation that opens above them and is closed. */
export function quotedLines(lines: readonly Line[]): Set<Line> {
  const quoted = new Set<Line>();
  let quotation = new Quotation();
  let open: Line[] = [];
  for (const line of lines) {
    if (quotation.isOpen) open.push(line);
    else if (!mayOpenQuotation(line.text)) continue;
    else if (line.introduced && /^["“«]/.test(line.text)) quoted.add(line);
    quotation.read(line.text);
    if (!quotation.isOpen && open.length > 0) for (const each of open.splice(0)) quoted.add(each);
    if (open.length > LONGEST_QUOTATION) [quotation, open] = [new Quotation(), []];
  }
  return quoted;
}
