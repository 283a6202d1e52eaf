import type { Section } from "../../model/chapter.js";
import { PageError } from "../../model/errors.js";
import { addressesVisitor, noticeIn } from "../language/words/sites.js";
import { excerpt } from "../scraper/reading.js";
import { plainOf, type Revision, wordsOf } from "./revisions.js";

const LONGEST_NOTICE = 600;
const DUTY = /\b(?:shall|means|unlawful|guilty)\b/i;
/** Laws use these words too, so they count only where the old wording has gone. */
const OUTAGE =
  /\b(?:unavailable|not (?:\w+ )?available|offline|outage|timed? ?out|(?:fatal|database|internal|sql) error|error (?:loading|retrieving|establishing|code)|failed to (?:load|connect)|being updated|under construction|(?:for|undergoing) (?:\w+ )?maintenance|loading(?:\.\.\.|…))/i;

/** The name and the wording of a section that is short, has no credit and lays down nothing. */
function linesOf({ name, text, history }: Section): string[] {
  if (text.length > LONGEST_NOTICE || history.length > 0 || DUTY.test(text)) return [];
  return [name ?? "", ...plainOf(text).split("\n")].filter(Boolean);
}

export function noticeFault(section: Section): PageError {
  const says = excerpt(linesOf(section).join(": ") || plainOf(section.text));
  return new PageError("site-notice", `section ${section.id} reads as a notice in place of the law: ${says}`);
}

/** With no earlier wording to go by, it must both report a fault and speak to the visitor. */
export function isNotice(section: Section): boolean {
  const lines = linesOf(section);
  return lines.some(addressesVisitor) && lines.some((line) => noticeIn(line) === "an error page");
}

/** A site's template may still print the credit under its notice. */
export function isReplacedByNotice({ before, now, was, is, isCredited }: Revision): boolean {
  const [old, kept] = [wordsOf(was).filter((word) => word.length > 3), new Set(wordsOf(is))];
  if (isCredited || old.filter((word) => kept.has(word)).length * 2 >= old.length) return false;
  const signs = [noticeIn, addressesVisitor, (text: string) => OUTAGE.test(text)];
  const lines = linesOf({ ...now, history: [] });
  return signs.some((sign) => lines.some((line) => sign(line)) && !sign(`${before.name ?? ""} ${was}`));
}
