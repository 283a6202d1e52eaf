import { hasDigits } from "../../../../src/read/language/labels/numerals.js";
import { commands } from "../../../../src/read/language/words/formulas.js";
import {
  absenceIn,
  isAmendmentFootnote,
  isAuthorityLabel,
  isReferral,
  opensAsAuthority,
  opensAsNote,
} from "../../../../src/read/language/words/history.js";
import { citesChange, isBareCitation, isRemarkOnLaw } from "../../../../src/read/lines/citation.js";
import {
  creditsFrom,
  leadingCredit,
  linkedRemark,
  pointerAfterCredit,
  runInCitation,
} from "../../../../src/read/lines/inline-credits.js";
import { type Line, partOf, withParagraph } from "../../../../src/read/lines/lines.js";
import { concatMap, indexOrEnd } from "../../../../src/read/lines/tally.js";
import { opensItem, pauses } from "../../../../src/read/lines/text.js";
import { closest } from "../../../../src/read/lines/tree.js";
import type { Sorted } from "../../../../src/read/passes/part.js";
import { type Conventions, isCaptioned } from "./conventions.js";

/** A decision is noted under its year. */
const CASE_NOTE = /^\((?:1[89]|20)\d\d\) \p{Lu}/u;

/** Tells a section's credits and notes from its law. */
export function sortLines(lines: readonly Line[], page: Conventions): Sorted {
  const sorted: Sorted = { printed: [], law: [], credits: [], notes: [] };
  const end = notesFrom(lines, page);
  let note: Line[] | undefined;
  let isUnderLabel = false;
  lines.forEach((line, i) => {
    const isLabel = page.sign(line) === "label";
    const isCredit =
      i < end
        ? page.isCredit(lines, i) || (isUnderLabel && continuesCredit(line, lines[i - 1]))
        : (isLabel || (i === end + 1 && page.sign(line) === "brackets" && citesChange(line.text))) &&
          sorted.credits.length === 0;
    isUnderLabel = isCredit && (isUnderLabel || isLabel);
    if (
      !isCredit &&
      (opensNote(lines, i, page) || (i >= end && (!note || (!line.prose && line.displayed))))
    ) {
      note = [line];
      sorted.notes.push(note);
    } else if (!isCredit && note && (i >= end || continuesNote(note, line))) {
      note.push(line);
    } else {
      note = undefined;
      sorted.printed.push(line);
      (isCredit ? sorted.credits : sorted.law).push(line);
    }
  });
  return withoutPointers(withInlineCredits(sorted, page));
}

/** From here on a section has only notes. */
function notesFrom(lines: readonly Line[], page: Conventions): number {
  const mayEndLaw = (line: Line, i: number): boolean =>
    page.isNoteLook(line) || page.sign(line) === "label" || page.isCredit(lines, i) || opensAsNote(line.text);
  if (!lines.some(mayEndLaw)) return lines.length;
  const lastItem = lines.findLastIndex((line) => line.look === page.lawLook && opensItem(line.text));
  const lastLaw = lines.findLastIndex((line, i) => page.mayBeLaw(line) && !page.isCredit(lines, i));
  const isLabel = (line: Line, i: number): boolean => i > 0 && page.sign(line) === "label";
  const label = lines.findLastIndex(isLabel);
  const closing =
    page.closesWithLabel && (label === lines.findIndex(isLabel) || label > lastItem) ? label : -1;
  const lastCredit = lines.findLastIndex(
    (line, i) => page.sign(line) !== "figures" && page.isCredit(lines, i),
  );
  let isClosed = false;
  return indexOrEnd(lines, (line, i) => {
    if (page.isCredit(lines, i) || (isClosed && continuesCredit(line, lines[i - 1]))) {
      isClosed ||= i === closing;
      return false;
    }
    if (isClosed) return i > lastItem || !opensItem(line.text);
    if (page.isNoteLook(line) && i > lastLaw && (i > 0 || !absenceIn(line.text))) return true;
    if (
      page.captionsOpenNotes &&
      i > 1 &&
      i > lastCredit &&
      i > lastItem &&
      page.isCredit(lines, i - 1) &&
      isCaptioned(line)
    )
      return true;
    if (i === lastCredit + 1 && i > Math.max(lastItem, 1) && leadsToNote(lines.slice(i, i + 5))) return true;
    if (i === lastCredit + 1 && i > 1 && CASE_NOTE.test(line.text)) return true;
    if (i === 0 || i < label || !opensAsNote(line.text)) return false;
    return page.isCredit(lines, i - 1)
      ? i > lastItem || !line.prose
      : !line.prose && i > lastItem && line.text.length < 30;
  });
}

/** Dated remarks between a section's last credit and a labelled note are notes too. */
function leadsToNote(lines: readonly Line[]): boolean {
  const note = lines.findIndex(({ text }) => opensAsNote(text));
  return note > 0 && lines.slice(0, note).every(({ text }) => isRemarkOnLaw(text));
}

function opensNote(lines: readonly Line[], at: number, page: Conventions): boolean {
  const { text, introduced, paragraph } = lines[at] as Line;
  if (at === 0 || introduced) return false;
  if (isAmendmentFootnote(text)) return true;
  if (isReferral(text)) return paragraph.runs.some(({ style }) => style.href);
  if (isAuthorityLabel(text)) {
    const [authority, next] = lines.slice(at + 1, at + 3);
    const cites = authority !== undefined && hasDigits(authority.text) && !commands(authority.text);
    return cites && (next === undefined || page.sign(next) === "label" || opensAsNote(next.text));
  }
  if (!opensAsAuthority(text)) return opensAsNote(text);
  // "Authority: the harbour board" is a definition, unless it stands by a credit or closes the section.
  return (
    lines.slice(Math.max(at - 3, 0), at + 4).some((line) => page.sign(line)) ||
    (at >= lines.length - 2 && /\d/.test(text))
  );
}

function continuesCredit(line: Line, above: Line | undefined): boolean {
  if (!above || opensAsNote(line.text) || opensAsAuthority(line.text) || !hasDigits(line.text)) return false;
  const isNextEntry = opensItem(above.text) && opensItem(line.text) && isRemarkOnLaw(line.text);
  return isNextEntry || !hasDigits(above.text) || line.paragraph.afterBreak || isBareCitation(line.text);
}

/** A note's label on a line of its own takes the next line, and the rest of an element that it opens. */
function continuesNote(note: readonly Line[], line: Line): boolean {
  const [first, last] = [note[0] as Line, note.at(-1) as Line];
  const box = closest(first.block, (each) => each.last >= line.paragraph.index);
  const isOnlyLabel = first === last && first.text.length < 24 && !opensAsAuthority(first.text);
  return box?.first === first.paragraph.index || isOnlyLabel || (pauses(last.text) && !opensItem(line.text));
}

function withoutPointers(sorted: Sorted): Sorted {
  if (!sorted.credits.some(({ text }) => pointerAfterCredit(text))) return sorted;
  const before = (line: Line): Line[] => {
    const from = pointerAfterCredit(line.text);
    return from && !sorted.law.includes(line) ? partOf(line, 0, from) : [line];
  };
  for (const credit of sorted.credits) {
    const from = pointerAfterCredit(credit.text);
    if (from) sorted.notes.push(partOf(credit, from));
  }
  return {
    ...sorted,
    printed: concatMap(sorted.printed, before),
    credits: concatMap(sorted.credits, before),
  };
}

function withInlineCredits(sorted: Sorted, page: Conventions): Sorted {
  const { credits, notes } = sorted;
  const wordings = sorted.law.map((line) => {
    const end = leadingCredit(line);
    if (end === undefined) return line;
    credits.push(...partOf(line, 0, end));
    return partOf(line, end)[0] ?? line;
  });
  const law: Line[] = [];
  let reprinted: Map<Line, Line[]> | undefined;
  for (let i = 0; i < wordings.length; i++) {
    const line = wordings[i] as Line;
    const isLast = i === wordings.length - 1;
    const creditAt = creditsFrom(line, isLast) ?? (page.hasRunInCredits ? runInCitation(line) : undefined);
    const from = creditAt ?? (page.hasLinkedRemarks ? linkedRemark(line) : undefined);
    if (from === undefined) {
      law.push(line);
      continue;
    }
    // Spaces that push a credit to the right make no table.
    const whole =
      line.paragraph.gaps.length > 0 ? withParagraph(line, { ...line.paragraph, gaps: [] }) : line;
    const aside = partOf(whole, from);
    const wording = partOf(whole, 0, from);
    law.push(...wording);
    if (creditAt !== undefined) credits.push(...aside);
    if (line !== sorted.law[i]) continue;
    // A link after one paragraph is an editor's remark on it, and would break into the wording.
    const style = aside[0]?.paragraph.runs[0]?.style;
    const isRemark =
      !style?.struck && (creditAt === undefined || (!isLast && style?.href && aside[0]?.text[0] === "("));
    reprinted ??= new Map();
    reprinted.set(line, isRemark ? wording : [whole]);
    if (isRemark) notes.push(aside);
  }
  if (credits.length > 1) credits.sort((a, b) => a.paragraph.index - b.paragraph.index);
  const printed = reprinted
    ? concatMap(sorted.printed, (line) => reprinted.get(line) ?? [line])
    : sorted.printed;
  return { printed, law, credits, notes };
}
