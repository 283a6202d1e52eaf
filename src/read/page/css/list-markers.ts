const ROMAN_STEPS = [
  [100, "c"],
  [90, "xc"],
  [50, "l"],
  [40, "xl"],
  [10, "x"],
  [9, "ix"],
  [5, "v"],
  [4, "iv"],
  [1, "i"],
] as const;

const TYPES = new Map([
  ["lower-alpha", "a"],
  ["lower-latin", "a"],
  ["upper-alpha", "A"],
  ["upper-latin", "A"],
  ["lower-roman", "i"],
  ["upper-roman", "I"],
]);

/** The `type` of the `<ol>` that numbers as a CSS list style does; `undefined` for bullets or no marks. */
export function listType(listStyle: string): string | undefined {
  if (/^(?:none|disc|circle|square|disclosure-.*|["'].*)$/s.test(listStyle)) return undefined;
  return TYPES.get(listStyle) ?? "1";
}

/** An ordinal in a CSS list style. */
export function listMarker(ordinal: number, listStyle: string): string {
  const type = listType(listStyle);
  return type ? numbered(ordinal, type).padStart(listStyle === "decimal-leading-zero" ? 2 : 0, "0") : "";
}

/** An ordinal as an `<ol>` of some `type` prints it. */
export function numbered(ordinal: number, type: string): string {
  if (!/^[ai]$/i.test(type) || !(ordinal > 0 && ordinal < 400)) return String(ordinal);
  const lower = /a/i.test(type) ? letters(ordinal) : roman(ordinal);
  return type === type.toUpperCase() ? lower.toUpperCase() : lower;
}

function letters(ordinal: number): string {
  return ordinal > 0
    ? letters(Math.floor((ordinal - 1) / 26)) + String.fromCharCode(97 + ((ordinal - 1) % 26))
    : "";
}

function roman(ordinal: number): string {
  const step = ROMAN_STEPS.find(([value]) => value <= ordinal);
  return step ? step[1] + roman(ordinal - step[0]) : "";
}
