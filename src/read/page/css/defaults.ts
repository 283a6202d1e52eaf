import { legacyFontSize } from "./lengths.js";
import { declare, type Values } from "./properties.js";
import type { Subject } from "./subject.js";
import type { Declaration } from "./syntax.js";

const tags = (names: string): Set<string> => new Set(names.split(" "));

export const BLOCK_TAGS = tags(
  "address article aside blockquote caption center dd details dialog dir div dl dt fieldset figcaption figure " +
    "footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol p pre section summary " +
    "table td th tr ul xmp html body",
);

/** A browser's own style sheet. */
const BY_TAG: [tags: Set<string>, property: string, value: string][] = [
  [BLOCK_TAGS, "display", "block"],
  [tags("li"), "display", "list-item"],
  [tags("table"), "display", "table"],
  [tags("caption"), "display", "table-caption"],
  [tags("tr"), "display", "table-row"],
  [tags("td th"), "display", "table-cell"],
  [tags("b strong h1 h2 h3 h4 h5 h6"), "font-weight", "bold"],
  [tags("i em"), "font-style", "italic"],
  [tags("u ins"), "text-decoration-line", "underline"],
  [tags("s strike"), "text-decoration-line", "line-through"],
  [tags("small sub sup"), "font-size", "smaller"],
  [tags("big"), "font-size", "larger"],
  [tags("h1"), "font-size", "2em"],
  [tags("h2"), "font-size", "1.5em"],
  [tags("h3"), "font-size", "1.17em"],
  [tags("h5"), "font-size", "0.83em"],
  [tags("h6"), "font-size", "0.67em"],
  [tags("pre listing xmp"), "white-space", "pre"],
  [tags("pre listing xmp tt code"), "font-family", "monospace"],
  [tags("center"), "text-align", "center"],
  // A centred table is placed in the middle; its text is not.
  [tags("table"), "text-align", "start"],
  [tags("ol"), "list-style-type", "decimal"],
  [tags("ul menu dir"), "list-style-type", "disc"],
];

const LIST_TYPES = new Map([
  ["1", "decimal"],
  ["a", "lower-alpha"],
  ["A", "upper-alpha"],
  ["i", "lower-roman"],
  ["I", "upper-roman"],
]);
const RESET_BY_QUIRKY_TABLES = ["font-size", "font-style", "font-weight", "white-space"];

/** The attributes that `defaultValues` reads. */
export const PRESENTATIONAL = tags("align color face hidden lang open size text type");

/** What an element's tag and attributes set, before any style sheet. */
export function defaultValues({ tag, attributes }: Subject, quirks: boolean): Values {
  const values: Values = new Map();
  const set = (property: string, value: string | undefined): void => {
    if (value) declare(values, property, value.trim());
  };
  for (const [names, property, value] of BY_TAG) if (names.has(tag)) values.set(property, value);
  if (tag === "font") {
    set("color", attributes.color);
    set("font-family", attributes.face);
    set("font-size", legacyFontSize(attributes.size ?? ""));
  }
  if (tag === "body") set("color", attributes.text);
  if (tag === "ol" || tag === "li") set("list-style-type", LIST_TYPES.get(attributes.type ?? ""));
  if (tag !== "table") set("text-align", attributes.align);
  else if (quirks) for (const property of RESET_BY_QUIRKY_TABLES) set(property, "initial");
  const isClosed = tag === "dialog" && attributes.open === undefined;
  // What is hidden until found is folded away, like the inside of a `<details>`.
  const isHidden = attributes.hidden !== undefined && attributes.hidden.toLowerCase() !== "until-found";
  if (isClosed || isHidden) set("display", "none");
  return values;
}

/** What a browser's own style sheet declares for a pseudo-element. */
export function defaultContent({ tag }: Subject, part: string): Declaration[] {
  if (tag !== "q" || part === "marker") return [];
  return [{ property: "content", value: part === "before" ? "open-quote" : "close-quote", important: false }];
}
