import type { Label } from "../language/labels/label.js";
import type { Box } from "../page/box.js";
import { type Paragraph, sliceParagraph, styledUntil } from "../page/paragraph.js";
import { announces } from "./text.js";

/** What a paragraph shows by itself, and passes on to its parts. */
type Traits = Omit<Line, "paragraph" | "text" | "at" | "introduced" | `known${string}`>;

/** A paragraph with the evidence that it gives. It is a class so that all lines have one shape, which keeps reading them quick. */
export class Line {
  readonly paragraph: Paragraph;
  readonly text: string;
  /** Its place among the lines that are left. */
  at = 0;
  /** The line before it ends in a colon or a dash. */
  introduced = false;
  readonly block: Box;
  /** The kind of element that holds it. Lines of one role tend to share it. */
  readonly place: string;
  /** The kind of the nearest element around it that has a class. */
  readonly within: string;
  /** Its place, and how all of it is set. */
  readonly look: string;
  /** The likeliest reading of its opening, and all of them. */
  label: Label | undefined;
  labels: readonly Label[];
  /** The kind of element that holds its label's number, and whether that or the name after it is bold. */
  readonly labelPlace: string;
  readonly boldLabel: boolean;
  /** These hold for all of its words. */
  readonly bold: boolean;
  readonly italic: boolean;
  readonly link: boolean;
  /** It is set as a heading is: bold, centred, large or in capitals. */
  readonly displayed: boolean;
  /** How much running prose it is, in characters; 0 for a heading, a menu or a cell. */
  prose: number;
  /** Answers that many steps ask for, each kept by the function that gives it; undefined until then. */
  knownAttachment: boolean | undefined;
  knownTransitory: boolean | undefined;
  knownCreditSign: CreditSign | null | undefined;

  constructor(paragraph: Paragraph, traits: Traits) {
    this.paragraph = paragraph;
    this.text = paragraph.text;
    this.block = traits.block;
    this.place = traits.place;
    this.within = traits.within;
    this.look = traits.look;
    this.label = traits.label;
    this.labels = traits.labels;
    this.labelPlace = traits.labelPlace;
    this.boldLabel = traits.boldLabel;
    this.bold = traits.bold;
    this.italic = traits.italic;
    this.link = traits.link;
    this.displayed = traits.displayed;
    this.prose = traits.prose;
  }
}

export type Labelled = Line & { label: Label };

/** How a line shows by itself that it is a credit, the surest first. */
export type CreditSign = "label" | "brackets" | "figures";

export const NO_LABELS: readonly Label[] = [];

export const paragraphsOf = (lines: readonly Line[]): Paragraph[] => lines.map(({ paragraph }) => paragraph);

/** Brings what depends on a line's neighbours up to date, once others have been taken out. */
export function renumbered(lines: Line[]): Line[] {
  let above = "";
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    line.at = at;
    line.introduced = announces(above);
    above = line.text;
  }
  return lines;
}

/** A line with other wording, in the same place. */
export function withParagraph(line: Line, paragraph: Paragraph): Line {
  const other = new Line(paragraph, line);
  other.at = line.at;
  other.introduced = line.introduced;
  return other;
}

/** A part of a line as a line, or nothing if that part is blank. */
export function partOf(line: Line, from: number, to?: number): Line[] {
  const { container } = line.paragraph;
  const part = sliceParagraph(line.paragraph, from, to).at(0);
  if (!part) return [];
  const other = withParagraph(line, from === 0 && container ? { ...part, container } : part);
  if (from > 0) {
    other.label = undefined;
    other.labels = NO_LABELS;
  }
  return [other];
}

/** Its label is bold, or all of it is set as a heading is. */
export function standsOut({ boldLabel, displayed }: Line): boolean {
  return boldLabel || displayed;
}

/** It prints a label and nothing else. */
export function isLabelAlone(line: Line | undefined): boolean {
  return line?.label !== undefined && line.label.end >= line.text.length;
}

/** Whether its number is struck out. */
export function isStruck({ paragraph, label }: Line): boolean {
  return (
    label !== undefined && styledUntil(paragraph, ({ struck }) => struck, label.numberAt) > label.numberAt
  );
}
