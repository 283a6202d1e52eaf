import { unlabelled } from "../links/caption.js";
import type { Entry } from "./entry.js";

/** Puts each entry under the heading or the entry that it follows, where a page lists several levels. */
export function nestEntries(flat: readonly Entry[]): Entry[] {
  const entries = withOuterLabels(flat);
  const holds = holdingTest(entries);
  const top: Entry[] = [];
  const open: Entry[] = [];
  for (const entry of entries) {
    const same = open.findIndex(({ family }) => family === entry.family);
    if (same >= 0) open.length = same;
    while (open.length > 0 && !holds(open.at(-1) as Entry, entry)) open.pop();
    (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
  }
  return pruned(top);
}

/** "Title 1 Chapter 2" stands under a Title 1 that has no line of its own. */
function withOuterLabels(entries: readonly Entry[]): Entry[] {
  const last = new Map<string, string>();
  return entries.flatMap((entry) => {
    const { outer } = entry;
    const isNew = outer && last.get(outer.word) !== outer.number;
    for (const each of [outer, entry]) if (each) last.set(each.word, each.number);
    return isNew ? [{ ...outer, url: undefined, family: outer.word, children: [] }, entry] : [entry];
  });
}

/** A linked entry holds others only if most of its family do: an appendix between two chapters is in neither. */
function holdingTest(entries: readonly Entry[]): (outer: Entry, inner: Entry) => boolean {
  const [sizes, followed, first] = [
    new Map<string, number>(),
    new Map<string, number>(),
    new Map<string, number>(),
  ];
  entries.forEach(({ family }, i) => {
    sizes.set(family, (sizes.get(family) ?? 0) + 1);
    if (!first.has(family)) first.set(family, i);
  });
  const isOuter = (a: string, b = ""): boolean => (first.get(a) ?? 0) < (first.get(b) ?? 0);
  entries.forEach(({ family }, i) => {
    if (isOuter(family, entries[i + 1]?.family)) followed.set(family, (followed.get(family) ?? 0) + 1);
  });
  return (outer, inner) => {
    if (outer.word === "section" || outer.level?.kind === "section") return false;
    if (!outer.url)
      return inner.url !== undefined || isOuter(outer.family, inner.family) || outer.rank === "division";
    const size = sizes.get(outer.family) ?? 1;
    if (inner.isOptional || /^(?:appendix|schedule)$/.test(inner.word)) return false;
    return isOuter(outer.family, inner.family) && (followed.get(outer.family) ?? 0) * 2 > size;
  };
}

function pruned(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => {
    const children = pruned(entry.children);
    return entry.url || children.length > 0 || entry.word === "section" ? [{ ...entry, children }] : [];
  });
}

/** Links to several places in one page make one entry, which lists them. */
export function byPage(
  entries: readonly (Entry & { key: string | undefined; hasFragment: boolean })[],
): Entry[] {
  const pages = new Map<string, Entry>();
  const counts = new Map<string | undefined, Set<string>>();
  for (const { key, hasFragment, number } of entries)
    if (hasFragment) counts.set(key, (counts.get(key) ?? new Set()).add(number));
  return entries.flatMap(({ key, hasFragment, ...entry }) => {
    if (key === undefined) return [entry];
    const isListed =
      hasFragment &&
      entry.rank !== "division" &&
      entry.number !== "" &&
      (pages.has(key) || (counts.get(key)?.size ?? 0) > 1);
    const known = pages.get(key);
    const page = known ?? (isListed ? { ...entry, ...unlabelled(""), family: "page", children: [] } : entry);
    if (isListed && page.number !== entry.number)
      page.children.push({ ...entry, url: undefined, word: "section", children: [] });
    else if (known && !known.name && entry.name) known.name = entry.name;
    pages.set(key, page);
    return known ? [] : [page];
  });
}
