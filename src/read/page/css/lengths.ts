/** The screen that pages are read as on, in pixels. */
export const SCREEN = { width: 1280, height: 800 } as const;
export const MEDIUM = 16;

const PIXELS = new Map([
  ["", 1],
  ["px", 1],
  ["pt", 96 / 72],
  ["pc", 16],
  ["in", 96],
  ["cm", 96 / 2.54],
  ["mm", 96 / 25.4],
  ["q", 96 / 101.6],
  ["vw", SCREEN.width / 100],
  ["vmax", SCREEN.width / 100],
  ["vh", SCREEN.height / 100],
  ["vmin", SCREEN.height / 100],
]);
const EMS = new Map([
  ["em", 1],
  ["ex", 0.5],
  ["ch", 0.5],
]);
const SIZE_NAMES = ["xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];
const NAMED_SIZES = [9, 10, 13, 16, 18, 24, 32, 48];

/** The sizes of type that `em` and `rem` stand for. */
export interface Scale {
  readonly size: number;
  readonly rootSize: number;
}

/** A length in pixels, or NaN, which fails every comparison. `whole` is what 100% stands for. */
export function pixels(value: string | undefined, scale: Scale, whole: number = Number.NaN): number {
  if (value === undefined) return Number.NaN;
  if (value.startsWith("calc(")) return sum(value.slice(5, -1), scale, whole);
  const [, number, unit = ""] = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+))([a-z]*|%)$/.exec(value) ?? [];
  if (unit === "%") return (Number(number) * whole) / 100;
  if (unit === "rem") return Number(number) * scale.rootSize;
  return Number(number) * (PIXELS.get(unit) ?? (EMS.get(unit) ?? Number.NaN) * scale.size);
}

/** Sums of products, without parentheses. */
function sum(terms: string, scale: Scale, whole: number): number {
  if (terms.includes("(")) return Number.NaN;
  let total = 0;
  for (const term of terms.replaceAll(" - ", " + -1*").split(" + ")) {
    total += term.split("*").reduce((product, factor) => product * pixels(factor.trim(), scale, whole), 1);
  }
  return total;
}

/** Lengths that a browser can work out and `pixels` may not. */
const OTHER_LENGTH =
  /^(?:(?:-webkit-calc|calc|clamp|min|max|round)\(.*\)|[\d.]+(?:r?(?:lh|cap|ic|ex|ch)|(?:[sdl]?v|cq)(?:[whib]|min|max)))$/s;

/** A value of `font-size` in pixels, or NaN if it is invalid. */
export function fontSize(value: string, parent: Scale): number {
  if (value === "smaller") return parent.size / 1.2;
  if (value === "larger") return parent.size * 1.2;
  const size = NAMED_SIZES[SIZE_NAMES.indexOf(value)] ?? pixels(value, parent, parent.size);
  if (Number.isNaN(size) && OTHER_LENGTH.test(value)) return parent.size < 1 ? MEDIUM : parent.size;
  return size >= 0 ? size : Number.NaN;
}

/** The `size` of a `<font>`, such as "2" or "+1", as a value of `font-size`. */
export function legacyFontSize(size: string): string | undefined {
  const [, sign, digits] = /^\s*([+-]?)(\d+)/.exec(size) ?? [];
  const step = sign ? 3 + Number(sign + digits) : Number(digits);
  return SIZE_NAMES[Math.min(Math.max(step, 1), 7)];
}
