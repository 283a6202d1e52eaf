/** Side notes in a layout table: the columns to the left of one in which a leader opens a cell. */

import { isAttachment } from "../../../../src/read/lines/divisions.js";
import type { Ledger } from "../../../../src/read/lines/ledger.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { indexOrEnd } from "../../../../src/read/lines/tally.js";
import { opensItem } from "../../../../src/read/lines/text.js";
import { tidyName } from "../../../../src/read/passes/names.js";
import type { Part } from "../../../../src/read/passes/part.js";
import { type Container as Cell, enclosingTable, type Paragraph } from "../../../../src/toolkit.js";
import type { Cut } from "../../cut/cut.js";

const WIDEST_MARGIN = 3;
const MOST_LINES = 4;

/** The first side note in a leader's row is its name. A citation further down would break into the wording beside it. */
export function takeMargins({ front, parts }: Cut, ledger: Ledger): void {
  const bodyColumns = new Map<Cell | null | undefined, number>();
  for (const { leader } of parts) {
    const cell = cellOf(leader.paragraph);
    if (cell?.first === leader.paragraph.index && enclosingTable(leader.paragraph))
      bodyColumns.set(cell.parent?.parent, columnOf(cell));
  }
  if (![...bodyColumns.values()].some((column) => column > 0)) return;
  const isInMargin = ({ paragraph, text }: Line): boolean => {
    const cell = cellOf(paragraph);
    if (!cell || cell.last - cell.first >= MOST_LINES || (text.length < 8 && opensItem(text))) return false;
    return columnOf(cell) >= 0 && columnOf(cell) < (bodyColumns.get(cell.parent?.parent) ?? 0);
  };
  const inRow = new Set<Part>();
  parts.forEach((part, i) => {
    const above = parts[i - 1]?.stretch ?? front;
    const row = cellOf(part.leader.paragraph)?.parent;
    const beside = above.splice(
      above.findLastIndex((line) => !isInMargin(line) || cellOf(line.paragraph)?.parent !== row) + 1,
    );
    part.asides = [...beside, ...part.asides];
    if (beside.length > 0) inRow.add(part);
  });
  for (const part of inRow) {
    part.start = part.asides[0]?.paragraph.index ?? part.start;
    // A schedule keeps its own.
    const end = indexOrEnd(part.stretch, (line) => isAttachment(line) && !isInMargin(line));
    const isNote = (line: Line, i: number): boolean => i < end && isInMargin(line);
    part.asides = part.asides.concat(part.stretch.filter(isNote));
    part.stretch = part.stretch.filter((line, i) => !isNote(line, i));
    const name = part.isNamed || part.asides[0]?.link ? undefined : part.asides.shift();
    if (!name) continue;
    ledger.mark(name.paragraph, "section", "a name in the margin");
    Object.assign(part, { name: tidyName(name), isNamed: true });
  }
}

function cellOf({ container }: Paragraph): Cell | undefined {
  return container?.tag === "td" || container?.tag === "th" ? container : undefined;
}

function columnOf(cell: Cell): number {
  return cell.parent?.children.slice(0, WIDEST_MARGIN + 1).indexOf(cell) ?? -1;
}
