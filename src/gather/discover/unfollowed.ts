import { comparable } from "../../read/audit/contents.js";
import { absenceIn } from "../../read/language/words/history.js";
import { descendants, type Entry, type Trail, type Unfollowed } from "./contents/entry.js";
import { linksInNotes } from "./contents/notes.js";
import { groupBy } from "./group-by.js";
import { type Addresses, isDocument, pageKey } from "./links/addresses.js";
import { type Caption, captionOf, isRange } from "./links/caption.js";
import { saysStep } from "./links/link-words.js";
import type { PageLinks, Row } from "./page/rows.js";

interface Line {
  row: Row;
  caption: Caption;
  entry: Entry | undefined;
  /** Rows of one place that follow each other share it. */
  run: number;
}

const LONGEST_LINE = 300;
const labelOf = ({ word, number }: Caption): string => `${word} ${number}`;

/** A bare number says little, so such a line must also stand in the same run and be numbered in the same way. */
function kindOf({ row, caption, run }: Line): string {
  return caption.rank === "other"
    ? `${run} ${caption.word} ${/^\w+$/.test(caption.number)}`
    : `${row.place} ${row.inMenu} ${caption.word}`;
}

/**
 * Reads a contents page a second time, for lines that look like its entries but did not become one. Each is
 * hung on the nearest entry of its list, so that whoever takes that entry must account for it.
 */
export function noteUnfollowed(
  entries: readonly Entry[],
  page: PageLinks,
  trail: Trail,
  addresses: Addresses,
): void {
  if (entries.length === 0) return;
  const all = descendants(entries);
  const byLabel = new Map(groupBy(all, labelOf).map((group) => [labelOf(group[0] as Entry), group]));
  const byKey = new Map(all.flatMap((entry) => (entry.url ? [[pageKey(entry.url), entry] as const] : [])));
  const restarts = all.length - byLabel.size > all.filter(({ number }) => !number).length;
  const own = pageKey(page.url);
  const isKnown = ({ caption, row }: Line): boolean =>
    (byLabel.get(labelOf(caption)) ?? []).some(
      ({ name }) =>
        // Under a number that is taken, a line with a page or a name of its own is another entry.
        !(restarts || row.links.some(({ url }) => !isDocument(url))) ||
        comparable(caption.name).startsWith(comparable(name)),
    ) || trail.entries.some((each) => labelOf(each) === labelOf(caption) && caption.rank === "division");

  const cited = linksInNotes(page.rows);
  let run = 0;
  const lines = page.rows.flatMap((row, i): Line[] => {
    if (row.place !== page.rows[i - 1]?.place) run++;
    if (row.text.length > LONGEST_LINE || row.links.some((link) => cited.has(link))) return [];
    const caption = captionOf(row.text);
    if (!caption.number || isRange(caption)) return [];
    const linked = row.links.map(({ key }) => byKey.get(key)).find(Boolean);
    // A config may have rewritten the address.
    const named = row.links.length > 0 ? byLabel.get(labelOf(caption)) : undefined;
    const entry = linked ?? named?.find(({ url, text }) => url && text === caption.text);
    return [{ row, caption, entry, run }];
  });
  for (const list of groupBy(lines, kindOf)) {
    let neighbour = list.find(({ entry }) => entry)?.entry;
    if (!neighbour) continue;
    for (const line of list) {
      const unfollowed = (): Unfollowed => ({
        ...line.caption,
        ...whyUnfollowed(line, own, trail, addresses),
      });
      const bare = byLabel
        .get(labelOf(line.caption))
        ?.find(({ url, text }) => !url && text === line.caption.text);
      if (line.entry) neighbour = line.entry;
      else if (bare) bare.unlinked = unfollowed();
      else if (!isKnown(line) && !saysStep(line.row.text)) {
        neighbour.unfollowed ??= [];
        neighbour.unfollowed.push(unfollowed());
      }
    }
  }
}

function whyUnfollowed(
  { row, caption }: Line,
  own: string,
  trail: Trail,
  addresses: Addresses,
): Omit<Unfollowed, keyof Caption> {
  const links = row.links.filter(({ key }) => key !== own);
  const link = links.find(({ url }) => !isDocument(url)) ?? links[0];
  const url = link?.url;
  const unreadable = (reason: string) => ({ url, fate: "unreadable" as const, reason });
  if (url && addresses.isExcluded(url))
    return { url, fate: "left-out", reason: '"exclude" in the config leaves it out' };
  if (absenceIn(/[[(][^[(]*$/.exec(caption.name)?.[0] ?? caption.name) || absenceIn(caption.name))
    return { url, fate: "repealed", reason: "" };
  if (!link) return unreadable("it has no link, or one that only a script can follow");
  if (isDocument(link.url))
    return unreadable("it is only given as a PDF or another file that is no web page");
  if (!addresses.isOwn(link.url)) return unreadable("it is on another host");
  if (trail.isTaken(link.key)) return { url, fate: "same", reason: "" };
  return { url, fate: "unexplained", reason: "its link was not followed" };
}
