import { isClosingFormula } from "../../../../src/read/language/words/formulas.js";
import { isAttachment } from "../../../../src/read/lines/divisions.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { indexOrEnd } from "../../../../src/read/lines/tally.js";
import type { Part } from "../../../../src/read/passes/part.js";
import { mayOpenQuotation } from "../../../../src/read/passes/quoted.js";
import { enclosingTable, Quotation } from "../../../../src/toolkit.js";

/** The lines that are a section's wording whatever they look like: quoted, announced, or in a table or list of its own. */
export function boundLines(part: Part): Set<Line> {
  const { leader, stretch } = part;
  const bound = new Set<Line>();
  if (stretch.length === 0) return bound;
  for (const line of inQuotationMarks(part)) bound.add(line);
  for (const line of inAmendment(part)) bound.add(line);
  const from = leader.paragraph.index;
  const to = stretch.at(-1)?.paragraph.index ?? -1;
  let isJoined = true;
  stretch.forEach((line, i) => {
    const table = enclosingTable(line.paragraph);
    const { container } = line.paragraph;
    const isItem = container?.tag === "li" && container.first > from && container.last <= to && !line.link;
    const isIntroduced = line.introduced && (i > 0 || part.rest !== undefined);
    // A table of signatures or of contents is not bound by being a table; one that follows the wording is.
    if (isIntroduced || ((isItem || (table && table.first > from && table.last <= to)) && isJoined))
      bound.add(line);
    isJoined =
      bound.has(line) ||
      line.prose > 0 ||
      (isJoined && line.label?.kind !== "division" && !isAttachment(line));
  });
  return bound;
}

const SUBSECTION = /^\((?:(\d{1,3})|([a-z])|([A-Z]))\) /;

/** The line of the last subsection that counts on without a break from the first, or -1. A form with its signature may stand between two. */
export function lastInSequence({ rest, stretch }: Part): number {
  let [last, kind, count] = [-1, 0, 0];
  for (let i = rest ? -1 : 0; i < stretch.length; i++) {
    const line = (stretch[i] ?? rest) as Line;
    // An annex has its own (a) and (b).
    if (count === 0 && i >= 0 && !line.introduced && (isAttachment(line) || isClosingFormula(line.text)))
      break;
    const match = SUBSECTION.exec(line.text);
    const own = match?.findIndex((group, at) => at > 0 && group) ?? 0;
    if (!match || (kind && own !== kind)) continue;
    if ((Number(match[1]) || (match[own] as string).charCodeAt(0) % 32) !== ++count) break;
    kind = own;
    if (count > 1 && line.prose > 0) last = i;
  }
  return last;
}

function inQuotationMarks({ leader, stretch }: Part): Line[] {
  const quotation = new Quotation();
  const closed: Line[] = [];
  const open: Line[] = [];
  if (mayOpenQuotation(leader.text)) quotation.read(leader.text);
  for (const line of stretch) {
    if (quotation.isOpen) open.push(line);
    else if (!mayOpenQuotation(line.text)) continue;
    quotation.read(line.text);
    if (!quotation.isOpen && open.length > 0) for (const quoted of open.splice(0)) closed.push(quoted);
  }
  if (open.length === 0) return closed;
  // A closing mark that was left out must not swallow the next heading or the signatures.
  const lastSentence = open.findLastIndex(({ prose }) => prose > 0);
  return closed.concat(
    open.slice(
      0,
      indexOrEnd(open, (line, i) => isClosingFormula(line.text) || i > lastSentence),
    ),
  );
}

const ANNOUNCES_FORM = /\b(?:form|notice|oath|affidavit|certificate|statement|declaration)\b[^.]*:$/i;

/** The line of the last blank in a form that the section announces, or -1. Its "Signed: ____" does not close the law. */
export function endOfForm({ rest, stretch }: Part): number {
  const from = stretch.findIndex(
    ({ introduced }, i) =>
      introduced && ANNOUNCES_FORM.test((stretch[i - 1] ?? rest)?.text.slice(-200) ?? ""),
  );
  if (from < 0) return -1;
  const isOwnClose = (line: Line): boolean =>
    isAttachment(line) || (isClosingFormula(line.text) && !/^(?:signed|dated)\b.*___/i.test(line.text));
  const end = indexOrEnd(stretch, (line, i) => i > from && isOwnClose(line));
  return stretch.findLastIndex(
    ({ text }, i) => i >= from && i < end && /\p{L}.*___/u.test(text.slice(0, 200)),
  );
}

/** From an announcement to the last section that it sets out, with the other law's headings between. */
function inAmendment({ stretch, label }: Part): readonly Line[] {
  const isSetOut = (line: Line): boolean => line.label?.kind === "unit" && line.label.word === label?.word;
  if (!stretch.some(isSetOut)) return [];
  const own = stretch.slice(
    0,
    indexOrEnd(stretch, (line) => !line.introduced && (isAttachment(line) || isClosingFormula(line.text))),
  );
  const last = own.findLastIndex(isSetOut);
  return own.slice(
    indexOrEnd(own, (line) => line.introduced),
    last + 1,
  );
}
