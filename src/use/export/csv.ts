import { stringify } from "csv-stringify/sync";
import type { Dataset } from "../../store/dataset/read.js";
import { withoutControls } from "../controls.js";
import { citationOf } from "../lookup/codes.js";
import { linesWithRows } from "../tables/rows.js";

const COLUMNS = "citation chapter_number number name status edition headings renumbered_to part text".split(
  " ",
);
/** Excel cuts a cell off at 32,767 characters. */
const LONGEST_CELL = 32_000;
const OPTIONS = { record_delimiter: "\r\n", quoted_string: true, escape_formulas: true } as const;

interface CsvOptions {
  all: boolean;
  /** Puts an apostrophe before section numbers, so that a spreadsheet keeps 901.040 as text. */
  textNumbers: boolean;
}

/** A row a section. A text too long for one cell goes on in further rows, counted by `part`. */
export function* csvLines(dataset: Dataset, { all, textNumbers }: CsvOptions): Generator<string> {
  const asText = (number: string | null): string | null => (number && textNumbers ? `'${number}` : number);
  // Without the byte-order mark Excel reads UTF-8 as a legacy code page.
  yield `\ufeff${COLUMNS.join()}\r\n`;
  for (const { sections } of dataset.chapters()) {
    const rows = sections
      .filter(({ status }) => all || status === "current")
      .flatMap(({ id, chapter_number, number, name, status, edition, headings, renumbered_to, text }) => {
        const moves = renumbered_to.map((each) => citationOf(dataset.index, each)).join("; ");
        const cells = [
          citationOf(dataset.index, id),
          chapter_number,
          asText(number),
          name,
          status,
          edition,
          headings.join(" / "),
          moves,
        ];
        return splitLong(linesWithRows(text).join("\n")).map((part, i) => [...cells, i + 1, part]);
      });
    yield stringify(
      rows.map((row) => row.map((cell) => (typeof cell === "string" ? withoutControls(cell) : cell))),
      OPTIONS,
    );
  }
}

/** The parts, joined with nothing between them, give the text back. */
function splitLong(text: string): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest.length > LONGEST_CELL) {
    const end =
      rest.lastIndexOf("\n", LONGEST_CELL) + 1 || rest.lastIndexOf(" ", LONGEST_CELL) + 1 || LONGEST_CELL;
    parts.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return [...parts, rest];
}
