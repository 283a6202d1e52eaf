import { expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { documentBytes } from "../../../src/store/dataset/document-bytes.ts";

const chapterOf = (count, words) => {
  const chapter = parse(`<p><b>901.010 Fares.</b> (1) The “board” sets ${words}. [1999 c.12 §3]</p>`);
  return { ...chapter, name: '\n  "sections": []', sections: Array(count).fill(chapter.sections[0]) };
};

it.each([
  [0, "fares"],
  [1, "fares"],
  [8, "fares"],
  [9, "fares 𝔸"],
  [17, "€ ".repeat(100_000)],
])("writes a chapter of %i sections as JSON.stringify does", (count, words) => {
  const chapter = chapterOf(count, words);
  const bytes = documentBytes(chapter);
  documentBytes(chapterOf(2, "tolls"));
  expect(bytes.equals(Buffer.from(`${JSON.stringify(chapter, null, 2)}\n`))).toBe(true);
});
