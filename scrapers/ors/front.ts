import {
  boldLead,
  type ChapterReading,
  type ContentsEntry,
  comparable,
  excerpt,
  type Mark,
  type Paragraph,
  placeOf,
  unpadded,
  type Warning,
} from "../../src/toolkit.js";
import { isCapitals, type Lines, looksLikeHeading, textOf, unwrapHeadings } from "./headings.js";
import { CHAPTER, SECTION } from "./numbers.js";

export const CHAPTER_HEADING: RegExp = new RegExp(
  String.raw`^Chapter (${CHAPTER}) ?(?:\(Former Provisions\) ?[—–-]?|[—–\ufffd]|--? |â€”) ?(.*)$`,
);
export const EDITION: RegExp = /^(\d{4}) EDITION$/i;
const ENTRY = new RegExp(`^(${SECTION}) ([^[].*)$`);
const NUMBERED = new RegExp(`^${SECTION}\\b`);
const NOTE = /^Notes?(?: \d+)?:/;
/** The contents list prints "Note" where an entry's number would be. */
const NOTE_ENTRY = /^Notes? (?=[A-Z“(\d])(?!\d+:)/;
const announcesList = (text: string): boolean =>
  NOTE_ENTRY.test(text) && /\b(?:follows?|following list|set forth below)\b|user.s convenience/.test(text);
/** The chapter's short name and its title's name, which head each printed page. */
const RUNNING_HEADS = 2;

export interface Front extends Required<Pick<ChapterReading, "number" | "name" | "edition">> {
  frontMatter: Paragraph[];
  notices: Paragraph[];
  contents: ContentsEntry[];
  /** The contents list's headings, made comparable. */
  listedHeadings: Set<string>;
  /** Notes printed before or amid the contents list. */
  notes: Paragraph[];
  /** A list that is printed after the contents, with the note that announces it. */
  appendedList: Paragraph[];
  warnings: Warning[];
  /** Everything from the body's first heading on. */
  body: Paragraph[];
}

/** Reads what precedes the body: title page, chapter heading, notices, edition and contents list. */
export function readFront(paragraphs: readonly Paragraph[], mark: Mark): Front {
  const end = firstSection(paragraphs);
  const front: Front = {
    ...{ number: null, name: null, edition: null, listedHeadings: new Set<string>() },
    ...{ frontMatter: [], notices: [], contents: [], notes: [], appendedList: [], warnings: [], body: [] },
  };
  const afterTitle = readTitle(paragraphs.slice(0, end), front, mark);
  const lastEntry = afterTitle.findLastIndex(({ text }) => ENTRY.test(text));
  const lines = unwrapHeadings(afterTitle);
  let runningHeads = front.number === null ? 0 : RUNNING_HEADS;
  const prelude: Lines[] = [];
  let previous: "entry" | "note" | "note-entry" | undefined;

  for (const line of lines) {
    const [first] = line;
    const text = textOf(line);
    const entry = ENTRY.exec(text);
    const inList = first.index <= (afterTitle[lastEntry]?.index ?? -1);
    const wraps =
      (first.afterBlank && !/^\p{Ll}/u.test(text)) || looksLikeHeading(text) ? undefined : previous;
    previous = undefined;
    if (entry) {
      front.contents.push({ number: entry[1] ?? "", name: entry[2] ?? "" });
      mark(line, "contents", "plain number and name");
      [previous, runningHeads] = ["entry", 0];
    } else if (EDITION.test(text) && front.edition === null) {
      front.edition = Number.parseInt(text, 10);
      mark(line, "edition", "year and EDITION");
    } else if (announcesList(text) && !inList) {
      runningHeads = 0;
      prelude.push(line);
    } else if (
      NOTE_ENTRY.test(text)
        ? lastEntry >= 0 && wraps !== "note" && prelude.every((each) => looksLikeHeading(textOf(each)))
        : wraps === "note-entry" && !NOTE.test(text)
    ) {
      for (const heading of prelude.splice(0)) readListLine(heading, front, mark);
      mark(line, "contents", "entry for a note");
      [previous, runningHeads] = ["note-entry", 0];
    } else if (runningHeads > 0 && isCapitals(text)) {
      runningHeads--;
      front.frontMatter.push(...line);
      mark(line, "front-matter", "running head");
    } else if ((NOTE.test(text) && inList) || wraps === "note") {
      front.notes.push(...line);
      previous = "note";
    } else if (wraps === "entry" && !NOTE.test(text)) {
      (front.contents.at(-1) as ContentsEntry).name += ` ${text}`;
      mark(line, "contents", "wrapped entry");
      previous = "entry";
    } else if (runningHeads === RUNNING_HEADS && prelude.length === 0 && !NOTE.test(text)) {
      front.notices.push(...line);
      mark(line, "notice", "between the chapter heading and the running heads");
    } else if (inList) {
      readListLine(line, front, mark);
    } else {
      runningHeads = 0;
      prelude.push(line);
    }
  }
  front.appendedList = takeAppendedList(prelude, front);
  mark(front.appendedList, "note", "list after the contents");
  const bodyStart = endOfList(prelude, front);
  for (const line of prelude.slice(0, bodyStart)) readListLine(line, front, mark);
  front.body = prelude.slice(bodyStart).flat().concat(paragraphs.slice(end));
  return front;
}

/** The body starts where a number is bold, is followed by a bracket, or is printed a second time. */
function firstSection(paragraphs: readonly Paragraph[]): number {
  const listed = new Set<string>();
  const index = paragraphs.findIndex((paragraph, i) => {
    const { text, runs } = paragraph;
    const number = NUMBERED.exec(text)?.[0];
    if (!number) return false;
    const next = paragraphs[i + 1];
    const readsAsLaw =
      /[.:\]]$/.test(text.slice(-1)) || (next !== undefined && /^\p{Ll}/u.test(boldLead(next)));
    if (runs.some((run) => run.style.bold) || (listed.has(number) && readsAsLaw)) return true;
    listed.add(number);
    return /^\.? ?\[/.test(text.slice(number.length, number.length + 3));
  });
  return index < 0 ? paragraphs.length : index;
}

/** Reads through the chapter's heading, and returns what follows it. */
function readTitle(paragraphs: Paragraph[], front: Front, mark: Mark): Paragraph[] {
  const at = paragraphs.findIndex(({ text }) => CHAPTER_HEADING.test(text));
  const heading = paragraphs[at];
  if (!heading) return paragraphs;
  const [, number = "", nameStart] = CHAPTER_HEADING.exec(heading.text) ?? [];
  const rest = paragraphs.slice(at + 1);
  const titlePage = takeTitlePage(rest);
  // LibreOffice can lose the centring, but a name does not end at a semicolon.
  const isName = ({ text, centered, afterBlank }: Paragraph, i: number): boolean =>
    (centered ||
      (!afterBlank && /[;,]$/.test(rest[i - 1]?.text ?? nameStart ?? "")) ||
      (i === 0 && !nameStart && !isCapitals(text))) &&
    !EDITION.test(text) &&
    !/ session\b/.test(text);
  const nameEnd = rest.findIndex((paragraph, i) => !isName(paragraph, i));
  const wrapped = rest.splice(0, nameEnd < 0 ? rest.length : nameEnd);
  front.number = unpadded(number);
  front.name = `${nameStart} ${textOf(wrapped)}`.trim();
  front.frontMatter = paragraphs.slice(0, at).concat(titlePage);
  mark([heading, ...wrapped], "title", "chapter heading");
  return rest;
}

/** A title's name and its list of chapters mostly stand above the chapter's heading, but can follow it. */
function takeTitlePage(afterHeading: Paragraph[]): Paragraph[] {
  const beforeEdition = afterHeading.slice(
    0,
    Math.max(
      afterHeading.findIndex(({ text }) => EDITION.test(text)),
      0,
    ),
  );
  const start = beforeEdition.findIndex(({ text }) => /^TITLE \d+[A-Z]?$/.test(text));
  const last = beforeEdition.findLastIndex(({ text }) => /^(?:_+$|(?:Chapter )?\d+[A-Z]?\. )/.test(text));
  return start >= 0 && last > start ? afterHeading.splice(start, last - start + 1) : [];
}

function readListLine(line: Lines, front: Front, mark: Mark): void {
  const text = textOf(line);
  front.listedHeadings.add(comparable(text));
  if (looksLikeHeading(text)) {
    mark(line, "contents", "heading in the contents list");
    return;
  }
  front.frontMatter.push(...line);
  const message = `this is no entry of the contents list, so it is kept as front matter: ${excerpt(text)}`;
  front.warnings.push({ code: "stray-wording", place: placeOf(line[0]), message });
}

/** It runs from its announcement to the body's first headings or notes. */
function takeAppendedList(prelude: Lines[], { listedHeadings }: Front): Paragraph[] {
  const texts = prelude.map(textOf);
  const firstNote = texts.findIndex((text) => NOTE.test(text));
  const beforeNotes = firstNote < 0 ? texts : texts.slice(0, firstNote);
  const start = beforeNotes.findIndex(announcesList);
  if (start < 0) return [];
  const last = beforeNotes.findLastIndex(
    (text) => !looksLikeHeading(text) && !listedHeadings.has(comparable(text)),
  );
  return prelude.splice(start, last - start + 1).flat();
}

/** The list can end with headings of its own. The body opens with the list's first heading again. */
function endOfList(prelude: readonly Lines[], { listedHeadings }: Front): number {
  const texts = prelude.map(textOf);
  const firstNote = texts.findIndex((text) => NOTE.test(text));
  const beforeNotes = firstNote < 0 ? texts : texts.slice(0, firstNote);
  const [opening] = listedHeadings;
  return Math.max(
    beforeNotes.findLastIndex((text) => /compiled as (?:a )?notes?\b/.test(text)) + 1,
    beforeNotes.findLastIndex((text) => comparable(text) === opening),
  );
}
