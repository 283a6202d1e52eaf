import type { HistoryEntry } from "../../model/wording.js";
import { asciiDigits, hasDigits } from "../language/labels/numerals.js";
import { actionIn } from "../language/words/history.js";
import { closingBracket, YEAR } from "../lines/citation.js";
import { concatMap } from "../lines/tally.js";
import { historyEntry } from "../scraper/reading.js";

/** After these a number of four digits is a law's or a page's, unless more digits are joined to it. */
const NUMBERED = String.raw`(?:§|\b(?:No|Nr|[Cc]h?|Stat|[Ss]ec|p|s|Ord|[AHS]B|[Aa]rt)\.?|[Nn][º°]) ?`;
const EACH_YEAR = new RegExp(String.raw`(${NUMBERED})?(${YEAR})([-:/]\d)?`, "g");
/** A semicolon parts two laws only if what follows it has a year of its own. */
const NEXT_LAW = new RegExp(String.raw`; (?=[^;]{0,200}${YEAR}|Ord\b)(?![^()]{0,200}\))`);

/** One entry for each part of each credit. What is not plain stays unknown. */
export function historyOf(credits: readonly string[], separator?: RegExp): HistoryEntry[] {
  const parts = concatMap(credits, (credit) => (separator ? splitAt(credit, separator) : lawsIn(credit)));
  const entries: HistoryEntry[] = [];
  let label = "";
  for (const part of parts) {
    const raw = label + part;
    label = !hasDigits(part) && part !== parts.at(-1) ? `${raw} ` : "";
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

function lawsIn(credit: string): string[] {
  const brackets: string[] = [];
  let rest = credit;
  for (let last = closingBracket(rest); last; last = closingBracket(rest)) {
    brackets.unshift(last.inside);
    rest = rest.slice(0, last.start).trimEnd();
  }
  return concatMap(rest === "" ? brackets : [credit], (text) =>
    text.includes("; ") ? text.split(NEXT_LAW) : [text],
  )
    .map((part) => part.trim().replace(/;$/, ""))
    .filter(Boolean);
}

/** The first year is that of the law; later ones are most often of its taking effect. */
function yearIn(raw: string): number | null {
  const text = asciiDigits(raw);
  EACH_YEAR.lastIndex = 0;
  for (let match = EACH_YEAR.exec(text); match; match = EACH_YEAR.exec(text)) {
    const [, numbered, year, joined] = match;
    if (!numbered || joined) return Number(year);
  }
  return null;
}
