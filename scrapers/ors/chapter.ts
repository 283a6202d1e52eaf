import type { ChapterReading, Mark, Paragraph } from "../../src/toolkit.js";
import { takeBackMatter } from "./block-end.js";
import { groupBlocks } from "./blocks.js";
import { BodyReader } from "./body.js";
import { readFront } from "./front.js";
import { mendParagraphs } from "./misprints.js";
import { chapterOf } from "./numbers.js";
import { dateSections } from "./operative-dates.js";

export function readChapter(paragraphs: readonly Paragraph[], mark: Mark): ChapterReading {
  const front = readFront(paragraphs, mark);
  const listed = new Map(front.contents.map(({ number, name }) => [number, name]));
  const backMatter = takeBackMatter(front.body, front.number);
  const body = mendParagraphs(front.notes.concat(front.body), listed, mark);

  const reader = new BodyReader(front.listedHeadings, mark);
  for (const block of groupBlocks(body, listed, mark)) reader.add(block);
  reader.finish();
  const { sections, notes } = reader;
  if (front.appendedList.length > 0) notes.unshift({ headings: [], body: front.appendedList });
  dateSections(sections);

  const firstNumber = sections[0]?.number;
  return {
    number: front.number ?? (firstNumber ? chapterOf(firstNumber) : null),
    name: front.name,
    edition: front.edition,
    fragment: front.number === null,
    frontMatter: front.frontMatter,
    notices: front.notices,
    contents: front.contents,
    notes,
    sections,
    backMatter,
    warnings: front.warnings.concat(reader.warnings),
  };
}
