import type { Section } from "../../model/chapter.js";
import { readableLines } from "../../read/page/readable.js";
import { provisionLines } from "../lookup/provisions.js";

/** The wording without its credit, or the credit where that is all there is. */
export function sectionText({ provisions, text }: Section): string {
  return (provisions.length > 0 ? provisionLines(provisions) : readableLines(text)).join("\n");
}
