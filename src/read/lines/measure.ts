/** Turns paragraphs into lines. */

import { type Label, readLabels } from "../language/labels/label.js";
import { POINTER, RECITAL } from "../language/words/formulas.js";
import type { Box } from "../page/box.js";
import { type Paragraph, type Run, type Style, styledUntil } from "../page/paragraph.js";
import { Key } from "./key.js";
import { Line, NO_LABELS, renumbered } from "./lines.js";
import { count } from "./tally.js";
import { endsSentence, extentOf, hasNoStops, hasWords, isCapitals, opensLower, pauses } from "./text.js";
import { blockOf, boxAt, closest, hasClass, isBlockOrClassed, isHeadingTag, kindNamer } from "./tree.js";

/** No name or menu entry is longer. */
const SURELY_PROSE = 160;
const PROSE_WITHOUT_STOPS = 40;
const LONGEST_HEADING = 400;

/** What a line is measured against, and named by. */
interface PageStyle {
  kindOf: (box: Box | null | undefined) => string;
  places: Key;
  looks: Key;
  usualSize: number;
  isBold: (style: Style) => boolean;
}

const hasBold = ({ bold }: Style): boolean => bold;
const never = (): boolean => false;

export function toLines(paragraphs: readonly Paragraph[]): Line[] {
  const page: PageStyle = {
    kindOf: kindNamer(paragraphs),
    places: new Key(">"),
    looks: new Key(),
    usualSize: commonestSize(paragraphs),
    isBold: isMostlyBold(paragraphs) ? never : hasBold,
  };
  return renumbered(paragraphs.map((paragraph) => toLine(paragraph, page)));
}

function toLine(paragraph: Paragraph, { kindOf, places, looks, usualSize, isBold }: PageStyle): Line {
  const { text, centered } = paragraph;
  const { bold, italic, link } = styleOfAll(paragraph, isBold);
  const block = blockOf(paragraph);
  const middle = boxAt(paragraph, text.length >> 1);
  const wrapper = wrapperOf(middle, paragraph);
  const place = block.className ? kindOf(block) : places.and(kindOf(block.parent)).and(block.tag).text;
  const within = kindOf(closest(block, hasClass));
  const labels = labelsOf(paragraph);
  const label = labels.length > 0 ? labels[0] : undefined;
  const numberBox = label && closest(boxAt(paragraph, label.numberAt), isBlockOrClassed);
  const isSetOff = bold || isHeadingTag(block.tag) || middle.size > usualSize * 1.15;
  const isProse =
    link || isSetOff || (label?.kind === "division" && !endsSentence(text) && !pauses(text))
      ? text.length > LONGEST_HEADING
      : readsAsProse(label ? text.slice(label.end) : text);
  return new Line(paragraph, {
    block,
    place,
    within,
    look: looks
      .and(place)
      .and(block.className ? "" : within)
      .and(wrapper === block ? "" : kindOf(wrapper))
      .and(bold)
      .and(italic)
      .and(centered)
      .and(middle.size)
      .and(link ? "" : middle.colour).text,
    label,
    labels,
    labelPlace: numberBox && !numberBox.block ? kindOf(numberBox) : "",
    boldLabel: label !== undefined && isBoldLabel(paragraph, label, isBold),
    bold,
    italic,
    link,
    displayed: isSetOff || centered || isCapitals(text),
    prose: isProse ? extentOf(text) : 0,
  });
}

/** What holds for all of a paragraph's words, but for raised ones. */
function styleOfAll(
  { runs }: Paragraph,
  isBold: (style: Style) => boolean,
): Pick<Line, "bold" | "italic" | "link"> {
  let bold = true;
  let italic = true;
  let link = true;
  let isWorded = false;
  for (let i = 0; i < runs.length && (bold || italic || link); i++) {
    const { text, style } = runs[i] as Run;
    if (style.superscript || !hasWords(text)) continue;
    isWorded = true;
    bold &&= isBold(style);
    italic &&= style.italic;
    link &&= Boolean(style.href);
  }
  return { bold: bold && isWorded, italic: italic && isWorded, link: link && isWorded };
}

function labelsOf(paragraph: Paragraph): readonly Label[] {
  const labels = readLabels(paragraph);
  if (labels.length === 0 || POINTER.test(paragraph.text)) return NO_LABELS;
  return labels.filter((label) => !onlyMentions(paragraph, label));
}

function readsAsProse(text: string): boolean {
  if (text.length > SURELY_PROSE || isClause(text) || extentOf(text) > SURELY_PROSE) return true;
  if (POINTER.test(text) && /\d/.test(text)) return true;
  if (hasNoStops(text)) return text.length > PROSE_WITHOUT_STOPS;
  const remarks = text.search(/ ?(?:\[[^[\]]*\d[^[\]]*\]|\([^()[\]]*\d[^()[\]]*\)|<[^<>]*\d[^<>]*>).{0,30}$/);
  return remarks >= 0 && isClause(text.slice(0, remarks));
}

function isClause(text: string): boolean {
  return (endsSentence(text) || pauses(text)) && /\p{L}{2}/u.test(text);
}

/** The block around a box, or an element with a class inside that which holds all of the paragraph. */
function wrapperOf(box: Box, { spans }: Paragraph): Box | null {
  let at: Box | null = box;
  while (
    at &&
    !at.block &&
    !(at.className !== "" && holds(at, spans[0]?.box) && holds(at, spans.at(-1)?.box))
  )
    at = at.parent;
  return at;
}

function holds(inline: Box, inner: Box | undefined): boolean {
  let at = inner ?? null;
  while (at && at !== inline && !at.block) at = at.parent;
  return at === inline;
}

function isBoldLabel(paragraph: Paragraph, label: Label, isBold: (style: Style) => boolean): boolean {
  return (
    styledUntil(paragraph, isBold, label.numberAt) > label.numberAt ||
    styledUntil(paragraph, isBold) > 0 ||
    isBoldName(paragraph, label, isBold)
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
  if (label.word === "§" && /^[–—]\d[\w.-]*, /.test(after)) return true;
  const runsOn =
    after !== "" &&
    /^(?: ?\(\w{1,4}\))*(?: (?!\p{Script=Georgian})\p{Ll}|[,;、]|[\p{Script=Hiragana}\p{Script=Hangul}第])/u.test(
      after,
    );
  if (!runsOn) return false;
  const boldEnd = styledUntil(paragraph, hasBold, numberAt);
  return boldEnd < numberEnd || (boldEnd > end && kind === "bare");
}

export function commonestSize(paragraphs: readonly Paragraph[]): number {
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
    long.length > 2 && count(long, ({ runs }) => runs.every(({ style }) => style.bold)) > long.length * 0.7
  );
}
