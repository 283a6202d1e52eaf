import type { Provision } from "../../model/wording.js";
import { INNERMOST_TABLE, rowsOf } from "./rows.js";

export interface RowedProvision extends Provision {
  /** Set if the text is a table's row. `head` is the row above that names its columns. */
  row?: { head: string | undefined };
  provisions: RowedProvision[];
}

/** Offsets count the characters of all the provisions in order, white space apart. */
type Span = { start: number; end: number };
type Unit = Span & { provision: Provision; textStart: number };
type PlacedRow = Span & { owner: Unit; line: string; head: string | undefined };

const squeezed = (text: string): string => text.replace(/\s+/g, "");

/** Provisions hold a table as a line for each filled cell. This gives them the rows that `html` has. */
export function withRows(provisions: Provision[], html: string): RowedProvision[] {
  if (!html.includes("<table")) return provisions;
  const units = new Map<Provision, Unit>();
  let all = "";
  const measure = (provision: Provision): void => {
    const start = all.length;
    const label = squeezed(provision.label ?? "");
    all += label + squeezed(provision.text);
    units.set(provision, { provision, start, textStart: start + label.length, end: all.length });
    provision.provisions.forEach(measure);
  };
  provisions.forEach(measure);
  const rows = placeRows(html, all, [...units.values()]);

  const rebuilt = (provision: Provision): RowedProvision[] => {
    const [first, ...rest] = partsOf(units.get(provision) as Unit, rows);
    const inner = [...rest, ...provision.provisions.flatMap(rebuilt)];
    const { id, label } = provision;
    if (!label) return first ? [first, ...inner] : inner;
    return [{ text: "", ...first, id, label, provisions: inner }];
  };
  return provisions.flatMap(rebuilt);
}

/** A row with a label amid it is left as it is, or that provision would be lost. */
function placeRows(html: string, all: string, units: readonly Unit[]): PlacedRow[] {
  const placed: PlacedRow[] = [];
  let [end, next] = [0, 0];
  // Provisions leave struck words out.
  for (const table of html.replace(/<s>.*?<\/s>/gs, "").match(INNERMOST_TABLE) ?? []) {
    const rows = rowsOf(table);
    const found = all.indexOf(squeezed(rows.map(({ printed }) => printed).join("")), end);
    if (found < 0) continue;
    end = found;
    const headAt = rows.findIndex(({ line }) => line.includes("|"));
    for (const [i, { line, printed }] of rows.entries()) {
      const start = end;
      end += squeezed(printed).length;
      while ((units[next]?.end ?? end) <= start && next < units.length) next++;
      let last = next;
      while ((units[last + 1]?.start ?? end) < end) last++;
      const covered = units.slice(next, last + 1);
      const labelled = covered.filter((unit) => unit.provision.label && unit.start >= start);
      const owner = labelled.at(-1) ?? covered[0];
      const labels = labelled.map(({ provision }) => squeezed(provision.label ?? "")).join("");
      if (!owner || !squeezed(line).startsWith(labels)) continue;
      const head = i > headAt && rows[headAt]?.isHeadLike ? rows[headAt].line : undefined;
      placed.push({ start, end, owner, line: slice(line, labels.length), head });
    }
  }
  return placed;
}

/** What is left of a provision's own text, with the rows that start in it. */
function partsOf(unit: Unit, rows: readonly PlacedRow[]): RowedProvision[] {
  const { provision, textStart, end } = unit;
  const parts: Pick<RowedProvision, "text" | "row">[] = [];
  let at = textStart;
  const keep = (until: number): void => {
    if (at < until) parts.push({ text: slice(provision.text, at - textStart, until - textStart) });
  };
  for (const row of rows.filter(
    (each) => each.owner === unit || (each.start < end && each.end > textStart),
  )) {
    keep(row.start);
    if (row.owner === unit) parts.push({ text: row.line, row: { head: row.head } });
    at = row.end;
  }
  keep(end);
  return parts.map((part) => ({ id: null, label: null, ...part, provisions: [] }));
}

/** By offsets that do not count white space. */
function slice(text: string, from: number, to = Number.POSITIVE_INFINITY): string {
  const offsets = Array.from(text.matchAll(/\S/g), ({ index }) => index);
  return text.slice(offsets[from] ?? text.length, offsets[to]).trim();
}
