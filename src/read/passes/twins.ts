/** Tells whether a labelled line is a contents list's entry for another with its number. */

import { comparable } from "../audit/contents.js";
import { rises, stepBetween } from "../language/labels/succession.js";
import { readsAsSentence } from "../language/words/formulas.js";
import { absenceIn } from "../language/words/history.js";
import { isLabelAlone, isStruck, type Labelled, type Line } from "../lines/lines.js";
import { type Style, styledUntil } from "../page/paragraph.js";

const NAME_START = 24;

/** A labelled line is held against many others, so what it shows is worked out once, and only if asked. */
export class Printing {
  readonly line: Labelled;
  readonly proseUnder: number;
  readonly linksWithin: boolean;
  readonly #lines: readonly Line[];
  #name: string | undefined;
  #neighbours: string | undefined;

  constructor(line: Labelled, lines: readonly Line[]) {
    this.line = line;
    this.proseUnder = proseUnder(line, lines);
    this.linksWithin = linksWithin(line);
    this.#lines = lines;
  }

  get name(): string {
    this.#name ??= nameOf(this.line, this.#lines);
    return this.#name;
  }

  /** The starts of the lines above and below it, parted by a space, which no name has. */
  get neighbours(): string {
    this.#neighbours ??= `${this.#startOf(this.line.at - 1)} ${this.#startOf(this.line.at + 1)}`;
    return this.#neighbours;
  }

  #startOf(at: number): string {
    return comparable(this.#lines[at]?.text.slice(0, NAME_START * 4) ?? "");
  }
}

/** The first of some lines with an entry's number that the entry stands for. */
export function bodyFor(
  entry: Printing,
  twins: readonly Printing[],
  lines: readonly Line[],
): Line | undefined {
  const { line } = entry;
  if (entry.proseUnder > 0 && !endsList(line, lines)) return undefined;
  const isLink = entry.linksWithin && (line.link || !line.prose || line.text.length < 120);
  for (const twin of twins) {
    const { at, label } = twin.line;
    if (Math.abs(at - line.at) < 2 || label.opensQuote || label.notation !== line.label.notation) continue;
    // Only links make a list that follows the law.
    if (at < line.at && (!isLink || entry.proseUnder > 0)) continue;
    if (repeats(entry, twin, isLink, lines)) return twin.line;
  }
  return undefined;
}

function endsList({ at, label, look }: Labelled, lines: readonly Line[]): boolean {
  for (let above = at - 1; above >= Math.max(at - 3, 0); above--) {
    const previous = lines[above] as Line;
    if (previous.label?.word === label.word)
      return previous.look === look && rises(stepBetween(previous.label, label));
  }
  return false;
}

const wordsAfter = ({ text, label }: Labelled): string => text.slice(label.end);

function repeats(first: Printing, second: Printing, isLink: boolean, lines: readonly Line[]): boolean {
  const entry = first.line;
  const twin = second.line;
  if (isLink && !second.linksWithin && twin.label.word === entry.label.word && (entry.link || twin.boldLabel))
    return true;
  const saysMore =
    twin.text.length > entry.text.length + 8 ||
    second.proseUnder > 0 ||
    (isLabelAlone(twin) && Boolean(lines[twin.at + 1]?.prose));
  if (!saysMore)
    return (
      entry.look !== twin.look &&
      twin.at > entry.at &&
      !entry.boldLabel &&
      absenceIn(wordsAfter(entry)) !== undefined &&
      absenceIn(wordsAfter(twin)) !== undefined
    );
  const isTwinItem = twin.label.kind === "bare" && twin.label.key.length === 1 && !twin.boldLabel && !isLink;
  const { name } = first;
  if (name === "")
    return entry.label.word !== "" && entry.label.word === twin.label.word && first.proseUnder === 0;
  // One letter is found beside any line.
  if (name.length === 1 && entry.label.kind === "unknown") return false;
  if (entry.boldLabel && !twin.boldLabel) return false;
  if (
    isTwinItem &&
    twin.look === entry.look &&
    (entry.prose > 0 ||
      entry.paragraph.container !== null ||
      twin.text.length > entry.text.length ||
      !second.name.startsWith(name))
  ) {
    return false;
  }
  const words = wordsAfter(entry);
  const mayBeSentence = entry.prose > 0 && entry.look === twin.look && entry.boldLabel === twin.boldLabel;
  if (mayBeSentence && words.length > 80) return false;
  if (isEarlierText(entry, twin)) return false;
  return (
    (second.name.startsWith(name) || second.neighbours.includes(name)) &&
    !(mayBeSentence && (readsAsSentence(words) || absenceIn(words) !== undefined))
  );
}

/** Two texts of one provision open alike, however they are set. An entry says nothing that its section does not. */
function isEarlierText(entry: Labelled, twin: Labelled): boolean {
  if (!entry.prose || !twin.prose || entry.boldLabel !== twin.boldLabel) return false;
  const words = wordsAfter(entry);
  if (isStruck(entry) && !isStruck(twin)) return true;
  return (
    words.length > 80 && !comparable(twin.text.slice(0, entry.text.length * 2)).includes(comparable(words))
  );
}

const leadsToPlace = ({ href }: Style): boolean => href?.includes("#") ?? false;

/** Its label, or all of the name beside it, links to a place on a page. */
export function linksWithin({ paragraph, label, text }: Line): boolean {
  const numberAt = label?.numberAt ?? 0;
  const end = label?.end ?? 0;
  return (
    styledUntil(paragraph, leadsToPlace, numberAt) > numberAt ||
    (end < text.length && styledUntil(paragraph, leadsToPlace, end) >= text.length - 1)
  );
}

/** The name beside a label, or under it. Page numbers are no part of it. */
export function nameOf(line: Labelled, lines: readonly Line[]): string {
  const next = lines[line.at + 1];
  const printed = isLabelAlone(line)
    ? next?.label
      ? ""
      : (next?.text ?? "")
    : line.text.slice(line.label.end);
  return comparable(printed.slice(0, NAME_START * 3))
    .replace(/\d+$/, "")
    .slice(0, NAME_START);
}

/** The prose under a line, up to the next label of its own kind. */
function proseUnder(line: Labelled, lines: readonly Line[]): number {
  let prose = 0;
  for (let at = line.at + (isLabelAlone(line) ? 2 : 1); at < Math.min(line.at + 6, lines.length); at++) {
    const next = lines[at] as Line;
    if (
      next.label?.word === line.label.word &&
      next.place === line.place &&
      next.boldLabel === line.boldLabel
    )
      break;
    prose += next.prose;
  }
  return prose;
}
