import type { Box } from "./box.js";
import type { Paragraph } from "./paragraph.js";
import type { Picture } from "./pictures.js";

/** Something on the page that is in no paragraph, or is there other than as it is drawn. */
export interface Omission {
  /** "image" is any embedded content. "font" is prose set in a symbol font, and "revealed" a hidden wrapper. */
  kind: "hidden" | "image" | "font" | "revealed";
  /** The paragraph that holds or follows it. */
  at: number;
  /** The wording, or the address of a frame or an object. */
  text: string;
  figures: string[];
  /** Wording of that paragraph comes before it. */
  amidLine: boolean;
  /** The element that it stands in. */
  box: Box;
  navigation: boolean;
  picture?: Picture | undefined;
}

/** Where a link within the page leads. `at` is the paragraph that holds or follows the element. */
export interface Anchor {
  at: number;
  box: Box;
}

export interface Flattened {
  paragraphs: Paragraph[];
  omissions: Omission[];
  anchors: Map<string, Anchor>;
  /** In the order that they open, the body first. */
  boxes: Box[];
}
