import type { FieldDiff } from "../../store/diff/chapters.js";
import type { Place } from "../../store/diff/places.js";
import type { WordChange } from "../../store/diff/words.js";

/** A paragraph of the one redline, which the terminal, the pages and the feed all print. */
export interface RedlineLine {
  depth: number;
  words: WordChange[];
  /** The provisions that its changes are in: "(5)(b)", or "former (3)" if only the old text has the line. */
  pinpoints: string[];
}

type Located = WordChange & { before: Place | undefined; after: Place | undefined };

export const isChanged = ({ words }: RedlineLine): boolean => words.some(({ change }) => change !== "same");

export function redlineLines({ words, places }: FieldDiff): RedlineLine[] {
  const lines: Located[][] = [[]];
  const [before, after] = [walker(places?.before), walker(places?.after)];
  for (const { change, text } of byParagraph(words)) {
    for (const part of text.split(/(\n)/)) {
      const located = {
        change,
        text: part,
        before: before(change === "added" ? "" : part),
        after: after(change === "removed" ? "" : part),
      };
      if (part === "\n") lines.push([]);
      else if (part) lines.at(-1)?.push(located);
    }
  }
  return lines.filter((line) => line.length > 0).map(lineOf);
}

/** "dusk[-.¶(4) Rest-]." is the same change as "dusk.[-¶(4) Rest.-]", which leaves the first paragraph alone. */
function byParagraph(words: readonly WordChange[]): WordChange[] {
  const moved = words.map((word) => ({ ...word }));
  moved.forEach((word, i) => {
    const [previous, next] = [moved[i - 1], moved[i + 1]];
    const lines = word.text.split("\n");
    const [head, tail] = [lines[0], lines.at(-1)];
    if (previous?.change !== "same" || next?.change !== "same" || lines.length < 2 || !head || !tail) return;
    if (next.text.startsWith(head)) {
      previous.text += head;
      word.text = word.text.slice(head.length) + head;
      next.text = next.text.slice(head.length);
    } else if (previous.text.endsWith(tail)) {
      previous.text = previous.text.slice(0, -tail.length);
      word.text = tail + word.text.slice(0, -tail.length);
      next.text = tail + next.text;
    }
  });
  return moved;
}

/** Is given a text part by part, and gives the place of each part's first word. */
function walker(places: readonly Place[] = []): (part: string) => Place | undefined {
  let [at, next] = [0, 0];
  return (part) => {
    const start = at + Math.max(0, part.search(/\S/));
    while ((places[next]?.at ?? Number.POSITIVE_INFINITY) <= start) next++;
    at += part.length;
    return places[next - 1];
  };
}

function lineOf(words: readonly Located[]): RedlineLine {
  const standing = words.find(({ change, text, after }) => change !== "removed" && text.trim() && after?.id);
  const pinpoints = words.flatMap(({ change, text, before, after }) => {
    // A credit that moves to a new last paragraph does not change the one that it leaves.
    const isUnplaced = change === "removed" && !before?.id;
    // Words cut from a provision's end stand, in the new text, where the credit starts.
    const now = change === "removed" && !after?.id ? standing?.after : after;
    const id = standing || change === "added" ? now?.id : before?.id;
    const labels = /\(.*/.exec(id ?? "")?.[0];
    if (change === "same" || !labels || !text.trim() || isUnplaced) return [];
    return standing ? labels : `former ${labels}`;
  });
  return {
    depth: (standing ? standing.after : words[0]?.before)?.depth ?? 0,
    words: words.map(({ change, text }) => ({ change, text })),
    pinpoints: [...new Set(pinpoints)],
  };
}

/** The provisions of a section's text that changed. */
export function pinpointsOf(fields: readonly FieldDiff[]): string[] {
  const lines = fields.filter(({ places }) => places).flatMap(redlineLines);
  return [...new Set(lines.flatMap(({ pinpoints }) => pinpoints))];
}
