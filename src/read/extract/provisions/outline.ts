import { quotedLines } from "../../language/quotation.js";
import { follows, type Label, type Levels, leadingLabels } from "./labels.js";
import { LOOKAHEAD, type Path, type Placement, place } from "./placement.js";

/** A line with its place in the section's numbering. */
export interface OutlineLine {
  text: string;
  /** The labels that belong to the section's own numbering; none for other lines. */
  labels: readonly Label[];
  depth: number;
  inForm: boolean;
  outOfSequence: boolean;
}

/** Forms, tables and compacts are printed between long rules. */
export function isLongRule(text: string): boolean {
  return text.length >= 40 && text[0] === "_" && !/[^_]/.test(text);
}

/** A compact set out in a section numbers each of its articles afresh. */
const ARTICLE_HEADING = /^(?:ARTICLE|Article) (?:[IVXL]+|\d+)\b\.?(?: [^a-z]*)?$/;

/** Numbering that is not the section's own: a form's, or that of a list that starts again. */
class Aside {
  rules = 0;
  afterRule = false;
  inForm = false;
  readonly #latest = new Map<number, number>();

  continuedBy(label: Label): boolean {
    return label.meanings.some(({ level, ordinal }) => {
      const latest = this.#latest.get(level);
      return latest !== undefined && follows(latest, ordinal);
    });
  }

  take(labels: readonly Label[]): void {
    for (const label of labels) {
      const tracked = this.inForm || this.continuedBy(label);
      for (const { level, ordinal } of label.meanings) {
        if (tracked || ordinal === 1) this.#latest.set(level, ordinal);
      }
    }
  }
}

export function outline(lines: readonly string[], levels: Levels, isExcerpt: boolean): OutlineLine[] {
  const quoted = quotedLines(lines);
  const labelled = lines.map((line, i) => (quoted[i] ? [] : leadingLabels(line, levels)));
  if (!levels.ordered) {
    allowRecurrence(lines, labelled);
    settleDoubleLetters(labelled);
  }
  const upcoming = labelled.filter((labels) => labels.length > 0);
  const lastRule = lines.findLastIndex(isLongRule);
  let path: Path = [];
  let aside: Aside | undefined;
  let seen = 0;
  let table: { end: number; depth: number } | undefined;

  return lines.map((text, i) => {
    const labels = labelled[i] ?? [];
    const [first] = labels;
    let outOfSequence = false;
    if (table && i > table.end) table = undefined;
    if (!table && !aside && isLongRule(text)) {
      const end = endOfRows(lines, labelled, i, path);
      if (end) table = { end, depth: path.length };
    }
    if (first) {
      seen++;
      const placement = place(path, labels, {
        upcoming: upcoming.slice(seen, seen + LOOKAHEAD),
        afterColon: i > 0 && (lines[i - 1] as string).endsWith(":"),
        ordered: levels.ordered,
        startsAnywhere: isExcerpt,
      });
      // A wrapped row can open with the tail of a citation.
      if (table && !(placement?.inSequence && placement.depth >= table.depth)) return rowTail(text);
      if (placement && (!aside || endsAside(aside, first, placement, path, i > lastRule))) {
        aside = undefined;
        path = placement.path;
        const { depth, inSequence } = placement;
        const own = labels.slice(0, path.length - depth);
        return { text, labels: own, depth, inForm: false, outOfSequence: !inSequence && !isExcerpt };
      }
      aside ??= new Aside();
      outOfSequence = !aside.inForm && !aside.continuedBy(first);
      aside.take(labels);
    }
    if (table) return rowTail(text);
    const rule = isLongRule(text);
    if (rule || (!first && ARTICLE_HEADING.test(text))) {
      aside ??= new Aside();
      aside.inForm = true;
      if (rule) aside.rules++;
    }
    if (aside) aside.afterRule = rule;
    return { text, labels: [], depth: 0, inForm: aside?.inForm ?? false, outOfSequence };
  });
}

const rowTail = (text: string): OutlineLine => ({
  text,
  labels: [],
  depth: 0,
  inForm: true,
  outOfSequence: false,
});

const INTRODUCES_DOCUMENT =
  /\b(?:forms?|notices?|statements?|reads?|language|words|wording|substantially|compact|agreement|warning|oath|disclosures?|instructions?|questions?|ballot)\b/i;
const MOST_COLUMN_HEADS = 2;

/**
 * The closing rule of the table that opens at `start`, if its rows are the section's own provisions:
 * they complete a lead-in, open the next level down, and leave no blanks to fill in.
 */
function endOfRows(
  lines: readonly string[],
  labelled: readonly Label[][],
  start: number,
  path: Path,
): number | undefined {
  const leadIn = lines[start - 1] ?? "";
  if (!leadIn.endsWith(":") || INTRODUCES_DOCUMENT.test(leadIn)) return undefined;
  let end = start + 1;
  while (end < lines.length && !isLongRule(lines[end] ?? "")) end++;
  const rows = labelled.slice(start + 1, end);
  const heads = rows.findIndex((labels) => labels.length > 0);
  const level = (path.at(-1)?.level ?? -1) + 1;
  const opensNextLevel = rows[heads]?.[0]?.meanings.some(
    (each) => each.level === level && each.ordinal === 1,
  );
  const isDocument = lines
    .slice(start + 1, end)
    .some((line) => /__|\[ ?\]/.test(line) || ARTICLE_HEADING.test(line));
  const fits = opensNextLevel && heads <= (path.length > 0 ? MOST_COLUMN_HEADS : 0);
  return fits && end < lines.length && !isDocument ? end : undefined;
}

/** A list that starts again after unlabelled wording is a second list, not one inside the last item. */
function allowRecurrence(lines: readonly string[], labelled: readonly Label[][]): void {
  labelled.forEach(([first], i) => {
    if (!first || i === 0 || !labelled[i - 1]?.length) return;
    first.recurs = /[:—–-]$/.test(lines[i - 1]?.slice(-1) ?? "") ? "anywhere" : "under-others";
  });
}

/** (aa) is inserted after (a) unless (bb) follows it, however much later. */
function settleDoubleLetters(labelled: readonly Label[][]): void {
  let next = "";
  if (!labelled.some((labels) => labels.some(({ token }) => token === "aa"))) return;
  for (const label of labelled.flat().reverse()) {
    if (label.token === "aa" && next === "bb") {
      label.meanings = label.meanings.filter(({ ordinal }) => Number.isInteger(ordinal));
    }
    if (/^(?:aa|ab|b|bb)$/.test(label.token)) next = label.token;
  }
}

/** Forms hold rules of their own, so a rule alone does not end one; the section's next label does. */
function endsAside(
  aside: Aside,
  label: Label,
  placement: Placement,
  path: Path,
  pastLastRule: boolean,
): boolean {
  if (!aside.inForm) return !aside.continuedBy(label);
  if (!placement.inSequence) return false;
  const closed = aside.rules > 0 && aside.rules % 2 === 0;
  const opensList = placement.depth === path.length;
  if (opensList) return closed && aside.afterRule && (path.length > 0 || pastLastRule);
  if (aside.afterRule && aside.rules > 1) return true;
  return pastLastRule && !aside.continuedBy(label);
}
