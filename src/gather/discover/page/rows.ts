import { createRequire } from "node:module";
import type { AnyNode, Document, Element } from "domhandler";
import { withEncodedQuery } from "../../../read/page/query-encoding.js";
import { type Addresses, isDocument, pageKey } from "../addresses.js";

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
  document: Document;
  title: string;
  rows: Row[];
  frames: string[];
  refresh: string | undefined;
  /** From `<link rel="next">`. */
  next: string | undefined;
}

const require = createRequire(import.meta.url);
const BLOCK =
  /^(?:p|div|li|ul|ol|dl|dt|dd|tr|table|h[1-6]|center|nav|main|aside|header|footer|section|article|blockquote|form|pre|hr|body|summary|details|option|select)$/;
const UNSEEN = /^(?:script|style|template|noframes|svg)$/;
const STATE = /^(?:odd|even|first|last|active|current|selected|open|alt|.*row.*)$|\d/i;
const MENU =
  /(?:^|[\s_-])(?:nav(?:bar|igation)?|menu|sidebar|footer|banner|contentinfo|related)(?:$|[\s_-])/i;
/** A link that only hands an address to a script. */
const SCRIPTED =
  /^\s*javascript:[\w. ]+[(=]\s*(['"])((?:https?:)?\/[^'"\s]+|[^'"\s]+\.(?:html?|aspx?|php)(?:\?[^'"\s]*)?)\1\s*(?:[,);]|$)/i;
const LONGEST_TABLE_ROW = 400;

const isElement = (node: AnyNode): node is Element => "attribs" in node;
const tidy = (text: string): string => text.replace(/[\s\u200b-\u200f]+/g, " ").trim();

/** Lenient and quick: contents pages need no repair, and every page of a site comes through here. */
export function parseMarkup(html: string): Document {
  return (require("htmlparser2") as typeof import("htmlparser2")).parseDocument(html, {
    withStartIndices: true,
    withEndIndices: true,
  });
}

export function textOf(node: AnyNode): string {
  const raw = (each: AnyNode): string =>
    each.type === "text"
      ? each.data
      : "children" in each && !(isElement(each) && UNSEEN.test(each.name))
        ? ` ${each.children.map(raw).join("")} `
        : "";
  return tidy(raw(node));
}

interface Nesting {
  path: string[];
  inMenu: boolean;
  inMain: boolean;
  heading: number;
  /** Blocks and breaks inside this do not end the row. */
  isOneRow: boolean;
  link: RowLink | undefined;
}

export function readLinks(html: string, url: string, addresses: Addresses, encoding?: string): PageLinks {
  const page: PageLinks = {
    url,
    base: url,
    document: parseMarkup(html),
    title: "",
    rows: [],
    frames: [],
    refresh: undefined,
    next: undefined,
  };
  let row: Row | undefined;
  const rowFor = ({ path, inMenu, heading }: Nesting): Row => {
    row ??= { text: "", links: [], place: path.slice(-4).join(">"), inMenu, heading };
    return row;
  };
  const endRow = (): void => {
    if (row && (row.links.length > 0 || /\S/.test(row.text))) {
      for (const link of row.links)
        link.text =
          tidy(link.text) || tidy(link.element.attribs.title ?? link.element.attribs["aria-label"] ?? "");
      page.rows.push({ ...row, text: tidy(row.text) });
    }
    row = undefined;
  };
  const print = (text: string, context: Nesting): void => {
    if (!row && !/\S/.test(text)) return;
    rowFor(context).text += text;
    if (context.link) context.link.text += text;
  };
  const resolve = (href: string | undefined): string | undefined =>
    href ? addresses.resolve(withEncodedQuery(href, encoding), page.base) : undefined;

  const visit = (node: AnyNode, outer: Nesting): void => {
    if (node.type === "text") print(node.data, outer);
    if (!isElement(node) || UNSEEN.test(node.name)) return;
    const { name, attribs } = node;
    if (name === "title") page.title ||= textOf(node);
    else if (name === "base") page.base = URL.parse(attribs.href ?? "", url)?.href ?? url;
    else if (name === "link" && /\bnext\b/i.test(attribs.rel ?? "")) page.next = resolve(attribs.href);
    else if (name === "meta" && /^refresh$/i.test(attribs["http-equiv"] ?? ""))
      page.refresh = resolve(
        /^\s*(?:[12]?\d|30)(?:\.\d*)?\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(
          attribs.content ?? "",
        )?.[1],
      );
    else if (name === "frame" || name === "iframe") page.frames.push(...[resolve(attribs.src) ?? []].flat());
    else if (name === "img" && outer.link) outer.link.hints += ` ${attribs.alt ?? ""}`;
    if (name === "title") return;

    const context = within(node, outer);
    const target = resolve(
      name === "a"
        ? (SCRIPTED.exec(attribs.href ?? "")?.[2] ?? attribs.href)
        : name === "option" && /[/?]|\.[a-z]{3}/.test(attribs.value ?? "")
          ? attribs.value
          : undefined,
    );
    const breaks =
      (BLOCK.test(name) || name === "br") &&
      (!outer.isOneRow || (outer.link !== undefined && /^(?:li|tr)$/.test(name)));
    if (breaks) endRow();
    else if (/^(?:br|td|th|span|div|p|a)$/.test(name)) print(" ", outer);
    if (name === "a" || target)
      context.link = target ? linkTo(target, node, rowFor(context).text.trim().length) : undefined;
    if (target && context.link) {
      row?.links.push(context.link);
      context.isOneRow = true;
    }
    for (const child of node.children) visit(child, context);
    if (breaks) endRow();
    else if (/^(?:span|div|p|a)$/.test(name)) print(" ", outer);
  };
  const top = { path: [], inMenu: false, inMain: false, heading: 0, isOneRow: false, link: undefined };
  for (const node of page.document.children) visit(node, top);
  endRow();
  return page;
}

function within(element: Element, outer: Nesting): Nesting {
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
    if (!isElement(node)) return;
    isNested = node.name === "tr";
    if (node.attribs.href && !isDocument(node.attribs.href)) targets.add(node.attribs.href);
    node.children.forEach(look);
  };
  tableRow.children.forEach(look);
  return !isNested && length <= LONGEST_TABLE_ROW && targets.size <= 1;
}

export function linkTo(url: string, element: Element, offset = 0): RowLink {
  const hints = [element.attribs.rel, element.attribs.title];
  for (
    let [at, steps]: [AnyNode | null, number] = [element, 0];
    at && isElement(at) && steps < 4;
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
