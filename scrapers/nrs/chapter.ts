import { groupWith } from "../../src/sequence/index.js";
import {
  type ChapterReading,
  excerpt,
  isoDate,
  LONG_DATE,
  type Mark,
  type OperativeDates,
  type Paragraph,
  placeOf,
  type SectionDraft,
  sliceParagraph,
  unpadded,
  type Warning,
} from "../../src/toolkit.js";
import { type Heading, headingReader, leaderTest } from "./leaders.js";
import { CHAPTER, NUMBERED } from "./numbers.js";
import { readSourceNote } from "./source-note.js";
import { isContentsStyle, type StyleOf, stylesOf } from "./styles.js";

const CHAPTER_HEADING = new RegExp(`^(?:PRELIMINARY CHAPTER|CHAPTER (${CHAPTER})) ?[-–—] ?(.*)$`);
/** The time of the page's last revision, and its edition. */
export const STAMP = /^\[Rev\. .*--(\d{4})\w{0,3}\]$/;
const EFFECTIVE = new RegExp(
  String.raw`\[Effective (?:(?:on )?(${LONG_DATE}),? ?)?(?:(through|until) (${LONG_DATE}))?\.?\]`,
);

/** The contents list says this after a name, and the section below it. */
const LISTED_FATE = / \[(?:Repealed|Expired|Replaced|Transferred)[^[\]]*\]$/;

export function readChapter(paragraphs: readonly Paragraph[], mark: Mark): ChapterReading {
  const isLeader = leaderTest(paragraphs);
  const styleOf = stylesOf(paragraphs, isLeader);
  const headingLevel = (paragraph: Paragraph): number => levelOf(styleOf(paragraph));
  const groups = [...groupWith(paragraphs, isLeader, { keepLeading: true })];
  const front: Paragraph[] = groups[0] && !isLeader(groups[0][0]) ? (groups.shift() ?? []) : [];
  const sections: SectionDraft[] = [];
  const warnings: Warning[] = [];
  let path: string[] = [];
  const enterHeadings = (from: Paragraph[]): void => {
    const headings = from.splice(from.findLastIndex((paragraph) => !headingLevel(paragraph)) + 1);
    mark(headings, "heading", "a heading's style");
    headings.forEach((heading, i) => {
      const level = headingLevel(heading);
      const wraps = i > 0 && level === headingLevel(headings[i - 1] as Paragraph);
      path = [...path.slice(0, level - 1), wraps ? `${path.at(-1)} ${heading.text}` : heading.text];
    });
  };
  enterHeadings(front);
  const reading = readFront(front, styleOf, mark);
  const headingOf = headingReader(reading.contents ?? []);

  for (const [leader, ...following] of groups) {
    const headings = path;
    enterHeadings(following);
    const heading = headingOf(leader);
    if (heading.guessed) {
      const message = `neither bold nor a contents list shows where the name ends; it is taken to be ${excerpt(heading.text)}`;
      warnings.push({ code: "doubtful-name", place: placeOf(leader), message });
    }
    const section = { ...readSection(leader, heading, following, styleOf, mark), headings };
    const previous = sections.at(-1);
    if (previous?.number === section.number) {
      previous.versions?.push({ ...section, note: /\[Effective .*/.exec(section.name ?? "")?.[0] ?? null });
      previous.notes?.push(...(section.notes ?? []));
    } else {
      sections.push(section);
    }
  }
  return {
    ...reading,
    number: reading.number ?? sections[0]?.number?.split(".")[0] ?? null,
    sections,
    warnings,
  };
}

function levelOf(style: string): number {
  const [isHeading, level] = /^docheading(\d)?$/.exec(style) ?? [];
  return isHeading ? Number(level ?? 1) : 0;
}

function readSection(
  leader: Paragraph,
  heading: Heading,
  following: Paragraph[],
  styleOf: StyleOf,
  mark: Mark,
): SectionDraft {
  const [, number = "", name = ""] = NUMBERED.exec(heading.text) ?? [];
  const isSourceNote = (paragraph: Paragraph): boolean => styleOf(paragraph) === "sourcenote";
  const noteAt = following.findLastIndex(isSourceNote);
  const afterwards = noteAt < 0 ? [] : following.splice(noteAt + 1);
  const sourceNote = following.slice(following.findLastIndex((paragraph) => !isSourceNote(paragraph)) + 1);
  mark(leader, "section", heading.rule);
  mark(sourceNote, "credit", "a source note's style");
  const body = [...sliceParagraph(leader, heading.text.length), ...following.flatMap(withoutFlushMark)];
  return {
    number,
    name: name.replace(/\.$/, ""),
    leader,
    body,
    credit: sourceNote.length > 0 ? readSourceNote(sourceNote.map(({ text }) => text).join(" ")) : undefined,
    status: statusOf(body),
    ...effectiveDates(name),
    notes: afterwards.length > 0 ? [{ body: afterwards }] : [],
    versions: [],
  };
}

/** An arrow in a symbol font says that a line is set flush left. It is no wording. */
function withoutFlushMark(paragraph: Paragraph): Paragraph[] {
  return /^[Ê⮩↳](?: |$)|^⮩/u.test(paragraph.text) ? sliceParagraph(paragraph, 1) : [paragraph];
}

function statusOf([first]: readonly Paragraph[]): SectionDraft["status"] {
  const [, fate] =
    /^(Repealed|Expired by limitation|Replaced in revision|Transferred)(?:\.(?: \(See |$)| by NRS \d| to NRS \d)/.exec(
      first?.text ?? "",
    ) ?? [];
  return !fate
    ? "current"
    : fate === "Repealed"
      ? "repealed"
      : fate.startsWith("Expired")
        ? "expired"
        : "former";
}

function effectiveDates(name: string): OperativeDates {
  const [, from, ending, last] = EFFECTIVE.exec(name) ?? [];
  return { operativeFrom: isoDate(from), operativeUntil: isoDate(last, ending === "through" ? 1 : 0) };
}

function readFront(
  paragraphs: readonly Paragraph[],
  styleOf: StyleOf,
  mark: Mark,
): Omit<ChapterReading, "sections"> {
  const frontMatter: Paragraph[] = [];
  const contents: { number: string; name: string }[] = [];
  const reading: Omit<ChapterReading, "sections"> = { fragment: true, frontMatter, contents };
  for (const paragraph of paragraphs) {
    const { text } = paragraph;
    const style = styleOf(paragraph);
    const [stamp, heading, entry] = [STAMP, CHAPTER_HEADING, NUMBERED].map((pattern) => pattern.exec(text));
    if (stamp) {
      reading.edition = Number(stamp[1]);
      mark(paragraph, "edition", "revision stamp");
    } else if (heading && reading.fragment) {
      Object.assign(reading, { fragment: false, number: unpadded(heading[1] ?? "0"), name: heading[2] });
      mark(paragraph, "title", "chapter heading");
    } else if (style === "chapter" && reading.name && contents.length === 0) {
      reading.name += ` ${text}`;
      mark(paragraph, "title", "wrapped chapter heading");
    } else if (entry || isContentsStyle(style) || /^_+$/.test(text)) {
      if (entry) contents.push({ number: entry[1] ?? "", name: (entry[2] ?? "").replace(LISTED_FATE, "") });
      mark(
        paragraph,
        "contents",
        entry ? "number and name before the body" : "heading or rule of the contents list",
      );
    } else {
      frontMatter.push(paragraph);
    }
  }
  return reading;
}
