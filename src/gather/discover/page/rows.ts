import { type AnyNode, type Element, isTag } from "domhandler";
import type { Tree } from "../../../read/page/tree/tree.js";
import { pageKey } from "../links/addresses.js";

export interface RowLink {
  url: string;
  key: string;
  text: string;
  hasFragment: boolean;
  /** Its `rel`, and the classes and labels on it and close around it. */
  hints: string;
  /** How much of its row's text stands before it. */
  offset: number;
  element: Element;
}

/** One printed line of a page, or one row of a table. */
export interface Row {
  text: string;
  links: RowLink[];
  /** The kinds of element around it. The rows of one list share it. */
  place: string;
  /** Inside the site's banner, footer or menus. */
  inMenu: boolean;
  /** 1 for `<h1>` and so on; 0 for any other row. */
  heading: number;
}

/** A page as far as it leads to others. */
export interface PageLinks {
  url: string;
  base: string;
  tree: Tree;
  title: string;
  rows: Row[];
  frames: string[];
  refresh: string | undefined;
  /** From `<link rel="next">`. */
  next: string | undefined;
}

export function linkTo(url: string, element: Element, offset = 0): RowLink {
  const hints = [element.attribs.rel, element.attribs.title];
  for (
    let [at, steps]: [AnyNode | null, number] = [element, 0];
    at && isTag(at) && steps < 4;
    at = at.parent, steps++
  )
    if (at.name !== "body") hints.push(at.attribs.class, at.attribs.id, at.attribs["aria-label"]);
  return {
    url,
    key: pageKey(url),
    text: "",
    hasFragment: /#./.test(element.attribs.href ?? ""),
    hints: hints.join(" "),
    offset,
    element,
  };
}
