import { chunkBy, chunkWhile } from "../../sequence/index.js";
import { joinParagraphs, type Paragraph, sliceParagraph } from "../page/paragraph.js";
import { inlineHtml } from "../page/simple-html.js";
import { isLongRule } from "./provisions/outline.js";

/** Paragraphs that either stay as they are or are the rows of one table. */
export interface Block {
  isTable: boolean;
  lines: readonly Paragraph[];
}

const LONGEST_CELL_LINE = 80;

/**
 * Finds tables whose columns are runs of no-break spaces. Where it is unclear which row a line
 * belongs to, all the lines stay paragraphs: a fee beside the wrong class would be wrong law.
 */
export function findTables(paragraphs: readonly Paragraph[]): Block[] {
  if (!paragraphs.some(hasCells)) return [{ isTable: false, lines: paragraphs }];
  const blocks: Block[] = [];
  for (const stretch of chunkBy(paragraphs, mayBeInTable)) {
    const lines = [...chunkWhile(stretch, wrapsInto)].map(joinParagraphs);
    const first = lines.findIndex(hasCells);
    const end = lines.findLastIndex(hasCells) + 1;
    const rows = lines.slice(Math.max(first, 0), end);
    if (mayBeInTable(stretch[0]) && isUnambiguous(rows, lines[first - 1], lines[end])) {
      const [from, to] = [rows[0]?.index ?? 0, lines[end]?.index ?? Number.POSITIVE_INFINITY];
      blocks.push(
        { isTable: false, lines: stretch.filter(({ index }) => index < from) },
        { isTable: true, lines: rows },
        { isTable: false, lines: stretch.filter(({ index }) => index >= to) },
      );
    } else {
      blocks.push({ isTable: false, lines: stretch });
    }
  }
  return blocks;
}

export function tableHtml(rows: readonly Paragraph[], base: string | null): string {
  const rowHtml = (row: Paragraph): string => {
    const ends = [...cellEnds(row), row.text.length];
    const cells = ends.flatMap((end, i) => sliceParagraph(row, ends[i - 1] ?? 0, end));
    return `<tr>${cells.map((cell) => `<td>${inlineHtml(cell, base)}</td>`).join("")}</tr>`;
  };
  return `<table>${rows.map(rowHtml).join("")}</table>`;
}

/** A gap after a bare label, bullet or currency sign only aligns what follows it. */
function cellEnds({ text, gaps }: Paragraph): number[] {
  if (gaps.length > 24) return [];
  return gaps.filter((gap, i) => {
    const cell = text.slice((gaps[i - 1] ?? -1) + 1, gap);
    return !(cell.endsWith("$") || (i === 0 && /^(?:\(\w{1,4}\)|\w{1,3}[.)]|[•·*])$/.test(cell)));
  });
}

function hasCells(paragraph: Paragraph): boolean {
  return paragraph.gaps.length > 0 && cellEnds(paragraph).length > 0;
}

function mayBeInTable(paragraph: Paragraph): boolean {
  const { text, container, centered } = paragraph;
  if (container || isLongRule(text)) return false;
  return hasCells(paragraph) || (text.length <= LONGEST_CELL_LINE && !centered && !/[:.\]]$/.test(text));
}

function wrapsInto(line: Paragraph, next: Paragraph): boolean {
  if (hasCells(line) || next.afterBlank) return false;
  return /^\p{Ll}/u.test(next.text) || /(?:[,/-]| (?:and|or|of|for|the|to))$/.test(line.text.slice(-5));
}

function isUnambiguous(rows: readonly Paragraph[], above?: Paragraph, below?: Paragraph): boolean {
  const [first] = rows;
  if (!first || rows.length < 2) return false;
  // A bare line that touches the table may be part of its first or last cell.
  if ((above && !first.afterBlank) || (below && !below.afterBlank && !/^[([]/.test(below.text))) return false;
  const width = cellEnds(first).length;
  const isFormLine = /___|\[ ?\]|(?:^| )\)(?: |$)/;
  const startsLower = (row: Paragraph): boolean => /^\p{Ll}/u.test(row.text);
  return rows.every(
    (row) => cellEnds(row).length === width && !isFormLine.test(row.text) && !startsLower(row),
  );
}
