import { escapeAttribute, escapeText, unescapeHtml } from "../../read/page/simple-html.js";
import { Html } from "../html.js";

export interface Element {
  tag: string;
  attributes: string;
  children: Node[];
}
export type Node = Element | string;

const TAG = /<(\/?)(p|b|i|u|s|sup|sub|a|table|caption|tr|th|td|ul|ol|li)((?: [a-z]+="[^"<>]*")*)>/g;
const DEEPEST = 100;

/** An address elsewhere, if it is one that is safe to follow. */
export function outsideLink(href: string | null | undefined): string | undefined {
  const url = URL.parse(href ?? "");
  return url && /^(?:https?|mailto):$/.test(url.protocol) ? url.href : undefined;
}

function allowed(tag: string, attributes: string): string {
  let kept = "";
  for (const [whole, name = "", value = ""] of attributes.matchAll(/ ([a-z]+)="([^"]*)"/g)) {
    const href = tag === "a" && name === "href" && outsideLink(unescapeHtml(value));
    if (href) kept += ` href="${escapeAttribute(href)}"`;
    else if (/^(?:colspan|rowspan|start|type|value)$/.test(name) && /^-?\w+$/.test(value)) kept += whole;
  }
  return kept;
}

/** A dataset may be someone else's, so whatever is not simplified HTML is text, and every tag is closed. */
export function parseMarkup(source: string): Node[] {
  const root: Element = { tag: "", attributes: "", children: [] };
  const open = [root];
  const add = (node: Node): unknown => node && open.at(-1)?.children.push(node);
  let at = 0;
  for (const { 0: whole, 1: closes, 2: tag = "", 3: attributes = "", index } of source.matchAll(TAG)) {
    add(unescapeHtml(source.slice(at, index)));
    at = index + whole.length;
    if (closes) {
      const depth = open.map((each) => each.tag).lastIndexOf(tag);
      if (depth > 0) open.length = depth;
    } else if (open.length < DEEPEST) {
      const element = { tag, attributes: allowed(tag, attributes), children: [] };
      add(element);
      open.push(element);
    }
  }
  add(unescapeHtml(source.slice(at)));
  return root.children;
}

export interface Decorator {
  /** Further attributes for an element, and markup to put first in it. */
  enter?(element: Element): [attributes: string, first: string] | undefined;
  /** Markup for a run of text that is neither a link nor struck out. */
  text?(text: string): string;
}

export function writeMarkup(nodes: readonly Node[], decorator: Decorator = {}): string {
  let out = "";
  for (const node of nodes) {
    if (typeof node === "string") {
      out += (decorator.text ?? escapeText)(node);
      continue;
    }
    const { tag, attributes, children } = node;
    const [more, first] = decorator.enter?.(node) ?? ["", ""];
    const inner = writeMarkup(children, tag === "a" || tag === "s" ? {} : decorator);
    const whole = `<${tag}${attributes}${more}>${first}${inner}</${tag}>`;
    if (tag === "a" && !attributes.includes("href")) out += inner;
    else out += tag === "table" ? `<div class="wide" tabindex="0">${whole}</div>` : whole;
  }
  return out;
}

export const safeMarkup = (source: string | null, decorator?: Decorator): Html =>
  new Html(writeMarkup(parseMarkup(source ?? ""), decorator));
