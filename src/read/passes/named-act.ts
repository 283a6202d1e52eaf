/** The law that a part of a credit names. */
import { type HistoryEntry, historyEntrySchema, type SessionLaw } from "../../model/wording.js";
import { asciiDigits } from "../language/labels/numerals.js";
import { YEAR } from "../lines/citation.js";

/** After these a number of four digits is a law's or a page's, unless more digits are joined to it. */
const NUMBERED = String.raw`(?:§|\b(?:No|Nr|[Cc]h?|Stat|[Ss]ec|p|s|Ord|[AHS]B|[Aa]rt)\.?|[Nn][º°]) ?`;
const EACH_YEAR = new RegExp(String.raw`(${NUMBERED})?(${YEAR})([-:/]\d)?`, "g");
const SHORT_DATE = /(?:, |\b(?:passed|adopted) )(?:0?[1-9]|1[0-2])([-/])[0-3]?\d\1(\d\d)(?![-/\d])/;
const NUMBER = String.raw`((?:[A-Z]{1,3}-?)?\d+(?:[-–/.]\d+)*[A-Z]?)(?!\w)`;
const ACT = new RegExp(
  String.raw`(?:\b(?:[Cc]h?|[Cc]hap(?:ter)?|Ord(?:inance)?|ORD|Res(?:olution)?|Act|Law|Lei|Ley|Pub\. ?L|P\. ?[AL]|Reg)\.?,? ?(?:(?:No\.?|[Nn]\.?[º°]|#) ?)?(?!${YEAR}(?![-–/.]\d)(?:,? (?:[Cc]h?|No)\b|,? ?$))|(?<=${YEAR}.{0,30})\bNo\. ?|(?<=${YEAR}, )(?=\d+:\d))${NUMBER}`,
);
const SECTION = String.raw`\d+[A-Za-z]?(?:[-–.]\d+)*(?:\(\w{1,4}\))*`;
const SECTIONS = new RegExp(
  String.raw`^(?::|[^§;]{0,24}?(?:(§§|\b(?:ss|[Ss]ecs)\.)|§|\b(?:[Ss]|[Ss]ec)\.) ?)(${SECTION})((?:, ?${SECTION}(?=[,;]|\.?$))*)`,
);
/** Words before an act, as in "Suspended by", may be a verb that is not known. */
const PROSE = /(?<![^ ])(?!of |ch |chapter )\p{Ll}{2,} /u;
/** Years of two digits below this are taken to be of this century. */
const PIVOT = 40;

export const fullYear = (printed: string): number =>
  Number(printed) + (printed.length > 2 ? 0 : Number(printed) < PIVOT ? 2000 : 1900);

/** Its year, its number as `chapter`, and its sections, as far as they are printed. */
export function actIn(raw: string): Omit<SessionLaw, "special_session"> {
  const text = asciiDigits(raw).slice(0, 300);
  const match = ACT.exec(text);
  // One that follows a section sign is not what the part is about.
  const act = match && !text.slice(0, match.index).includes("§") ? match : undefined;
  const sections = act ? sectionsAt(text.slice(act.index + act[0].length)) : [];
  return { year: yearIn(asciiDigits(raw)), chapter: act?.[1] ?? null, sections };
}

/** After a single section sign, a further number may be a date. */
function sectionsAt(text: string): string[] {
  const [, plural, first, more = ""] = SECTIONS.exec(text) ?? [];
  const later = more.split(/, ?/).filter((each) => (plural ? !/-.*-/.test(each) : /^\d{1,3}$/.test(each)));
  return first ? [first, ...later.filter(Boolean)] : [];
}

/** The first year is that of the law; later ones are most often of its taking effect. */
function yearIn(text: string): number | null {
  EACH_YEAR.lastIndex = 0;
  for (let match = EACH_YEAR.exec(text); match; match = EACH_YEAR.exec(text)) {
    const [, numbered, year, joined] = match;
    if (!numbered || joined) return Number(year);
  }
  const short = SHORT_DATE.exec(text)?.[2];
  return short ? fullYear(short) : null;
}

/** A law that is named with no verb is a source of the section; whether it enacted or amended it is not said. */
export function withSource(entry: HistoryEntry): HistoryEntry {
  const { action, chapter, raw } = entry;
  const isBare = action === "unknown" && chapter !== null && !PROSE.test(raw.slice(0, raw.indexOf(chapter)));
  return isBare ? { ...entry, action: "derived" } : entry;
}

/** Reads an entry by a publisher's own pattern, whose groups `year`, `act` and those named for an action go first. */
export function withActBy(pattern: RegExp, entry: HistoryEntry): HistoryEntry {
  const match = pattern.exec(entry.raw);
  if (!match) return entry;
  const { year, act } = match.groups ?? {};
  return withSource({
    ...entry,
    action: historyEntrySchema.shape.action.options.find((each) => match.groups?.[each]) ?? entry.action,
    year: year && /^\d+$/.test(year) ? fullYear(year) : entry.year,
    chapter: act ?? entry.chapter,
    sections: act ? sectionsAt(entry.raw.slice(match.index + match[0].length)) : entry.sections,
  });
}
