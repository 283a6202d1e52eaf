import { type Look, lookOf, readDeclarations, type StyleSheet } from "./style-sheet.js";

export type Attributes = Record<string, string | undefined>;

/** All that flattening needs to know of a start tag. It depends on the tag alone, so it can be cached. */
export interface Element {
  tag: string;
  className: string;
  /** The name by which a link can lead to it, or "". */
  anchor: string;
  block: boolean;
  /** Its content is code or a drawing, never wording. */
  silent: boolean;
  hidden: boolean;
  navigation: boolean;
  centered: boolean | undefined;
  /** What it changes in the style of its text, if anything. */
  style: (Omit<Look, "centered" | "hidden"> & { href?: string }) | undefined;
  /** For parts of tables and lists: the attributes that are kept, as HTML. */
  containerAttributes: string | undefined;
}

export type Describe = (tag: string, attributes: Attributes) => Element;

/** Describes elements under the style sheets that stand in some markup. */
export type StyledBy = (html: string) => Describe;

const tags = (names: string): Set<string> => new Set(names.split(" "));

const CONTAINERS = tags("table caption tr td th ul ol li");
const BLOCKS = tags(
  "address article aside blockquote caption center dd details dir div dl dt fieldset figcaption figure footer " +
    "form h1 h2 h3 h4 h5 h6 header hr legend li main menu nav ol p pre section summary table td th tr ul",
);
const SILENT = tags("script style title template noscript noframes noembed iframe svg xml math");
const CONTROLS = tags("select button textarea");
const LIST_TYPES: Record<string, string> = {
  "lower-alpha": "a",
  "lower-latin": "a",
  "upper-alpha": "A",
  "upper-latin": "A",
  "lower-roman": "i",
  "upper-roman": "I",
};
const TAG_LOOKS = new Map<string, Look>([
  ...["b", "strong", "h1", "h2", "h3", "h4", "h5", "h6"].map((tag): [string, Look] => [tag, { bold: true }]),
  ...["i", "em"].map((tag): [string, Look] => [tag, { italic: true }]),
  ...["u", "ins"].map((tag): [string, Look] => [tag, { underline: true }]),
  ...["s", "strike", "del"].map((tag): [string, Look] => [tag, { struck: true }]),
  ["sup", { superscript: true }],
  ["sub", { subscript: true }],
  ["center", { centered: true }],
]);

export function describeElement(tag: string, attributes: Attributes, sheet: StyleSheet): Element {
  const className = attributes.class?.trim() ?? "";
  const block = BLOCKS.has(tag);
  const { centered, hidden, ...look }: Look = {
    ...TAG_LOOKS.get(tag),
    // A centred table is placed in the middle; its text is not.
    ...(attributes.align && tag !== "table" && { centered: attributes.align.toLowerCase() === "center" }),
    ...(tag === "table" && { centered: false }),
    ...(tag !== "a" || className ? lookOf(sheet, tag, className) : undefined),
    ...readDeclarations(attributes.style ?? ""),
  };
  const href = tag === "a" ? attributes.href?.trim() : undefined;
  const style = href ? { ...look, href } : look;
  return {
    tag,
    className,
    anchor: attributes.id || (tag === "a" && attributes.name) || "",
    block,
    silent: SILENT.has(tag),
    hidden: CONTROLS.has(tag) || (hidden ?? attributes.hidden !== undefined),
    navigation: tag === "nav" || /^(?:navigation|banner|contentinfo|search)$/i.test(attributes.role ?? ""),
    centered: block ? centered : undefined,
    style: Object.keys(style).length > 0 ? style : undefined,
    containerAttributes: CONTAINERS.has(tag) ? keptAttributes(tag, attributes) : undefined,
  };
}

/** Those that change what a table or a numbered list says. */
function keptAttributes(tag: string, given: Attributes): string {
  const listStyle = /list-style(?:-type)?\s*:\s*((?:lower|upper)-\w+)/i.exec(given.style ?? "")?.[1] ?? "";
  const attributes: Attributes = { ...given, type: LIST_TYPES[listStyle.toLowerCase()] ?? given.type };
  const names = {
    td: ["colspan", "rowspan"],
    th: ["colspan", "rowspan"],
    ol: ["start", "type"],
    li: ["value"],
  };
  return (names[tag as keyof typeof names] ?? [])
    .filter((name) => /^(?:\d{1,6}|[aAiI])$/.test(attributes[name] ?? ""))
    .map((name) => ` ${name}="${attributes[name]}"`)
    .join("");
}
