/** Tells a section's credits and notes from its law, by what they say and by what their look is used for on the page. */
import { type Line, partOf } from "../evidence/lines.js";
import { groupBy, indexOrEnd, largestGroups, share } from "../evidence/tally.js";
import { endsSentence, opensItem, pauses } from "../evidence/text.js";
import { closest } from "../evidence/tree.js";
import { absenceIn, actionIn, opensAsAuthority, opensAsNote } from "../words/history.js";
import { isBareCitation, isDated } from "./citation.js";
import { type CreditSign, creditSign, creditsFrom, runInCitation } from "./credit-lines.js";

export interface Sorted {
  /** Law and credits, in order. */
  printed: Line[];
  law: Line[];
  credits: Line[];
  notes: Line[][];
}

export class Asides {
  readonly #signs = new Map<Line, CreditSign | undefined>();
  readonly #lawLook: string | undefined;
  readonly #creditLooks = new Set<string>();
  readonly #noteLooks = new Set<string>();
  /** A bare citation that closes most sections is their credit, though it looks like the law. */
  readonly #isHabit: boolean;
  readonly #hasRunIn: boolean;

  constructor(sections: readonly (readonly Line[])[]) {
    const openings = sections.flatMap((lines) =>
      absenceIn(lines[0]?.text ?? "") ? [] : (lines.find((line) => line.prose && !this.#sign(line)) ?? []),
    );
    this.#lawLook = largestGroups(openings, ({ look }) => look)[0]?.[0]?.look;
    const opening = new Set(openings);
    const byLook = groupBy(sections.flat(), ({ look }) => look);
    byLook.delete(this.#lawLook ?? "");
    // A repealing section lists laws too, but goes on after them.
    const closing = new Set(
      sections.flatMap((lines) =>
        lines.slice(lines.findLastIndex((line) => line.look === this.#lawLook && !this.#sign(line)) + 1),
      ),
    );
    const isEditorial = (line: Line): boolean =>
      (this.#sign(line) === "figures" ? closing.has(line) : this.#sign(line) !== undefined) ||
      (isDated(line.text) && !opensItem(line.text) && actionIn(line.text.slice(0, 40)) !== undefined);
    for (const [look, lines] of byLook) if (share(lines, isEditorial) >= 0.7) this.#creditLooks.add(look);
    this.#isHabit =
      share(sections, (lines) =>
        lines
          .slice(1)
          .slice(-8)
          .some((line) => this.#sign(line)),
      ) >= 0.3;
    this.#hasRunIn =
      share(sections, (lines) =>
        lines.some((line) => runInCitation(line) !== undefined && !this.#sign(line)),
      ) >= 0.3;
    // What heads the credits of many sections is their label, in whatever words.
    const heads = sections.flatMap((lines) =>
      lines.filter(
        (line, i) =>
          i > 0 &&
          !line.prose &&
          !this.#sign(line) &&
          !opensItem(line.text) &&
          lines[i + 1] &&
          this.#isCredit(lines[i + 1] as Line, undefined) &&
          line.place === lines[i + 1]?.place,
      ),
    );
    for (const same of groupBy(heads, ({ text }) => text).values()) {
      if (same.length >= 3 && !opensAsNote(same[0]?.text ?? ""))
        for (const line of same) this.#signs.set(line, "label");
    }
    this.#findNoteLooks(sections, opening);
  }

  /** Whether a line is a credit or a note wherever it stands. */
  isAside(line: Line): boolean {
    return (
      this.#isCredit(line, undefined) ||
      this.#noteLooks.has(line.look) ||
      opensAsNote(line.text) ||
      opensAsAuthority(line.text)
    );
  }

  sort(lines: readonly Line[]): Sorted {
    const sorted: Sorted = { printed: [], law: [], credits: [], notes: [] };
    const end = this.#notesFrom(lines);
    let note: Line[] | undefined;
    let inCredit = false;
    lines.forEach((line, i) => {
      const isCredit =
        i < end
          ? this.#isCredit(line, lines[i - 1]) || (inCredit && continuesCredit(line, lines[i - 1]))
          : this.#sign(line) === "label" && sorted.credits.length === 0;
      inCredit = isCredit && (inCredit || this.#sign(line) === "label");
      if (isCredit) {
        sorted.printed.push(line);
        sorted.credits.push(line);
        note = undefined;
      } else if (
        this.#opensNote(line, lines, i) ||
        (i >= end && (!note || (!line.prose && line.displayed)))
      ) {
        note = [line];
        sorted.notes.push(note);
      } else if (note && (i >= end || continuesNote(note, line))) {
        note.push(line);
      } else {
        note = undefined;
        sorted.printed.push(line);
        sorted.law.push(line);
      }
    });
    return withInlineCredits(sorted, this.#hasRunIn);
  }

  #sign(line: Line): CreditSign | undefined {
    if (!this.#signs.has(line)) this.#signs.set(line, creditSign(line));
    return this.#signs.get(line);
  }

  #isCredit(line: Line, above: Line | undefined): boolean {
    const sign = this.#sign(line);
    if (
      opensAsNote(line.text) ||
      opensAsAuthority(line.text) ||
      (this.#noteLooks.has(line.look) && sign !== "label")
    )
      return false;
    if (this.#creditLooks.has(line.look)) return sign !== undefined || /\p{Nd}/u.test(line.text);
    if (sign !== "figures") return sign !== undefined;
    const isAfterStop = above === undefined || endsSentence(above.text) || this.#sign(above) !== undefined;
    return isAfterStop && this.#isHabit && (this.#creditLooks.size === 0 || line.look === this.#lawLook);
  }

  #opensNote(line: Line, lines: readonly Line[], i: number): boolean {
    if (i === 0 || line.introduced) return false;
    // "Authority: the harbour board" is a definition, unless a credit follows it.
    const isBeforeCredit = (): boolean =>
      lines.slice(i + 1, i + 4).some((next) => this.#sign(next)) ||
      lines.slice(Math.max(i - 3, 0), i).some((next) => this.#sign(next));
    return (
      opensAsNote(line.text) ||
      (opensAsAuthority(line.text) && (isBeforeCredit() || (i >= lines.length - 2 && /\d/.test(line.text))))
    );
  }

  /** A look is the notes' if it is next to never used above a section's credit. */
  #findNoteLooks(sections: readonly (readonly Line[])[], openings: ReadonlySet<Line>): void {
    const placed = sections.flatMap((lines) => {
      const isCredit = (line: Line, i: number): boolean => this.#isCredit(line, lines[i - 1]);
      const first = lines.findIndex(isCredit);
      const creditLook = lines[first]?.look;
      const last = lines.findLastIndex((line, i) => line.look === creditLook && isCredit(line, i));
      return first < 0 ? [] : lines.map((line, i) => ({ line, isAfter: i > last }));
    });
    for (const [look, lines] of groupBy(placed, ({ line }) => line.look)) {
      const isLaw =
        look === this.#lawLook ||
        share(lines, ({ line }) => opensItem(line.text) || line.introduced || openings.has(line)) > 0.5;
      if (!isLaw && share(lines, ({ isAfter }) => isAfter) >= 0.9) this.#noteLooks.add(look);
    }
    // Where the law goes on after credits, they stand by its paragraphs, and close nothing.
    const fromCredit = sections.map((lines) =>
      lines.slice(indexOrEnd(lines, (line, i) => i > 0 && this.#isCredit(line, lines[i - 1]))),
    );
    const goesOn = (lines: readonly Line[]): boolean =>
      this.#isLaw(lines.find((line, i) => !this.#isCredit(line, lines[i - 1])));
    if (
      share(
        fromCredit.filter(({ length }) => length > 0),
        goesOn,
      ) > 0.1
    )
      this.#noteLooks.clear();
  }

  #isLaw(line: Line | undefined): boolean {
    return (
      line !== undefined &&
      !this.#noteLooks.has(line.look) &&
      !opensAsNote(line.text) &&
      (line.prose > 0 || opensItem(line.text))
    );
  }

  /** From here on a section has only notes. */
  #notesFrom(lines: readonly Line[]): number {
    const lastItem = lines.findLastIndex((line) => line.look === this.#lawLook && opensItem(line.text));
    const lastLaw = lines.findLastIndex(
      (line, i) => this.#isLaw(line) && !this.#isCredit(line, lines[i - 1]),
    );
    const labelled = lines.findLastIndex((line, i) => i > 0 && this.#sign(line) === "label");
    const isOnlyLabel = labelled === lines.findIndex((line, i) => i > 0 && this.#sign(line) === "label");
    let isClosed = false;
    return indexOrEnd(lines, (line, i) => {
      const above = lines[i - 1];
      if (this.#isCredit(line, above) || (isClosed && continuesCredit(line, above))) {
        isClosed ||= i === labelled && (isOnlyLabel || i > lastItem);
        return false;
      }
      const isAfterCredit = above !== undefined && this.#isCredit(above, lines[i - 2]);
      const isNoteHeading =
        opensAsNote(line.text) &&
        i > 0 &&
        i > labelled &&
        (isAfterCredit ? i > lastItem || !line.prose : !line.prose && i > lastItem && line.text.length < 30);
      return (
        (isClosed && (i > lastItem || !opensItem(line.text))) ||
        isNoteHeading ||
        (this.#noteLooks.has(line.look) && i > lastLaw && (i > 0 || !absenceIn(line.text)))
      );
    });
  }
}

function continuesCredit(line: Line, above: Line | undefined): boolean {
  if (!above || opensAsNote(line.text) || opensAsAuthority(line.text) || !/\p{Nd}/u.test(line.text))
    return false;
  return !/\p{Nd}/u.test(above.text) || line.paragraph.afterBreak || isBareCitation(line.text);
}

/** A note's label on a line of its own takes the next line, and the rest of an element that it opens. */
function continuesNote([first, ...others]: readonly Line[], line: Line): boolean {
  if (!first) return false;
  const box = closest(first.block, ({ last }) => last >= line.paragraph.index);
  const last = others.at(-1) ?? first;
  return (
    box?.first === first.paragraph.index ||
    (others.length === 0 && first.text.length < 24 && !opensAsAuthority(first.text)) ||
    (pauses(last.text) && !opensItem(line.text))
  );
}

function withInlineCredits(sorted: Sorted, hasRunIn: boolean): Sorted {
  const inline: Line[] = [];
  const shortened = new Map<Line, Line[]>();
  const law = sorted.law.flatMap((line, i) => {
    const from =
      creditsFrom(line, i === sorted.law.length - 1) ?? (hasRunIn ? runInCitation(line) : undefined);
    if (from === undefined) return [line];
    // Spaces that push a credit to the right make no table.
    line.paragraph = { ...line.paragraph, gaps: [] };
    const [credit, wording] = [partOf(line, from), partOf(line, 0, from)];
    inline.push(...credit);
    // A link after one paragraph is an editor's remark on it, and would break into the wording.
    const style = credit[0]?.paragraph.runs[0]?.style;
    if (i < sorted.law.length - 1 && style?.href && !style.struck && credit[0]?.text[0] === "(")
      shortened.set(line, wording);
    if (shortened.has(line)) sorted.notes.push(credit);
    return wording;
  });
  const credits = [...sorted.credits, ...inline].sort((a, b) => a.paragraph.index - b.paragraph.index);
  return { ...sorted, printed: sorted.printed.flatMap((line) => shortened.get(line) ?? line), law, credits };
}
