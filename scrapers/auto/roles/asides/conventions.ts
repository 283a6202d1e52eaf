import { hasDigits } from "../../../../src/read/language/labels/numerals.js";
import {
  absenceIn,
  actionIn,
  opensAsAuthority,
  opensAsNote,
} from "../../../../src/read/language/words/history.js";
import { citesChange, isBareCitation, isDated } from "../../../../src/read/lines/citation.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import { linkedRemark, runInCitation } from "../../../../src/read/lines/inline-credits.js";
import type { CreditSign, Line } from "../../../../src/read/lines/lines.js";
import {
  concatMap,
  count,
  findEach,
  groupBy,
  indexOrEnd,
  largestGroups,
  reachesShare,
  share,
} from "../../../../src/read/lines/tally.js";
import { endsSentence, hasLetters, opensItem } from "../../../../src/read/lines/text.js";
import { boldLead } from "../../../../src/toolkit.js";

type Sections = readonly (readonly Line[])[];

/** The share of the sections that must have a kind of credit before a weak sign of one is believed. */
const HABIT = 0.3;
const REPEATED = 3;
const LONGEST_LIST = 50;

/** How one page prints its credits and notes, learned from all its sections. */
export class Conventions {
  /** The look of most sections' first wording. */
  readonly lawLook: string | undefined;
  /** Bare citations follow the last sentence of a line, or short links do. */
  readonly hasRunInCredits: boolean;
  readonly hasLinkedRemarks: boolean;
  /** A labelled credit closes a section here, and is not just the source of some table. */
  readonly closesWithLabel: boolean;
  /** No law follows a credit here, so a heading after one opens the notes. */
  readonly captionsOpenNotes: boolean;
  readonly #hasCreditLines: boolean;
  /** Lines that only this page shows to be labels of credits. */
  readonly #labels = new Set<Line>();
  readonly #creditLooks = new Set<string>();
  readonly #noteLooks = new Set<string>();

  constructor(sections: Sections) {
    const inMany = (test: (line: Line, i: number) => unknown): boolean =>
      reachesShare(sections, HABIT, (lines) => lines.some(test));
    const all = concatMap(sections, (lines) => lines);
    const openings = findEach(sections, (lines) =>
      absenceIn(lines.at(0)?.text ?? "") ? undefined : lines.find((line) => line.prose && !this.sign(line)),
    );
    this.lawLook = largestGroups(openings, ({ look }) => look)[0]?.[0]?.look;
    this.#hasCreditLines = inMany((line, i) => i > 0 && this.sign(line));
    this.hasRunInCredits = inMany((line) => runInCitation(line) !== undefined && !this.sign(line));
    this.hasLinkedRemarks = count(all, (line) => linkedRemark(line) !== undefined) >= REPEATED;
    this.#findCreditLooks(sections, all);
    this.#findCreditLabels(sections);
    this.closesWithLabel = inMany((line) => this.sign(line) === "label");
    const credited = sections.filter((lines) => lines.some((_, i) => this.isCredit(lines, i)));
    this.#findNoteLooks(credited, new Set(openings));
    const creditsClose = this.#doCreditsClose(sections);
    if (!creditsClose) this.#noteLooks.clear();
    this.captionsOpenNotes = creditsClose && this.#areCaptionsAfterCredits(sections);
  }

  sign(line: Line): CreditSign | undefined {
    return this.#labels.size > 0 && this.#labels.has(line) ? "label" : creditSign(line);
  }

  isCredit(lines: readonly Line[], at: number): boolean {
    if (at >= lines.length) return false;
    const line = lines[at] as Line;
    const sign = this.sign(line);
    if (!sign && !this.#creditLooks.has(line.look)) return false;
    if (opensAsNote(line.text) || opensAsAuthority(line.text) || (this.isNoteLook(line) && sign !== "label"))
      return false;
    if (this.#creditLooks.has(line.look))
      return (
        sign !== undefined ||
        (hasLetters(line.text) || line.text.startsWith("[")
          ? hasDigits(line.text) || isChangeLabel(line)
          : this.isCredit(lines.slice(at + 1, at + 2), 0))
      );
    if (sign !== "figures") return true;
    // A list of repealed laws reads as credits do, but it is announced.
    const list = lines.slice(Math.max(at - LONGEST_LIST, 0), at);
    const head = list.findLast((each) => this.sign(each) !== "figures");
    if (head?.introduced && isBareCitation(head.text)) return false;
    const above = at > 0 ? lines[at - 1] : undefined;
    const isAfterStop = above === undefined || endsSentence(above.text) || this.sign(above) !== undefined;
    return (
      (isAfterStop || citesChange(line.text)) &&
      this.#hasCreditLines &&
      (this.#creditLooks.size === 0 || line.look === this.lawLook)
    );
  }

  isNoteLook({ look }: Line): boolean {
    return this.#noteLooks.has(look);
  }

  /** Wording that nothing marks as a note. */
  mayBeLaw(line: Line | undefined): boolean {
    return (
      line !== undefined &&
      !this.isNoteLook(line) &&
      !opensAsNote(line.text) &&
      (line.prose > 0 || opensItem(line.text))
    );
  }

  /** A look is the credits' if nearly all that has it cites a law. */
  #findCreditLooks(sections: Sections, all: readonly Line[]): void {
    // A repealing section lists laws too, but goes on after them.
    const closing = new Set(
      concatMap(sections, (lines) =>
        lines.slice(lines.findLastIndex((line) => line.look === this.lawLook && !this.sign(line)) + 1),
      ),
    );
    const cites = (line: Line): boolean =>
      (this.sign(line) === "figures" ? closing.has(line) : this.sign(line) !== undefined) ||
      (!opensItem(line.text) &&
        (citesChange(line.text) ||
          isChangeLabel(line) ||
          (line.italic && closing.has(line) && isDated(line.text))));
    for (const [look, lines] of groupBy(all, (line) => line.look)) {
      if (
        look !== this.lawLook &&
        reachesShare(
          lines.filter(({ text }) => hasLetters(text)),
          0.7,
          cites,
        )
      )
        this.#creditLooks.add(look);
    }
  }

  /** What heads the credits of many sections is their label, in whatever words. */
  #findCreditLabels(sections: Sections): void {
    const heads = concatMap(sections, (lines) =>
      lines.filter(
        (line, i) =>
          i > 0 &&
          !line.prose &&
          i + 1 < lines.length &&
          line.place === lines[i + 1]?.place &&
          !opensItem(line.text) &&
          !this.sign(line) &&
          this.isCredit(lines.slice(i + 1, i + 2), 0),
      ),
    );
    for (const [text, same] of groupBy(heads, (line) => line.text)) {
      if (same.length >= REPEATED && !opensAsNote(text)) for (const line of same) this.#labels.add(line);
    }
  }

  /** A look is the notes' if it is next to never used above a section's credit. */
  #findNoteLooks(credited: Sections, openings: ReadonlySet<Line>): void {
    const placed = concatMap(credited, (lines) => {
      const first = lines.find((_, i) => this.isCredit(lines, i));
      const last = lines.findLastIndex((line, i) => line.look === first?.look && this.isCredit(lines, i));
      return lines.map((line, i) => ({ line, isAfter: i > last }));
    });
    for (const [look, lines] of groupBy(placed, ({ line }) => line.look)) {
      if (look === this.lawLook || share(lines, ({ isAfter }) => isAfter) < 0.9) continue;
      const isLaw =
        share(lines, ({ line }) => opensItem(line.text) || line.introduced || openings.has(line)) > 0.5;
      const isCredit = this.#creditLooks.has(look) && share(lines, ({ line }) => this.sign(line)) > 0.5;
      if (!isLaw && !isCredit) this.#noteLooks.add(look);
    }
  }

  #areCaptionsAfterCredits(sections: Sections): boolean {
    if (!sections.some((lines) => lines.some((_, i) => this.isCredit(lines, i)))) return false;
    const captions = concatMap(sections, (lines) => {
      const credit = indexOrEnd(lines, (_, i) => this.isCredit(lines, i));
      return findEach(lines, (line, i) =>
        i > 0 && i !== credit && isCaptioned(line) && !opensAsNote(line.text) ? i > credit : undefined,
      );
    });
    return share(captions, Boolean) > 0.7;
  }

  /** Where the law goes on after credits, they stand by its paragraphs, and close nothing. */
  #doCreditsClose(sections: Sections): boolean {
    const fromCredit = sections
      .map((lines) => lines.slice(indexOrEnd(lines, (_, i) => i > 0 && this.isCredit(lines, i))))
      .filter(({ length }) => length > 0);
    const goesOn = (lines: readonly Line[]): boolean => {
      const next = lines.find((_, i) => !this.isCredit(lines, i));
      return next !== undefined && this.mayBeLaw(next) && !isCaptioned(next);
    };
    return share(fromCredit, goesOn) <= 0.1;
  }
}

/** "Amended by:" over the laws that did it. */
function isChangeLabel({ text }: Line): boolean {
  return text.length < 50 && text.endsWith(":") && actionIn(text) !== undefined;
}

/** It is a heading or opens with one, and is no subsection. */
export function isCaptioned({ paragraph, text, displayed, prose }: Line): boolean {
  return (
    ((displayed && !prose) || /[.:—]$/.test(boldLead(paragraph).slice(-1))) &&
    !opensItem(text) &&
    !/^\p{L}+\.? \d/u.test(text)
  );
}
