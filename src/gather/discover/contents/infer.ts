import { extendsKey, folderOf, keyShape, pageKey } from "../links/addresses.js";
import { isRange } from "../links/caption.js";
import { captionsOf } from "../page/pager.js";
import type { PageLinks, RowLink } from "../page/rows.js";
import type { EntryCandidate } from "./candidates.js";
import type { Trail } from "./entry.js";

type Linked = EntryCandidate & { link: RowLink };
type List = [Linked, ...Linked[]];

const share = <T>(items: readonly T[], test: (item: T) => unknown): number =>
  items.filter(test).length / items.length;
const isNumbered = ([{ caption }]: List): boolean => caption.number !== "";

export const menuKey = ({ row, link }: Pick<Linked, "row" | "link">): string => `${row.place} ${link.key}`;

/** Finds a page's contents among its links: the likeliest list, and those that go with it. */
export function inferContents(
  candidates: readonly EntryCandidate[],
  page: PageLinks,
  trail: Trail,
): Linked[] {
  const [own, folder] = [pageKey(page.url), folderOf(page.url)];
  const isBelow = ({ link }: Linked): boolean => extendsKey(link.key, own);
  const isNear = (each: Linked): boolean => isBelow(each) || extendsKey(each.link.key, folder);
  const all = listsIn(candidates);
  const lists = withoutNeighbours(all, page, trail).flatMap((list): List[] => {
    const [first, ...rest] = list.filter(({ link }) => !trail.isTaken(link.key) && link.key !== own);
    return first ? [[first, ...rest]] : [];
  });

  const score = (list: List): number => {
    const [{ caption, row }] = list;
    // "District 4" in a site's menu is no list.
    if (row.inMenu && caption.rank === "other" && list.length === 1) return 0;
    const size = isNumbered(list)
      ? list.length * (caption.rank === "other" ? 2 : 4)
      : Math.min(list.length, 8) * 0.3;
    const isInAddress = share(
      list,
      (each) =>
        each.caption.number &&
        each.link.key.toLowerCase().includes(each.caption.number.toLowerCase().replace(/\W.*/, "")),
    );
    const weight = (1 + share(list, isNear) + 2 * share(list, isBelow)) * (1 + isInAddress / 2);
    return row.inMenu ? Math.min(size * weight * 0.2, isNumbered(list) ? 5 : 0) : size * weight;
  };
  const [best] = lists.filter((list) => score(list) > 0).sort((a, b) => score(b) - score(a));
  if (!best) return [];

  const shapes = new Set(best.map(({ link }) => keyShape(link.key)));
  const folders = new Set(best.map(({ link }) => keyShape(folderOf(link.url))));
  const [from, to] = [best[0].at, best.at(-1)?.at ?? 0];
  const goesWith = (list: List): boolean => {
    const [{ row, caption }] = list;
    if (row.inMenu !== best[0].row.inMenu) return false;
    const isAlike = share(list, ({ link }) => shapes.has(keyShape(link.key))) > 0.5;
    const isBeside =
      row.place === best[0].row.place &&
      share(list, ({ link }) => folders.has(keyShape(folderOf(link.url)))) > 0.5;
    if (!isNumbered(list)) return isBeside || (!isNumbered(best) && isAlike && list.length > 2);
    const isAmid =
      list.some(({ at }) => at > from && at < to) || (list[0].at < from && list.some(({ at }) => at > to));
    const isHeading = caption.rank === "division" && list.some(({ at }) => at === from - 1);
    return (
      isAmid ||
      isBeside ||
      (share(list, isBelow) > 0.5 && (caption.rank !== "other" || isAlike)) ||
      (isAlike && list.length > 2) ||
      (isHeading && share(list, isNear) > 0.5)
    );
  };
  const chosen = lists.filter((list) => list === best || goesWith(list)).flat();
  return chosen.sort((a, b) => a.at - b.at);
}

function listsIn(candidates: readonly EntryCandidate[]): List[] {
  const lists = new Map<string, List>();
  for (const each of candidates) {
    const { caption, link, row } = each;
    if (!link) continue;
    // Without numbers, only their addresses tell a list from the links around it.
    const kind = caption.number
      ? caption.word
      : `in ${new URL(link.url).pathname.split("/").slice(0, -1).slice(0, 2).length} ${keyShape(folderOf(link.url)).split("/")[1]}`;
    const key = `${row.inMenu} ${row.place} ${kind}`;
    const list = lists.get(key);
    if (list) list.push({ ...each, link });
    else lists.set(key, [{ ...each, link }]);
  }
  return [...lists.values()];
}

/** Leaves out the lists of the page's neighbours and parents, and what the site prints on every page. */
function withoutNeighbours(lists: readonly List[], page: PageLinks, trail: Trail): List[] {
  const own = pageKey(page.url);
  const above = new Set(
    [...trail.entries, ...captionsOf(page)]
      .filter((each) => each.rank === "division" && !isRange(each))
      .map(({ word }) => word),
  );
  const isBelow = (list: List): boolean => share(list, ({ link }) => extendsKey(link.key, own)) > 0.5;
  const hasOwnShape = (list: List): boolean =>
    share(list, ({ link }) => keyShape(link.key) === keyShape(own)) > 0.5;
  const left = lists.filter((list) => {
    const isMenu =
      share(
        list,
        (each) => trail.menus.some((menu) => menu.has(menuKey(each))) || trail.isTaken(each.link.key),
      ) > 0.5;
    const holdsSelf = isNumbered(list) && list.some(({ link }) => link.key === own);
    const isParent = list.every(({ link }) => extendsKey(own, link.key));
    return (
      (isBelow(list) && !holdsSelf) || !(isMenu || holdsSelf || isParent || above.has(list[0].caption.word))
    );
  });
  const others = left.filter((list) => isNumbered(list) && !hasOwnShape(list) && !list[0].row.inMenu);
  const kept = others.some((list) => list.length > 1 || isBelow(list))
    ? left.filter(
        (list) =>
          !hasOwnShape(list) ||
          isBelow(list) ||
          list.length > Math.max(...others.map(({ length }) => length)),
      )
    : left;
  // A tree of the whole code lists the neighbours' chapters too.
  const tree = lists.find(
    (list) => isNumbered(list) && list.length > 1 && list.some(({ link }) => link.key === own),
  );
  const at = tree?.findIndex(({ link }) => link.key === own) ?? -1;
  const isNeighbours = ({ at: place, row }: Linked): boolean =>
    tree !== undefined &&
    row.inMenu === tree[0].row.inMenu &&
    kept.some((list) =>
      list.some(
        (each) => each.at > tree[0].at && each.at < (tree.at(-1)?.at ?? 0) && each.row.place === row.place,
      ),
    ) &&
    (place < (tree[at]?.at ?? 0) || place > (tree[at + 1]?.at ?? Number.POSITIVE_INFINITY));
  return kept.flatMap((list): List[] => {
    const [first, ...rest] = tree ? list.filter((each) => !isNeighbours(each)) : list;
    return first ? [[first, ...rest]] : [];
  });
}
