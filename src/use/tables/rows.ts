import { readableLines } from "../../read/page/readable.js";
import { escapeText } from "../../read/page/simple-html.js";

export interface Row {
  /** Its cells between bars. A merged cell stands in each row and column that it covers. */
  line: string;
  /** Its own cells' words, each once. */
  printed: string;
  /** It may name the columns: its cells are `th`, bold, or without figures. */
  isHeadLike: boolean;
}

const WIDEST = 100;
/** A longer merged cell is not repeated. */
const LONGEST_REPEAT = 200;
/** With no table inside it. */
export const INNERMOST_TABLE = /<table(?: [^<>]*)?>(?:(?!<table[ >]).)*?<\/table>/gs;

const spanOf = (attributes: string, name: string): number =>
  Number(new RegExp(` ${name}="(\\d+)"`).exec(attributes)?.[1] ?? 1);

/** `readableLines`, with each row of a table on one line and in its columns. */
export function linesWithRows(html: string): string[] {
  const asParagraphs = (table: string): string =>
    rowsOf(table)
      .map(({ line }) => `<p>${escapeText(line)}</p>`)
      .join("");
  const flatter = html.replace(INNERMOST_TABLE, asParagraphs);
  return flatter === html ? readableLines(html) : linesWithRows(flatter);
}

/** What stands outside the rows, such as a caption, gives rows of one cell. */
export function rowsOf(table: string): Row[] {
  /** By column, the cells that reach down from the rows above. */
  const above: { text: string; rows: number }[] = [];
  return table.split(/(<tr(?: [^<>]*)?>.*?<\/tr>)/s).flatMap((part, i): Row[] => {
    const cells = [...part.matchAll(/<t([dh])((?: [^<>]*)?)>(.*?)<\/t[dh]>/gs)];
    const outside = readableLines(part.replace(/<t[dh][ >].*?<\/t[dh]>/gs, ""));
    if (i % 2 === 0 || outside.length > 0)
      return readableLines(part).map((line) => ({ line, printed: line, isHeadLike: false }));
    const columns = Array.from(above, (cell) => (cell && cell.rows-- > 0 ? cell.text : undefined));
    let [at, printed] = [0, ""];
    for (const [, , attributes = "", content = ""] of cells) {
      const lines = readableLines(content);
      const text = lines.join(" ¶ ").replaceAll("|", "\\|");
      const again = text.length > LONGEST_REPEAT ? "[the same cell]" : text;
      const rows = (spanOf(attributes, "rowspan") || Number.POSITIVE_INFINITY) - 1;
      while (columns[at] !== undefined) at++;
      for (let n = 0; n < Math.min(spanOf(attributes, "colspan") || 1, WIDEST); n++, at++) {
        // A row of one wide cell is a heading.
        columns[at] = n === 0 ? text : cells.length === 1 ? "" : again;
        above[at] = { text: again, rows };
      }
      printed += lines.join("");
    }
    const line = Array.from(columns, (cell) => cell ?? "")
      .join(" | ")
      .trim();
    const isMarked = cells.every(
      ([, kind, , content]) => kind === "h" || /^(?:<p>)?<b>|^$/.test(content ?? ""),
    );
    return columns.some(Boolean)
      ? [{ line, printed, isHeadLike: cells.length > 1 && (isMarked || !/\d/.test(printed)) }]
      : [];
  });
}
