/** No leader follows the last section, so its end is found from the tree and from what the others look like. */

import {
  ANNOUNCES_LIST,
  isClosingFormula,
  opensExplanation,
} from "../../../../src/read/language/words/formulas.js";
import {
  absenceIn,
  opensAsAuthority,
  opensAsCredit,
  opensAsNote,
} from "../../../../src/read/language/words/history.js";
import { isFooter } from "../../../../src/read/language/words/sites.js";
import { citesChange } from "../../../../src/read/lines/citation.js";
import { isLinkBar, isSignature, opensSignatureTable } from "../../../../src/read/lines/closings.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import { divisionOf, isAttachment, isTransitory } from "../../../../src/read/lines/divisions.js";
import type { Ledger } from "../../../../src/read/lines/ledger.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { concatMap, indexOrEnd } from "../../../../src/read/lines/tally.js";
import { endsSentence, hasLetters, opensItem, opensLower } from "../../../../src/read/lines/text.js";
import { boxAt } from "../../../../src/read/lines/tree.js";
import { linesOf, type Part } from "../../../../src/read/passes/part.js";
import { boundLines, endOfForm, lastInSequence } from "./bound.js";
import type { Ends } from "./ends.js";
import { trailerAt } from "./trailer.js";

const LONGEST_CLOSING_LINE = 100;
const MOST_CELLS = 16;

const sizeOf = ({ paragraph, text }: Line): number => boxAt(paragraph, text.length >> 1).size;
const isBulleted = ({ text }: Line): boolean => /^[-–—•] /.test(text);

/** The other parts must have been cut to their own lines already. */
export class LastSection {
  readonly #part: Part;
  readonly #sections: number;
  readonly #ends: Ends;
  readonly #ledger: Ledger;
  readonly #earlier: Line[];
  /** The looks that the sections have been seen to use. */
  readonly #looks: Set<string>;
  readonly #bound: Set<Line>;
  readonly #isCredited: boolean;
  /** Up to its first wording, its last subsection or the end of its form, its lines are its own whatever they look like; -1 for the leader's. */
  readonly #first: number;

  constructor(parts: readonly Part[], ends: Ends, ledger: Ledger) {
    const part = parts.at(-1) as Part;
    this.#part = part;
    this.#sections = parts.length;
    this.#ends = ends;
    this.#ledger = ledger;
    this.#earlier = concatMap(parts.slice(0, -1), linesOf);
    this.#looks = new Set(part.rest && [part.rest.look]);
    for (const { look } of this.#earlier) this.#looks.add(look);
    this.#isCredited = this.#earlier.some(creditSign);
    this.#bound = boundLines(part);
    const wording =
      part.rest || absenceIn(part.name ?? "")
        ? -1
        : indexOrEnd(part.stretch, (line) => line.prose || absenceIn(line.text));
    this.#first = Math.max(wording, lastInSequence(part), endOfForm(part));
  }

  /** How many of its lines are the section's. */
  end(word: string): number {
    const { stretch, rest, label, leader } = this.#part;
    // Where the formula is itself the last article, the signatures follow it at once.
    if (rest && label && isClosingFormula(rest.text) && /[.\-–—]$/.test(rest.text)) return 0;
    const lines = stretch.slice(0, this.#sureEnd(word));
    const end = Math.min(this.#likelyEnd(lines), this.#trailerAt(lines));
    const left = lines
      .slice(end)
      .find(
        (line) =>
          this.#looks.has(line.look) &&
          line.prose > LONGEST_CLOSING_LINE &&
          !line.italic &&
          !isBulleted(line) &&
          line.block.parent === leader.block.parent,
      );
    if (left)
      this.#ledger.warn(
        "doubtful-end",
        left.paragraph,
        "this looks like the wording of the last section, but follows what seems to end it",
      );
    return end;
  }

  /** The end of its element, a closing formula, a schedule, a rule or a footer. */
  #sureEnd(word: string): number {
    const { stretch } = this.#part;
    const boxEnd = this.#ends.boxEnd(this.#part);
    const inBox = this.#ends.isBoxed && boxEnd > this.#first ? boxEnd : stretch.length;
    const limit =
      inBox +
      indexOrEnd(
        stretch.slice(inBox),
        (line) => !this.#looks.has(line.look) || !(creditSign(line) || line.introduced),
      );
    const hasRules = this.#earlier.some(({ paragraph }) => paragraph.afterRule);
    const announced = indexOrEnd(stretch, ({ introduced }) => introduced);
    return indexOrEnd(stretch.slice(0, limit), (line, i) => {
      const { text, paragraph, introduced } = line;
      if ((i <= this.#first && this.#first < limit) || introduced) return false;
      const above = (stretch[i - 1] ?? this.#part.rest)?.text ?? "";
      if (this.#bound.has(line)) {
        const isAfterLaw =
          endsSentence(above) && !ANNOUNCES_LIST.test(above) && paragraph.container?.tag !== "li";
        return (
          isAfterLaw && (isClosingFormula(text) || opensSignatureTable(stretch.slice(i, i + MOST_CELLS)))
        );
      }
      const isDivision =
        this.#ends.isOwnDivision(line) ||
        (i < announced && line.label?.kind === "division" && divisionOf(line, word) !== undefined);
      if (
        isClosingFormula(text) ||
        isAttachment(line) ||
        isTransitory(line) ||
        isLinkBar(line) ||
        (isDivision && this.#sections > 1)
      )
        return true;
      const isRuledOff = paragraph.afterRule && !hasRules && !creditSign(line) && !opensAsCredit(above);
      return !opensItem(text) && (isFooter(text) || isRuledOff);
    });
  }

  /** The first line after a full stop that is neither law, nor a credit or a note. */
  #likelyEnd(lines: readonly Line[]): number {
    let inAsides = false;
    return indexOrEnd(lines, (line, i) => {
      const above = lines[i - 1] ?? this.#part.rest;
      const isAfterStop =
        above !== undefined && (inAsides || endsSentence(above.text) || /[)\]]$/.test(above.text));
      const isUnderLabel =
        above !== undefined && !above.prose && this.#isAside(above) && !/\d/.test(above.text);
      inAsides =
        this.#isAside(line) ||
        (inAsides && (isUnderLabel || (!line.link && (line.paragraph.afterBreak || this.#sections === 1))));
      const isAnnounced = ANNOUNCES_LIST.test(above?.text.slice(-80) ?? "") && !line.displayed;
      const isOpen =
        above && i > this.#first && isAfterStop && !inAsides && !isAnnounced && !this.#bound.has(line);
      if (isOpen && this.#closes(line, above, lines.slice(i + 1, i + 4))) return true;
      if (!inAsides && line.prose) this.#looks.add(line.look);
      return false;
    });
  }

  /** A section that announces nothing can be followed by what the others would hold as a table or a subheading. */
  #trailerAt(lines: readonly Line[]): number {
    const own = indexOrEnd(
      lines,
      (line, i) => i > this.#first && this.#isAside(line) && !opensExplanation(line.text),
    );
    return trailerAt(this.#part, lines.slice(0, own), this.#first, this.#earlier) ?? lines.length;
  }

  #closes(line: Line, above: Line, ahead: readonly Line[]): boolean {
    const [next] = ahead;
    if (isSignature(line, next))
      return !ahead
        .slice(0, 2)
        .some((each) => this.#isLaw(each) && each.prose > 60 && !isSignature(each, undefined));
    if (this.#isLaw(line)) return false;
    const goesOn = ahead.some((each) => this.#isLaw(each));
    if (line.prose && !line.displayed)
      return !opensLower(line.text) && !goesOn && this.#isForeign(line, above, ahead);
    if (!hasLetters(line.text)) return !goesOn && !opensAsNote(next?.text ?? "");
    const mayHeadLaw = this.#looks.has(line.look) || this.#sections === 1 || !line.paragraph.centered;
    return !(mayHeadLaw && next !== undefined && this.#isLaw(next) && !isBulleted(next));
  }

  /** Prose of a look that no section has. */
  #isForeign(line: Line, above: Line, ahead: readonly Line[]): boolean {
    const isElsewhere =
      line.block.parent !== above.block.parent && line.block.depth <= this.#part.leader.block.depth;
    const opensSignatures =
      ahead.length > 0 &&
      [line, ...ahead].every(({ text }) => text.length < LONGEST_CLOSING_LINE) &&
      ahead.some((each, i) => !each.prose || each.displayed || isSignature(each, ahead[i + 1]));
    return sizeOf(line) < sizeOf(above) * 0.9 || (this.#sections > 1 && (isElsewhere || opensSignatures));
  }

  #isLaw({ text, prose, look }: Line): boolean {
    return opensItem(text) || absenceIn(text) !== undefined || (prose > 0 && this.#looks.has(look));
  }

  /** A law's own number and date are bare figures too, but no section's credit looks like them. */
  #isAside(line: Line): boolean {
    const sign = creditSign(line);
    const isCredit =
      sign === "figures"
        ? this.#sections < 3 || (this.#isCredited && this.#looks.has(line.look)) || line.italic
        : sign !== undefined;
    return (
      isCredit ||
      opensAsNote(line.text) ||
      opensAsAuthority(line.text) ||
      (line.italic && citesChange(line.text))
    );
  }
}
