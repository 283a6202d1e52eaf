/** Turns a reader's account of a page into a belief about each line. */
import { readAtLeaders } from "../../../scrapers/auto/index.js";
import { PageError } from "../../model/errors.js";
import { type Line, renumbered } from "../lines/lines.js";
import { groupBy } from "../lines/tally.js";
import { type Paragraph, styledUntil } from "../page/paragraph.js";
import type { Leader } from "../passes/leader.js";
import type { Range } from "../recipe/parts.js";
import type { RuledPage } from "../recipe/ruled-page.js";
import type { ChapterReading, Mark, Role, SectionDraft, WordingDraft } from "../scraper/reading.js";
import { Roles } from "../scraper/roles.js";
import type { Scraper } from "../scraper/scraper.js";
import type { Piece, Truth } from "./truth.js";
import { lettersOf, rangeOf, wordsOf } from "./words.js";

const BY_MARK: Partial<Record<Role, Truth["role"]>> = {
  heading: "heading",
  contents: "contents",
  navigation: "furniture",
  skipped: "furniture",
  "back-matter": "back",
  text: "furniture",
  section: "furniture",
};

/** Nothing if the reader refuses the page. */
export function propose(ruled: RuledPage, read: Scraper["read"]): Map<Line, Truth> {
  const page = Object.create(ruled.page, { paragraphs: { value: ruled.paragraphs } });
  return truthsBy(ruled, (mark) => read(page, mark) as ChapterReading);
}

/** What `auto` makes of the other lines, once the leaders are given. */
export function proposeAround(ruled: RuledPage, leaders: readonly Leader[]): Map<Line, Truth> {
  const isNearLeader = (line: Line): boolean =>
    leaders.some((each) => each.line.block.parent === line.block.parent);
  const lines = ruled.lines.filter((line) => !ruled.navigation.has(line) || isNearLeader(line));
  const evidence = { ...ruled.evidence, lines: renumbered(lines) };
  const truths = truthsBy(ruled, (mark) => readAtLeaders(evidence, leaders, mark));
  renumbered(ruled.lines as Line[]);
  // Of two lines that print one number, the leader's rule has already chosen.
  for (const truth of truths.values()) if (truth.role === "leader") truth.role = "furniture";
  for (const { line, label } of leaders)
    truths.set(line, { pieces: [], weight: 1, ...truths.get(line), role: "leader", label });
  return truths;
}

function truthsBy(ruled: RuledPage, read: (mark: Mark) => ChapterReading): Map<Line, Truth> {
  const roles = new Roles(ruled.page.paragraphs.length);
  const truths = new Map<Line, Truth>();
  let reading: ChapterReading;
  try {
    reading = read(roles.mark);
  } catch (error) {
    if (error instanceof PageError) return truths;
    throw error;
  }
  roles.fillFrom(reading);
  const lines = groupBy([...ruled.evidence.body, ...ruled.navigation], ({ paragraph }) => paragraph.index);
  const finder: Finder = {
    truths,
    lineOf: ({ index, text }) =>
      lines.get(index)?.find((line) => line.text.includes(text)) ?? lines.get(index)?.[0],
    around: (index) =>
      [-3, -2, -1, 1, 2, 3, 4].flatMap(
        (step) => (roles.byIndex[index + step]?.role === "section" && lines.get(index + step)) || [],
      ),
  };
  for (const section of reading.sections) {
    for (const draft of [section, ...(section.versions ?? [])]) fileWording(draft, section.number, finder);
    fileNotes(section, finder);
  }
  let hasEnded = false;
  for (const [index, same] of [...lines].sort(([a], [b]) => a - b)) {
    for (const line of same.filter((each) => !truths.has(each))) {
      const mark = roles.byIndex[index]?.role;
      let role = mark ? (BY_MARK[mark] ?? "matter") : "furniture";
      if (role === "back" && !hasEnded) [role, hasEnded] = ["end", true];
      // What the reader used in some way that no role has says little.
      truths.set(line, { role, pieces: [], weight: mark === "section" || mark === "text" ? 0.3 : 1 });
    }
  }
  return truths;
}

interface Finder {
  truths: Map<Line, Truth>;
  lineOf(part: Paragraph): Line | undefined;
  /** The lines near a leader that belong to its heading. */
  around(index: number): Line[];
}

function pieceOf(role: Piece["role"], { text }: Line, part: Paragraph): Piece[] {
  const from = text.lastIndexOf(part.text);
  return from < 0 ? [] : [{ role, from, to: from + part.text.length }];
}

function fileWording(draft: WordingDraft, number: string | null, finder: Finder): void {
  const { truths, lineOf } = finder;
  const { leader, body, law = body } = draft;
  const [bodies, laws] = [groupBy(body, lineOf), groupBy(law, lineOf)];
  const first = leader && lineOf(leader);
  if (first) {
    const label =
      first.labels.find((each) => number?.startsWith(each.number)) ?? (number ? first.label : undefined);
    truths.set(first, { role: "leader", pieces: [], weight: 1, label });
    fileName(
      lettersOf(draft.name),
      first,
      (line) => rangesOf(line, laws.get(line))?.[0]?.[0] ?? line.text.length,
      finder,
    );
  }
  for (const line of new Set([first, ...bodies.keys()])) {
    if (!line) continue;
    const truth: Truth = truths.get(line) ?? {
      role: laws.has(line) ? "law" : "credit",
      pieces: [],
      weight: 1,
    };
    truths.set(line, truth);
    const [shown, own] = [rangesOf(line, bodies.get(line)), rangesOf(line, laws.get(line))];
    if (truth.role === "credit" || !shown || !own || (line === first && number && !truth.label)) continue;
    const named = truth.pieces.flatMap(({ role, from, to }): Range[] =>
      role === "name" ? [[from, to]] : [],
    );
    const heading: Range[] = [[0, truth.label?.end ?? 0], ...named];
    const unshown = leftOver(line, [...heading, ...shown]);
    const credits = leftOver(line, [...heading, ...own, ...unshown.map(({ from, to }): Range => [from, to])]);
    truth.pieces = [
      ...truth.pieces.filter(({ role }) => role === "name"),
      ...unshown,
      ...credits.map((piece): Piece => ({ ...piece, role: "credit" })),
    ];
  }
}

/** `undefined` if the reader changed a part's words. */
function rangesOf(line: Line, parts: readonly Paragraph[] = []): Range[] | undefined {
  const pieces = parts.flatMap((part) => pieceOf("note", line, part));
  return pieces.length === parts.length ? pieces.map(({ from, to }) => [from, to]) : undefined;
}

/** A name stands in its leader's line, or on lines of its own near it, and never in the law. */
function fileName(
  letters: string,
  leader: Line,
  lawFrom: (line: Line) => number,
  { truths, around }: Finder,
): void {
  const { label } = truths.get(leader) as Truth;
  for (const line of letters
    ? [leader, ...around(leader.paragraph.index).filter((each) => !truths.has(each))]
    : []) {
    const start = line === leader ? (label?.end ?? 0) : 0;
    const whole = rangeOf(line, letters, line === leader ? label?.numberEnd : 0);
    const own = lettersOf(line.text.slice(start));
    const [from, to] = whole ?? (own !== "" && letters.includes(own) ? [start, line.text.length] : []);
    const isEcho = line !== leader && label !== undefined && line.label?.number === label.number;
    if (from === undefined || to === undefined || to > lawFrom(line) || isEcho) continue;
    const piece: Piece = { role: "name", from, to };
    if (line === leader) truths.get(line)?.pieces.push(piece);
    else truths.set(line, { role: "name", pieces: [piece, ...leftOver(line, [[from, to]])], weight: 1 });
    if (whole) return;
  }
}

function fileNotes({ notes = [] }: SectionDraft, { truths, lineOf }: Finder): void {
  for (const { label, body } of notes) {
    const [first] = body;
    const above = label && first && lineOf({ ...first, index: first.index - 1, text: label });
    if (above && !truths.has(above)) truths.set(above, { role: "note", pieces: [], weight: 1 });
    for (const part of body) {
      const line = lineOf(part);
      const truth = line && truths.get(line);
      if (line && !truth) truths.set(line, { role: "note", pieces: [], weight: 1 });
      for (const piece of line && truth && truth.role !== "note" ? pieceOf("note", line, part) : [])
        if (truth)
          truth.pieces = [
            ...truth.pieces.filter(({ from, to }) => to <= piece.from || from >= piece.to),
            piece,
          ];
    }
  }
}

/** The runs of a line's words that lie in none of some ranges, as furniture. */
function leftOver(line: Line, ranges: readonly Range[]): Piece[] {
  if (ranges.some(([from, to]) => from === 0 && to >= line.text.length)) return [];
  const pieces: Piece[] = [];
  let open: Piece | undefined;
  for (const { from, to } of wordsOf(line)) {
    // The marks of footnotes are a pass's business.
    const isMark = styledUntil(line.paragraph, ({ superscript }) => superscript, from) > from;
    if (isMark || ranges.some(([start, end]) => start < to && from < end)) open = undefined;
    else if (open) open.to = to;
    else {
      open = { role: "furniture", from, to };
      pieces.push(open);
    }
  }
  return pieces;
}
