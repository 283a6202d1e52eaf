import type { Box, Span } from "./box.js";
import { sameStyle } from "./css/style.js";
import type { Paragraph, Run } from "./paragraph.js";

const NO_GAPS: readonly number[] = [];
const COLUMN_GAP = "\u00a0\u00a0";

export function collapse(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ");
}

/** Text as the parser gave it, with the element that it stands in. */
export interface Piece extends Run {
  text: string;
  box: Box;
}

/** Turns raw pieces of text into a paragraph's wording, the same however the source was wrapped or split. */
export function readLine(
  pieces: readonly Piece[],
): Pick<Paragraph, "text" | "runs" | "spans" | "indent" | "gaps"> {
  const spans: Span[] = [];
  const runs: Run[] = [];
  let raw = "";
  let text = "";
  let spaceDue = false;
  for (const piece of pieces) {
    raw += piece.text;
    const trimmed = piece.text.trim();
    if (trimmed === "") {
      spaceDue = true;
      continue;
    }
    const spaced: boolean = text !== "" && (spaceDue || piece.text[0] !== trimmed[0]);
    const wording = spaced ? ` ${collapse(trimmed)}` : collapse(trimmed);
    if (spans.at(-1)?.box !== piece.box) spans.push({ at: text.length + Number(spaced), box: piece.box });
    const last = runs.at(-1);
    if (last && sameStyle(last.style, piece.style))
      runs[runs.length - 1] = { text: last.text + wording, style: last.style };
    else runs.push({ text: wording, style: piece.style });
    text += wording;
    spaceDue = piece.text[piece.text.length - 1] !== trimmed[trimmed.length - 1];
  }
  return { text, runs, spans, indent: indentOf(raw), gaps: text ? gapsOf(raw.trim()) : NO_GAPS };
}

function indentOf(raw: string): number {
  let indent = 0;
  for (let i = 0; i < raw.length; i++) {
    const code = raw.charCodeAt(i);
    if (code === 0xa0) indent++;
    else if (code > 0x20) break;
  }
  return indent;
}

function gapsOf(raw: string): readonly number[] {
  if (!raw.includes(COLUMN_GAP)) return NO_GAPS;
  const gaps: number[] = [];
  let offset = -1;
  for (const cell of raw.split(/\u00a0{2,}/)) {
    const { length } = collapse(cell.trim());
    if (length === 0) continue;
    offset += length + 1;
    gaps.push(offset);
  }
  return gaps.slice(0, -1);
}
