import { type Box, type Paragraph, type Style, sliceParagraph, styledUntil } from "../../../src/toolkit.js";
import { type Label, readLabels } from "../labels/label.js";
import { RECITAL } from "../words/formulas.js";
import { announces, endsSentence, extentOf, isCapitals, opensLower, pauses } from "./text.js";
import { blockOf, boxAt, closest, kindNamer } from "./tree.js";

/** A paragraph with the evidence that it gives. */
export interface Line {
  paragraph: Paragraph;
  text: string;
  /** Its place among the lines that are left. */
  at: number;
  block: Box;
  /** The kind of element that holds it. Lines of one role tend to share it. */
  place: string;
  /** The kind of the nearest element around it that has a class. */
  within: string;
  /** Its place, and how all of it is set. */
  look: string;
  /** The likeliest reading of its opening, and all of them. */
  label: Label | undefined;
  labels: readonly Label[];
  /** The kind of element that holds its label's number, and whether that or the name after it is bold. */
  labelPlace: string;
  boldLabel: boolean;
  /** These hold for all of its words. */
  bold: boolean;
  italic: boolean;
  link: boolean;
  /** It is set as a heading is: bold, centred, large or in capitals. */
  displayed: boolean;
  /** How much running prose it is, in characters; 0 for a heading, a menu or a cell. */
  prose: number;
  /** The line before it ends in a colon or a dash. */
  introduced: boolean;
}

/** No name or menu entry is longer. */
const SURELY_PROSE = 160;
const LONGEST_HEADING = 400;

export function toLines(paragraphs: readonly Paragraph[]): Line[] {
  const kindOf = kindNamer(paragraphs);
  const usualSize = commonestSize(paragraphs);
  const isBold: (style: Style) => boolean = isMostlyBold(paragraphs) ? () => false : ({ bold }) => bold;
  return renumbered(
    paragraphs.map((paragraph): Line => {
      const { text, runs, centered } = paragraph;
      const worded = runs.filter((run) => !run.style.superscript && /[\p{L}\p{N}]/u.test(run.text));
      const all = (test: (style: Style) => unknown): boolean =>
        worded.length > 0 && worded.every(({ style }) => test(style));
      const [bold, italic, link] = [all(isBold), all((style) => style.italic), all((style) => style.href)];
      const block = blockOf(paragraph);
      const middle = boxAt(paragraph, text.length >> 1);
      const wrapper = closest(
        middle,
        (box) => box.block || (box.className !== "" && holdsAll(box, paragraph)),
      );
      const place = block.className ? kindOf(block) : `${kindOf(block.parent)}>${block.tag}`;
      const within = kindOf(closest(block, ({ className }) => className !== ""));
      const boldFrom = (from: number): boolean => styledUntil(paragraph, isBold, from) > from;
      const labels = readLabels(paragraph).filter((label) => !onlyMentions(paragraph, label));
      const [label] = labels;
      const numberBox =
        label && closest(boxAt(paragraph, label.numberAt), (box) => box.block || box.className !== "");
      const isSetOff = bold || /^h\d$/.test(block.tag) || middle.size > usualSize * 1.15;
      const isProse =
        link || isSetOff || (label?.kind === "division" && !endsSentence(text) && !pauses(text))
          ? text.length > LONGEST_HEADING
          : readsAsProse(text.slice(label?.end));
      return {
        paragraph,
        text,
        at: 0,
        block,
        place,
        within,
        look: [
          place,
          block.className ? "" : within,
          wrapper === block ? "" : kindOf(wrapper),
          bold,
          italic,
          centered,
          middle.size,
          link ? "" : middle.colour,
        ].join(),
        label,
        labels,
        labelPlace: numberBox && !numberBox.block ? kindOf(numberBox) : "",
        boldLabel:
          label !== undefined &&
          (boldFrom(label.numberAt) || boldFrom(0) || isBoldName(paragraph, label, isBold)),
        bold,
        italic,
        link,
        displayed: isSetOff || centered || isCapitals(text),
        prose: isProse ? extentOf(text) : 0,
        introduced: false,
      };
    }),
  );
}

/** Brings what depends on a line's neighbours up to date, once others have been taken out. */
export function renumbered(lines: Line[]): Line[] {
  lines.forEach((line, at) => {
    line.at = at;
    line.introduced = announces(lines[at - 1]?.text ?? "");
  });
  return lines;
}

/** A part of a line as a line, or nothing if that part is blank. */
export function partOf(line: Line, from: number, to?: number): Line[] {
  return sliceParagraph(line.paragraph, from, to).map((paragraph) => ({
    ...line,
    paragraph: from === 0 ? { ...paragraph, container: line.paragraph.container } : paragraph,
    text: paragraph.text,
    ...(from > 0 && { label: undefined, labels: [] }),
  }));
}

/** Whether its number is struck out. */
export function isStruck({ paragraph, label }: Line): boolean {
  return (
    label !== undefined && styledUntil(paragraph, ({ struck }) => struck, label.numberAt) > label.numberAt
  );
}

function readsAsProse(text: string): boolean {
  if (extentOf(text) > SURELY_PROSE) return true;
  const beforeRemarks = text.replace(/ ?[[(][^()[\]]*\d[^()[\]]*[)\]].{0,30}$/, "");
  return [text, beforeRemarks].some((each) => (endsSentence(each) || pauses(each)) && /\p{L}{2}/u.test(each));
}

function holdsAll(box: Box, { spans }: Paragraph): boolean {
  return [spans[0], spans.at(-1)].every(
    (span) => closest(span?.box ?? null, (each) => each === box || each.block) === box,
  );
}

/** A bold name ends at a stop or with the line. A bold term that a list item defines does not. */
function isBoldName(paragraph: Paragraph, { end: from }: Label, isBold: (style: Style) => boolean): boolean {
  const end = styledUntil(paragraph, isBold, from);
  const { text } = paragraph;
  return (
    end > from &&
    !opensLower(text.slice(from)) &&
    (end === text.length || /[.:]/.test(text.slice(end - 1, end + 1)))
  );
}

/** "Section 5 of the Act…" and "第2条に…" are not where a section starts, and nor is a reason for the law. */
function onlyMentions(paragraph: Paragraph, label: Label): boolean {
  const { numberAt, numberEnd, end, kind, notation } = label;
  const after = paragraph.text.slice(numberEnd, numberEnd + 40);
  if (kind === "bare" && notation === "words") return RECITAL.test(paragraph.text.slice(end, end + 10));
  const runsOn =
    /^(?: ?\(\w{1,4}\))*(?: (?!\p{Script=Georgian})\p{Ll}|[,;、]|[\p{Script=Hiragana}\p{Script=Hangul}第])/u.test(
      after,
    );
  if (!runsOn) return false;
  const boldEnd = styledUntil(paragraph, ({ bold }) => bold, numberAt);
  return boldEnd < numberEnd || (boldEnd > end && kind === "bare");
}

function commonestSize(paragraphs: readonly Paragraph[]): number {
  const lengths = new Map<number, number>();
  for (const paragraph of paragraphs) {
    const { size } = boxAt(paragraph, paragraph.text.length >> 1);
    lengths.set(size, (lengths.get(size) ?? 0) + (endsSentence(paragraph.text) ? paragraph.text.length : 1));
  }
  // Notes in small type may outweigh the law, so the larger of two common sizes is the usual one.
  const most = Math.max(0, ...lengths.values());
  return Math.max(0, ...[...lengths].filter(([, length]) => length * 4 >= most).map(([size]) => size));
}

/** A `<b>` that is never closed makes bold mean nothing. */
function isMostlyBold(paragraphs: readonly Paragraph[]): boolean {
  const long = paragraphs.filter(({ text }) => text.length > SURELY_PROSE);
  return (
    long.length > 2 &&
    long.filter(({ runs }) => runs.every(({ style }) => style.bold)).length > long.length * 0.7
  );
}
