import type { Provision } from "../../model/wording.js";

/** Where a provision's wording starts in a section's plain text. It runs to the next place. */
export interface Place {
  at: number;
  /** `null` for wording in no labelled provision, such as the credit. */
  id: string | null;
  /** How far its line is indented. */
  depth: number;
}

const WORDING = /[\p{L}\p{N}]/gu;
const STRUCK = /\[struck out: [^\]]*\]/g;

/** Found by their letters and digits. From one that is not found, the rest is left without a pinpoint. */
export function placesIn(text: string, provisions: readonly Provision[]): Place[] {
  const offsets: number[] = [];
  let letters = "";
  const standing = text.replace(STRUCK, (struck) => " ".repeat(struck.length));
  for (const { 0: letter, index } of standing.matchAll(WORDING)) {
    letters += letter;
    while (offsets.length < letters.length) offsets.push(index);
  }
  const places: Place[] = [];
  let [cursor, end] = [0, 0];
  const leaveUnplaced = (until: number): void => {
    const gap = /^(\S*\s+).*?[\p{L}\p{N}]/su.exec(text.slice(end, until))?.[1];
    if (gap) places.push({ at: end + gap.length, id: null, depth: 0 });
  };
  for (const { words, id, depth } of printedParts(provisions, null, 0)) {
    const wanted = words.match(WORDING)?.join("");
    if (!wanted) continue;
    const found = letters.indexOf(wanted, cursor);
    if (found < 0) break;
    let at = offsets[found] ?? 0;
    while (at > end && /\S/.test(text.charAt(at - 1))) at--;
    leaveUnplaced(at);
    places.push({ at, id, depth });
    cursor = found + wanted.length;
    end = (offsets[cursor - 1] ?? 0) + 1;
  }
  leaveUnplaced(text.length);
  return places;
}

type Part = Omit<Place, "at"> & { words: string };

function printedParts(provisions: readonly Provision[], outer: string | null, depth: number): Part[] {
  return provisions.flatMap(({ id, label, text, provisions: inner }) => {
    const own = {
      words: (label ?? "") + text,
      id: id ?? outer,
      depth: label ? depth : Math.max(0, depth - 1),
    };
    const parts = printedParts(inner, own.id, depth + 1);
    const [first, ...rest] = parts;
    // Labels stack, as in "(5)(a)".
    return first && !text
      ? [{ ...own, words: own.words + first.words, id: first.id }, ...rest]
      : [own, ...parts];
  });
}
