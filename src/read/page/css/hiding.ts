import { pixels, SCREEN, type Scale } from "./lengths.js";
import type { Values } from "./properties.js";

/** A "blank" element takes up room and shows nothing; an "absent" one does neither. Both hide all inside. */
export type Presence = "shown" | "blank" | "absent";

/** No layout moves wording this far unless to put it out of sight. */
const FAR = 999;

export function presenceOf(values: Values, scale: Scale): Presence {
  // Word's hidden text. With `screen` it is hidden on the web alone.
  if (values.get("display") === "none" || /^(?:all|screen)$/.test(values.get("mso-hide") ?? ""))
    return "absent";
  const isPlaced = isOutOfFlow(values);
  if (isOffScreen(values, scale) || isShrunk(values, scale) || (isPlaced && isClipped(values, scale))) {
    return "absent";
  }
  const fadesIn = (values.get("animation-name") ?? "none") !== "none";
  const isBlank =
    (Number.parseFloat(values.get("opacity") ?? "") === 0 && !fadesIn) ||
    /^(?:inset\(\s*(?:[5-9]\d|100)%\s*\)|circle\(\s*0(?:px|%)?\s*\)|polygon\([0px%,\s]*\))/.test(
      values.get("clip-path") ?? "",
    ) ||
    (/\bscale[xy]?\(0\)/.test(values.get("transform") ?? "") && !fadesIn);
  if (!isBlank) return "shown";
  return isPlaced ? "absent" : "blank";
}

export function isOutOfFlow(values: Values): boolean {
  return /^(?:absolute|fixed)$/.test(values.get("position") ?? "");
}

export function isIndentedAway(indent: string, scale: Scale): boolean {
  return pixels(indent, scale, SCREEN.width / 2) <= -FAR;
}

function isOffScreen(values: Values, scale: Scale): boolean {
  const length = (property: string): number => pixels(values.get(property), scale) || 0;
  if (!isOutOfFlow(values) && values.get("position") !== "relative") {
    // A float's negative margin only pulls a column into place.
    return !values.has("float") && length("margin-left") + length("padding-left") <= -2 * SCREEN.width;
  }
  const left = length("left") + length("margin-left") + length("padding-left");
  return (
    left <= -FAR || (isOutOfFlow(values) && (length("top") <= -FAR || length("right") >= 2 * SCREEN.width))
  );
}

function isShrunk(values: Values, scale: Scale): boolean {
  if (!/hidden|clip/.test(values.get("overflow") ?? "")) return false;
  const hasNoBox =
    (values.get("display") ?? "inline") === "inline" && !isOutOfFlow(values) && !values.has("float");
  // A frame keeps its proportions in a box that has no height but its padding.
  const isPadded = ["padding-top", "padding-bottom"].some(
    (side) => pixels(values.get(side), scale, SCREEN.width) > 1,
  );
  const sizes = isPadded ? ["width", "max-width"] : ["width", "max-width", "height", "max-height"];
  return !hasNoBox && sizes.some((property) => pixels(values.get(property), scale) <= 1);
}

function isClipped(values: Values, scale: Scale): boolean {
  const edges =
    /^rect\((.*)\)$/
      .exec(values.get("clip") ?? "")?.[1]
      ?.trim()
      .split(/[\s,]+/) ?? [];
  const edge = (i: number): number => pixels(edges[i], scale);
  return edge(2) - edge(0) <= 1 || edge(1) - edge(3) <= 1;
}
