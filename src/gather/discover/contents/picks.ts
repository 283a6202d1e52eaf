import { type AnyNode, isTag } from "domhandler";
import { isDocument, mayRespell } from "../links/addresses.js";
import { type Caption, captionOf } from "../links/caption.js";
import { saysPicks } from "../links/link-words.js";
import type { Row, RowLink } from "../page/rows.js";
import type { Trail } from "./entry.js";

/** Links that stand together in one list. */
interface Run {
  above: Row | undefined;
  inMenu: boolean;
  lines: Line[];
}

interface Line {
  link: RowLink;
  caption: Caption;
}

const PICKS_HINT = /(?:^|[\s_-])(?:popular|trending|most[\s_-]?(?:viewed|read|visited))(?:$|[\s_-])/i;

/** The links that only point to what is listed elsewhere: a box such as "Most viewed", or an entry's second address. */
export function picksIn(rows: readonly Row[], trail: Trail): Set<RowLink> {
  const picks = new Set<RowLink>();
  const runs = runsIn(rows);
  const isNamedBox = ({ above, lines }: Run): boolean =>
    (above !== undefined && above.heading !== 1 && saysPicks(above.text)) ||
    lines.every(({ link }) => PICKS_HINT.test(link.hints.replace(link.element.attribs.title ?? "", "")));
  for (const { lines } of runs.filter(isNamedBox)) for (const { link } of lines) picks.add(link);

  const lists = runs.filter((run) => !run.inMenu && !isNamedBox(run));
  const numbered = lists.flatMap(({ lines }) => lines).filter(({ caption }) => caption.number);
  const twins = new Map<string, Line[]>();
  for (const line of numbered) {
    const name = `${line.caption.number} ${line.caption.name.toLowerCase()}`;
    twins.get(name)?.push(line) ?? twins.set(name, [line]);
  }
  for (const group of [...twins.values()].filter(({ length }) => length > 1 && length < 5))
    for (const [i, { link }] of group.entries()) {
      const isSecond = group.some(
        ({ link: { key } }, at) =>
          key !== link.key && mayRespell(link.key, key) && (at < i || key.length < link.key.length),
      );
      if (isSecond) picks.add(link);
    }
  for (const link of fromOtherChapters(lists, trail)) picks.add(link);
  return picks;
}

/** Where a chapter's list bears its number, a list under another heading may link other chapters' sections. */
function fromOtherChapters(lists: readonly Run[], { entries }: Trail): RowLink[] {
  const chapter = entries.findLast(
    ({ word, level }) => word === "chapter" || level?.kind === "chapter",
  )?.number;
  if (!chapter) return [];
  const depthOf = ({ caption }: Line): number => caption.number.split(/[-.:]/).length;
  const isOwn = ({ caption: { number } }: Line): boolean =>
    number.startsWith(chapter) && /^[A-Z]?[-.:]/.test(number.slice(chapter.length));
  const sections = ({ lines }: Run): Line[] =>
    lines.filter((line) => line.caption.rank !== "division" && depthOf(line) > 1);
  const main = lists.map(sections).find((lines) => lines.length > 1 && lines.every(isOwn));
  if (!main?.[0]) return [];
  const depth = depthOf(main[0]);
  const listed = new Set(main.map(({ caption }) => caption.number));
  return lists
    .filter(({ above }) => above && !captionOf(above.text).number)
    .map(sections)
    .filter((lines) => isMixed(lines, listed, isOwn))
    .flatMap((lines) =>
      lines.filter((line) => !isOwn(line) && depthOf(line) === depth).map(({ link }) => link),
    );
}

/** It repeats the main list or draws on several chapters. Sections that keep one older number do neither. */
function isMixed(
  lines: readonly Line[],
  listed: ReadonlySet<string>,
  isOwn: (line: Line) => boolean,
): boolean {
  const chapters = new Set(lines.map(({ caption }) => caption.number.replace(/[-.:][^-.:]*$/, "")));
  const own = lines.filter(isOwn);
  return own.length > 0 ? own.every(({ caption }) => listed.has(caption.number)) : chapters.size > 1;
}

function runsIn(rows: readonly Row[]): Run[] {
  const runs: Run[] = [];
  let holder: AnyNode | null | undefined;
  for (const [i, row] of rows.entries()) {
    const links = row.links.filter(({ url }) => !isDocument(url));
    const own = links[0] && holderOf(links[0]);
    const before = rows[i - 1];
    if (own !== undefined && own !== holder)
      runs.push({ above: before?.links.length === 0 ? before : undefined, inMenu: row.inMenu, lines: [] });
    holder = own;
    for (const link of links)
      runs.at(-1)?.lines.push({
        link,
        caption: captionOf(links.length === 1 && link.offset === 0 ? row.text : link.text),
      });
  }
  return runs;
}

/** The list that a link stands in, or else the block. */
function holderOf({ element }: RowLink): AnyNode | null {
  let node = element.parent;
  while (node && isTag(node) && !/^(?:ul|ol|dl|table|div|section|aside|nav|main|body)$/.test(node.name))
    node = node.parent;
  return node;
}
