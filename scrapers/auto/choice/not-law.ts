/** Headings and plain numbers are found in much that is not law. */

import { commands } from "../../../src/read/language/words/formulas.js";
import { opensAsNote } from "../../../src/read/language/words/history.js";
import { addressesVisitor } from "../../../src/read/language/words/sites.js";
import { creditSign } from "../../../src/read/lines/credit-lines.js";
import { share } from "../../../src/read/lines/tally.js";
import { opensItem } from "../../../src/read/lines/text.js";
import { isHeadingTag } from "../../../src/read/lines/tree.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import type { Survey } from "./survey.js";

const LONGEST_NOTICE = 2500;
const NOTES_REACH = 3;

/** An error or a block page, in whatever words it says so. */
export function isChatty(leaders: readonly Leader[], end: number, survey: Survey): boolean {
  const from = leaders[0]?.line.at ?? 0;
  if (survey.prose(from, end) > LONGEST_NOTICE) return false;
  const wording = survey.lines.slice(from, end).filter(({ prose }) => prose > 0);
  if (wording.some((line) => commands(line.text) || creditSign(line))) return false;
  // Any web page has headings over sentences, so those alone show no law.
  const isAnyPage =
    leaders.every(({ label, line }) => !label && isHeadingTag(line.block.tag)) &&
    !wording.some(({ text }) => opensItem(text));
  return isAnyPage || share(wording, ({ text }) => addressesVisitor(text) || text.endsWith("?")) >= 0.3;
}

/** Decisions are numbered under the section that they construe, and may outweigh it. */
export function startsInNotes([first]: readonly Leader[], { lines }: Survey): boolean {
  if (!first?.label) return false;
  const { at } = first.line;
  const near = lines.slice(Math.max(at - NOTES_REACH, 0), at);
  if (near.some(({ label }) => label?.kind === "division")) return false;
  const mark = near.find((line) => creditSign(line) === "label" || (!line.prose && opensAsNote(line.text)));
  return (
    mark !== undefined &&
    lines
      .slice(0, mark.at)
      .some(
        ({ label, link }) =>
          !link && (label?.kind === "unit" || (label?.kind === "bare" && label.key.length > 1)),
      )
  );
}
