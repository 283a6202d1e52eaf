import type { Section } from "../../model/chapter.js";
import { readableLines } from "../../read/page/readable.js";
import { provisionLines } from "../lookup/provisions.js";

/** The wording without its credit, or the credit where that is all there is. */
export function sectionText({ provisions, text }: Section): string {
  return (provisions.length > 0 ? provisionLines(provisions) : readableLines(text)).join("\n");
}

/** What is printed with a section and is not its text: its other versions, and its notes. */
export function notesText({ versions, notes }: Section): string {
  const lines = [
    ...versions.flatMap(({ note, name, text }) => [note, name, ...readableLines(text)]),
    ...notes.flatMap(({ text, uncodified }) => [
      ...readableLines(text),
      ...uncodified.flatMap((each) => [each.name, ...readableLines(each.text)]),
    ]),
  ];
  return [...new Set(lines)].filter(Boolean).join("\n");
}
