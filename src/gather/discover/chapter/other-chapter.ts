import { PageError } from "../../../model/errors.js";
import { pageKey } from "../links/addresses.js";
import { captionOf } from "../links/caption.js";
import { mayBeSameNumber } from "../links/same-number.js";
import type { Fetched } from "../page/reader.js";
import type { PlannedChapter } from "../survey.js";

/** A server may redirect to another chapter, or answer with one. */
export function refuseOtherChapter(
  { entry, trail }: PlannedChapter,
  { url, links }: Fetched,
  asked: string,
): void {
  if (
    pageKey(url) !== pageKey(asked) &&
    pageKey(url) !== pageKey(entry.url ?? asked) &&
    trail.isTaken(pageKey(url))
  )
    throw new PageError("another-chapter", `it redirects to ${url}, which is another page of the contents`);
  if (entry.word !== "chapter") return;
  const own = links.rows
    .filter(({ inMenu, links: inside, text }) => !inMenu && inside.length === 0 && text.length < 200)
    .slice(0, 12);
  const printed = [...own.map(({ text }) => text), links.title]
    .map(captionOf)
    .filter(({ word }) => word === "chapter");
  const isComparable = printed.every(({ number }) => /\d/.test(number) === /\d/.test(entry.number));
  if (
    printed.length > 0 &&
    isComparable &&
    !printed.some(({ number }) => mayBeSameNumber(number, entry.number))
  )
    throw new PageError("another-chapter", `the page is chapter ${printed[0]?.number}, not ${entry.number}`);
}

export function refuseSeveralChapters({ links }: Fetched): void {
  const headings = links.rows.filter(({ heading }) => heading > 0).map(({ text }) => captionOf(text));
  const numbers = new Set(headings.filter(({ word }) => word === "chapter").map(({ number }) => number));
  if (numbers.size > 1) throw new PageError("another-chapter", "it holds other chapters too");
}
