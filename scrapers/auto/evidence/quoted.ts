import { Quotation } from "../../../src/toolkit.js";
import type { Line } from "./lines.js";

/** A closing mark that was left out must not swallow the rest of the law. */
const LONGEST_QUOTATION = 400;

/** Most lines have no such mark, and a search for one character is far quicker than one for a pattern. */
export function mayOpenQuotation(text: string): boolean {
  return text.includes('"') || text.includes("“") || text.includes("«");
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
