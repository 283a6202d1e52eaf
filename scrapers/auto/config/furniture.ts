import { isSiteLink, stampsIn } from "../../../src/read/passes/stamps.js";
import type { Paragraph } from "../../../src/toolkit.js";

/** A shorter line, such as the menu word "Fees", may also be a section's name. */
const UNMISTAKABLE = 40;

/** The matching lines in the page's leading and trailing run, and long ones anywhere. */
export function furnitureIn(paragraphs: readonly Paragraph[], patterns: readonly RegExp[]): Set<Paragraph> {
  if (patterns.length === 0) return new Set();
  const matches = ({ text }: Paragraph): boolean => patterns.some((pattern) => pattern.test(text));
  const found = new Set(paragraphs.filter((each) => each.text.length >= UNMISTAKABLE && matches(each)));
  const stamps = stampsIn(paragraphs);
  for (const inwards of [paragraphs, paragraphs.toReversed()]) {
    for (const paragraph of inwards) {
      if (matches(paragraph)) found.add(paragraph);
      else if (!isSiteLink(paragraph) && !stamps.has(paragraph)) break;
    }
  }
  return found;
}
