import type { Warning } from "../../model/primitives.js";
import type { Wording } from "../../model/wording.js";
import { type Paragraph, sliceParagraph } from "../page/paragraph.js";
import { plainTexts } from "../page/plain-text.js";
import { simpleHtml } from "../page/simple-html.js";
import { excerpt, type WordingDraft } from "../scraper/reading.js";
import type { Scraper } from "../scraper/scraper.js";
import { findTables, tableHtml } from "./columns.js";
import { provisionsWithLists } from "./list-items.js";
import { buildProvisions } from "./provisions/tree.js";

export interface WordingContext {
  scraper: Scraper;
  /** What relative links resolve against. */
  base: string | null;
  warnings: Warning[];
}

export interface WordingPlace {
  /** What pinpoints start with. */
  id: string;
  /** Where a warning is. */
  place: string;
  /** Uncodified law is often printed in part. */
  isExcerpt?: boolean;
}

export function buildWording(draft: WordingDraft, where: WordingPlace, context: WordingContext): Wording {
  const { scraper, base, warnings } = context;
  const creditLength = draft.law ? 0 : (draft.credit?.text.length ?? 0);
  const blocks = findTables(creditOutOfColumns(draft.body, creditLength));
  let text = "";
  const printed: Paragraph[] = [];
  for (const block of blocks) {
    text += block.isTable ? tableHtml(block.lines, base) : simpleHtml(block.lines, base);
    for (const line of block.lines) printed.push(line);
  }
  dropFromEnd(printed, creditLength);
  const law = draft.law ? findTables(draft.law).flatMap((block) => block.lines) : printed;
  const lines = plainTexts(law);

  const tree =
    provisionsWithLists(where.id, law, draft.body, scraper.labels, where.isExcerpt) ??
    buildProvisions(where.id, lines, scraper.labels, where.isExcerpt);
  const [stray] = tree.outOfSequence;
  if (stray !== undefined) {
    const message = `${tree.outOfSequence.length} label(s) out of sequence, first at ${excerpt(stray)}`;
    warnings.push({ code: "label-sequence", place: where.place, message });
  }
  const history = draft.credit?.history ?? [];
  for (const { action, raw } of history) {
    if (action !== "unknown" || draft.law) continue;
    const message = `this part of the credit is kept but not understood: ${excerpt(raw)}`;
    warnings.push({ code: "unknown-credit", place: where.place, message });
  }
  return { text, provisions: tree.provisions, history, citations: [] };
}

/** A name that is printed in its leader means what it does there: m² is not "m2". */
export function plainName({ name, leader }: WordingDraft): string | null {
  const at = name && leader ? leader.text.indexOf(name) : -1;
  if (!name || !leader || at < 0) return name || null;
  return plainTexts(sliceParagraph(leader, at, at + name.length))[0] ?? name;
}

/** A credit that follows a table's last row is no part of its last cell. */
function creditOutOfColumns(body: readonly Paragraph[], creditLength: number): readonly Paragraph[] {
  const last = body.at(-1);
  if (!last?.gaps.length || creditLength === 0 || creditLength >= last.text.length) return body;
  const start = last.text.length - creditLength;
  const credit = sliceParagraph(last, start).map((part) => ({ ...part, index: part.index + 0.5, gaps: [] }));
  return [...body.slice(0, -1), ...sliceParagraph(last, 0, start), ...credit];
}

function dropFromEnd(lines: Paragraph[], length: number): void {
  for (let left = length; left > 0 && lines.length > 0; ) {
    const last = lines.pop() as Paragraph;
    if (last.text.length > left) lines.push(...sliceParagraph(last, 0, last.text.length - left));
    left -= last.text.length + 1;
  }
}
