import { chunkWhile } from "../../sequence/index.js";
import { divisionOf, isTransitory } from "../lines/divisions.js";
import type { Line } from "../lines/lines.js";

interface Level {
  division: string | undefined;
  number: string | undefined;
  text: string;
}

/** Stands for the number of a heading over transitory articles. */
export const TRANSITORY_PART = "T";
const DEEPEST = 10;

/** The headings in force. A heading replaces the open one of its kind, and all below it. */
export class HeadingStack {
  #levels: Level[] = [];
  readonly #sectionWord: string;

  constructor(sectionWord: string) {
    this.#sectionWord = sectionWord;
  }

  get path(): string[] {
    return this.#levels.map(({ text }) => text);
  }

  /** The number of the innermost numbered heading, which tells sections apart where numbers restart. */
  get number(): string | undefined {
    return this.#levels.findLast((level) => level.number)?.number;
  }

  /** A final provision stands in none of the law's numbered parts. */
  leaveDivisions(): void {
    if (this.#levels[0]?.division !== "attachment")
      this.#levels = this.#levels.filter(({ division }) => !division);
  }

  /** Takes lines printed together, and returns any path among them that nothing stands under. */
  enter(lines: readonly Line[]): string[][] {
    const bare: string[][] = [];
    const entered = new Set<Level>();
    const isName = (line: Line, next: Line): boolean =>
      (this.#isBare(line) || next.paragraph.afterBreak) && this.#divisionOf(next) === undefined;
    for (const heading of chunkWhile(lines, isName)) {
      const isClosing = isTransitory(heading[0]) && !heading[0].label;
      const division = isClosing ? "attachment" : this.#divisionOf(heading[0]);
      const number = isClosing ? TRANSITORY_PART : division && heading[0].label?.number;
      const level = { division, number, text: heading.map(({ text }) => text).join(" ") };
      const levels = this.#levels;
      const sameKind = levels.findIndex(
        (open) => open.division === division && (division || !entered.has(open)),
      );
      const unnumbered = levels.findIndex((open) => !open.division && !entered.has(open));
      const keep =
        division === "attachment"
          ? 0
          : Math.min(sameKind < 0 ? DEEPEST : sameKind, unnumbered < 0 ? DEEPEST : unnumbered, DEEPEST);
      if (levels.slice(keep).some((open) => entered.has(open))) bare.push(this.path);
      this.#levels = [...levels.slice(0, keep), level];
      entered.add(level);
    }
    return bare;
  }

  /** A word that is not known is a division's if it stands by a number in a heading. */
  #divisionOf(line: Line): string | undefined {
    const { label } = line;
    return (
      divisionOf(line, this.#sectionWord) ??
      (label?.kind === "unknown" && label.key.length === 1 && (label.key[0] ?? 0) < 200
        ? label.word
        : undefined)
    );
  }

  /** "CHAPTER I", whose name is on the next line. */
  #isBare(line: Line): boolean {
    if (!this.#divisionOf(line)) return false;
    return line.label ? line.label.end >= line.text.length : line.text.split(" ").length < 3;
  }
}
