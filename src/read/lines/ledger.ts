import type { Warning } from "../../model/primitives.js";
import { isLinkedMark } from "../language/labels/opening.js";
import type { Paragraph } from "../page/paragraph.js";
import { excerpt, type Mark, placeOf, type Role } from "../scraper/reading.js";
import type { Line } from "./lines.js";

/** Keeps account of what each paragraph was taken for, of what is left out on purpose, and of doubts. */
export class Ledger {
  readonly warnings: Warning[] = [];
  /** By paragraph: labels and buttons that it prints and no record repeats. */
  readonly excused: Map<number, string> = new Map();
  /** Headings that neither a number nor their type shows to be such. */
  readonly plainHeadings: Line[] = [];
  readonly #mark: Mark;
  readonly #trimmed = new Set<string>();
  readonly #joined = new Map<number, readonly Paragraph[]>();

  constructor(mark: Mark) {
    this.#mark = mark;
  }

  mark(paragraphs: Paragraph | readonly Paragraph[], role: Role, rule: string): void {
    if ("index" in paragraphs) this.#markOne(paragraphs, role, rule);
    else for (let i = 0; i < paragraphs.length; i++) this.#markOne(paragraphs[i] as Paragraph, role, rule);
  }

  #markOne(paragraph: Paragraph, role: Role, rule: string): void {
    this.#mark(this.#joined.get(paragraph.index) ?? paragraph, role, rule);
  }

  /** From now on the first of these lines stands for them all. */
  join(lines: readonly [Paragraph, ...Paragraph[]]): void {
    if (lines.length > 1) this.#joined.set(lines[0].index, lines);
  }

  /** The audit goes by whole words, so a word that the part runs into is excused with it. */
  excuse({ index, text }: Paragraph, from: number, to: number): void {
    const part = text.slice(from, to);
    const before =
      from === 0 ? "" : (/[\p{L}\p{N}]*$/u.exec(text.slice(Math.max(from - 60, 0), from))?.[0] ?? "");
    const after =
      to < text.length && /[\p{L}\p{N}]$/u.test(part.slice(-2))
        ? (/^[\p{L}\p{N}]*/u.exec(text.slice(to, to + 200))?.[0] ?? "")
        : "";
    this.excused.set(
      index,
      `${this.excused.get(index) ?? ""} ${before}${part}${after} ${before || after ? part : ""}`,
    );
  }

  /** Leaves out a part of a line as the site's own, and says so the first time. */
  trim(paragraph: Paragraph, from: number, to: number): void {
    this.excuse(paragraph, from, to);
    const words = paragraph.text.slice(from, to).trim();
    if (!this.#trimmed.has(words))
      this.warn(
        "navigation",
        paragraph,
        `${excerpt(words)} is taken for the site's own and left out, first from`,
      );
    this.#trimmed.add(words);
  }

  /** Excuses the raised marks in a paragraph, which a name does not keep. */
  excuseMarks(paragraph: Paragraph): void {
    let at = 0;
    for (const run of paragraph.runs) {
      const { text, style } = run;
      if (style.superscript || isLinkedMark(run))
        this.excuse(paragraph, at + Number(text[0] === " "), at + text.length);
      at += text.length;
    }
  }

  /** Leaves out lines of one kind from amid the law, and says so once. */
  leaveOut(paragraphs: readonly Paragraph[], what: string): void {
    const [first] = paragraphs;
    if (!first) return;
    this.mark(paragraphs, "skipped", what);
    const others = paragraphs.length > 1 ? `, with ${paragraphs.length - 1} more like it` : "";
    this.warn("navigation", first, `this is taken for ${what} and left out${others}`);
  }

  /** The message is followed by the start of the paragraph. */
  warn(code: string, paragraph: Paragraph, message: string): void {
    this.warnings.push({
      code,
      place: placeOf(paragraph),
      message: `${message}: ${excerpt(paragraph.text)}`,
    });
  }
}
