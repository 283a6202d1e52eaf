import { PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { type Box, extendTo } from "./box.js";
import { type Piece, readLine } from "./line.js";
import type { Container, Paragraph, Style } from "./paragraph.js";

/** Where a line stands. */
export interface Setting {
  readonly block: Box;
  readonly centered: boolean;
  readonly navigation: boolean;
  readonly container: Container | null;
}

const CLINGS_TO_NEXT = /[\s([“‘«$]$/;
const CLINGS_TO_LAST = /^[\s.,;:!?)\]”’»]/;

/** Gathers pieces of text into lines, and lines into paragraphs. */
export class ParagraphCollector {
  readonly paragraphs: Paragraph[] = [];
  #pieces: Piece[] = [];
  /** The pieces before this one are known to be blank. */
  #firstWording = 0;
  #gapDue = false;
  #afterRule = false;
  #afterBlank = false;
  #afterBreak = false;

  /** Whether the line under way has wording. */
  get isAmidLine(): boolean {
    const pieces = this.#pieces;
    const isBlank = (): boolean => !/\S/.test(pieces[this.#firstWording]?.text ?? "");
    while (this.#firstWording < pieces.length - 1 && isBlank()) this.#firstWording++;
    return !isBlank();
  }

  append(given: string, style: Style, box: Box): void {
    const last = this.#pieces.at(-1);
    let text = given;
    if (this.#gapDue) {
      this.#gapDue = false;
      // A raised digit belongs to what it follows, however it is padded.
      const clings = style.superscript || style.subscript || CLINGS_TO_LAST.test(text);
      if (last && !clings && !CLINGS_TO_NEXT.test(last.text.slice(-1))) text = ` ${text}`;
    }
    if (last?.box === box && last.style === style) last.text += text;
    else if (last || /[^ \t\r\n]/.test(text)) this.#pieces.push({ text, style, box });
  }

  /** Room is left here, so words on either side are seen apart. */
  gap(): void {
    this.#gapDue = true;
  }

  rule(): void {
    this.#afterRule = true;
  }

  blankLine(): void {
    this.#afterBlank = true;
  }

  endLine(forced: boolean, { block, centered, navigation, container }: Setting): void {
    const afterBreak = this.#afterBreak;
    this.#afterBreak = forced;
    if (this.#pieces.length === 0) {
      this.#afterBlank ||= forced;
      return;
    }
    const { text, runs, spans, indent, gaps } = readLine(this.#pieces);
    this.#pieces = [];
    this.#firstWording = 0;
    if (text === "") {
      this.#afterBlank = true;
      return;
    }
    const index = this.paragraphs.length;
    if (index >= LIMITS.paragraphs) {
      throw new PageError("over-limit", `the page has more than ${LIMITS.paragraphs} paragraphs`);
    }
    container?.children.push(index);
    for (const { box } of spans) extendTo(box, index);
    this.paragraphs.push({
      index,
      text,
      runs,
      tag: block.tag,
      className: block.className,
      centered,
      navigation,
      afterBlank: this.#afterBlank,
      afterBreak: afterBreak && !this.#afterBlank,
      indent,
      gaps,
      container,
      spans,
      afterRule: this.#afterRule,
    });
    this.#afterRule = false;
    this.#afterBlank = false;
  }
}
