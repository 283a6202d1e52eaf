/** What the site repeats with each section: buttons, links to the top, counters. */
import { enclosingTable } from "../../../src/toolkit.js";
import type { Ledger } from "../evidence/ledger.js";
import { type Line, partOf, renumbered } from "../evidence/lines.js";
import { groupBy, share } from "../evidence/tally.js";
import { opensItem, templateOf } from "../evidence/text.js";
import { closest } from "../evidence/tree.js";
import { ANNOUNCES_LIST } from "../words/formulas.js";
import { absenceIn, opensAsAuthority, opensAsNote } from "../words/history.js";
import { creditSign } from "./asides/credit-lines.js";
import type { Cut, Part } from "./parts.js";

const REPEATED = 3;
const MOST_SECTIONS = 0.6;

/** A counter in brackets may go on in more than digits. */
function patternOf({ text }: Line): string {
  return templateOf(text).replace(/^(\[\p{L}+ #).*\]$/u, "$1");
}

export function removeFurniture(cut: Cut, lines: readonly Line[], ledger: Ledger): void {
  const { parts } = cut;
  const mayBe = (line: Line): boolean => {
    const { text, label, introduced } = line;
    if (
      text.length > 150 ||
      introduced ||
      opensItem(text) ||
      (label && !line.link && label.kind !== "unknown")
    )
      return false;
    return !creditSign(line) && !absenceIn(text) && !opensAsNote(text) && !opensAsAuthority(text);
  };
  const proseLooks = new Set(lines.filter(({ prose }) => prose > 150).map(({ look }) => look));
  const placed = parts.flatMap((part) => {
    const isWording = ({ prose }: Line): boolean => prose > 60;
    const [first, last] = [
      part.rest?.prose ? -1 : part.stretch.findIndex(isWording),
      part.stretch.findLastIndex(isWording),
    ];
    const lastProse = part.stretch.findLastIndex(({ prose }) => prose > 0);
    const isCell = ({ paragraph, link }: Line): boolean =>
      !link && (enclosingTable(paragraph)?.first ?? -1) > part.leader.paragraph.index;
    return part.stretch.flatMap((line, i) =>
      mayBe(line) && !isCell(line)
        ? [{ line, part, atEdge: i < first || i > last, isLast: i > lastProse }]
        : [],
    );
  });
  const furniture = new Set<Line>();
  // What the site puts above each section is also above the first.
  const opening = new Set(cut.front.slice(-3).map(patternOf));
  for (const [template, same] of groupBy(placed, ({ line }) => patternOf(line))) {
    const sections = new Set(same.map(({ part }) => part)).size + Number(opening.has(template));
    const isWithMost = sections >= Math.max(parts.length * MOST_SECTIONS, 2) && parts.length > 1;
    const links = same.filter(
      ({ line }) => line.link && !ANNOUNCES_LIST.test(lines[line.at - 1]?.text.slice(-80) ?? ""),
    );
    const isButton = template.includes("#")
      ? isWithMost && sections >= REPEATED
      : isWithMost || links.length >= REPEATED;
    const isCounter =
      isWithMost &&
      same.length <= sections * 2.5 &&
      sections >= REPEATED &&
      same.every(
        ({ line, isLast }) =>
          !line.prose && !line.bold && (!proseLooks.has(line.look) || (isLast && sections > REPEATED)),
      ) &&
      share(same, ({ atEdge }) => atEdge) > 0.9;
    for (const { line } of isCounter ? same : isButton ? links : []) furniture.add(line);
  }
  const isControl = ({ block, prose }: Line, part: Part): boolean => {
    const form = closest(block, ({ tag }) => tag === "form");
    return !prose && form !== undefined && part !== parts.at(-1) && form.last - form.first < 2;
  };
  for (const { line, part } of placed) if (isControl(line, part)) furniture.add(line);
  if (furniture.size === 0) return;
  const kindOf = ({ look, link }: Line): string => look + link;
  const templates = new Set([...furniture].map(patternOf));
  for (const line of cut.front) if (templates.has(patternOf(line))) furniture.add(line);
  const found = lines.filter((line) => furniture.has(line));
  for (const same of groupBy(found, kindOf).values())
    ledger.leaveOut(
      same.map(({ paragraph }) => paragraph),
      "the site's own",
    );
  const isKept = (line: Line): boolean => !furniture.has(line);
  renumbered(lines.filter(isKept));
  cut.front = cut.front.filter(isKept);
  for (const part of parts) part.stretch = part.stretch.filter(isKept);
}

interface Edge {
  key: string;
  from: number;
  to: number;
}

/** The words that stand in an element of their own at the start or the end of a line. */
function edgesOf({ paragraph: { spans, text } }: Line): Edge[] {
  const [first, second, last] = [spans[0], spans[1], spans.at(-1)];
  if (!first || !second || !last) return [];
  const edges = [
    { box: first.box, from: 0, to: second.at },
    { box: last.box, from: last.at, to: text.length },
  ];
  return edges
    .filter(
      ({ box, from, to }) =>
        !box.block &&
        (box.className || box.tag === "a" || box.tag === "span") &&
        to - from < 40 &&
        text.slice(from, to).trim().split(" ").length <= 3 &&
        /[^\d .,:;()[\]–—-]/.test(text.slice(from, to)),
    )
    .map(({ box, from, to }) => ({
      key: `${box.tag}.${box.className} ${text.slice(from, to).trim()}`,
      from,
      to,
    }));
}

/**
 * Learns what the site adds to most of some lines, such as a button after each name, and gives a
 * function that takes it off any line.
 */
export function learnTrimming(
  lines: readonly Line[],
  sections: number,
  ledger: Ledger,
): (line: Line) => Line[] {
  const edges = groupBy(lines.flatMap(edgesOf), ({ key }) => key);
  const isAdded = ({ key, from, to }: Edge, line: Line): boolean => {
    // No one prints "Label:Name" without a space, so a sheet that the copy lacks must hide the label.
    if (
      from === 0 &&
      line.text[to - 1] === ":" &&
      !line.prose &&
      !opensAsNote(line.text) &&
      !creditSign(line)
    )
      return true;
    const uses = edges.get(key)?.length ?? 0;
    return (
      uses >= Math.max(sections * MOST_SECTIONS, sections > 2 ? REPEATED : 2) &&
      !absenceIn(line.text.slice(from, to))
    );
  };
  return (line) => {
    const added = edgesOf(line).filter((edge) => isAdded(edge, line));
    // Sections may share a name, but none is all button.
    if (added.length > 1 && added[0]?.to === added[1]?.from) added.shift();
    if (added.length === 0) return [line];
    for (const { from, to } of added) ledger.excuse(line.paragraph, from, to);
    return partOf(
      line,
      added.find(({ from }) => from === 0)?.to ?? 0,
      added.find(({ from }) => from > 0)?.from,
    );
  };
}
