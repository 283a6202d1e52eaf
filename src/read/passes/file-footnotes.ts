import type { Ledger } from "../lines/ledger.js";
import { paragraphsOf } from "../lines/lines.js";
import { findEach, rankOf } from "../lines/tally.js";
import type { NoteDraft } from "../scraper/reading.js";
import { addFootnote, type PlacedDraft } from "./drafts.js";
import type { Evidence } from "./evidence.js";

/** Gives each footnote to the section that refers to it, and returns those of the page. */
export function fileFootnotes(
  { footnotes }: Evidence,
  extents: readonly { start: number; end: number }[],
  drafts: readonly PlacedDraft[],
  ledger: Ledger,
): NoteDraft[] {
  const starts = extents.map(({ start }) => start);
  const owners = new Map<number, PlacedDraft | undefined>();
  return findEach(footnotes, ({ from, lines }) => {
    const at = rankOf(starts, from.index + 1) - 1;
    const isInside = from.index <= (extents[at]?.end ?? -1);
    // A mark and a bracket may open an inserted section from the line above it.
    const owner = owners.has(from.index)
      ? owners.get(from.index)
      : isInside
        ? drafts[at]
        : starts[at + 1] === from.index + 1 && from.text.endsWith("[")
          ? drafts[at + 1]
          : undefined;
    for (const { paragraph } of lines) owners.set(paragraph.index, owner);
    ledger.mark(paragraphsOf(lines), "note", "a mark in the wording refers to it");
    const note = { body: paragraphsOf(lines) };
    if (owner) addFootnote(owner, note);
    return owner ? undefined : note;
  });
}
