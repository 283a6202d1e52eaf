import { BLOCK_TAGS } from "./defaults.js";
import { isFloated, isOutOfFlow } from "./hiding.js";
import { pixels, SCREEN, type Scale } from "./lengths.js";
import type { Values } from "./properties.js";

/** How an element stands to the wording around it. */
export interface Flow {
  /** It starts and ends a paragraph. */
  readonly block: boolean;
  /** Within a line, room is left on that side of it. */
  readonly gapBefore: boolean;
  readonly gapAfter: boolean;
  /** How it sets out its children, if it is a flex box or a grid. */
  readonly arranges: "row" | "column" | undefined;
}

/** Rows and cells are told apart however they are drawn. */
const ALWAYS_BLOCK = /^(?:table|caption|tr|td|th|ul|ol|hr)$/;
const NEVER_BLOCK = /^(?:br|thead|tbody|tfoot)$/;
/** In ems, about the width of a space. */
const LEAST_GAP = 0.25;
const DROP_CAP = 1.8;

export function flowOf(tag: string, values: Values, scale: Scale, parent: Flow & Scale): Flow {
  const display = values.get("display") ?? "inline";
  const floats = isFloated(values);
  const isCell = floats || isOutOfFlow(values) || display === "table-cell" || parent.arranges === "row";
  const isInline = /^(?:inline|ruby|contents)/.test(display);
  // Side by side, spans are parts of one line, while a div or a p is still a paragraph.
  const standsAlone =
    isCell || display === "contents" ? BLOCK_TAGS.has(tag) : !isInline || parent.arranges === "column";
  // Converters of PDF place each line by its height alone, and its words inside it.
  const isPlacedLine =
    isOutOfFlow(values) &&
    !["left", "right", "width", "height"].some((name) => values.has(name)) &&
    pixels(values.get("top"), scale) >= 2 * scale.size;
  const block = ALWAYS_BLOCK.test(tag) || ((standsAlone || isPlacedLine) && !NEVER_BLOCK.test(tag));
  const isWide = (...properties: string[]): boolean =>
    properties.reduce((sum, name) => sum + (pixels(values.get(name), scale, SCREEN.width) || 0), 0) >=
    LEAST_GAP * parent.size;
  const isBox = display.startsWith("inline-") && (BLOCK_TAGS.has(tag) || isWide("width", "min-width"));
  const joins = block || (floats && scale.size >= DROP_CAP * parent.size);
  return {
    block,
    gapBefore: !joins && (isCell || isBox || isWide("margin-left", "padding-left")),
    gapAfter: !joins && (isCell || isBox || isWide("margin-right", "padding-right")),
    arranges: display === "contents" ? parent.arranges : arrangement(display, values),
  };
}

function arrangement(display: string, values: Values): Flow["arranges"] {
  if (display.includes("flex")) return values.get("flex-direction")?.includes("column") ? "column" : "row";
  if (display.includes("grid")) return values.has("grid-template-columns") ? "row" : "column";
  return undefined;
}
