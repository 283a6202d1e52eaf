import { asciiDigits } from "../language/labels/numerals.js";
import { isLinkedMark, NOTE_WORD } from "../language/labels/opening.js";
import type { Line } from "../lines/lines.js";
import { rankOf } from "../lines/tally.js";
import { hasLetters } from "../lines/text.js";
import { ownBox } from "../lines/tree.js";
import type { Page } from "../page/page.js";
import type { Paragraph, Run } from "../page/paragraph.js";

export interface Footnote {
  mark: string;
  /** The paragraph that refers to it. */
  from: Paragraph;
  lines: Line[];
}

interface Reference {
  mark: string;
  line: Line;
  /** The anchor that it links to. */
  target: string | undefined;
}

/** A plain number in a cell is a mark only close under the wording that has it raised. */
const NEAR = 12;
const ANY_MARK = String.raw`${NOTE_WORD}(\p{L}?\p{Nd}{1,4}|[*†‡]{1,4})`;
const WHOLE_MARK = new RegExp(String.raw`^ ?[[(]?${ANY_MARK}[\])]{0,2}$`, "u");
const OPENING_MARK = new RegExp(`^[[(^↑ ]*${ANY_MARK}`, "u");

/** Finds the notes that marks in the wording refer to, by a link or by printing the same mark. */
export function findFootnotes(lines: readonly Line[], anchors: Page["anchors"]): Footnote[] {
  const references = referencesIn(lines);
  if (references.length === 0) return [];
  const starts = linkedStarts(references, lines, anchors);
  for (const [line, reference] of printedStarts(
    references.filter(({ target }) => !anchors.has(target ?? "")),
    lines,
  )) {
    if (!starts.has(line)) starts.set(line, reference);
  }
  const ordered = [...starts].sort(([a], [b]) => a.at - b.at);
  return ordered.map(([line, { mark, line: from }], i) => ({
    mark,
    from: from.paragraph,
    lines: lines.slice(line.at, endOf(line, ordered[i - 1]?.[0], ordered[i + 1]?.[0], from, lines)),
  }));
}

function referencesIn(lines: readonly Line[]): Reference[] {
  const references: Reference[] = [];
  for (const line of lines) {
    const { runs, text } = line.paragraph;
    for (let i = 0; i < runs.length; i++) {
      const run = runs[i] as Run;
      const reference = (run.style.superscript || isLinkedMark(run)) && referenceAt(line, run, i);
      if (reference) references.push(reference);
    }
    if (!text.includes("*") || text.startsWith("*")) continue;
    const stars = /(?<=[^\s*(])\*{1,3}(?=[\s).,]|$)/.exec(text.slice(0, 400))?.[0];
    if (stars) references.push({ mark: stars, line, target: undefined });
  }
  return references;
}

function referenceAt(line: Line, { text, style }: Run, i: number): Reference | undefined {
  const mark = WHOLE_MARK.exec(text)?.[1];
  if (!mark) return undefined;
  const target = style.href?.split("#")[1];
  // A mark that opens a line refers to a note only if it opens a bracket too.
  const refers =
    i > 0 ||
    target ||
    /^ ?\[/.test(line.paragraph.runs[1]?.text ?? "") ||
    (line.label?.punctuation && line.boldLabel);
  return refers ? { mark: asciiDigits(mark), line, target } : undefined;
}

function linkedStarts(
  references: readonly Reference[],
  lines: readonly Line[],
  anchors: Page["anchors"],
): Map<Line, Reference> {
  const indexes = lines.map(({ paragraph }) => paragraph.index);
  const starts = new Map<Line, Reference>();
  for (const reference of references) {
    const anchor = anchors.get(reference.target ?? "");
    const line = anchor && lines[rankOf(indexes, anchor.at)];
    if (!anchor || !line || line.at <= reference.line.at || starts.has(line)) continue;
    // An ordered list prints the mark itself.
    const isMarked =
      asciiDigits(OPENING_MARK.exec(line.text)?.[1] ?? "") === reference.mark ||
      anchor.box.tag === "li" ||
      line.block.tag === "li";
    if (isMarked) starts.set(line, reference);
  }
  return starts;
}

/** Some laws number their paragraphs with raised digits, which no mark above refers to. */
function printedStarts(references: readonly Reference[], lines: readonly Line[]): Map<Line, Reference> {
  const starts = new Map<Line, Reference>();
  const waiting = new Map<string, Reference>();
  if (references.length === 0) return starts;
  let [next, unclaimed] = [0, 0];
  for (const line of lines) {
    for (let each = references[next]; each && each.line.at < line.at; each = references[++next]) {
      if (!waiting.has(each.mark)) waiting.set(each.mark, each);
    }
    const { runs } = line.paragraph;
    const first = runs[0];
    const isRaised =
      first?.style.superscript &&
      !first.style.href?.includes("#") &&
      !runs[1]?.text.trimStart().startsWith("[") &&
      !line.boldLabel;
    const isCell =
      line.block.tag === "td" &&
      line.paragraph.container?.parent?.children.length === 2 &&
      line.at - (waiting.get(line.text)?.line.at ?? -Infinity) < NEAR;
    const printed = isCell
      ? line.text
      : isRaised
        ? WHOLE_MARK.exec(first.text)?.[1]
        : /^(?:\[(\d{1,3})\] |(\*{1,3})\)? ?(?=\p{L}))/u.exec(line.text)?.slice(1).join("");
    if (!printed) continue;
    const reference = waiting.get(asciiDigits(printed));
    if (reference) starts.set(line, reference);
    else if (isRaised) unclaimed++;
    waiting.delete(asciiDigits(printed));
  }
  return unclaimed > starts.size / 2 ? new Map() : starts;
}

/** A note is its own element, or else it reaches to the next note if that is near. */
function endOf(
  line: Line,
  previous: Line | undefined,
  next: Line | undefined,
  from: Line,
  lines: readonly Line[],
): number {
  const before = Math.max(previous?.paragraph.index ?? -1, from.paragraph.index, line.paragraph.index - 1);
  const box = ownBox(line.paragraph, before, next?.paragraph.index ?? Infinity);
  let end = line.at + 1;
  while ((lines[end]?.paragraph.index ?? Infinity) <= (box?.last ?? -1)) end++;
  const isMarkAlone = !hasLetters(line.text) || WHOLE_MARK.test(line.text);
  if (end === line.at + 1 && isMarkAlone && lines[end] !== next) end++;
  const between = next && next.at - end < 4 ? lines.slice(end, next.at) : undefined;
  return next && between?.every(({ look, label }) => look === line.look && !label) ? next.at : end;
}
