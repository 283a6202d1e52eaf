import { fold } from "../../../src/read/language/words/fold.js";
import { opensAsCredit, opensAsNote } from "../../../src/read/language/words/history.js";
import { labelWord } from "../../../src/read/language/words/labels.js";
import { isContentsTitle } from "../../../src/read/language/words/sites.js";
import { isShort } from "../../../src/read/lines/divisions.js";
import type { Line } from "../../../src/read/lines/lines.js";
import { groupBy, largestGroups } from "../../../src/read/lines/tally.js";
import { boldLead, enclosingTable } from "../../../src/toolkit.js";
import type { Reading } from "./readings.js";

const MOST_LOOKS = 3;

/** Readings by headings alone: bold lines of one look over wording, or bold words that open paragraphs. */
export function unnumberedReadings(lines: readonly Line[]): Reading[] {
  const headings = withoutRepeats(
    lines.filter((line) => line.bold && isHeading(line, lines[line.at + 1])),
    ({ text }) => text,
  );
  // A table's headings are bold too; but a page may be laid out in one table.
  const loose = headings.filter((line) => !isInTableOrList(line));
  const looks = largestGroups(
    loose.length > 1 ? loose : headings.filter(standsAloneInRow),
    ({ look }) => look,
  );
  const leadIns = withoutRepeats(
    lines.filter((line) => !line.bold && !line.label && endsWord(boldLead(line.paragraph))),
    ({ paragraph }) => boldLead(paragraph),
  );
  return [
    ...looks
      .slice(0, MOST_LOOKS)
      .filter((look) => look.length > 1 || mayLeadAlone(look[0] as Line, lines))
      .map((look) => reading(look, "bold lines")),
    ...(leadIns.length > 1 ? [reading(leadIns, "bold opening words")] : []),
  ];
}

const endsWord = (lead: string): boolean => lead.endsWith(".") && /\p{L}\.$/u.test(lead.slice(-2));

function reading(lines: readonly Line[], what: string): Reading {
  // "2020 Fees" has no number.
  const isYear = ({ label }: Line): boolean =>
    label?.kind !== "unit" && /^[12]\d{3}$/.test(label?.number ?? "");
  const leaders = lines.map((line) => ({
    line,
    label: isYear(line) || line.label?.kind === "unknown" ? undefined : line.label,
  }));
  const description = `${leaders.length > 1 ? `${leaders.length} sections` : "one section"} under ${what}`;
  return { description, leaders, label: undefined, restarts: new Map(), strays: [], foreign: 0 };
}

function isHeading(line: Line, next: Line | undefined): boolean {
  if (line.link || !next || isContentsTitle(line.text)) return false;
  if (!isShort(line) && !(line.text.length < 120 && /[:”"]$/.test(line.text))) return false;
  return !next.bold || (isInTableOrList(next) && !isInTableOrList(line));
}

/** "Source." and "Example:" are inside sections, and repeat; names do not. */
function withoutRepeats(lines: readonly Line[], lead: (line: Line) => string): Line[] {
  const uses = groupBy(lines, lead);
  return lines.filter((line) => {
    const text = lead(line);
    if (uses.get(text)?.length !== 1 || opensAsCredit(text) || opensAsNote(text)) return false;
    return labelWord(/^(\p{L}+)(?: \w{1,3})?[.:]?$/u.exec(fold(text))?.[1] ?? "").kind !== "inner";
  });
}

/** A cell that holds a whole column of the page is no table's. */
function isInTableOrList({ paragraph }: Line): boolean {
  const { container } = paragraph;
  if (!container || container.last - container.first > 2) return false;
  return container.tag === "li" || enclosingTable(paragraph) !== undefined;
}

/** The last of a row of bold cells heads a column, not the row below. */
function standsAloneInRow(line: Line): boolean {
  const { container, index } = line.paragraph;
  const row = container?.parent;
  return !isInTableOrList(line) || row?.tag !== "tr" || row.first === index;
}

/** One bold paragraph that opens a fragment. An `<h1>` or a centred line is only the page's title. */
function mayLeadAlone({ paragraph, at }: Line, lines: readonly Line[]): boolean {
  return !/^h\d$/.test(paragraph.tag) && !paragraph.centered && at === 0 && lines.length > 1;
}
