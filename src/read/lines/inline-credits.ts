/** Credits and remarks that share a line with the law. Each function gives where the two part, if they do. */

import { codeAt, isAsciiDigit } from "../language/words/ascii.js";
import { absenceIn, actionIn } from "../language/words/history.js";
import { type Run, styledUntil } from "../page/paragraph.js";
import {
  citesChange,
  closingBracket,
  isBareCitation,
  isCitation,
  isDated,
  openingBracket,
} from "./citation.js";
import { type Line, partOf } from "./lines.js";
import { endsSentence, hasWords, pauses } from "./text.js";

/** Where the credits that a line ends with start. `isLast` is for a section's last line, where they are usual. */
export function creditsFrom(line: Line, isLast: boolean): number | undefined {
  const { text, paragraph } = line;
  const labelled =
    isLast && /History|HISTORY|Source|SOURCE/.test(text)
      ? /(?<=[.;] )(?:History|HISTORY|Source|SOURCE)(?::|\.?—) ?(?=.{0,60}\d)/.exec(text)?.index
      : undefined;
  if (labelled !== undefined) return labelled;
  const pointer = pointerAfterCredit(text);
  if (pointer !== undefined) return creditsFrom(partOf(line, 0, pointer)[0] as Line, isLast);
  const linksFrom = trailingLinks(line);
  let found: number | undefined;
  // A bare link may follow a credit that is a link itself.
  let end =
    linksFrom < text.length && !/[)\]}>][.;]?$/.test(text)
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
    const isSure =
      isSetOff || actionIn(inside.slice(0, 80)) !== undefined || (isAfterStop && /^Ord\b/.test(inside));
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

/** Where an editor's cross-reference starts that follows a credit: "(Ord. 5) Fees, see § 1.99" */
export function pointerAfterCredit(text: string): number | undefined {
  if (!isAsciiDigit(codeAt(text, text.length - 1))) return undefined;
  const pointer = /(?<=[)\]]) \p{Lu}[\p{Ll} ]{2,30}, see §§? ?[\w.-]+$/u.exec(text.slice(-60))?.[0];
  return pointer ? text.length - pointer.length : undefined;
}

/** Where a credit ends that stands before a line's wording: "(Amended 2012) A kite…" */
export function leadingCredit({ text }: Line): number | undefined {
  const bracket = openingBracket(text);
  return bracket &&
    bracket.end < text.length - 2 &&
    citesChange(bracket.inside) &&
    isCitation(bracket.inside) &&
    !/^ ?[[(][^)\]]{9}/.test(text.slice(bracket.end))
    ? bracket.end
    : undefined;
}

/** Where the links that a line ends with start. */
function trailingLinks({ paragraph: { runs, text } }: Line): number {
  let from = text.length;
  for (let i = runs.length - 1; i >= 0; i--) {
    const run = runs[i] as Run;
    if (!run.style.href && hasWords(run.text)) break;
    if (run.style.href || from < text.length || run.text.length < 3) from -= run.text.length;
  }
  return from;
}

/** Its last character, but for closing brackets and a stop, is a digit. */
function endsInFigure(text: string): boolean {
  let at = text.length - (text.endsWith(".") ? 2 : 1);
  while (at >= 0 && text[at] === ")") at--;
  return isAsciiDigit(codeAt(text, at));
}

/** A word and a dated number after the last full stop: "Lag (2010:1408)." */
function lastSentence(text: string): number | undefined {
  if (!endsInFigure(text)) return undefined;
  const match = /(?<=[\p{Ll})§]\. )\p{Lu}\p{Ll}+ \((?:19|20)\d\d[:/]\d+\)\.?$/u.exec(text.slice(-50));
  return match ? text.length - match[0].length : undefined;
}

const BEFORE_CITATION =
  / (?<=(?:\p{Ll}{2}|[)”"]|\s\d{1,4}|\d,\d{3})[.;] |[.;] \(“[^()]{1,80}”\) )(?=(?:1[6-9]|20)\d\d(?:-\d+)*,? |\p{Lu}\p{L}{0,4}\.|\p{Lu}{2,5} \d|(?:Added|Amended|Acts|Laws) )/gu;

/** Where a bare citation follows a line's last sentence: "…at night. 2004, c. 3, s. 1." Only a page's habit can show it is a credit. */
export function runInCitation({ text }: Line): number | undefined {
  if (!endsInFigure(text) || !/\d\)?\.?$/.test(text.slice(-4).replace(/\)+/, ")"))) return undefined;
  const from = Math.max(text.length - 1500, 0);
  for (const { index } of text.slice(from).matchAll(BEFORE_CITATION)) {
    const rest = text.slice(from + index + 1);
    if (!/(?:^| )\p{Ll}{3,} \p{Ll}{2,}/u.test(rest) && isBareCitation(rest)) return text.length - rest.length;
  }
  return undefined;
}

/** A short link after the full stop, such as one to the rules made under a paragraph. */
export function linkedRemark(line: Line): number | undefined {
  const { text } = line;
  const links = trailingLinks(line);
  if (links === text.length) return undefined;
  const from = links + (/^[.;:,]*/.exec(text.slice(links, links + 3))?.[0].length ?? 0);
  const remark = text.slice(from).trim();
  const isShort = remark.startsWith("(")
    ? remark.length < 80
    : remark.split(" ").length <= 2 && !text.slice(0, from).endsWith(":");
  return from > 0 &&
    /^\(?\p{Lu}/u.test(remark) &&
    isShort &&
    !/[.;,]$/.test(remark) &&
    !absenceIn(remark) &&
    /\p{Ll}{3}[.;:]$|[)\d][.;]$/u.test(text.slice(0, from).slice(-4))
    ? from
    : undefined;
}
