import { isFirst } from "../../../src/read/language/labels/succession.js";
import { ENACTING_FORMULA } from "../../../src/read/language/words/formulas.js";
import { isAttachment } from "../../../src/read/lines/divisions.js";
import type { Ledger } from "../../../src/read/lines/ledger.js";
import { type Line, paragraphsOf } from "../../../src/read/lines/lines.js";
import { indexOrEnd } from "../../../src/read/lines/tally.js";
import { hasLetters } from "../../../src/read/lines/text.js";
import { HeadingStack } from "../../../src/read/passes/headings.js";
import { groupWith } from "../../../src/sequence/index.js";
import type { ChapterReading } from "../../../src/toolkit.js";
import type { Ends } from "./extent/ends.js";

/** Finds a home for what stands outside the sections: headings, and wording that belongs to the page. */
export class Between {
  readonly headings: HeadingStack;
  readonly notes: NonNullable<ChapterReading["notes"]> = [];
  readonly #ends: Ends;
  readonly #ledger: Ledger;

  constructor(word: string, ends: Ends, ledger: Ledger) {
    this.headings = new HeadingStack(word);
    this.#ends = ends;
    this.#ledger = ledger;
  }

  /** Takes the headings of the first section out of what precedes it, and gives back the front matter. */
  readFront(printed: readonly Line[], first: Line): Line[] {
    const lines = this.#withoutOrnaments(this.withoutLinks(printed));
    const enacted = lines.findLastIndex(({ text }) => ENACTING_FORMULA.test(text));
    const trailing = Math.max(this.#headingsFrom(lines), enacted + 1);
    // A division above the enacting formula, or a schedule before any section, is left from a contents list.
    const opensBody = (line: Line, i: number): boolean => {
      const isFirstPart =
        i >= trailing &&
        line.label !== undefined &&
        line.label.kind !== "unit" &&
        isFirst(line.label) &&
        line.label.key.length === 1;
      return (
        i > enacted &&
        (isFirstPart ||
          (this.#ends.opensDivision(line) &&
            (i >= trailing ||
              (!isAttachment(line) && line.label !== undefined && sharesColumn(line, first)))))
      );
    };
    const start = indexOrEnd(lines, opensBody);
    this.read(lines.slice(start), true);
    return lines.slice(0, start);
  }

  /** A division with wording but no sections, such as a schedule, is a note of the page. */
  read(printed: readonly Line[], isBeforeSection: boolean): void {
    if (printed.length === 0) return;
    const lines = this.#withoutOrnaments(printed);
    // A heading that is set like the wording may take two lines.
    const isOneHeading =
      lines.length === 2 && lines.every((line) => !line.label && this.#ends.isHeading(line, undefined));
    const trailing = isBeforeSection ? lines.splice(isOneHeading ? 0 : this.#headingsFrom(lines)) : [];
    for (const group of groupWith(lines, (line) => this.#ends.opensDivision(line) && !line.introduced, {
      keepLeading: true,
    })) {
      const isHeaded = this.#ends.opensDivision(group[0]) || this.#ends.isHeading(group[0], undefined);
      const length = isHeaded
        ? indexOrEnd(
            group,
            (line, i) =>
              i > 2 ||
              !this.#ends.isHeading(line, group[i - 1]) ||
              (i > 0 && !line.displayed && (group[0].label?.end ?? 0) < group[0].text.length),
          )
        : 0;
      this.#enter(group.splice(0, length));
      if (group.length > 0 || !isBeforeSection)
        this.notes.push({ headings: this.headings.path, body: paragraphsOf(group) });
    }
    this.#enter(trailing);
  }

  /** Outside the sections, a line of nothing but links is the site's. */
  withoutLinks(lines: readonly Line[]): Line[] {
    const isLink = (line: Line): boolean => line.link && !(line.displayed && this.#ends.opensDivision(line));
    this.#ledger.mark(paragraphsOf(lines.filter(isLink)), "navigation", "nothing but links");
    return lines.filter((line) => !isLink(line));
  }

  #withoutOrnaments(lines: readonly Line[]): Line[] {
    const isOrnament = ({ text, paragraph }: Line): boolean =>
      !hasLetters(text) && paragraph.runs.every((run) => run.style.superscript || !/\p{N}/u.test(run.text));
    this.#ledger.mark(
      paragraphsOf(lines.filter(isOrnament)),
      "skipped",
      "a rule or a mark outside the sections",
    );
    return lines.filter((line) => !isOrnament(line));
  }

  #headingsFrom(lines: readonly Line[]): number {
    let from = lines.length;
    while (
      from > Math.max(lines.length - 20, 0) &&
      this.#ends.isHeading(lines[from - 1] as Line, lines[from - 2])
    )
      from--;
    return from;
  }

  #enter(heading: readonly Line[]): void {
    if (heading.length === 0) return;
    if (!heading.some((line) => line.displayed || line.label || this.#ends.opensDivision(line)))
      this.#ledger.plainHeadings.push(...heading);
    const before = this.headings.path.join();
    for (const headings of this.headings.enter(heading)) this.notes.push({ headings, body: [] });
    if (before === this.headings.path.join())
      this.#ledger.mark(paragraphsOf(heading), "skipped", "repeats the heading in force");
    this.#ledger.mark(paragraphsOf(heading), "heading", "a short line between sections");
  }
}

/** A heading in a side bar is not over the sections. */
function sharesColumn({ block }: Line, { paragraph }: Line): boolean {
  return [block.parent, block.parent?.parent, block.parent?.parent?.parent].some(
    (box) => box && box.last >= paragraph.index,
  );
}
