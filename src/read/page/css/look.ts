import { shiftOf } from "./baseline.js";
import { type CounterChange, counterChanges } from "./counters.js";
import { BLOCK_TAGS } from "./defaults.js";
import { type Flow, flowOf } from "./flow.js";
import { hasBox, isAnimated, type Presence, presenceOf } from "./hiding.js";
import { fontSize, MEDIUM, type Scale } from "./lengths.js";
import { atMost, FAR, ON_SCREEN, type Placement, placementOf } from "./placement.js";
import type { Values } from "./properties.js";
import { PLAIN, type Style, sameStyle } from "./style.js";
import type { Subject } from "./subject.js";
import { type SymbolFont, symbolFontOf } from "./symbol-fonts.js";

/** What a reader sees of an element, with all that it inherits. */
export interface Look extends Flow, Scale {
  readonly style: Style;
  readonly colour: string;
  readonly font: SymbolFont | undefined;
  readonly centered: boolean;
  readonly preformatted: boolean;
  readonly presence: Presence;
  readonly alignsRight: boolean;
  readonly indent: number;
  readonly placement: Placement;
  /** These three hide its own text, as does type of no size, but an element inside can undo them. */
  readonly invisible: boolean;
  readonly indentedAway: boolean;
  /** It takes up no room either. */
  readonly outOfSight: boolean;
  readonly listStyle: string;
  readonly isListItem: boolean;
  readonly counters: readonly CounterChange[] | undefined;
  /** The `content` of a pseudo-element. */
  readonly content: string | undefined;
  readonly quotes: string;
  readonly language: string;
  marker: Look | undefined;
  before: Look | undefined;
  after: Look | undefined;
}

const SMALLEST_LEGIBLE = 1;

export const INITIAL_LOOK: Look = {
  block: true,
  gapBefore: false,
  gapAfter: false,
  arranges: undefined,
  size: MEDIUM,
  rootSize: MEDIUM,
  style: PLAIN,
  colour: "",
  font: undefined,
  centered: false,
  preformatted: false,
  presence: "shown",
  alignsRight: false,
  indent: 0,
  placement: ON_SCREEN,
  outOfSight: false,
  invisible: false,
  indentedAway: false,
  listStyle: "disc",
  isListItem: false,
  counters: undefined,
  content: undefined,
  quotes: "auto",
  language: "",
  marker: undefined,
  before: undefined,
  after: undefined,
};

export function hidesText({ invisible, indentedAway, outOfSight, size, font }: Look): boolean {
  return invisible || indentedAway || outOfSight || size < SMALLEST_LEGIBLE || font === "icons";
}

/** `shown` passes over whatever would hide the element. */
export function computeLook(subject: Subject, values: Values, parent: Look, shown: boolean): Look {
  const { tag } = subject;
  const inherited = <T>(property: string, read: (value: string) => T, otherwise: T): T => {
    const value = values.get(property);
    return value === undefined ? otherwise : read(value);
  };
  const given = inherited("font-size", (value) => sizeOf(value, parent), parent.size);
  const mayAppear = shown || isAnimated(values);
  const size = mayAppear && given < SMALLEST_LEGIBLE ? parent.size : given;
  const scale = { size, rootSize: tag === "html" ? size : parent.rootSize };
  const presence = shown ? "shown" : presenceOf(values, scale);
  if (values.get("display") === "none") values.set("display", BLOCK_TAGS.has(tag) ? "block" : "inline");
  const flow = flowOf(tag, values, scale, parent);
  const placement = shown ? ON_SCREEN : placementOf(values, scale, parent.placement, parent.arranges);
  const indent = mayAppear ? 0 : inherited("text-indent", (value) => atMost(value, scale), parent.indent);
  const alignsRight = inherited("text-align", (value) => /right|end/.test(value), parent.alignsRight);
  const content = values.get("content");
  return {
    block: flow.block,
    gapBefore: flow.gapBefore,
    gapAfter: flow.gapAfter,
    arranges: flow.arranges,
    size,
    rootSize: scale.rootSize,
    style: styleOf(
      subject,
      values,
      parent.style,
      flow.block ? undefined : shiftOf(tag, values, scale, parent),
    ),
    colour: values.get("color") ?? parent.colour,
    font: inherited("font-family", symbolFontOf, parent.font),
    centered: flow.block
      ? inherited("text-align", (value) => value.endsWith("center"), parent.centered)
      : parent.centered,
    preformatted: inherited("white-space", (value) => /^(?:pre|break)/.test(value), parent.preformatted),
    presence,
    placement,
    outOfSight: placement.x < 0 || placement.y < 0 || placement.squeezed,
    invisible: !mayAppear && inherited("visibility", (value) => value !== "visible", parent.invisible),
    indent,
    alignsRight,
    indentedAway:
      hasBox(values) || parent.arranges
        ? !alignsRight && indent <= -FAR && placement.x + indent <= -FAR / 2
        : parent.indentedAway,
    listStyle: values.get("list-style-type") ?? parent.listStyle,
    isListItem: values.get("display")?.includes("list-item") ?? false,
    counters: counterChanges(values),
    content: content === "none" || content === "normal" ? undefined : content,
    quotes: values.get("quotes") ?? parent.quotes,
    // A quotation has the marks of the language around it.
    language: tag === "q" ? parent.language : (subject.attributes.lang ?? parent.language),
    marker: undefined,
    before: undefined,
    after: undefined,
  };
}

function sizeOf(value: string, parent: Scale): number {
  const size = fontSize(value, parent);
  // A browser enlarges tiny type unless it is given in so many pixels or points.
  const isEnlarged = size > 0 && parent.size >= SMALLEST_LEGIBLE && !/p[xt]$/.test(value);
  return Math.round((isEnlarged ? Math.max(size, SMALLEST_LEGIBLE) : size) * 100) / 100;
}

function styleOf(
  { tag, attributes }: Subject,
  values: Values,
  outer: Style,
  shift: string | undefined,
): Style {
  const weight = values.get("font-weight");
  const slant = values.get("font-style");
  // A line is drawn through all that is inside, and nothing inside can take it off.
  const lines = values.get("text-decoration-line") ?? "";
  const isLink = tag === "a" && attributes.href !== undefined;
  const style: Style = {
    bold: weight ? weight.startsWith("bold") || Number(weight) >= 600 : outer.bold,
    italic: slant ? slant !== "normal" : outer.italic,
    underline: outer.underline || (lines.includes("underline") && !isLink),
    struck: outer.struck || lines.includes("line-through") || tag === "del",
    superscript: outer.superscript || shift === "raised",
    subscript: outer.subscript || shift === "lowered",
    href: null,
  };
  return sameStyle(style, outer) ? outer : style;
}
