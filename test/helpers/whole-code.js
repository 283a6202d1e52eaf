import { expect } from "vitest";
import { nameOf, walk, words } from "./mock-code.js";

export const plain = (html) =>
  (html ?? "")
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ")
    .trim();
export const nameFor = (number) => `Keeping of ${nameOf(number).toLowerCase()}`;

/** Crawls a mock, which must give just these sections in each file, each with its name and words, and no warning. */
export async function expectWhole(pages, source, chapters) {
  const found = await walk(pages, source);
  // A section's text ends with its credit.
  const line = (number, name, text) => `${number} | ${name} | ${plain(text).replace(/ \[ 19.*\]$/, "")}`;
  expect({ chapters: found.chapters, strays: found.strays }).toEqual({ chapters, strays: [] });
  const sections = found.documents.flatMap((each) => each.sections);
  expect(sections.map(({ number, name, text }) => line(number, name, text))).toEqual(
    sections.map(({ number }) => line(number, nameFor(number), words(number))),
  );
  const warnings = found.documents.flatMap((each) => each.warnings);
  expect([
    ...found.result.warnings,
    ...warnings.filter(({ code }) => !/navigation|hidden/.test(code)),
  ]).toEqual([]);
  return found;
}
