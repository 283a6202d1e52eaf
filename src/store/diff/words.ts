import { diffArrays } from "diff";

export interface WordChange {
  change: "same" | "removed" | "added";
  text: string;
}

/** Past this many edits a passage counts as rewritten. It bounds the time, which a clock would not do repeatably. */
const MOST_EDITS = 1500;
/** A number such as 901.040 or 1,000 is one word, so that no change hides inside it. */
const TOKEN = /[\p{L}\p{N}]+(?:[.,'’][\p{L}\p{N}]+)*|[\s\S]/gu;

/** Word-level changes. The same and the removed parts give `before` back; the same and the added, `after`. */
export function diffWords(before: string, after: string): WordChange[] {
  const lines = (text: string): string[] => text.match(/[^\n]+\n?|\n/g) ?? [];
  const words = (text: string): string[] => text.match(TOKEN) ?? [];
  const pieces = compare(lines(before), lines(after)).flatMap((piece) =>
    piece.same === undefined ? compare(words(piece.removed), words(piece.added)) : [piece],
  );
  const changes: WordChange[] = [];
  for (const piece of pieces) {
    for (const change of ["same", "removed", "added"] as const) {
      const [text, last] = [piece[change], changes.at(-1)];
      if (text && last?.change === change) last.text += text;
      else if (text) changes.push({ change, text });
    }
  }
  return changes;
}

type Stretch = { same?: string; removed: string; added: string };

function compare(before: string[], after: string[]): Stretch[] {
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!parts) return [{ removed: before.join(""), added: after.join("") }];
  const pieces: Stretch[] = [];
  parts.forEach(({ added, removed, value }, i) => {
    const text = value.join("");
    const open = pieces.at(-1)?.same === undefined ? pieces.at(-1) : undefined;
    // A lone space between two changes would break one new phrase into many.
    const joins = text === " " && open !== undefined && i < parts.length - 1;
    if (!added && !removed && !joins) {
      pieces.push({ same: text, removed: "", added: "" });
      return;
    }
    const piece = open ?? { removed: "", added: "" };
    if (!open) pieces.push(piece);
    if (!added) piece.removed += text;
    if (!removed) piece.added += text;
  });
  return pieces.flatMap(withoutSharedSpace);
}

function withoutSharedSpace(piece: Stretch): Stretch[] {
  const { removed, added } = piece;
  if (!removed.endsWith(" ") || !added.endsWith(" ")) return [piece];
  return [
    { removed: removed.slice(0, -1), added: added.slice(0, -1) },
    { same: " ", removed: "", added: "" },
  ];
}
