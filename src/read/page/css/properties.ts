import { fontSize, MEDIUM } from "./lengths.js";
import { splitOutside } from "./value-text.js";

/** An element's own values by property, after the cascade. An absent one is inherited or initial. */
export type Values = Map<string, string>;

type Longhands = Record<string, string | undefined>;

const isSize = (value: string): boolean => fontSize(value, { size: MEDIUM, rootSize: MEDIUM }) >= 0;
const WEIGHT = /^(?:normal|bold|bolder|lighter|\d{3,4})$/;
const DISPLAY =
  /^(?:none|contents|(?:block|inline|list-item|flow-root|flex|grid|table|ruby|-webkit-box|-webkit-flex)[a-z -]*)$/;

/** A value that fails its test is passed over, so that an earlier one stands. */
const TESTS = new Map<string, { test(value: string): boolean }>([
  ["display", DISPLAY],
  ["font-size", { test: isSize }],
  ["font-style", /^(?:normal|italic|oblique)\b/],
  ["font-weight", WEIGHT],
  ["visibility", /^(?:visible|hidden|collapse)$/],
  ["white-space", /^(?:normal|nowrap|pre|pre-wrap|pre-line|break-spaces)$/],
]);

/** The properties that are inherited, with the values that `initial` stands for. */
const INITIAL = new Map([
  ["color", ""],
  ["font-family", "serif"],
  ["font-size", "medium"],
  ["font-style", "normal"],
  ["font-weight", "normal"],
  ["list-style-type", "disc"],
  ["text-align", "start"],
  ["text-indent", "0"],
  ["visibility", "visible"],
  ["white-space", "normal"],
]);

const NOT_INHERITED = new Set(
  (
    "animation-name bottom clip clip-path content counter-increment counter-reset counter-set display " +
    "flex-direction float grid-template-columns height left margin-left margin-right max-height max-width " +
    "min-width mso-hide mso-text-raise opacity overflow padding-bottom padding-left padding-right " +
    "padding-top position right text-decoration-line top transform vertical-align width"
  ).split(" "),
);

const sides = (name: string) => (parts: string[]) => {
  const [top, right = top, bottom = top, left = right] = parts;
  return {
    [`${name}-left`]: left,
    [`${name}-right`]: right,
    [`${name}-top`]: top,
    [`${name}-bottom`]: bottom,
  };
};
const alias = (name: string) => (parts: string[]) => ({ [name]: parts.join(" ") });

const SHORTHANDS = new Map<string, (parts: string[]) => Longhands>([
  ["animation", alias("animation-name")],
  ["flex-flow", alias("flex-direction")],
  ["font", font],
  ["list-style", listStyle],
  ["margin", sides("margin")],
  ["margin-inline-end", alias("margin-right")],
  ["margin-inline-start", alias("margin-left")],
  ["overflow-x", alias("overflow")],
  ["overflow-y", alias("overflow")],
  ["padding", sides("padding")],
  ["padding-inline-end", alias("padding-right")],
  ["padding-inline-start", alias("padding-left")],
  ["text-decoration", alias("text-decoration-line")],
]);

const isKeyword = (value = ""): boolean => /^(?:inherit|initial|unset)$/.test(value);

function font(parts: string[]): Longhands {
  const [first] = parts;
  if (isKeyword(first)) {
    return { "font-family": first, "font-size": first, "font-style": first, "font-weight": first };
  }
  const words = parts
    .join(" ")
    .replace(/ ?\/ ?\S+/, "")
    .split(" ");
  const at = words.findIndex((word) => !WEIGHT.test(word) && isSize(word));
  if (at < 0 || at === words.length - 1) return {};
  const before = words.slice(0, at);
  return {
    "font-family": words.slice(at + 1).join(" "),
    "font-size": words[at],
    "font-style": before.find((word) => word === "italic" || word === "oblique") ?? "normal",
    "font-weight": before.find((word) => word !== "normal" && WEIGHT.test(word)) ?? "normal",
  };
}

function listStyle(parts: string[]): Longhands {
  const types = parts.filter((part) => !/^(?:inside|outside|url\(.*)$/s.test(part));
  return { "list-style-type": types.find((type) => type !== "none") ?? types[0] ?? "disc" };
}

/** Whether a property bears on what the wording is or how it stands out. */
export function isRead(property: string): boolean {
  return (
    INITIAL.has(property) ||
    NOT_INHERITED.has(property) ||
    SHORTHANDS.has(property) ||
    property.startsWith("--")
  );
}

/** Applies a declaration over those before it. */
export function declare(values: Values, property: string, given: string): void {
  const value = property === "content" ? given : given.toLowerCase();
  const expand = SHORTHANDS.get(property);
  if (expand) {
    for (const [name, part] of Object.entries(expand(splitOutside(value, /\s/)))) {
      if (part) declare(values, name, part);
    }
  } else if (value === "initial" && INITIAL.has(property)) {
    values.set(property, INITIAL.get(property) ?? "");
  } else if (isKeyword(value) || value === "currentcolor") {
    if (property !== "display") values.delete(property);
    else if (value !== "inherit") values.set(property, "inline");
  } else if (value && (TESTS.get(property)?.test(value) ?? true)) {
    values.set(property, value);
  }
}
