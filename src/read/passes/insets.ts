/** What a publisher puts inside a line that is no part of it. */

import type { Ledger } from "../lines/ledger.js";
import { findEach, groupBy, share } from "../lines/tally.js";
import { joinParagraphs, type Paragraph, sliceParagraph } from "../page/paragraph.js";

const REPEATED = 3;

/** Takes off links that print each paragraph's own citation right before it, "9.01(2)(2) Kites…", or that run into its number, "PDF9.01". */
export function withoutPermalinks(paragraphs: readonly Paragraph[], ledger: Ledger): readonly Paragraph[] {
  const linked = findEach(paragraphs, (paragraph) => {
    const link = paragraph.runs[0];
    if (!link?.style.href || link.style.superscript) return undefined;
    const kind = paragraph.spans[0]?.box.className;
    const end = link.text.length;
    const isFused = end < Math.min(paragraph.text.length, 60) && /[^ .,:;]/.test(paragraph.text.charAt(end));
    return isFused && kind ? { paragraph, end, kind } : undefined;
  });
  const isRepeated = ({ paragraph: { text }, end }: (typeof linked)[number]): boolean =>
    text.slice(0, end).endsWith(
      text
        .slice(end, end + 30)
        .split(" ")[0]
        ?.replace(/[.:]$/, "") || " ",
    );
  const isButton = ({ paragraph: { text }, end }: (typeof linked)[number]): boolean =>
    /^\p{L}{3,}$/u.test(text.slice(0, end)) && /^\d+\p{L}?[-.]\d/u.test(text.slice(end, end + 10));
  const permalinks = [...groupBy(linked, ({ kind }) => kind).values()]
    .filter((same) => same.every(isButton) || (same.length >= REPEATED && share(same, isRepeated) > 0.5))
    .flat();
  if (permalinks.length === 0) return paragraphs;
  const ends = new Map(permalinks.map(({ paragraph, end }) => [paragraph, end]));
  return paragraphs.flatMap((paragraph) => {
    const end = ends.get(paragraph);
    if (end === undefined) return paragraph;
    ledger.excuse(paragraph, 0, end);
    return sliceParagraph(paragraph, end);
  });
}

const SIDE_NOTE = /<<[^<>]{4,300}>>/g;

/** Plain text has no margin, so side notes stand amid the wording in doubled angle brackets. */
export function takeSideNotes(paragraphs: readonly Paragraph[]): {
  body: Paragraph[];
  sideNotes: Paragraph[];
} {
  const sideNotes: Paragraph[] = [];
  const body = paragraphs.map((paragraph) => {
    if (paragraph.tag !== "pre" || !paragraph.text.includes("<<")) return paragraph;
    const [wording, notes]: [Paragraph[], Paragraph[]] = [[], []];
    let from = 0;
    for (const { 0: note, index } of paragraph.text.matchAll(SIDE_NOTE)) {
      wording.push(...sliceParagraph(paragraph, from, index));
      notes.push(...sliceParagraph(paragraph, index + 2, index + note.length - 2));
      from = index + note.length;
    }
    const [first, ...others] = [...wording, ...sliceParagraph(paragraph, from)];
    if (!first) return paragraph;
    for (const note of notes) sideNotes.push(note);
    return joinParagraphs([first, ...others]);
  });
  return { body, sideNotes };
}
