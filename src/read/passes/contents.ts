import { chunkWhile } from "../../sequence/index.js";
import type { Label } from "../language/labels/label.js";
import { identityOf } from "../language/labels/number.js";
import { rises, stepBetween } from "../language/labels/succession.js";
import { isContentsTitle } from "../language/words/sites.js";
import { isLabelAlone, type Labelled, type Line } from "../lines/lines.js";
import { findEach, groupBy } from "../lines/tally.js";
import { pauses } from "../lines/text.js";
import { sharedBox } from "../lines/tree.js";
import { Reprints } from "./reprints.js";
import { bodyFor, linksWithin, nameOf, Printing } from "./twins.js";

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
const MOST_TWINS = 80;

/** Finds contents lists: runs of labelled lines with no wording, which are printed elsewhere with some. */
export function findContents(lines: readonly Line[]): ContentsList[] {
  const bodyOf = bodiesOfEntries(lines);
  const lists = titledLists(lines);
  if (bodyOf.size === 0) return lists;
  const bodies = new Set(bodyOf.values());
  const reprints = new Reprints(lines);
  const isList = (a: Line, b: Line): boolean =>
    b.at - a.at <= MOST_LINES_BETWEEN &&
    lines.slice(a.at + 1, b.at).every((line) => !bodies.has(line) && (!line.prose || line.text.length < 120));
  for (const run of chunkWhile(
    [...bodyOf.keys()].filter((entry) => !bodies.has(entry)),
    isList,
  )) {
    if (run.length < 2 && !linksWithin(run[0])) continue;
    const { word } = run[0].label;
    const entries = new Set<Line>(run);
    const list: ContentsList = {
      lines: [],
      entries: [],
      bodies: findEach(run, (entry) => bodyOf.get(entry)),
    };
    lists.push(list);
    for (const line of withEdges(lines, run, reprints, bodies)) {
      const isEntry = entries.has(line) || (line.label?.word === word && line.place === run[0].place);
      const namesEntry = isLabelAlone(lines[line.at - 1]);
      // A sentence that stands among the entries and nowhere else is kept, in case the list is none.
      const isSentence = line.prose > 0 && !isEntry && !namesEntry && !isContentsTitle(line.text);
      if (isSentence && reprints.lastOf(line) === line.at) continue;
      list.lines.push(line);
      if (isEntry && line.label?.word === word) list.entries.push(line as Labelled);
    }
  }
  return lists;
}

/** The lines that may be entries, in order, each with the line that it stands for. */
function bodiesOfEntries(lines: readonly Line[]): Map<Labelled, Line> {
  const labelled = lines.filter(
    (line): line is Labelled => line.label !== undefined && mayBeListed(line.label),
  );
  const byNumber = groupBy(labelled.filter(mayBeTwin), ({ label }) => identityOf(label));
  const printings = new Map<readonly Labelled[], Printing[]>();
  const bodyOf = new Map<Labelled, Line>();
  for (const entry of labelled) {
    const same = byNumber.get(identityOf(entry.label));
    // A number that is printed this often is an item's.
    if (!same || same.length > MOST_TWINS) continue;
    if ((same.length === 1 && same[0] === entry) || !isSlight(entry, lines)) continue;
    const twins = printings.get(same) ?? same.map((line) => new Printing(line, lines));
    printings.set(same, twins);
    const body = bodyFor(
      twins.find(({ line }) => line === entry) ?? new Printing(entry, lines),
      twins,
      lines,
    );
    if (body) bodyOf.set(entry, body);
  }
  return bodyOf;
}

/** An element that opens with the title of a contents list and holds no prose is one, whatever it lists. */
function titledLists(lines: readonly Line[]): ContentsList[] {
  return findEach(lines, (title) => {
    if (title.label || !isContentsTitle(title.text) || /^sec/i.test(title.text)) return undefined;
    const next = lines[title.at + 1];
    if (!next) return undefined;
    const box = sharedBox(title.paragraph, next.paragraph);
    if (box.first !== title.paragraph.index || box.last >= (lines.at(-1)?.paragraph.index ?? 0))
      return undefined;
    const own = lines
      .slice(title.at, title.at + box.last - box.first + 1)
      .filter(({ paragraph }) => paragraph.index <= box.last);
    return own.some(({ prose }) => prose > 0) ? undefined : { lines: own, entries: [], bodies: [] };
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

function isSlight(entry: Labelled, lines: readonly Line[]): boolean {
  const name =
    isLabelAlone(entry) && !lines[entry.at + 1]?.label ? (lines[entry.at + 1]?.text ?? "") : entry.text;
  return name.length <= LONGEST_ENTRY && (!pauses(name) || entry.link);
}

/** A list opens with its title and may open and close with headings, known by being printed again after it. */
function withEdges(
  lines: readonly Line[],
  run: readonly Labelled[],
  reprints: Reprints,
  bodies: ReadonlySet<Line>,
): readonly Line[] {
  const [first, last] = [run[0] as Labelled, run.at(-1) as Labelled];
  let [from, to] = [
    first.at,
    last.at + Number(isLabelAlone(last) && nameOf(last, lines) !== "" && !lines[last.at + 1]?.displayed),
  ];
  const recurs = (line: Line | undefined): boolean =>
    line !== undefined &&
    !line.prose &&
    !bodies.has(line) &&
    ((line.link && linksWithin(line)) || reprints.lastOf(line) > Math.max(line.at, to));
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
