import { type Citation, citationFinder, withoutRepeats } from "../../src/toolkit.js";
import { sectionList } from "./credit.js";
import { CHAPTER, SECTION } from "./numbers.js";

const findCodified = citationFinder({ prefix: "ORS", section: SECTION, chapter: CHAPTER });

const SESSION_LAW =
  /\bchapters? ((?:\d{1,4}(?:,? and |,? or |, )){0,20}\d{1,4}),? Oregon Laws (\d{4})(?: \((\w+ )?special session\))?/gi;
/** The editors add where a section was compiled: "section 1 [901.010]". */
const COMPILED_AS = /\[[^[\]]{1,120}\]/g;
const ITEM = String.raw`\d{1,4}[a-z]?(?: ?\(\w{1,3}\)){0,4}(?: ${COMPILED_AS.source})?`;
const SECTIONS_BEFORE = new RegExp(
  String.raw`\b[Ss]ections? (${ITEM}(?:(?:,? and |,? or |, | to )(?:${ITEM}|\(\w{1,3}\))){0,30}),? (?:of )?$`,
);
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];

export function findCitations(text: string): Citation[] {
  const codified = findCodified(text);
  return text.includes("Oregon Laws") ? codified.concat(withoutRepeats(findSessionLaws(text))) : codified;
}

/** Targets are written as credits write them: "2020 c.9", "2020 s.s.1 c.12". */
function findSessionLaws(text: string): Citation[] {
  return [...text.matchAll(SESSION_LAW)].flatMap((match) => {
    const [printed, chapters = "", year, ordinal = "first"] = match;
    const before = SECTIONS_BEFORE.exec(text.slice(Math.max(match.index - 400, 0), match.index));
    const session = printed.endsWith(")")
      ? ` s.s.${ORDINALS.indexOf(ordinal.trim().toLowerCase()) + 1 || 1}`
      : "";
    return (chapters.match(/\d+/g) ?? []).map((chapter) => ({
      kind: "session_law" as const,
      target: `${year}${session} c.${chapter}`,
      sections: before?.[1]
        ? sectionList(before[1].replace(COMPILED_AS, "").replace(/ +(?=[ ,]|$)/g, ""))
        : [],
      raw: (before?.[0] ?? "") + printed,
    }));
  });
}
