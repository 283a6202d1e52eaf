import type { Element } from "domhandler";
import { messageOf, UsageError } from "../../../model/errors.js";
import { unpadded } from "../../../model/numbers.js";
import type { Level, Rewrite } from "../../../read/scraper/walk-plan.js";
import type { Addresses } from "../links/addresses.js";
import { type Caption, captionOf, wordOf } from "../links/caption.js";
import { linkTo, type PageLinks } from "../page/rows.js";
import { textOf } from "../page/text.js";
import { captionIn, type EntryCandidate } from "./candidates.js";
import type { Trail } from "./entry.js";

export function rewritten(url: string, { from, to }: Rewrite): string {
  return url.replace(new RegExp(from, "i"), to);
}

/** The levels that can be listed on the page that a trail leads to. */
export function levelsBelow(levels: readonly Level[], { entries }: Pick<Trail, "entries">): readonly Level[] {
  const last = entries.findLast(({ level }) => level && levels.includes(level))?.level;
  return last ? levels.slice(levels.indexOf(last) + 1) : levels;
}

export function fits({ links, label }: Level, caption: Caption, url: string | undefined): boolean {
  if (label !== undefined && wordOf(label).word !== caption.word) return false;
  return links === undefined || (url !== undefined && new RegExp(links, "i").test(url));
}

export type Matched = Omit<EntryCandidate, "at"> & { level?: Level };

/** The links that a config's levels name, each under the first level that it fits. */
export function matchLevels(page: PageLinks, levels: readonly Level[], addresses: Addresses): Matched[] {
  const selected = levels.map(({ select }) =>
    select === undefined ? undefined : selectedElements(page, select),
  );
  const links = page.rows.flatMap((row, i) =>
    row.links.flatMap((link): Matched[] => {
      const caption = captionIn(link, row, page.rows[i + 1]);
      const level = levels.find(
        (each, at) =>
          !each.address && (selected[at]?.has(link.element) ?? true) && fits(each, caption, link.url),
      );
      return level ? [{ caption, link, row, level }] : [];
    }),
  );
  const options = levels.flatMap((level, at) =>
    [...(selected[at] ?? [])].flatMap((element): Matched[] => {
      const value = element.attribs.value?.trim() ?? "";
      const href = level.address?.replaceAll("{value}", encodeURIComponent(value));
      // "Choose a chapter" has no value, or one that is no id.
      const url = href && !/^(?:-1|0|none|)$/i.test(value) ? addresses.resolve(href, page.base) : undefined;
      const caption = captionOf(textOf(element));
      const row = { text: caption.text, links: [], place: "option", inMenu: false, heading: 0 };
      return url && fits(level, caption, url) ? [{ caption, link: linkTo(url, element), row, level }] : [];
    }),
  );
  return [...links, ...options].map((each) => ({
    ...each,
    caption: withLevelNumber(each),
  }));
}

function withLevelNumber({ caption, level, link }: Matched): Caption {
  const match = level?.links === undefined ? null : new RegExp(level.links, "i").exec(link?.url ?? "");
  const number = match?.groups?.number ?? match?.[1];
  return number ? { ...caption, number: unpadded(number) } : caption;
}

/** A selector may name the links, or what holds them. */
function selectedElements({ tree }: PageLinks, select: string): Set<Element> {
  try {
    const found = tree.$.root().find(select);
    return new Set([...found, ...found.find("a, option")]);
  } catch (cause) {
    throw new UsageError(`levels: select: "${select}" is no CSS selector: ${messageOf(cause)}`, { cause });
  }
}
