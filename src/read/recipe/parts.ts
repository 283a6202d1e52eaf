/** Finds the words inside a paragraph that a rule reaches, and cuts them out. */

import { readsAsSentence } from "../language/words/formulas.js";
import { absenceIn } from "../language/words/history.js";
import { creditsFrom, leadingCredit, runInCitation } from "../lines/inline-credits.js";
import type { Line } from "../lines/lines.js";
import { endsSentence, opensItem, pauses } from "../lines/text.js";
import type { Box, Span } from "../page/box.js";
import { type Paragraph, type Run, type Style, styledUntil } from "../page/paragraph.js";

export type Range = readonly [from: number, to: number];

type IsSet = (style: Style) => boolean;

export const STYLES: Record<string, IsSet> = {
  bold: ({ bold }) => bold,
  italic: ({ italic }) => italic,
  underlined: ({ underline }) => underline,
  link: ({ href }) => href !== null,
  raised: ({ superscript }) => superscript,
};

/** Neighbours are joined, and so are two with only punctuation between them. */
function add(ranges: Range[], text: string, from: number, to: number): void {
  const last = ranges.at(-1);
  if (last && from - last[1] < 4 && !/[\p{L}\p{N}]/u.test(text.slice(last[1], from)))
    ranges[ranges.length - 1] = [last[0], to];
  else ranges.push([text[from] === " " ? from + 1 : from, to]);
}

export function rangesInStyle({ runs, text }: Paragraph, isSet: IsSet): Range[] {
  const ranges: Range[] = [];
  let at = 0;
  for (const run of runs) {
    if (isSet(run.style)) add(ranges, text, at, at + run.text.length);
    at += run.text.length;
  }
  return ranges;
}

export function rangesInBoxes({ spans, text }: Paragraph, isInside: (box: Box) => boolean): Range[] {
  const ranges: Range[] = [];
  spans.forEach(({ at, box }, i) => {
    if (isInside(box)) add(ranges, text, at, spans[i + 1]?.at ?? text.length);
  });
  return ranges;
}

export function rangesMatching({ text }: Paragraph, pattern: RegExp): Range[] {
  return [...text.matchAll(pattern)].flatMap(({ 0: { length }, index }) =>
    length > 0 ? [[index, index + length] as const] : [],
  );
}

/** The words that open a line and are set off from the rest as a name is, or all of a line that is set as a heading. */
export function captionRanges({ paragraph, text, displayed, prose }: Line): Range[] {
  if (absenceIn(text)) return [];
  const end = Math.max(
    ...["bold", "italic", "underlined"].map((name) => styledUntil(paragraph, STYLES[name] as IsSet)),
  );
  const isWhole =
    (displayed || !(endsSentence(text) || pauses(text) || opensItem(text))) &&
    !prose &&
    !readsAsSentence(text);
  const isClosed = end < text.length && /[.:—–]/.test(text.slice(Math.max(end - 1, 0), end + 1));
  if (end > 0 && isClosed && !opensItem(text)) return [[0, end]];
  return isWhole ? [[0, text.length]] : [];
}

/** What reads as the citation of a law, at either end of a line. */
export function citationRanges(line: Line, isLast: boolean): Range[] {
  const { length } = line.text;
  const from = creditsFrom(line, isLast) ?? runInCitation(line);
  const to = from === 0 ? undefined : leadingCredit(line);
  return [...(to ? [[0, to] as const] : []), ...(from === undefined ? [] : [[from, length] as const])];
}

/** A paragraph without some of its words, or nothing if that leaves none. */
export function withoutRanges(paragraph: Paragraph, ranges: readonly Range[]): Paragraph | undefined {
  if (ranges.length === 0) return paragraph;
  const given = paragraph.text;
  const isCut = new Uint8Array(given.length);
  for (const [from, to] of ranges) isCut.fill(1, from, to);
  /** For each offset, how many characters before it are kept. */
  const keptBefore = new Int32Array(given.length + 1);
  let [text, last] = ["", " "];
  for (let at = 0; at < given.length; at++) {
    const char = given.charAt(at);
    if (!isCut[at] && (char !== " " || last !== " ")) [text, last] = [text + char, char];
    keptBefore[at + 1] = text.length;
  }
  text = text.trimEnd();
  if (!/[\p{L}\p{N}]/u.test(text)) return undefined;
  const moved = (at: number): number => Math.min(keptBefore[at] as number, text.length);
  // A space between two runs belongs to the second.
  const edge = (at: number): number => moved(at) - Number(text[moved(at) - 1] === " ");
  const runs: Run[] = [];
  let at = 0;
  for (const { text: piece, style } of paragraph.runs) {
    const kept = text.slice(edge(at), edge(at + piece.length));
    if (kept) runs.push({ text: kept, style });
    at += piece.length;
  }
  const spans = paragraph.spans.flatMap(({ at: from, box }, i): Span[] =>
    text.slice(moved(from), moved(paragraph.spans[i + 1]?.at ?? given.length)).trim()
      ? [{ at: moved(from), box }]
      : [],
  );
  const gaps = paragraph.gaps.filter((gap) => !isCut[gap] && text[moved(gap)] === " ").map(moved);
  return {
    ...paragraph,
    text,
    runs,
    gaps,
    spans: spans.map((span, i) => (i === 0 ? { ...span, at: 0 } : span)),
  };
}
