import type { Flow } from "./flow.js";
import { isAnimated, isFloated, isOutOfFlow, isShrunk } from "./hiding.js";
import { pixels, SCREEN, type Scale } from "./lengths.js";
import type { Values } from "./properties.js";

/** Roughly where an element's content is. An element inside can move back into sight. */
export interface Placement {
  /** In pixels from the top left corner; less than 0 only if it is off the screen. */
  readonly x: number;
  readonly y: number;
  /** It is in a box that has no room for it. */
  readonly squeezed: boolean;
  /** What `position: absolute` inside it is measured from, if not the screen. */
  readonly frame?: Placement | undefined;
}

export const ON_SCREEN: Placement = { x: 0, y: 0, squeezed: false };

/** No layout moves wording this far unless to put it out of sight. */
export const FAR = 999;
const ACROSS = ["left", "right", "width"] as const;
const DOWN = ["top", "bottom", "height"] as const;

export function placementOf(
  values: Values,
  scale: Scale,
  parent: Placement,
  line: Flow["arranges"],
): Placement {
  if (values.get("display") === "contents") return parent;
  const position = values.get("position") ?? "static";
  const isPlaced = isOutOfFlow(values);
  const container = isPlaced ? (position === "absolute" && parent.frame) || ON_SCREEN : parent;
  const mayMove =
    isAnimated(values) || values.has("translate") || /translate|matrix/.test(values.get("transform") ?? "");
  const most = (property: string, sign = 1): number => atMost(values.get(property), scale, sign);

  const moved = (from: number, [start, end, size]: typeof ACROSS | typeof DOWN): number => {
    const insets: number[] = [];
    const isGiven = (side: string): boolean => (values.get(side) ?? "auto") !== "auto";
    if (isGiven(start)) insets.push(most(start));
    if (isGiven(end)) insets.push(most(end, -1) + (isPlaced ? SCREEN[size] : 0));
    const isShifted = (isPlaced || position === "relative") && insets.length > 0;
    const border = pixels(/(?:^| )(\d\S*)/.exec(values.get(`border-${start}`) ?? "")?.[1], scale) || 0;
    const shift =
      (isShifted ? Math.max(...insets) : 0) + most(`margin-${start}`) + border + most(`padding-${start}`);
    // In the flow, what stands before an element pushes it on, and a margin pulls a column into place.
    const isThrown = isPlaced
      ? shift <= -FAR
      : start === "left" && shift <= -2 * SCREEN.width && (isShifted || !isFloated(values));
    const farEdge = from + shift + Math.max(most(size), most(`min-${size}`));
    return (isThrown || from < 0) && farEdge < 0 && !mayMove ? from + shift : Math.max(from + shift, 0);
  };
  const squeezed = container.squeezed || (!isAnimated(values) && isShrunk(values, scale, line));
  const own = { x: moved(container.x, ACROSS), y: moved(container.y, DOWN), squeezed, frame: parent.frame };
  return position === "static" ? own : { ...own, frame: own };
}

/** The most that a length, or its opposite, can be, so that doubt keeps wording on the screen. */
export function atMost(value: string | undefined, scale: Scale, sign = 1): number {
  if (value === undefined || /^auto$|-content$/.test(value)) return 0;
  const most = Math.max(sign * pixels(value, scale, 0), sign * pixels(value, scale, SCREEN.width));
  if (Number.isNaN(most)) return Number.POSITIVE_INFINITY;
  // Outside quirks mode, a bare number is no length.
  return Number(value) ? Math.max(most, 0) : most;
}
