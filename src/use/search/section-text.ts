import type { Section } from "../../model/chapter.js";
import type { Provision } from "../../model/wording.js";
import { readableLines } from "../../read/page/readable.js";

const linesOf = ({ label, text, provisions }: Provision): string[] => [
  [label, text].filter(Boolean).join(" "),
  ...provisions.flatMap(linesOf),
];

/** The wording without its credit, or the credit where that is all there is. */
export function sectionText({ provisions, text }: Section): string {
  return (provisions.length > 0 ? provisions.flatMap(linesOf) : readableLines(text)).join("\n");
}
