import { pageKey } from "../links/addresses.js";
import { type Caption, captionOf } from "../links/caption.js";
import { isSameNumber, mayBeSameNumber } from "../links/same-number.js";
import { captionsOf, isPageOf } from "./pager.js";
import type { PageLinks } from "./rows.js";

/** "Next page" may lead on to the next chapter or section. `listed` is the number that the first page is listed under. */
export function isOtherText(first: PageLinks, next: PageLinks, listed: string | undefined): boolean {
  return isOtherDivision(first, next) || (!!listed && isOtherSection(first, next, listed));
}

function isOtherDivision(first: PageLinks, next: PageLinks): boolean {
  const divisions = captionsOf(first).filter(({ rank }) => rank === "division");
  const chapter = divisions.find(({ word }) => word === "chapter");
  // The pages of one chapter may each have an article of their own.
  const isPaged = chapter && isPageOf(pageKey(next.url), pageKey(first.url));
  const own = isPaged ? [chapter] : [chapter, divisions.at(-1)];
  return captionsOf(next).some(({ word, number }) =>
    own.some((each) => each?.word === word && !isSameNumber(number, each.number)),
  );
}

/** The first page heads one section, and the next heads another in the same way. */
function isOtherSection(first: PageLinks, next: PageLinks, listed: string): boolean {
  const ours = leadersIn(first);
  const own = ours.filter(({ number }) => mayBeSameNumber(number, listed));
  const rivalsIn = (leaders: readonly Leader[], { form, number }: Leader): boolean =>
    leaders.some((each) => each.form === form && !isSameNumber(each.number, number));
  const theirs = own.length > 0 ? leadersIn(next) : [];
  return own.some(
    (leader) =>
      !rivalsIn(ours, leader) &&
      rivalsIn(theirs, leader) &&
      !theirs.some(({ form, number }) => form === leader.form && isSameNumber(number, leader.number)),
  );
}

type Leader = Caption & { form: string };

function leadersIn({ rows, title }: PageLinks): Leader[] {
  const unlinked = rows.filter(({ links, heading }) => heading > 0 || links[0]?.offset !== 0);
  return [{ text: title, place: "title", heading: 1 }, ...unlinked].flatMap(({ text, place, heading }) => {
    const caption = captionOf(text);
    const depth = caption.number.split(/[-.:]/).length;
    // A bare "2." in the wording opens a subsection.
    const isLeader =
      caption.number && caption.rank !== "division" && (caption.rank === "unit" || heading > 0 || depth > 1);
    return isLeader
      ? [{ ...caption, form: `${place} ${caption.word} ${heading > 0 || caption.word ? "" : depth}` }]
      : [];
  });
}
