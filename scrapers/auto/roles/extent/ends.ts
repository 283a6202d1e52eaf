/** Where a section's own lines give way to the headings, and whatever else, before the next. */

import {
  ANNOUNCES_LIST,
  isClosingFormula,
  readsAsSentence,
} from "../../../../src/read/language/words/formulas.js";
import { absenceIn, isReferral, opensAsNote } from "../../../../src/read/language/words/history.js";
import { citesChange, isDated, opensBracket } from "../../../../src/read/lines/citation.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import { divisionOf, isAttachment, isShort, isTransitory } from "../../../../src/read/lines/divisions.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { count, indexOrEnd, reachesShare } from "../../../../src/read/lines/tally.js";
import {
  endsSentence,
  extentOf,
  hasLetters,
  opensItem,
  opensLower,
  pauses,
} from "../../../../src/read/lines/text.js";
import { ownBox } from "../../../../src/read/lines/tree.js";
import type { Part } from "../../../../src/read/passes/part.js";
import type { Box } from "../../../../src/toolkit.js";
import type { Cut } from "../../cut/cut.js";
import { boundLines } from "./bound.js";

const MOST_HEADINGS = 24;

/** An editor's line under a section may be as short as a heading, and would be lost in one. */
function isAside({ text, displayed, link, italic }: Line): boolean {
  if (isReferral(text) || (/: .*\d/.test(text) && opensAsNote(text))) return true;
  return !displayed && (link || opensBracket(text) ? isDated(text) : italic && citesChange(text));
}

export class Ends {
  readonly #word: string;
  readonly #boxes = new Map<Part, Box | undefined>();
  /** The kinds of division that stand straight above a section somewhere, and so are the page's own. */
  readonly #divisions = new Set<string>();
  /** Each section has an element of its own, which holds all of it. */
  readonly isBoxed: boolean;

  constructor({ front, parts }: Cut, word: string) {
    this.#word = word;
    parts.forEach((part, i) => {
      const before = i === 0 ? -1 : (parts[i - 1] as Part).leader.paragraph.index;
      const after = parts[i + 1]?.leader.paragraph.index ?? Infinity;
      const box = ownBox(part.leader.paragraph, before, after);
      this.#boxes.set(part, box);
    });
    const inner = parts.slice(0, -1);
    const isWhole = (part: Part): boolean => {
      const after = part.stretch.at(this.boxEnd(part));
      return !after?.prose || Boolean(divisionOf(after, word));
    };
    this.isBoxed =
      reachesShare(inner, 0.9, isWhole) &&
      count(inner, (part) => this.boxEnd(part) > 0) >= Math.min(2, inner.length) &&
      inner.length > 0;
    for (const lines of [front, ...inner.map(({ stretch }) => stretch)]) {
      const from =
        lines === front
          ? 0
          : lines.findLastIndex((line) => line.prose && !divisionOf(line, word) && !creditSign(line)) + 1;
      for (const line of lines.slice(from))
        if (divisionOf(line, word)) this.#divisions.add(this.#kindOf(line));
    }
  }

  /** How many of a part's lines stand in its own element. */
  boxEnd(part: Part): number {
    const last = this.#boxes.get(part)?.last ?? -1;
    return indexOrEnd(part.stretch, ({ paragraph }) => paragraph.index > last);
  }

  /** How many of the lines between a leader and the next are the section's. `closesLaw` if numbers start again after it. */
  of(part: Part, closesLaw: boolean): number {
    const { stretch } = part;
    if (stretch.length === 0) return 0;
    // Most sections end in a sentence and hold no heading, so it seldom matters which lines are bound.
    let bound: ReadonlySet<Line> | undefined;
    const isBound = (line: Line): boolean => {
      bound ??= boundLines(part);
      return bound.has(line);
    };
    const boxEnd = this.isBoxed ? this.boxEnd(part) : 0;
    const division = indexOrEnd(
      stretch,
      (line, i) =>
        i >= boxEnd &&
        (closesLaw ? this.opensDivision(line) || isClosingFormula(line.text) : this.isOwnDivision(line)) &&
        !isBound(line),
    );
    let end = division;
    while (end > 0 && division - end < MOST_HEADINGS) {
      const line = stretch[end - 1] as Line;
      const isOutside = this.isBoxed && end > boxEnd && !line.prose && !creditSign(line) && !line.introduced;
      if (
        !isOutside &&
        ((end <= boxEnd && !line.displayed) ||
          !(
            this.isHeading(line, stretch[end - 2] ?? part.rest) || this.#goesOnHeading(part, end - 1, isBound)
          ) ||
          isBound(line))
      )
        break;
      end--;
    }
    // What is all that a section has is its wording, unless it is surely a heading.
    const isOnlyLine =
      end === 0 &&
      !part.rest &&
      division > 0 &&
      !stretch[0]?.displayed &&
      !this.opensDivision(stretch[0] as Line) &&
      !absenceIn(part.name ?? "");
    return isOnlyLine ? 1 : end;
  }

  opensDivision(line: Line): boolean {
    return divisionOf(line, this.#word) !== undefined || isTransitory(line);
  }

  /** A compact or a form inside a section has headings too, but of kinds that stand above no section. */
  isOwnDivision(line: Line): boolean {
    return (
      !isAttachment(line) &&
      divisionOf(line, this.#word) !== undefined &&
      this.#divisions.has(this.#kindOf(line))
    );
  }

  /** Whether a line that has only headings between it and a leader is one too. */
  isHeading(line: Line, above: Line | undefined): boolean {
    const { text, displayed } = line;
    if (this.opensDivision(line)) return true;
    if (!hasLetters(text))
      return (
        /^[-–—_=•◆◊~ ]+$|^[[\]\s]*\p{Nd}{0,4}[[\]\s]*$/u.test(text) &&
        /[^\p{Nd}]/u.test(text) &&
        !line.introduced
      );
    if (!isShort(line)) return false;
    const isAfterDivision = above !== undefined && this.opensDivision(above);
    if (line.prose && !displayed && !isAfterDivision) return false;
    if (absenceIn(text.replace(/^.{0,12}?(?=[[(])/, "")) || absenceIn(text) || creditSign(line)) return false;
    if (isAside(line)) return false;
    if (isClosingFormula(text) || /^["“«]/.test(text)) return false;
    const isUnderBareLabel = isAfterDivision && (above.label?.end ?? 0) >= above.text.length;
    if (
      isUnderBareLabel &&
      (displayed ||
        !line.prose ||
        (above.label?.kind === "division" && text.length < 120 && !readsAsSentence(text)))
    )
      return true;
    // A warning in bold or capitals at the end of a section is still its wording.
    if (displayed)
      return (
        !/^\(\w{1,4}\)/.test(text) &&
        !(line.prose && opensItem(text) && line.look === above?.look && above.prose) &&
        (line.paragraph.centered || !(/[.!]$/.test(text) && (readsAsSentence(text) || /\d\.$/.test(text))))
      );
    if (
      line.prose ||
      opensLower(text) ||
      extentOf(text) > 150 ||
      (opensItem(text) && !line.label?.word && line.look === above?.look)
    )
      return false;
    const isAfterStop =
      above === undefined ||
      endsSentence(above.text) ||
      creditSign(above) !== undefined ||
      (above.look !== line.look && !pauses(above.text));
    return (
      (isAfterStop ||
        isAfterDivision ||
        (above?.label !== undefined && above.label.word !== "" && !above.prose)) &&
      !readsAsSentence(text)
    );
  }

  /** The second or third line of a heading that is set like the wording. */
  #goesOnHeading({ stretch, rest }: Part, at: number, isBound: (line: Line) => boolean): boolean {
    for (let from = at - 1; from >= Math.max(at - 2, 0); from--) {
      const above = from > 0 ? stretch[from - 1] : rest;
      if (!above || !endsSentence(above.text)) continue;
      const run = stretch.slice(from, at + 1);
      const isHeading = run.every((line) => this.isHeading(line, above));
      if (isHeading && !ANNOUNCES_LIST.test(above.text.slice(-200)) && !run.some(isBound)) return true;
    }
    return false;
  }

  #kindOf(line: Line): string {
    return [
      divisionOf(line, this.#word),
      line.label?.kind === "unit" ? [line.label.notation, line.place] : line.displayed,
    ].join();
  }
}
