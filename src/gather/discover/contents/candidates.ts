import { extendsKey, isDocument, pageKey } from "../links/addresses.js";
import { type Caption, captionOf, unlabelled, withoutDate } from "../links/caption.js";
import { saysMenu, saysPrint, saysStep, saysWhole } from "../links/link-words.js";
import { isPager } from "../page/pager.js";
import type { Row, RowLink } from "../page/rows.js";
import { withDatesNumbered } from "./dates.js";
import { linksInNotes } from "./notes.js";

/** A link or a heading that may be an entry. */
export interface EntryCandidate {
  caption: Caption;
  link: RowLink | undefined;
  row: Row;
  /** Its place among the page's candidates. */
  at: number;
}

const STEP_HINT = /breadcrumb|(?:^|[\s_-])(?:prev(?:ious)?|next|pager|pagination)(?:$|[\s_-])/i;
const LONGEST_ENTRY = 400;

const ARROW = / ?[>»›→]+$/;

/** The words between a link and the next to another page. */
function textAfter(link: RowLink, { text, links }: Row): string {
  if (text.length >= LONGEST_ENTRY) return "";
  const at = links.indexOf(link);
  const from = links
    .slice(0, at + 1)
    .reduce((end, each) => Math.max(end, text.indexOf(each.text, end)) + each.text.length, 0);
  const next = links.slice(at + 1).find((each) => each.text && each.key !== link.key);
  const to = next ? text.indexOf(next.text, from) : text.length;
  const words = text.slice(from, Math.max(from, to)).replace(/^[ .,:|\-–—]+|[ .,;|([>»›→]+$/g, "");
  return /\p{L}{3}/u.test(words) ? words : "";
}

/** The links on the lines of a numbered list. They are entries even if they are named "Return to owner". */
export function listedLinks(rows: readonly Row[]): Set<RowLink> {
  const lists = new Map<string, RowLink[]>();
  const uses = usesOfTexts(rows);
  for (const row of rows) {
    const [link, ...rest] = row.links.filter(({ url }) => !isDocument(url));
    if (!link || rest.some(({ key }) => key !== link.key) || row.text.length >= LONGEST_ENTRY) continue;
    const { number, word } = captionOf(row.text);
    if (!number || uses.get(link.text) !== 1 || /^\d+$/.test(row.text)) continue;
    const kind = `${row.place} ${word} ${ARROW.test(row.text)}`;
    lists.get(kind)?.push(link) ?? lists.set(kind, [link]);
  }
  // Two lines may be the steps to the last chapter and the next, but not if both point onward.
  return new Set(
    [...lists].flatMap(([kind, links]) => (links.length > (kind.endsWith("true") ? 1 : 2) ? links : [])),
  );
}

function usesOfTexts(rows: readonly Row[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const { text } of rows.flatMap(({ links }) => links)) uses.set(text, (uses.get(text) ?? 0) + 1);
  return uses;
}

export function captionIn(link: RowLink, row: Row, below: Row | undefined): Caption {
  const caption = printedCaption(link, row, below);
  const isAct = caption.word === "act" || (caption.rank === "other" && caption.word !== "");
  if (!isAct || !caption.number || withoutDate(caption.name) === caption.name) return caption;
  const after = row.text.slice(row.text.indexOf(link.text) + link.text.length);
  const isBelow = below?.links.length === 0 && !below.heading && !below.inMenu;
  const name = [
    caption.name,
    row.links.length === 1 ? after : textAfter(link, row),
    isBelow ? below.text : "",
  ]
    .map((each) => withoutDate(each).replace(/^[ .,:|\-–—]+|[ .]+$/g, ""))
    .find((each) => /\p{L}{3}/u.test(each));
  return name
    ? { ...caption, name, text: caption.text.includes(name) ? caption.text : `${caption.text} ${name}` }
    : caption;
}

function printedCaption(link: RowLink, row: Row, below: Row | undefined): Caption {
  const own = captionOf(link.text.replace(ARROW, ""));
  const after = own.number ? textAfter(link, row) : "";
  // In "Title 1 RCW", the letters name the code.
  const isNamed = own.name !== "" && !(after && /^[A-Z]{3}$/.test(own.name));
  if (own.number && isNamed) return own;
  if (after && (own.name || row.links.some(({ key, url }) => key !== link.key && !isDocument(url))))
    return { ...own, name: after, text: `${own.text} ${after}` };
  const isAlone =
    row.text.length < LONGEST_ENTRY && row.links.every(({ key, url }) => key === link.key || isDocument(url));
  const documents = row.links.filter(
    ({ url, text }) => isDocument(url) || /^(?:html?|view|read|open)$/i.test(text),
  );
  const line = documents
    .reduce((text, each) => text.replace(each.text, ""), row.text)
    .replace(/[ |()[\]]+$/, (end) => (documents.length ? "" : end));
  const whole = isAlone ? captionOf(line.trim()) : undefined;
  const caption = whole?.number && (!own.number || own.number === whole.number) ? whole : own;
  const isNameBelow =
    below?.links.length === 0 &&
    below.text.length < 200 &&
    !below.heading &&
    !below.inMenu &&
    !captionOf(below.text).number;
  // The last entry may have the page's footer below it, so the name must be set beside it.
  const isBeside =
    (isNameBelow &&
      below.place.split(">").slice(0, -1).join() === row.place.split(">").slice(0, -1).join() &&
      below.place !== row.place) ||
    (below?.links.length === 0 && withoutDate(below.text) !== below.text);
  return caption.number && !caption.name && isBeside
    ? { ...caption, name: below.text, text: `${caption.text} ${below.text}` }
    : caption;
}

export function isPrintView({ text, url }: RowLink): boolean {
  return saysPrint(text) || /[?&](?:print\w*=|\w+=print)|[/_.-]print(?:able)?(?:[/.]|$)/i.test(url);
}

function leadsElsewhere(link: RowLink, row: Row, page: string): boolean {
  const caption = captionOf(link.text);
  const isInProse =
    link.offset > 40 ||
    (link.offset > 0 &&
      !captionOf(row.text).number &&
      row.links.length === 1 &&
      row.text.length > link.text.length + 12);
  // "See § 5 and § 6." is mostly links, but a sentence all the same.
  const isCitation =
    link.offset > 0 &&
    caption.number !== "" &&
    !caption.name &&
    /^\p{L}.*\.$/u.test(row.text) &&
    /\b(?:see|and|or|under|of|in|by)\b/i.test(row.text.slice(0, row.text.indexOf(link.text))) &&
    !captionOf(row.text).number;
  const opensSentence =
    caption.number !== "" &&
    !caption.name &&
    link.offset > 0 &&
    /^ (?:of|and|or|through) .*\.$/.test(row.text.slice(row.text.indexOf(link.text) + link.text.length));
  return (
    isCitation ||
    opensSentence ||
    isDocument(link.url) ||
    (extendsKey(page, link.key) && !caption.number) ||
    saysStep(link.text) ||
    (row.links.length <= 2 && saysStep(row.text) && !captionOf(row.text).number) ||
    STEP_HINT.test(link.hints.replace(caption.number ? link.text : "", "")) ||
    (!caption.number && (isPrintView(link) || saysWhole(link.text) || saysMenu(link.text))) ||
    (isInProse && row.text.length > row.links.reduce((sum, { text }) => sum + text.length + 4, 0) * 1.5) ||
    (row.links.length > 1 && /^\d+$/.test(link.text) && isPager(row) && /\p{L}/u.test(row.text))
  );
}

/** The links that could be entries, and the headings that could stand over them, in the page's order. */
export function candidatesIn(
  rows: readonly Row[],
  url: string,
  accepts: (link: RowLink) => boolean,
): EntryCandidate[] {
  const page = pageKey(url);
  const [listed, uses, cited] = [listedLinks(rows), usesOfTexts(rows), linksInNotes(rows)];
  // "History" beside each entry is a tool of the site.
  const isTool = ({ text }: RowLink, row: Row): boolean =>
    row.links.length > 1 &&
    (uses.get(text) ?? 0) > 1 &&
    !captionOf(text).number &&
    row.links.some((other) => captionOf(other.text).number && !isDocument(other.url));
  const isEntry = (link: RowLink, row: Row): boolean =>
    (listed.has(link) && link.offset <= 40) || !(leadsElsewhere(link, row, page) || isTool(link, row));
  const found = rows.flatMap((row, i): Omit<EntryCandidate, "at">[] => {
    const links = row.links.filter(
      (link) =>
        (link.key !== page || !link.hasFragment) && accepts(link) && !cited.has(link) && isEntry(link, row),
    );
    const distinct = links.filter(
      (link, at) => links.length > 8 || links.findIndex(({ key }) => key === link.key) === at,
    );
    if (distinct.length > 0)
      return distinct.map((link) => ({ caption: captionIn(link, row, rows[i + 1]), link, row }));
    const isPlain = row.links.every(({ key, url }) => key === page || isDocument(url));
    const caption = isPlain && row.text.length < 200 ? captionOf(row.text) : unlabelled("");
    return caption.rank === "other" ? [] : [{ caption, link: undefined, row }];
  });
  return withDatesNumbered(found).map((each, at) => ({ ...each, at }));
}
