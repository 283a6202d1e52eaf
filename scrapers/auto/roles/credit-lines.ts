import { enclosingTable, styledUntil } from "../../../src/toolkit.js";
import type { Line } from "../evidence/lines.js";
import { endsSentence, opensItem, pauses } from "../evidence/text.js";
import { absenceIn, actionIn, opensAsCredit } from "../words/history.js";
import { closingBracket, isBareCitation, isCitation, isDated } from "./citation.js";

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

/** Where the credits that a line ends with start. `isLast` is for a section's last line, where they are usual. */
export function creditsFrom(line: Line, isLast: boolean): number | undefined {
  const { text, paragraph } = line;
  const labelled = isLast
    ? /(?<=[.;] )(?:History|HISTORY|Source|SOURCE)(?::|\.?—) ?(?=.{0,60}\d)/.exec(text)?.index
    : undefined;
  if (labelled !== undefined) return labelled;
  const linksFrom = trailingLinks(line);
  let found: number | undefined;
  // A bare link may follow a credit that is a link itself.
  let end =
    linksFrom < text.length && !/[)\]][.;]?$/.test(text)
      ? Math.max(text.lastIndexOf(")") + 1, linksFrom)
      : text.length;
  if (end < text.length && (end === linksFrom || text.length - end > 30)) return undefined;
  for (
    let bracket = closingBracket(text.slice(0, end));
    bracket;
    bracket = closingBracket(text.slice(0, end))
  ) {
    const { start, inside } = bracket;
    const before = text.slice(Math.max(start - 14, 0), start).trimEnd();
    const isSetOff =
      start >= linksFrom ||
      styledUntil(paragraph, ({ italic }) => italic, start + 1) >= start + inside.length;
    const isAfterStop =
      start === 0 ||
      (endsSentence(before) && !/(?:^|[ .])(?:\p{Lu}|No|Stat|seq|etc)\.$/u.test(before)) ||
      (/[)\]]$/.test(before) && isDated(before));
    const isSure = isSetOff || actionIn(inside.slice(0, 80)) !== undefined;
    if (
      isCitation(inside) &&
      (isAfterStop
        ? isLast || isSure || start === 0 || text[start] === "["
        : isSure && (pauses(before) || (isSetOff && actionIn(inside) !== undefined) || start > linksFrom))
    )
      found = start;
    else if (start < linksFrom || absenceIn(inside)) break;
    end = text.slice(0, start).trimEnd().length;
    if (start > linksFrom && !/[)\]]$/.test(text.slice(0, end))) end = text.lastIndexOf(")", end) + 1;
    if (end <= 0 || (start >= linksFrom && end <= linksFrom)) break;
  }
  return found ?? lastSentence(text);
}

/** Where the links that a line ends with start. */
function trailingLinks({ paragraph: { runs, text } }: Line): number {
  let from = text.length;
  for (const run of runs.toReversed()) {
    if (!run.style.href && /[\p{L}\p{N}]/u.test(run.text)) break;
    if (run.style.href || from < text.length || run.text.length < 3) from -= run.text.length;
  }
  return from;
}

/** A word and a dated number after the last full stop: "Lag (2010:1408)." */
function lastSentence(text: string): number | undefined {
  const match = /(?<=[\p{Ll})§]\. )\p{Lu}\p{Ll}+ \((?:19|20)\d\d[:/]\d+\)\.?$/u.exec(text.slice(-50));
  return match ? text.length - match[0].length : undefined;
}

const BEFORE_CITATION =
  /(?<=(?:\p{Ll}{3}|[)”"]|\s\d{1,4}|\d,\d{3})[.;] |[.;] \(“[^()]{1,80}”\) )(?=(?:1[6-9]|20)\d\d(?:-\d+)*,? |\p{Lu}\p{L}{0,4}\.|\p{Lu}{2,5} \d|(?:Added|Amended|Acts|Laws) )/gu;

/** Where a bare citation follows a line's last sentence: "…at night. 2004, c. 3, s. 1." Only a page's habit can show it is a credit. */
export function runInCitation({ text }: Line): number | undefined {
  if (!/\d\)?\.?$/.test(text.slice(-4).replace(/\)+/, ")"))) return undefined;
  const from = Math.max(text.length - 1500, 0);
  for (const { index } of text.slice(from).matchAll(BEFORE_CITATION)) {
    const rest = text.slice(from + index);
    if (!/(?:^| )\p{Ll}{3,} \p{Ll}{2,}/u.test(rest) && isBareCitation(rest)) return from + index;
  }
  return undefined;
}
