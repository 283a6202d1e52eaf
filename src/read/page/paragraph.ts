import type { Span } from "./box.js";
import { type Style, sameStyle } from "./css/style.js";

export type { Style };

/** Wording in one style. A space between two runs belongs to the second. */
export interface Run {
  readonly text: string;
  readonly style: Style;
}

/** A table or a list, or a part of one, with the paragraphs (by index) that it spans. */
export interface Container {
  readonly tag: string;
  /** @internal */
  readonly attributes: string;
  readonly parent: Container | null;
  readonly children: (Container | number)[];
  readonly first: number;
  last: number;
}

/** One printed line or block of wording. It is never empty. */
export interface Paragraph {
  /** Its place among the page's paragraphs, from 0. */
  readonly index: number;
  /** Plain text with white space collapsed. The runs, joined, give the same. */
  readonly text: string;
  readonly runs: readonly Run[];
  /** The tag and class of the block that holds it. */
  readonly tag: string;
  readonly className: string;
  readonly centered: boolean;
  /** Inside the site's navigation, banner or footer. */
  readonly navigation: boolean;
  /** A blank line is printed above it. */
  readonly afterBlank: boolean;
  /** Only a `<br>` parts it from the paragraph before. */
  readonly afterBreak: boolean;
  /** How many no-break spaces indent it. */
  readonly indent: number;
  /** Where in `text` a space stands for a run of no-break spaces, which is how Word prints columns. */
  readonly gaps: readonly number[];
  /** The innermost table cell or list item that holds it. */
  readonly container: Container | null;
  /** The elements that its wording stands in, in order. There is at least one. */
  readonly spans: readonly Span[];
  /** An `<hr>` is drawn above it. */
  readonly afterRule: boolean;
}

export function mergeRuns(a: Run, b: Run): Run | undefined {
  return sameStyle(a.style, b.style) ? { text: a.text + b.text, style: a.style } : undefined;
}

/** Where the wording that starts at `from` stops being in a style. It is `from` if it never is. */
export function styledUntil(paragraph: Paragraph, inStyle: (style: Style) => boolean, from = 0): number {
  const start = paragraph.text[from] === " " ? from + 1 : from;
  let reached = from;
  let end = 0;
  for (const run of paragraph.runs) {
    end += run.text.length;
    if (end <= start) continue;
    if (!inStyle(run.style)) break;
    reached = end;
  }
  return reached;
}

/** The bold words that a paragraph opens with, or "". */
export function boldLead(paragraph: Paragraph): string {
  return paragraph.text.slice(
    0,
    styledUntil(paragraph, (style) => style.bold),
  );
}

/** A part of a paragraph, trimmed, with its styles; nothing if that part is blank. */
export function sliceParagraph(
  paragraph: Paragraph,
  from: number,
  to: number = paragraph.text.length,
): Paragraph[] {
  const start = paragraph.text[from] === " " ? from + 1 : from;
  const end = paragraph.text[to - 1] === " " ? to - 1 : to;
  if (start >= end) return [];
  const runs: Run[] = [];
  let offset = 0;
  for (const run of paragraph.runs) {
    if (offset >= end) break;
    const text = run.text.slice(Math.max(start - offset, 0), end - offset);
    if (text) runs.push({ text, style: run.style });
    offset += run.text.length;
  }
  const gaps = paragraph.gaps.filter((gap) => gap > start && gap < end).map((gap) => gap - start);
  const spans = spansWithin(paragraph.spans, start, end);
  return [{ ...paragraph, text: paragraph.text.slice(start, end), runs, gaps, spans, container: null }];
}

/** A user's scraper may have made the paragraph itself, with no spans. */
function spansWithin(spans: readonly Span[] = [], start: number, end: number): Span[] {
  return spans
    .filter(({ at }, i) => at < end && (spans[i + 1]?.at ?? end) > start)
    .map(({ at, box }) => ({ at: Math.max(at - start, 0), box }));
}

/** One paragraph from several that the page wrapped. */
export function joinParagraphs(paragraphs: readonly [Paragraph, ...Paragraph[]]): Paragraph {
  if (paragraphs.length === 1) return paragraphs[0];
  const runs: Run[] = [];
  const gaps: number[] = [];
  let text = "";
  for (const paragraph of paragraphs) {
    const space = text ? " " : "";
    for (const gap of paragraph.gaps) gaps.push(text.length + space.length + gap);
    paragraph.runs.forEach((run, i) => {
      const next = i === 0 ? { text: space + run.text, style: run.style } : run;
      const last = runs.at(-1);
      const merged = last && mergeRuns(last, next);
      if (merged) runs[runs.length - 1] = merged;
      else runs.push(next);
    });
    text += space + paragraph.text;
  }
  return { ...paragraphs[0], text, runs, gaps };
}
