import { isOutOfFlow } from "./hiding.js";
import { pixels, type Scale } from "./lengths.js";
import type { Values } from "./properties.js";

/** In ems of the type around it. Converted pages nudge ordinary words by a point or so. */
const LEAST_SHIFT = { smallerType: 0.12, sameType: 0.22 };
/** Further than this, wording is laid out elsewhere rather than raised. */
const MOST_SHIFT = 1.25;

/** Whether inline wording stands above or below the line. */
export function shiftOf(
  tag: string,
  values: Values,
  scale: Scale,
  parent: Scale,
): "raised" | "lowered" | undefined {
  const align = values.get("vertical-align");
  if (align === "super") return "raised";
  if (align === "sub") return "lowered";
  const isSmaller = scale.size < 0.9 * parent.size;
  const ems = Math.abs(rise(values, scale)) / parent.size;
  if (ems >= LEAST_SHIFT[isSmaller ? "smallerType" : "sameType"] && ems <= MOST_SHIFT) {
    return rise(values, scale) > 0 ? "raised" : "lowered";
  }
  // These keep their meaning under a sheet that resets them.
  if (tag === "sup") return "raised";
  if (tag === "sub") return "lowered";
  if (!isSmaller || isOutOfFlow(values) || values.has("display")) return undefined;
  if (align === "top" || align === "text-top") return "raised";
  return undefined;
}

function rise(values: Values, scale: Scale): number {
  const length = (property: string): number => pixels(values.get(property), scale, scale.size) || 0;
  const moved = values.get("position") === "relative" ? -length("top") || length("bottom") : 0;
  return moved + length("vertical-align") || length("mso-text-raise");
}
