import { chunkWhile } from "../../../src/sequence/index.js";
import { comparable, styledUntil } from "../../../src/toolkit.js";
import type { Label } from "../labels/label.js";
import { rises, stepBetween } from "../labels/succession.js";
import { readsAsSentence } from "../words/formulas.js";
import { absenceIn } from "../words/history.js";
import { isContentsTitle } from "../words/sites.js";
import type { Line } from "./lines.js";
import { groupBy } from "./tally.js";
import { pauses } from "./text.js";
import { sharedBox } from "./tree.js";

export type Labelled = Line & { label: Label };

export interface ContentsList {
  /** Every line of the list, its headings included. */
  lines: Line[];
  entries: Labelled[];
  /** The lines that its entries stand for. */
  bodies: Line[];
}

/** Headings and wrapped names stand between a list's entries. */
const MOST_LINES_BETWEEN = 8;
const LONGEST_ENTRY = 300;
const NAME_START = 24;
const MOST_TWINS = 80;

/** Finds contents lists: runs of labelled lines with no wording, which are printed elsewhere with some. */
export function findContents(lines: readonly Line[]): ContentsList[] {
  const labelled = lines.filter(
    (line): line is Labelled => line.label !== undefined && mayBeListed(line.label),
  );
  const byNumber = groupBy(labelled.filter(mayBeTwin), ({ label }) => label.key.join());
  const bodyOf = new Map<Line, Line>();
  const matched = labelled.filter((entry) => {
    if (!isSlight(entry, lines)) return false;
    const twins = byNumber.get(entry.label.key.join()) ?? [];
    // A number that is printed this often is an item's.
    const twin = twins.length > MOST_TWINS ? undefined : twins.find((each) => repeats(entry, each, lines));
    if (twin) bodyOf.set(entry, twin);
    return twin !== undefined;
  });
  const lists = titledLists(lines);
  if (matched.length === 0) return lists;
  const bodies = new Set(bodyOf.values());
  const lastPrinted = new Map(lines.map((line) => [shortForm(line), line.at]));
  const isList = (a: Line, b: Line): boolean =>
    b.at - a.at <= MOST_LINES_BETWEEN &&
    lines.slice(a.at + 1, b.at).every((line) => !bodies.has(line) && (!line.prose || line.text.length < 120));
  for (const run of chunkWhile(
    matched.filter((entry) => !bodies.has(entry)),
    isList,
  )) {
    if (run.length < 2 && !linksWithin(run[0])) continue;
    const { word } = run[0].label;
    const entries = new Set<Line>(run);
    const list: ContentsList = {
      lines: [],
      entries: [],
      bodies: run.flatMap((entry) => bodyOf.get(entry) ?? []),
    };
    lists.push(list);
    for (const line of withEdges(lines, run, lastPrinted, bodies)) {
      const isEntry = entries.has(line) || (line.label?.word === word && line.place === run[0].place);
      const namesEntry = isAlone(lines[line.at - 1]);
      // A sentence that stands among the entries and nowhere else is kept, in case the list is none.
      if (!isEntry && !namesEntry && line.prose && lastPrinted.get(shortForm(line)) === line.at) continue;
      list.lines.push(line);
      if (isEntry && line.label?.word === word) list.entries.push(line as Labelled);
    }
  }
  return lists;
}

/** An element that opens with the title of a contents list and holds no prose is one, whatever it lists. */
function titledLists(lines: readonly Line[]): ContentsList[] {
  return lines.flatMap((title) => {
    const next = lines[title.at + 1];
    if (!next || title.label || !isContentsTitle(title.text) || /^sec/i.test(title.text)) return [];
    const box = sharedBox(title.paragraph, next.paragraph);
    if (box.first !== title.paragraph.index || box.last >= (lines.at(-1)?.paragraph.index ?? 0)) return [];
    const own = lines
      .slice(title.at, title.at + box.last - box.first + 1)
      .filter(({ paragraph }) => paragraph.index <= box.last);
    return own.some(({ prose }) => prose > 0) ? [] : [{ lines: own, entries: [], bodies: [] }];
  });
}

/** Any other line with a plain number is too likely to be an item. */
function mayBeTwin({ label, boldLabel, displayed, labelPlace, prose }: Labelled): boolean {
  return (
    label.kind !== "bare" || label.key.length > 1 || boldLabel || displayed || labelPlace !== "" || !prose
  );
}

/** "Source. 1999" and "Acts 1999" come again and again, but they are credits. */
function mayBeListed({ kind, key, punctuation }: Label): boolean {
  return (
    kind !== "division" &&
    kind !== "inner" &&
    punctuation !== ")" &&
    (kind !== "unknown" || key.length > 1 || (key[0] ?? 0) < 1000)
  );
}

const isAlone = (line: Line | undefined): boolean =>
  line?.label !== undefined && line.label.end >= line.text.length;
const shortForm = ({ text }: Line): string => comparable(text.slice(0, 200));

/** Its label, or all of the name beside it, links to a place on a page. */
function linksWithin({ paragraph, label, text }: Line): boolean {
  const linkedFrom = (from: number): number =>
    styledUntil(paragraph, ({ href }) => href?.includes("#") ?? false, from);
  const [numberAt, end] = [label?.numberAt ?? 0, label?.end ?? 0];
  return linkedFrom(numberAt) > numberAt || (end < text.length && linkedFrom(end) >= text.length - 1);
}

function isSlight(entry: Labelled, lines: readonly Line[]): boolean {
  const name = isAlone(entry) && !lines[entry.at + 1]?.label ? (lines[entry.at + 1]?.text ?? "") : entry.text;
  return name.length <= LONGEST_ENTRY && (!pauses(name) || entry.link);
}

/** The name beside a label, or under it. Page numbers are no part of it. */
function nameOf(line: Labelled, lines: readonly Line[]): string {
  const next = lines[line.at + 1];
  const printed = isAlone(line) ? (next?.label ? "" : (next?.text ?? "")) : line.text.slice(line.label.end);
  return comparable(printed.slice(0, NAME_START * 3))
    .replace(/\d+$/, "")
    .slice(0, NAME_START);
}

/** The prose under a line, up to the next label of its own kind. */
function proseUnder(line: Labelled, lines: readonly Line[]): number {
  let prose = 0;
  for (const next of lines.slice(line.at + (isAlone(line) ? 2 : 1), line.at + 6)) {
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

function repeats(entry: Labelled, twin: Labelled, lines: readonly Line[]): boolean {
  if (
    Math.abs(twin.at - entry.at) < 2 ||
    twin.label.opensQuote ||
    twin.label.notation !== entry.label.notation
  )
    return false;
  const isLink = linksWithin(entry) && (entry.link || !entry.prose || entry.text.length < 120);
  // Only links make a list that follows the law.
  if (twin.at < entry.at && (!isLink || proseUnder(entry, lines) > 0)) return false;
  const below = lines[twin.at + 1];
  const saysMore =
    twin.text.length > entry.text.length + 8 ||
    proseUnder(twin, lines) > 0 ||
    (isAlone(twin) && Boolean(below?.prose));
  const previous = lines
    .slice(Math.max(entry.at - 3, 0), entry.at)
    .findLast(({ label }) => label?.word === entry.label.word);
  const endsList =
    previous?.label !== undefined &&
    rises(stepBetween(previous.label, entry.label)) &&
    previous.look === entry.look;
  if (proseUnder(entry, lines) > 0 && !endsList) return false;
  if (isLink && !linksWithin(twin) && twin.label.word === entry.label.word && (entry.link || twin.boldLabel))
    return true;
  const name = nameOf(entry, lines);
  const words = entry.text.slice(entry.label.end);
  if (!saysMore)
    return (
      absenceIn(words) !== undefined &&
      entry.look !== twin.look &&
      twin.at > entry.at &&
      absenceIn(twin.text.slice(twin.label.end)) !== undefined &&
      !entry.boldLabel
    );
  if (name === "")
    return entry.label.word !== "" && entry.label.word === twin.label.word && proseUnder(entry, lines) === 0;
  if (entry.boldLabel && !twin.boldLabel) return false;
  const isTwinItem = twin.label.kind === "bare" && twin.label.key.length === 1 && !twin.boldLabel && !isLink;
  if (
    isTwinItem &&
    twin.look === entry.look &&
    (entry.prose > 0 ||
      entry.paragraph.container !== null ||
      !nameOf(twin, lines).startsWith(name) ||
      twin.text.length > entry.text.length)
  ) {
    return false;
  }
  const isSentence =
    entry.prose > 0 &&
    entry.look === twin.look &&
    entry.boldLabel === twin.boldLabel &&
    (readsAsSentence(words) || words.length > 80 || absenceIn(words) !== undefined);
  const beside = [lines[twin.at - 1], below].map((line) =>
    comparable(line?.text.slice(0, NAME_START * 4) ?? ""),
  );
  return !isSentence && (nameOf(twin, lines).startsWith(name) || beside.some((text) => text.includes(name)));
}

/** A list opens with its title and may open and close with headings, known by being printed again after it. */
function withEdges(
  lines: readonly Line[],
  run: readonly Labelled[],
  lastPrinted: ReadonlyMap<string, number>,
  bodies: ReadonlySet<Line>,
): readonly Line[] {
  const [first, last] = [run[0] as Labelled, run.at(-1) as Labelled];
  let [from, to] = [
    first.at,
    last.at + Number(isAlone(last) && nameOf(last, lines) !== "" && !lines[last.at + 1]?.displayed),
  ];
  const recurs = (line: Line | undefined): boolean =>
    line !== undefined &&
    !line.prose &&
    !bodies.has(line) &&
    ((lastPrinted.get(shortForm(line)) ?? -1) > Math.max(line.at, to) || (line.link && linksWithin(line)));
  const isTitle = (line: Line | undefined): boolean => isContentsTitle(line?.text ?? "");
  const isEntry = (line: Line | undefined): boolean =>
    line?.label?.word === first.label.word &&
    line.look === last.look &&
    !bodies.has(line) &&
    (line.link || !line.prose) &&
    rises(stepBetween(last.label, line.label));
  while (from > first.at - 5 && (isTitle(lines[from - 1]) || recurs(lines[from - 1]))) from--;
  // Above the list's title stands the law's own, which may be printed again too.
  from += Math.max(
    lines.slice(from, first.at).findIndex((line) => isTitle(line) && !/^sec/i.test(line.text)),
    0,
  );
  while (
    isEntry(lines[to + 1]) ||
    (to < last.at + 30 && recurs(lines[to + 1]) && (!lines[to + 1]?.label || lines[to + 1]?.link))
  )
    to++;
  return lines.slice(from, to + 1);
}
