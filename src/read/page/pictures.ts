import type { Attributes } from "./css/subject.js";

/** What a picture's markup shows of it. */
export interface Picture {
  /** "small" may be a bullet, but also a sign that the publisher had no letter for. */
  kind: "ornament" | "small" | "figure" | "unknown";
  source: string;
}

/** In pixels. */
const [HAIRLINE, SMALL, LARGE] = [3, 24, 48];
const FIGURE =
  /(?<![a-z])(?:formula|equation|eqn?(?![a-z])|math|(?:la)?tex(?![a-z])|frac|fig|diagram|chart)/i;
const ORNAMENT = /(?<![a-z])(?:spacer|shim|transparent|bullet|icon|divider|separator)s?(?![a-z])/i;
/** These words may also be part of a figure's name, as in "lot-line". */
const ORNAMENT_FILE = /^(?:blank|clear|pixel|space|dot|line|rule|arrow|1x1)\.(?:gif|png|svg)/i;

function pixels(side: "width" | "height", attributes: Attributes): number {
  const styled = new RegExp(`(?:^|;)\\s*${side}\\s*:([^;]*)`, "i").exec(attributes.style ?? "")?.[1];
  return Number(/^\s*([\d.]+)(?:px)?\s*$/i.exec(styled ?? attributes[side] ?? "")?.[1]);
}

export function pictureOf(tag: string, attributes: Attributes): Picture | undefined {
  if (tag !== "img" && tag !== "svg") return undefined;
  // Until a script runs, `src` may be a blank in the real picture's place.
  const source = attributes["data-src"] ?? attributes["data-original"] ?? attributes.src ?? "";
  const file = source.startsWith("data:") ? "" : (source.split("?")[0]?.split("/").at(-1) ?? "");
  const { alt = "", class: className = "" } = attributes;
  const sides = [pixels("width", attributes), pixels("height", attributes)];
  const names = `${file} ${className}`;
  const isNamedOrnament = ORNAMENT.test(names) || ORNAMENT_FILE.test(file);
  if (FIGURE.test(`${names} ${alt}`) || /[=√∑½¼¾±×÷]|\d\/\d/.test(alt)) return { kind: "figure", source };
  if (sides.every((side) => side > LARGE)) return { kind: "unknown", source };
  if (isNamedOrnament || sides.some((side) => side <= HAIRLINE)) return { kind: "ornament", source };
  return { kind: sides.every((side) => side <= SMALL) ? "small" : "unknown", source };
}

/** A small picture is a bullet before a line's words, and a button in a link. */
export function isDecoration(picture: Picture | undefined, amidLine: boolean, isLink: boolean): boolean {
  return picture?.kind === "ornament" || (picture?.kind === "small" && (isLink || !amidLine));
}
