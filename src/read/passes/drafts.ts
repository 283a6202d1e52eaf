import { chunkWhile } from "../../sequence/index.js";
import { comparable } from "../audit/contents.js";
import { hasDigits } from "../language/labels/numerals.js";
import { NOTE_WORD } from "../language/labels/opening.js";
import {
  type Absence,
  absenceIn,
  actionIn,
  DATED_TEXT,
  isHistoryField,
  opensAsAuthority,
  opensAsNote,
} from "../language/words/history.js";
import { citesChange, isBareCitation, isDated, isRemarkOnLaw } from "../lines/citation.js";
import { type Line, paragraphsOf } from "../lines/lines.js";
import { endsSentence } from "../lines/text.js";
import type { Run } from "../page/paragraph.js";
import type { NoteDraft, SectionDraft } from "../scraper/reading.js";
import type { HeadingStack } from "./headings.js";
import { entryOf, historyOf } from "./history.js";
import type { Part, Sorted } from "./part.js";

const OPENING_MARK = new RegExp(
  String.raw`^[[(*†]*(?:${NOTE_WORD}\p{L}?\p{Nd}{1,4}(?!\p{Nd})\.?)?[\])*]* ?(?=[\p{L}§])`,
  "u",
);
/** Dots or stars in place of wording that is gone. */
const ELLIPSIS = /^\[?[. *…]{5,}\]?$/;

/** A section with the number of the heading that it stands under. */
export interface PlacedDraft extends SectionDraft {
  notes: NoteDraft[];
  part?: string | undefined;
  /** All of its wording is struck out. */
  isStruck: boolean;
}

export function draftOf(
  part: Part,
  { printed, law, credits, notes }: Sorted,
  { path, number }: HeadingStack,
  separator?: RegExp,
): PlacedDraft {
  const isStruck = isWhollyStruck(law, part);
  const notice = absenceOf(part, law, credits) ?? absenceInNotes(law, notes);
  const gone = notice && law.length === 1 && absenceIn(law[0]?.text ?? "") ? law : [];
  const history = historyOf(
    (gone.length > 0 ? [...gone.filter(({ text }) => hasDigits(text)), ...credits] : credits).map(
      ({ text }) => text,
    ),
    separator,
  );
  const asides = [...chunkWhile(part.asides, ({ text }) => text.endsWith(":"))];
  for (const aside of asides) {
    const text = aside.map((line) => line.text).join(" ");
    if (isHistoryField(text)) history.push(entryOf(text));
  }
  return {
    number: part.number,
    name: part.name,
    leader: part.leader.paragraph,
    body: paragraphsOf(part.dating.length > 0 ? [...part.dating, ...printed] : printed),
    law: paragraphsOf(gone.length > 0 && history.length > credits.length ? [] : law),
    credit: { text: "", history },
    notes: [...asides, ...notes].map(noteOf),
    status: notice ?? (isStruck ? "repealed" : "current"),
    isStruck,
    headings: path,
    part: number,
  };
}

/** Some publishers print their credits as footnotes. One that cites a change is both a note and history. */
export function addFootnote(draft: PlacedDraft, note: NoteDraft): void {
  draft.notes.push(note);
  const text = note.body
    .slice(0, 2)
    .map((line) => line.text)
    .join(" ")
    .replace(OPENING_MARK, "");
  // Some languages put the verb last.
  const endsInChange = text.length < 160 && isRemarkOnLaw(text) && actionIn(text.slice(-30)) !== undefined;
  if (!citesChange(text) && !isBareCitation(text) && !endsInChange) return;
  draft.credit?.history.push(entryOf(text));
  const hasNoLaw = draft.law?.every(({ text }) => ELLIPSIS.test(text));
  const fate = absenceIn(text) ?? (actionIn(text) === "repealed" ? "repealed" : undefined);
  if (hasNoLaw && fate && (draft.status === "current" || draft.status === "former")) draft.status = fate;
}

function noteOf(lines: readonly Line[]): NoteDraft {
  const first = lines.at(0);
  const isHeaded =
    first &&
    lines.length > 1 &&
    !first.prose &&
    first.text.length < 80 &&
    (first.displayed || opensAsNote(first.text)) &&
    !opensAsAuthority(first.text);
  return isHeaded
    ? { label: first.text.replace(/[ .:]+$/, ""), body: paragraphsOf(lines.slice(1)) }
    : { body: paragraphsOf(lines) };
}

const isStruckRun = ({ style }: Run): boolean => style.struck;
const hasStruckRun = ({ paragraph }: Line): boolean => paragraph.runs.some(isStruckRun);

function isWhollyStruck(law: readonly Line[], { leader }: Part): boolean {
  const lines = law.length > 0 ? law : [leader];
  if (!lines.some(hasStruckRun)) return false;
  const runs = lines.filter(({ text }) => !absenceIn(text)).flatMap(({ paragraph }) => paragraph.runs);
  const left = runs
    .flatMap(({ text, style }) => (style.struck || style.href ? [] : text))
    .join("")
    .trim();
  return runs.some(isStruckRun) && (comparable(left) === "" || absenceIn(left) !== undefined);
}

/** Above more wording, a notice may be of a repeal that is still to come. */
function absenceOf(
  { name, rest }: Part,
  law: readonly Line[],
  credits: readonly Line[],
): Absence | undefined {
  const first = law.at(0);
  const inName = name ? (absenceIn(name) ?? absenceIn(/[[(].*/.exec(name)?.[0] ?? "")) : undefined;
  if (!first) {
    const last = credits
      .map(
        ({ text }) =>
          absenceIn(text) ??
          absenceIn(text.replace(/^[^.]{0,80}\.[ -]*/, "")) ??
          (actionIn(text) === "repealed" ? "repealed" : undefined),
      )
      .findLast(Boolean);
    return fateOf(credits.at(-1)?.text ?? "") ?? inName ?? last;
  }
  if (law.length === 1 && ELLIPSIS.test(first.text)) return inName ?? "former";
  const isHeading = first === rest && first.bold;
  if (first.text.length > 1000 || (law.length > 1 && !isHeading)) return undefined;
  const isToCome =
    (DATED_TEXT.test(name ?? "") || isDated(name ?? "")) &&
    endsSentence(first.text) &&
    !isRemarkOnLaw(first.text) &&
    !actionIn(first.text.slice(0, 50)) &&
    !/^(?:former|see)\b|^[[(]/i.test(first.text);
  return (
    fateOf(first.text) ?? absenceIn(first.text) ?? (first.text.length < 200 && !isToCome ? inName : undefined)
  );
}

/** A note's mark may be all that is printed in place of the wording. */
function absenceInNotes(law: readonly Line[], notes: readonly Line[][]): Absence | undefined {
  if (law.length !== 1 || !/^\(?\*+\)?$/.test(law[0]?.text ?? "")) return undefined;
  return notes
    .flat()
    .map(({ text }) => absenceIn(text))
    .find(Boolean);
}

/** In a bracket that lists all that was done to a section, the last action decides. */
function fateOf(text: string): Absence | undefined {
  const actions =
    text.startsWith("[") && /^\[[^[\]]*\]$/.test(text)
      ? text.toLowerCase().match(/repealed|renumbered|reserved/g)
      : null;
  return actions?.at(-1) as Absence | undefined;
}
