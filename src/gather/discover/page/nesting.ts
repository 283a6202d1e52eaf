import { type AnyNode, type Element, isTag } from "domhandler";
import { isDocument } from "../links/addresses.js";
import type { RowLink } from "./rows.js";
import { textOf, tidy } from "./text.js";

/** What the elements around a node make of it. */
export interface Nesting {
  path: string[];
  inMenu: boolean;
  inMain: boolean;
  /** A line break in the source ends a row. */
  inPre: boolean;
  heading: number;
  /** Blocks and breaks inside this do not end the row. */
  isOneRow: boolean;
  link: RowLink | undefined;
}

export const BLOCK =
  /^(?:p|div|li|ul|ol|dl|dt|dd|tr|table|h[1-6]|center|nav|main|aside|header|footer|section|article|blockquote|form|pre|hr|body|summary|details|option|select)$/;
const STATE = /^(?:odd|even|first|last|active|current|selected|open|alt|.*row.*)$|\d/i;
const MENU =
  /(?:^|[\s_-])(?:nav(?:bar|igation)?|menu|sidebar|footer|banner|contentinfo|related)(?:$|[\s_-])/i;
const LONGEST_TABLE_ROW = 400;

export function within(element: Element, outer: Nesting): Nesting {
  const { name, attribs } = element;
  if (!BLOCK.test(name) && name !== "td") return { ...outer };
  const classes = (attribs.class ?? "").split(/\s+/).filter((each) => each && !STATE.test(each));
  const isMain = name === "main" || attribs.role === "main";
  const isMenu =
    /^(?:aside|footer)$/.test(name) ||
    (!outer.inMain &&
      name !== "body" &&
      (/^(?:nav|header)$/.test(name) || MENU.test(`${attribs.role} ${attribs.id} ${attribs.class}`)));
  const heading = /^h\d$/.test(name) ? Number(name[1]) : outer.heading;
  // Old pages leave their tags open, and would nest each row deeper than the last.
  const step = [name, ...classes].join(".");
  return {
    path: outer.path.at(-1) === step ? outer.path : [...outer.path.slice(-3), step],
    inMenu: !isMain && (outer.inMenu || isMenu),
    inMain: outer.inMain || isMain,
    inPre: outer.inPre || name === "pre",
    heading,
    isOneRow:
      outer.isOneRow ||
      (heading > 0 && textOf(element).length < LONGEST_TABLE_ROW) ||
      (name === "tr" && isOneEntry(element)),
    link: outer.link,
  };
}

/** A table may set one entry in several cells, or only lay the page out. */
function isOneEntry(tableRow: Element): boolean {
  const targets = new Set<string>();
  let [length, isNested] = [0, false];
  const look = (node: AnyNode): void => {
    if (isNested || length > LONGEST_TABLE_ROW) return;
    if (node.type === "text") length += tidy(node.data).length;
    if (!isTag(node)) return;
    isNested = node.name === "tr";
    if (node.attribs.href && !isDocument(node.attribs.href)) targets.add(node.attribs.href);
    node.children.forEach(look);
  };
  tableRow.children.forEach(look);
  return !isNested && length <= LONGEST_TABLE_ROW && targets.size <= 1;
}
