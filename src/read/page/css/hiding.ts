import { pixels, type Scale } from "./lengths.js";
import type { Values } from "./properties.js";

/** A "blank" element takes up room and shows nothing; an "absent" one does neither. Both hide all inside. */
export type Presence = "shown" | "blank" | "absent";

const ZERO = /^[+-]?(?:0+\.?0*|\.0+)%?$/;
const EMPTY_SHAPE = /^(?:inset\(\s*(?:[5-9]\d|100)%\s*\)|circle\(\s*0(?:px|%)?\s*\)|polygon\([0px%,\s]*\))$/;
const AXES = {
  row: { size: "width", along: "overflow-x", across: "overflow-y", sides: ["left", "right"] },
  column: { size: "height", along: "overflow-y", across: "overflow-x", sides: ["top", "bottom"] },
} as const;

export function presenceOf(values: Values, scale: Scale): Presence {
  // Word's hidden text. With `screen` it is hidden on the web alone.
  if (values.get("display") === "none" || /^(?:all|screen)$/.test(values.get("mso-hide") ?? ""))
    return "absent";
  if (values.get("display") === "contents" || isAnimated(values)) return "shown";
  const isPlaced = isOutOfFlow(values);
  if (isPlaced && isClipped(values, scale)) return "absent";
  const isBlank =
    ZERO.test(values.get("opacity") ?? "") ||
    EMPTY_SHAPE.test(values.get("clip-path") ?? "") ||
    (hasBox(values) && /\bscale[xy]?\(\s*0\s*\)/.test(values.get("transform") ?? ""));
  if (!isBlank) return "shown";
  return isPlaced ? "absent" : "blank";
}

export function isOutOfFlow(values: Values): boolean {
  return /^(?:absolute|fixed)$/.test(values.get("position") ?? "") && values.get("display") !== "contents";
}

export function isFloated(values: Values): boolean {
  return /^(?:left|right|inline-)/.test(values.get("float") ?? "");
}

/** Keyframes are not read, so an animation may undo whatever hides an element, short of `display`. */
export function isAnimated(values: Values): boolean {
  return (values.get("animation-name") ?? "none").split(",").some((each) => !/(?:^| )none(?: |$)/.test(each));
}

/** Sizes, transforms and indents do nothing to an element that only runs along a line. */
export function hasBox(values: Values): boolean {
  const display = values.get("display") ?? "inline";
  if (display === "contents") return false;
  return !/^(?:inline(?: flow)?$|ruby)/.test(display) || isOutOfFlow(values) || isFloated(values);
}

/** Whether a box certainly has no room, and cuts off what overflows. `line` is its parent's flex direction. */
export function isShrunk(values: Values, scale: Scale, line: keyof typeof AXES | undefined): boolean {
  // A table and its parts grow to hold their content.
  if (!hasBox(values) || values.get("display")?.includes("table")) return false;
  if (values.has("overflow-clip-margin")) return false;
  const isTiny = (property: string, otherwise?: string): boolean => {
    const value = values.get(property) ?? otherwise;
    const length = pixels(value, scale);
    // Outside quirks mode, a bare 1 is no length.
    return length === 0 || (length > 0 && length <= 1 && !Number(value));
  };
  const flexes =
    !isOutOfFlow(values) &&
    (!ZERO.test(values.get("flex-grow") ?? "0") ||
      (values.get("flex-basis") !== "auto" && !isTiny("flex-basis", "0")));
  return Object.entries(AXES).some(([direction, { size, along, across, sides }]) => {
    const cutsOff = /^(?:hidden|clip)$/.test(values.get(along) ?? "") || values.get(across) === "hidden";
    const grows = (flexes && line === direction) || values.has("-webkit-box-flex");
    return (
      cutsOff &&
      (isTiny(`max-${size}`) || (isTiny(size) && !grows)) &&
      (values.get(`min-${size}`) === "auto" || isTiny(`min-${size}`, "0")) &&
      // What overflows is drawn on the padding.
      sides.every((side) => isTiny(`padding-${side}`, "0"))
    );
  });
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
