import { chunkBy } from "../../sequence/index.js";
import type { Paragraph, Run } from "./paragraph.js";
import { type Shift, shiftedText } from "./raised-text.js";

/** A provision's label, which some publishers raise. */
const LABEL = /^(?:\(\w{1,4}\)|\w{1,3}[.)])$/;
const HAS_WORDING = /[\p{L}\p{N}]/u;

const shiftOf = ({ style }: Run): Shift | undefined =>
  style.superscript ? "sup" : style.subscript ? "sub" : undefined;
const isStruck = ({ style }: Run): boolean => style.struck;

/**
 * Paragraphs as plain text that means what they print: 10³ is not "103", and struck-out words are left
 * out. If all the wording is struck out it is kept, since it is then the former text as a whole.
 */
export function plainTexts(paragraphs: readonly Paragraph[]): string[] {
  if (paragraphs.every(isPlain)) return paragraphs.map(({ text }) => text);
  const inForce = paragraphs.some(({ runs }) =>
    runs.some((run) => !isStruck(run) && HAS_WORDING.test(run.text)),
  );
  const lines: string[] = [];
  for (const paragraph of paragraphs) {
    const line = plainText(paragraph, inForce);
    if (line) lines.push(line);
  }
  return lines;
}

function isPlain({ text, runs, spans = [] }: Paragraph): boolean {
  for (const run of runs) if (isStruck(run) || shiftOf(run)) return false;
  return spans.length < 2 || !(text.includes("/") || text.includes("⁄"));
}

function plainText(paragraph: Paragraph, dropsStruck: boolean): string {
  if (isPlain(paragraph)) return paragraph.text;
  const runs = partFractions(paragraph);
  const chunks = [...chunkBy(dropsStruck ? withoutStruck(runs) : runs, shiftOf)];
  const pieces = chunks.map((chunk, i) => {
    const text = chunk.map((run) => run.text).join("");
    const shift = shiftOf(chunk[0]);
    const wording = text.trimStart();
    if (!shift || chunks.length === 1) return text;
    if (i === 0 && LABEL.test(wording)) return chunks[1]?.[0].text[0] === " " ? text : `${text} `;
    return (text[0] === " " ? " " : "") + shiftedText(wording, shift);
  });
  return pieces.join("").trim();
}

function withoutStruck(runs: readonly Run[]): Run[] {
  const kept: Run[] = [];
  let cut = "";
  for (const run of runs) {
    if (isStruck(run)) {
      cut += run.text;
      continue;
    }
    // The space before a struck word is its own, and still has to part the words around it.
    const opens = /[([“‘«$]$/.test(kept.at(-1)?.text.slice(-1) ?? "");
    const needsSpace = cut.includes(" ") && !opens && !/^[ .,;:)\]”’»]/.test(run.text);
    const text = cut && opens ? run.text.trimStart() : needsSpace ? ` ${run.text}` : run.text;
    kept.push({ text, style: run.style });
    cut = "";
  }
  return kept;
}

/** A fraction in small type after a whole number gets a space before it: 1 1/2, not 11/2. */
function partFractions({ text, runs, spans = [] }: Paragraph): readonly Run[] {
  const starts = new Set<number>();
  spans.forEach(({ at, box }, i) => {
    const isSmaller = box.size < (spans[i - 1]?.box.size ?? 0);
    if (isSmaller && /^\d{2,3}[/⁄]\d/.test(text.slice(at - 1, at + 4))) starts.add(at);
  });
  if (starts.size === 0) return runs;
  let end = 0;
  return runs.map((run) => {
    const from = end;
    end += run.text.length;
    if (shiftOf(run)) return run;
    return {
      ...run,
      text: run.text.replace(/\d/g, (digit, at) => (starts.has(from + at) ? ` ${digit}` : digit)),
    };
  });
}
