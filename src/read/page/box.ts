import type { Look } from "./css/look.js";
import type { Element } from "./element.js";

/** An element of the page, as far as it shows what the wording inside it is. */
export interface Box {
  readonly tag: string;
  readonly className: string;
  readonly block: boolean;
  readonly parent: Box | null;
  readonly depth: number;
  /** The size of its type in pixels, after the cascade. */
  readonly size: number;
  /** The colour of its type as the page spells it, after the cascade; "" where none is set. */
  readonly colour: string;
  /** The paragraphs, by index, that hold its wording. Without wording, `last` is less than `first`. */
  first: number;
  last: number;
}

/** From `at` in a paragraph's text up to the next span, the wording stands directly in `box`. */
export interface Span {
  readonly at: number;
  readonly box: Box;
}

/** The root that stands for `<body>`. Each page has its own, since it records the page's extent. */
export function bodyBox(): Box {
  return {
    tag: "body",
    className: "",
    block: true,
    parent: null,
    depth: 0,
    size: 16,
    colour: "",
    first: 0,
    last: -1,
  };
}

/** Records that a paragraph has wording in a box, and so in all around it. */
export function extendTo(box: Box, paragraph: number): void {
  for (let at: Box | null = box; at && at.last < paragraph; at = at.parent) {
    if (at.last < at.first) at.first = paragraph;
    at.last = paragraph;
  }
}

/** @internal */
export function openBox(
  { tag, className }: Element,
  { block, size, colour }: Look,
  parent: Box,
  first: number,
): Box {
  return { tag, className, block, parent, depth: parent.depth + 1, size, colour, first, last: first - 1 };
}
