import {
  compareDecimals,
  isoDate,
  LONG_DATE,
  type OperativeDates,
  type SectionDraft,
} from "../../src/toolkit.js";
import { SECTION } from "./numbers.js";

const CONDITIONAL = /\b(?:if|unless|whichever|contingent|earlier of|later of)\b/i;
const WINDOW = new RegExp(
  `text (?:of ${SECTION} )?that (?:is|was|will be|becomes) (?:operative|effective|in effect)` +
    `(?: (?:on and after|on or after|from|beginning|on) (${LONG_DATE}),?)?` +
    `(?:(?: and)? (?:until|before|prior to) (${LONG_DATE}),?)?` +
    // Anything else after the dates narrows them in a way that two dates cannot say.
    "(?= (?:is set forth|including|as amended))",
);
const LIST = `${SECTION}(?:(?:,? and |, | to )${SECTION}){0,500}`;
const REPEALED = "(?:is|are) repealed";
const OWN_DATE = new RegExp(
  `^(${LIST}) (becomes? operative|${REPEALED})(?: on)? (${LONG_DATE})` +
    `(?:,? and ${REPEALED}(?: on)? (${LONG_DATE}))?` +
    // A further clause leaves the date whole; "except" or "for" would narrow it.
    `(?=\\.|;(?! except| but| however)|,? and (?:[a-z]|${SECTION})|, but (?:continues?|remains?|still) )`,
);

export function introducesVersion(note: string): boolean {
  return /\bset forth\b|for the user.s convenience/.test(note);
}

/** The dates of the version that a note introduces. Conditional or unclear ones stay `null`. */
export function versionDates(note: string): OperativeDates {
  const window = CONDITIONAL.test(note) ? null : WINDOW.exec(note);
  return { operativeFrom: isoDate(window?.[1]), operativeUntil: isoDate(window?.[2]) };
}

/** The main text applies when no other does, which gives it dates if the others leave just one gap. */
function dateMainText(section: SectionDraft): void {
  const windows = (section.versions ?? []).map(
    (version) => [version.operativeFrom ?? "", version.operativeUntil ?? "~"] as const,
  );
  if (windows.length === 0 || windows.some(([from, until]) => from === "" && until === "~")) return;
  windows.sort(([a], [b]) => a.localeCompare(b));
  const gaps = [...windows, ["~", "~"] as const]
    .map(([from], i) => [windows[i - 1]?.[1] ?? "", from] as const)
    .filter(([from, until]) => from !== until);
  const [from = "", until = ""] = gaps[0] ?? [];
  if (gaps.length !== 1 || from > until) return;
  section.operativeFrom ??= from || null;
  section.operativeUntil ??= until === "~" ? null : until;
}

/** Applies notes like "901.010 to 901.030 become operative July 1, 2030." to the sections they name. */
export function dateSections(sections: readonly SectionDraft[]): void {
  const notes = sections.flatMap((section) => section.notes ?? []).map((note) => note.body[0]?.text ?? "");
  // No chapter has more than a few dozen; the cap keeps a page of nothing else linear.
  for (const note of notes.filter((text) => OWN_DATE.test(text) && !CONDITIONAL.test(text)).slice(0, 200)) {
    const [, list = "", event = "", date, laterRepeal] = OWN_DATE.exec(note) ?? [];
    const ranges = list.split(/,? and |, /).map((item) => item.split(" to "));
    for (const section of sections) {
      const { number, status } = section;
      const isNamed = ([first = "", last = first]: string[]): boolean =>
        number !== null && compareDecimals(first, number) <= 0 && compareDecimals(number, last) <= 0;
      if (status !== "current" || !ranges.some(isNamed)) continue;
      section[event.endsWith("operative") ? "operativeFrom" : "operativeUntil"] = isoDate(date);
      if (laterRepeal) section.operativeUntil = isoDate(laterRepeal);
    }
  }
  sections.forEach(dateMainText);
}
