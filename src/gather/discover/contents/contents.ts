import { unpadded } from "../../../model/numbers.js";
import type { Level, WalkPlan } from "../../../read/scraper/walk-plan.js";
import { type Addresses, extendsKey, isDocument, pageKey } from "../links/addresses.js";
import { captionOf, isRange, namesEntry } from "../links/caption.js";
import { saysWhole } from "../links/link-words.js";
import { isSameNumber } from "../links/same-number.js";
import type { PageLinks, RowLink } from "../page/rows.js";
import { candidatesIn, isPrintView, listedLinks } from "./candidates.js";
import { descendants, type Entry, type Trail } from "./entry.js";
import { inferContents, menuKey } from "./infer.js";
import { fits, levelsBelow, type Matched, matchLevels, rewritten } from "./levels.js";
import { byPage, nestEntries } from "./nest.js";
import { picksIn } from "./picks.js";

export interface Contents {
  entries: Entry[];
  /** The page's other links. */
  menu: Set<string>;
  /** A page that is offered as all of this one's entries together. */
  whole: string | undefined;
  /** The links that were passed over, as only pointing to what is listed elsewhere. */
  picks?: ReadonlySet<RowLink>;
}

export function infersLinks({ inferLinks, levels, chapterLinks }: WalkPlan): boolean {
  return inferLinks ?? (!levels && !chapterLinks);
}

/** What a page lists, by the config's levels or by the look of its links. */
export function contentsOf(page: PageLinks, trail: Trail, plan: WalkPlan, addresses: Addresses): Contents {
  if (plan.chapterLinks !== undefined)
    return {
      entries: trail.entries.length > 0 ? [] : chaptersByPattern(page, plan.chapterLinks, addresses),
      menu: new Set(),
      whole: undefined,
    };
  const isOurs = ({ url }: RowLink): boolean => addresses.isOwn(url) && !addresses.isExcluded(url);
  const whole = wholeIn(page, trail, isOurs);
  const picks = picksIn(page.rows, trail);
  const accepts = (link: RowLink): boolean => isOurs(link) && link.url !== whole && !picks.has(link);
  const levels = levelsBelow(plan.levels ?? [], trail);
  const candidates = candidatesIn(page.rows, page.url, accepts);
  const isNew = (each: Matched): boolean => {
    const { link, row } = each;
    return (
      link !== undefined &&
      accepts(link) &&
      link.key !== pageKey(page.url) &&
      !trail.isTaken(link.key) &&
      !trail.menus.some((menu) => menu.has(menuKey({ row, link })))
    );
  };
  const linked: Matched[] = infersLinks(plan)
    ? inferContents(candidates, page, trail)
    : nearestLevels(matchLevels(page, levels, addresses).filter(isNew), levels);

  const rows = new Map(page.rows.map((row, i) => [row, i]));
  const order = ({ row }: Matched): number => rows.get(row) ?? rows.size;
  const above = new Set(trail.entries.filter((each) => !isRange(each)).map(({ word }) => word));
  const [first, last] = [linked[0], linked.at(-1)];
  const isUnlinkedSection = (each: Matched): boolean =>
    linked.some(({ caption, row }) => caption.word === "section" && row.place === each.row.place);
  const headings = candidates.filter(
    (each) =>
      !each.link &&
      first &&
      last &&
      each.row.inMenu === first.row.inMenu &&
      !above.has(each.caption.word) &&
      !namesEntry(each.caption, trail.entries.at(-1)) &&
      (each.caption.word === "section" ? isUnlinkedSection(each) : order(each) < order(last)),
  );
  const flat = [...linked, ...headings]
    .sort((a, b) => order(a) - order(b))
    .map((each) =>
      toEntry(
        each,
        levels,
        linked.some(({ caption }) => caption.number),
      ),
    );
  const entries = nestEntries(byPage(flat));
  const listed = new Set(linked.map(({ link }) => link?.key));
  const menu = new Set(
    page.rows.flatMap((row) =>
      row.links
        .filter((link) => !listed.has(link.key) && !picks.has(link))
        .map((link) => menuKey({ row, link })),
    ),
  );
  return { entries: descendants(entries).some(({ url }) => url) ? entries : [], menu, whole, picks };
}

function toEntry(
  { caption, link, row, level: matched }: Matched,
  levels: readonly Level[],
  amidNumbered: boolean,
): Parameters<typeof byPage>[0][number] {
  const level =
    matched ??
    levels.find(
      (each) =>
        (each.label ?? each.links) !== undefined &&
        (each.label !== undefined || caption.rank === "other") &&
        fits(each, caption, link?.url),
    );
  const url = link && level?.rewrite ? rewritten(link.url, level.rewrite) : link?.url;
  const family = matched
    ? `level ${levels.indexOf(matched)}`
    : caption.word || (caption.number ? row.place : "unnumbered");
  return {
    ...caption,
    url,
    family,
    level,
    children: [],
    isOptional: !matched && !caption.number && (amidNumbered || !level),
    key: url && pageKey(url),
    hasFragment: link?.hasFragment ?? false,
  };
}

/** Beside its list of titles or chapters, a page may link a few sections from anywhere in the code. */
function nearestLevels(matched: readonly Matched[], levels: readonly Level[]): Matched[] {
  const chapter = levels.findIndex(({ kind }) => kind === "chapter");
  const outer = matched.filter(({ level }) => level && levels.indexOf(level) <= chapter);
  return outer.length > 0 ? outer : [...matched];
}

function chaptersByPattern({ rows }: PageLinks, chapterLinks: string, addresses: Addresses): Entry[] {
  const pattern = new RegExp(chapterLinks);
  const level: Level = { kind: "chapter" };
  const entries = rows.flatMap(({ links }) =>
    links.flatMap(({ url, text }): [string, Entry][] => {
      const match = addresses.isExcluded(url) ? null : pattern.exec(url);
      const number = match?.groups?.number ?? match?.[1];
      const caption = captionOf(text);
      // The pattern's group may be an id, which no page prints.
      const isPrinted = caption.number
        ? isSameNumber(caption.number, number ?? "")
        : /ch(?:ap(?:ter)?)?[-_=/]?\d/i.test(url);
      return number
        ? [
            [
              url,
              {
                ...caption,
                word: isPrinted ? "chapter" : "",
                number: unpadded(number),
                name: "",
                url,
                family: "chapter",
                level,
                children: [],
              },
            ],
          ]
        : [];
    }),
  );
  return [...new Map(entries).values()];
}

function wholeIn(page: PageLinks, trail: Trail, isOurs: (link: RowLink) => boolean): string | undefined {
  const own = pageKey(page.url);
  const entry = trail.entries.at(-1);
  const listed = listedLinks(page.rows);
  const found = page.rows.flatMap((row) =>
    row.links.filter((link) => {
      if (
        !isOurs(link) ||
        link.key === own ||
        trail.isTaken(link.key) ||
        isDocument(link.url) ||
        isPrintView(link)
      )
        return false;
      if (trail.menus.some((menu) => menu.has(menuKey({ row, link })))) return false;
      const caption = captionOf(link.text);
      const isOwnHeading =
        caption.word === "chapter" &&
        (entry?.word === "chapter"
          ? !isRange(entry) && isSameNumber(caption.number, entry.number)
          : row.heading > 0 &&
            !entry &&
            page.rows.filter((each) => captionOf(each.text).word === "chapter").length === 1);
      const isFull = extendsKey(link.key, own) && /\b(?:full|all)(?:=\w+|\.\w+)?$/i.test(link.key);
      return (
        (isOwnHeading && !row.inMenu) ||
        isFull ||
        (saysWhole(link.text) && !caption.number && !listed.has(link))
      );
    }),
  );
  return found[0]?.url;
}
