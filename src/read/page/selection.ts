import * as z from "zod";
import type { Box } from "./box.js";
import { flattenByStandard, SELECTED } from "./standard-parser.js";
import type { Styling } from "./styling.js";
import { buildTree, searchable } from "./tree/dom.js";

export const selectorSchema = z
  .string()
  .min(1)
  .superRefine((selector, context) => {
    try {
      searchable(buildTree("<p>")).root().find(selector);
    } catch (error) {
      context.addIssue({ code: "custom", message: `is not a CSS selector: ${(error as Error).message}` });
    }
  });

/** The paragraphs, by index, that have wording inside the elements that a selector matches. */
export function selectParagraphs(html: string, styling: Styling, selector: string): Set<number> {
  const isInside = (box: Box | null): boolean =>
    box !== null && (box.className === SELECTED || isInside(box.parent));
  const { paragraphs } = flattenByStandard(html, styling, selector);
  return new Set(
    paragraphs.filter(({ spans }) => spans.some(({ box }) => isInside(box))).map(({ index }) => index),
  );
}
