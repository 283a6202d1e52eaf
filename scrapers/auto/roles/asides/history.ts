import { type HistoryEntry, historyEntry } from "../../../../src/toolkit.js";
import { asciiDigits } from "../../labels/numerals.js";
import { actionIn } from "../../words/history.js";
import { closingBracket, YEAR } from "./citation.js";

/** After these a number of four digits is a law's or a page's, unless more digits are joined to it. */
const NUMBERED = String.raw`(?:§|\b(?:No|Nr|[Cc]h?|Stat|[Ss]ec|p|s|Ord|[AHS]B|[Aa]rt)\.?|[Nn][º°]) ?`;
const EACH_YEAR = new RegExp(String.raw`(${NUMBERED})?(${YEAR})([-:/]\d)?`, "g");

/** One entry for each part of each credit. What is not plain stays unknown. */
export function historyOf(credits: readonly string[], separator?: RegExp): HistoryEntry[] {
  const parts = credits.flatMap((credit) => (separator ? splitAt(credit, separator) : partsOf(credit)));
  const entries: HistoryEntry[] = [];
  let label = "";
  for (const part of parts) {
    const raw = label + part;
    label = !/\p{Nd}/u.test(part) && part !== parts.at(-1) ? `${raw} ` : "";
    if (!label) entries.push(entryOf(raw));
  }
  return entries;
}

export function entryOf(raw: string): HistoryEntry {
  return historyEntry(raw, { action: actionIn(raw) ?? "unknown", year: yearIn(raw) });
}

/** Unlike `split`, this makes no part of a group in the separator. A paragraph holds no line break. */
function splitAt(credit: string, separator: RegExp): string[] {
  return credit
    .replace(separator, "\n")
    .split("\n")
    .map((part) => part.trim())
    .filter(Boolean);
}

function partsOf(credit: string): string[] {
  const brackets: string[] = [];
  let rest = credit;
  for (let last = closingBracket(rest); last; last = closingBracket(rest)) {
    brackets.unshift(last.inside);
    rest = rest.slice(0, last.start).trimEnd();
  }
  // A semicolon parts two laws only if what follows it has a year of its own.
  const atSemicolons = (text: string): string[] =>
    text.split(new RegExp(`; (?=[^;]{0,200}${YEAR}|Ord\\b)(?![^()]{0,200}\\))`));
  return (rest === "" ? brackets : [credit])
    .flatMap(atSemicolons)
    .map((part) => part.trim().replace(/;$/, ""))
    .filter(Boolean);
}

/** The first year is that of the law; later ones are most often of its taking effect. */
function yearIn(raw: string): number | null {
  const years = [...asciiDigits(raw).matchAll(EACH_YEAR)].filter(
    ([, numbered, , joined]) => !numbered || joined,
  );
  return years[0] ? Number(years[0][2]) : null;
}
