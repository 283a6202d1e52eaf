import type { Chapter } from "../../model/chapter.js";
import { PageError } from "../../model/errors.js";
import { excerpt } from "../scraper/reading.js";
import { isReplacedByNotice, noticeFault } from "./notices.js";
import { creditOf, lettersOf, listOf, plainOf, type Revision, wordsOf } from "./revisions.js";

const STRUCK = /<(?:del|s)>/;
const ENDS_SENTENCE = /[.!?。][\s"'”’)\]]*$/;

/** A change to a section that a fault of the site explains better than an amendment does. */
export function damageFault(revisions: Revision[]): PageError | undefined {
  const notice = revisions.find(isReplacedByNotice);
  if (notice) return noticeFault(notice.now);
  const cut = revisions.find(losesEnd);
  if (cut) {
    const lost = excerpt(cut.was.slice(cut.is.length).replaceAll("\n", " ").trim());
    return new PageError("lost-ending", `section ${cut.now.id} has lost its end, ${lost}`);
  }
  const uncredited = revisions.filter(losesCredit);
  if (uncredited.length > 0)
    return new PageError("lost-credit", `the credit of ${idsOf(uncredited)} is gone or cut short`);
  const unstruck = revisions.filter((each) => !each.isCredited && isUnstruck(each));
  if (unstruck.length === 0) return undefined;
  return new PageError("lost-style", `words that were struck out in ${idsOf(unstruck)} no longer are`);
}

const idsOf = (revisions: Revision[]): string => listOf(revisions.map(({ now }) => now.id));

/** A whole last sentence may have been repealed, if a credit or another section shows that the page goes on. */
function losesEnd({ now, was, is, isReworded, isCredited, endsPage }: Revision): boolean {
  if (isCredited || !isReworded || !was.startsWith(is.replace(/(?:…|\.\.\.)$/, ""))) return false;
  return !ENDS_SENTENCE.test(is) || is.endsWith("...") || (endsPage && now.history.length === 0);
}

function losesCredit({ before, now, isReworded, isCredited }: Revision): boolean {
  const credit = creditOf(now);
  return !isCredited && credit !== creditOf(before) && (credit === "" || !isReworded);
}

/** A sheet mattered if, without it, wording shows that was struck out or was not there. */
export function lostSheetFault(before: Chapter, now: Chapter, revisions: Revision[]): PageError | undefined {
  const known = missingSheets(before);
  const lost = missingSheets(now).filter((sheet) => !known.includes(sheet));
  if (lost.length === 0) return undefined;
  const current = new Set(before.sections.flatMap(({ id, status }) => (status === "current" ? [id] : [])));
  const shown = [
    ...revisions.filter(showsMore).map((each) => each.now),
    ...now.sections.filter(({ id, status }) => status === "current" && !current.has(id)),
  ];
  if (shown.length === 0) return undefined;
  return new PageError(
    "lost-style",
    `the style sheet ${lost.join(", ")} can no longer be had, and ${listOf(shown.map(({ id }) => id))} may show words that it struck out or hid`,
  );
}

function missingSheets({ warnings }: Chapter): string[] {
  return warnings.flatMap(({ code, message }) =>
    code === "missing-style-sheet" ? message.slice(message.indexOf(": ") + 2).split(", ") : [],
  );
}

function isUnstruck({ before, now, isReworded }: Revision): boolean {
  return (
    isReworded && STRUCK.test(before.text) && lettersOf(plainOf(before.text)) === lettersOf(plainOf(now.text))
  );
}

function showsMore({ before, now, was, is, isReworded, isCredited }: Revision): boolean {
  const lostStrike = STRUCK.test(before.text) && !STRUCK.test(now.text);
  return isReworded && (lostStrike || (!isCredited && wordsOf(is).length > wordsOf(was).length));
}
