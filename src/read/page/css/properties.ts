import { fontSize, MEDIUM } from "./lengths.js";
import { STRING, splitOutside } from "./value-text.js";

/** An element's own values by property, after the cascade. An absent one is inherited or initial. */
export type Values = Map<string, string>;

type Longhands = Record<string, string | undefined>;
type Expand = (parts: string[]) => Longhands;

const isSize = (value: string): boolean => fontSize(value, { size: MEDIUM, rootSize: MEDIUM }) >= 0;
const WEIGHT = /^(?:normal|bold|bolder|lighter|\d{3,4})$/;
const SYSTEM_FONT = /^(?:caption|icon|menu|message-box|small-caption|status-bar)$/;
const DISPLAY =
  /^(?:none|contents|(?:block|inline|list-item|flow-root|flex|grid|table|ruby|flow|math|-webkit-(?:inline-)?(?:box|flex))[a-z -]*)$/;

/** A value that fails its test is passed over, so that an earlier one stands. */
const TESTS = new Map<string, { test(value: string): boolean }>([
  ["display", DISPLAY],
  ["font-size", { test: isSize }],
  ["font-style", /^(?:normal|italic|oblique)\b/],
  ["font-weight", WEIGHT],
  ["quotes", new RegExp(`^(?:auto|none|(?:(?:${STRING})\\s*(?:${STRING})\\s*)+)$`)],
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
  ["quotes", "auto"],
  ["text-align", "start"],
  ["text-indent", "0"],
  ["visibility", "visible"],
  ["white-space", "normal"],
]);

const NOT_INHERITED = new Set(
  (
    "animation-name bottom clip clip-path content counter-increment counter-reset counter-set display " +
    "border-left flex-basis flex-direction flex-grow float grid-template-columns height left " +
    "margin-left margin-right margin-top max-height max-width min-height min-width mso-hide mso-text-raise " +
    "opacity overflow-clip-margin overflow-x overflow-y padding-bottom padding-left padding-right padding-top " +
    "position right text-decoration-line top transform translate vertical-align width -webkit-box-flex"
  ).split(" "),
);

const sides = (prefix: string) => (parts: string[]) => {
  const [top, right = top, bottom = top, left = right] = parts;
  return {
    [`${prefix}left`]: left,
    [`${prefix}right`]: right,
    [`${prefix}top`]: top,
    [`${prefix}bottom`]: bottom,
  };
};
const alias = (name: string) => (parts: string[]) => ({ [name]: parts.join(" ") });
const pair =
  (one: string, other: string) =>
  ([first, second = first]: string[]) => ({ [one]: first, [other]: second });

/** Logical properties, as they fall in writing that runs left to right. */
const logical = (name: string, prefix: string): [string, Expand][] => [
  [name, sides(prefix)],
  [`${name}-inline`, pair(`${prefix}left`, `${prefix}right`)],
  [`${name}-inline-start`, alias(`${prefix}left`)],
  [`${name}-inline-end`, alias(`${prefix}right`)],
  [`${name}-block`, pair(`${prefix}top`, `${prefix}bottom`)],
  [`${name}-block-start`, alias(`${prefix}top`)],
  [`${name}-block-end`, alias(`${prefix}bottom`)],
];

const SHORTHANDS = new Map<string, Expand>([
  ["all", all],
  ["animation", alias("animation-name")],
  ["border-left-width", alias("border-left")],
  ["flex", flex],
  ["flex-flow", alias("flex-direction")],
  ["font", font],
  ["list-style", listStyle],
  ["overflow", pair("overflow-x", "overflow-y")],
  ["text-decoration", alias("text-decoration-line")],
  ...logical("inset", ""),
  ...logical("margin", "margin-"),
  ...logical("padding", "padding-"),
  ...["", "min-", "max-"].flatMap((limit): [string, Expand][] => [
    [`${limit}inline-size`, alias(`${limit}width`)],
    [`${limit}block-size`, alias(`${limit}height`)],
  ]),
  ...["animation", "animation-name", "flex", "flex-basis", "flex-direction", "flex-grow", "transform"].map(
    (name): [string, Expand] => [`-webkit-${name}`, alias(name)],
  ),
]);

const isKeyword = (value = ""): boolean => /^(?:inherit|initial|unset|revert|revert-layer)$/.test(value);

function all([keyword]: string[]): Longhands {
  const names = isKeyword(keyword) ? [...INITIAL.keys(), ...NOT_INHERITED] : [];
  return Object.fromEntries(names.map((name) => [name, keyword]));
}

function flex(parts: string[]): Longhands {
  const [first] = parts;
  if (isKeyword(first)) return { "flex-grow": first, "flex-basis": first };
  const isFactor = (part: string): boolean => Number(part) >= 0;
  if (first === "none") return { "flex-grow": "0", "flex-basis": "auto" };
  // A basis of 0% is the content's size in a column of no set height.
  return {
    "flex-grow": parts.find(isFactor) ?? "1",
    "flex-basis": parts.find((part) => !isFactor(part)) ?? "0%",
  };
}

function font(parts: string[]): Longhands {
  const [first] = parts;
  if (isKeyword(first)) {
    return { "font-family": first, "font-size": first, "font-style": first, "font-weight": first };
  }
  if (SYSTEM_FONT.test(parts.join(" "))) return font(["small", "sans-serif"]);
  const [upToSize = "", fromLineHeight = ""] = splitOutside(parts.join(" "), /\//);
  const words = [...splitOutside(upToSize, / /), ...splitOutside(fromLineHeight, / /).slice(1)];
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

/** Applies a declaration over those before it. `revert` goes back to `defaults`. */
export function declare(values: Values, property: string, given: string, defaults?: Values): void {
  const holdsWording = (property === "content" || property === "quotes") && /["'(]/.test(given);
  const value = holdsWording ? given : given.toLowerCase();
  if (!value) return;
  const expand = SHORTHANDS.get(property);
  if (expand) {
    for (const [name, part] of Object.entries(expand(splitOutside(value, /\s/)))) {
      if (part) declare(values, name, part, defaults);
    }
  } else if (value === "initial" && INITIAL.has(property)) {
    values.set(property, INITIAL.get(property) ?? "");
  } else if (value.startsWith("revert") || (value === "inherit" && property === "display")) {
    values.delete(property);
    const original = defaults?.get(property);
    if (original && original !== "none") values.set(property, original);
  } else if (value === "inherit" && NOT_INHERITED.has(property)) {
    // The parent's value is not at hand, and an unknown one hides nothing.
    values.set(property, value);
  } else if (isKeyword(value) || value === "currentcolor") {
    if (property === "display") values.set(property, "inline");
    else values.delete(property);
  } else if (TESTS.get(property)?.test(value) ?? true) {
    values.set(property, value);
  }
}
