import { extendsKey, pageKey, withoutExtension } from "../links/addresses.js";
import { type Caption, captionOf } from "../links/caption.js";
import { pageCountIn, saysLoadMore, saysNext, saysNextPage } from "../links/link-words.js";
import type { PageLinks, Row, RowLink } from "./rows.js";
import { textOf } from "./text.js";

const PAGE_PARAMETER = /[?&](?:p|pg|page\w*|pagina|seite|start\w*|offset|skip|from)=\d*(?=&|$)/gi;
const PAGE_ENDING = /[-_./]?(?:page|pg|p)[-_/]?\d+$/;

const withoutPage = (key: string): string =>
  withoutExtension(key.toLowerCase())
    .replace(PAGE_PARAMETER, "")
    .replace("&", "?")
    .replace(PAGE_ENDING, "")
    .replace(/\/index$/, "");

/** Whether an address says that it is a page of another. */
export function isPageOf(key: string, first: string): boolean {
  return key !== first && withoutPage(key) === withoutPage(first);
}

/** index2.html after index.html. A neighbour can be named so too, so the link or the page must bear it out. */
function mayBePageOf(key: string, first: string, number: number): boolean {
  const [own, stem] = [withoutExtension(key), withoutExtension(first)];
  const ending = own.startsWith(stem) ? own.slice(stem.length) : "";
  const isOwnEnding = new RegExp(`^(?:/(?:index|default))?[-_/]?(?:part)?0*${number}$`).test(ending);
  return isOwnEnding && (extendsKey(key, first) || !/\d$/.test(stem));
}

export function pageCountOf({ rows }: PageLinks): { page: number; of: number } | undefined {
  for (const { text } of rows) {
    const count = text.length < 100 ? pageCountIn(text) : undefined;
    if (count) return count;
  }
  return undefined;
}

/** The address of page `number` of a list or a chapter, from the page before it. */
export function nextPage(
  page: PageLinks,
  first: string,
  number: number,
  isTaken: (key: string) => boolean,
): string | undefined {
  const [own, start] = [pageKey(page.url), pageKey(first)];
  const links = page.rows.flatMap((row) => row.links).filter(({ key }) => key !== own && !isTaken(key));
  const isNext = ({ text, element, hints }: RowLink): boolean =>
    text
      ? saysNext(text) || (/\bnext\b/i.test(element.attribs.rel ?? "") && !captionOf(text).number)
      : /\bnext\b/i.test(hints);
  const isInContent = (key: string): boolean =>
    page.rows.some((row) => !row.inMenu && row.links.some((link) => link.key === key));
  const count = pageCountOf(page);
  const goesOn = count !== undefined && count.page < count.of;
  const isListed = (key: string): boolean =>
    links.some((link) => link.key === key && !isNext(link) && !/^(?:page )?\d+$|^last\b/i.test(link.text));
  const follows = (key: string): boolean =>
    isPageOf(key, start) || (!isListed(key) && (goesOn || mayBePageOf(key, start, number)));
  const found =
    links.find(
      (link) =>
        isNext(link) && (follows(link.key) || (saysNextPage(link.text) && !isListed(link.key) && !count)),
    ) ??
    links.find(
      ({ text, key }) =>
        new RegExp(`^(?:page )?${number}$`, "i").test(text) &&
        (isPageOf(key, start) || (goesOn && follows(key))),
    );
  // "Show more" also ends a teaser, and then leads to a page that is listed or lies elsewhere.
  const more = links.find(
    ({ text, key }) =>
      saysLoadMore(text) &&
      (isPageOf(key, start) ||
        (!links.some((link) => link.key === key && link.text !== text) &&
          (key.split("?")[0] === start.split("?")[0] || (/^load/i.test(text) && isInContent(key))))),
  );
  const declared =
    page.next && pageKey(page.next) !== own && !isTaken(pageKey(page.next)) && follows(pageKey(page.next));
  return (found ?? more)?.url ?? (declared ? page.next : undefined);
}

/** The words on a button under a list that loads the rest of it by a script. */
export function scriptedMore({ rows, tree }: PageLinks): string | undefined {
  const row = rows.find(
    ({ text, inMenu }, i) =>
      !inMenu &&
      saysLoadMore(text) &&
      /^load|more \w/i.test(text) &&
      rows.slice(Math.max(0, i - 3), i).some((each) => each.links.length > 0 && captionOf(each.text).number),
  );
  if (!row) return undefined;
  const off =
    '[hidden], [disabled], .hidden, .disabled, .d-none, [style*="display:none"], [style*="display: none"]';
  const buttons = tree.$("a, button").filter((_, element) => textOf(element) === row.text);
  return buttons.length > 0 && buttons.closest(off).length === 0 ? row.text : undefined;
}

/** A line that only leads to the other pages. */
export function isPager({ text, links }: Row): boolean {
  if (links.length > 0 && saysLoadMore(text)) return true;
  if (text.length > 120 || (links.length === 0 && !pageCountIn(text))) return false;
  return (
    /^(?:\b(?:page|pages|of|next|prev|previous|first|last|go|to|the|on|more|continued?|pagina|página|de|siguiente|anterior)\b|[^\p{L}])*$/iu.test(
      text,
    ) && /[\p{L}>»›]|\d \d/u.test(text)
  );
}

/** What the page says that it is, by its title or its chief headings. */
export function captionsOf({ title, rows }: PageLinks): Caption[] {
  const headings = rows
    .filter(({ heading, inMenu }) => heading > 0 && heading <= 2 && !inMenu)
    .map(({ text }) => captionOf(text));
  const isSole = (word: string): boolean =>
    new Set(headings.filter((each) => each.word === word).map(({ number }) => number)).size <= 1;
  return [...headings, captionOf(title.split(" | ")[0] ?? "")].filter(
    ({ number, word }) => number && isSole(word),
  );
}
