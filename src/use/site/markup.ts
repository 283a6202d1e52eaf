import { escapeAttribute, escapeText, unescapeHtml } from "../../read/page/simple-html.js";
import { Html } from "../html.js";
import { type MarkupElement, type MarkupNode, markupTree } from "../markup-tree.js";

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

interface Decorator {
  /** Further attributes for an element, and markup to put first in it. */
  enter?(element: MarkupElement): [attributes: string, first: string] | undefined;
  /** Markup for a run of text that is neither a link nor struck out. */
  text?(text: string): string;
}

export function writeMarkup(nodes: readonly MarkupNode[], decorator: Decorator = {}): string {
  let out = "";
  for (const node of nodes) {
    if (typeof node === "string") {
      out += (decorator.text ?? escapeText)(node);
      continue;
    }
    const { tag, children } = node;
    const attributes = allowed(tag, node.attributes);
    const [more, first] = decorator.enter?.(node) ?? ["", ""];
    const inner = writeMarkup(children, tag === "a" || tag === "s" ? {} : decorator);
    const whole = `<${tag}${attributes}${more}>${first}${inner}</${tag}>`;
    if (tag === "a" && !attributes.includes("href")) out += inner;
    else out += tag === "table" ? `<div class="wide" tabindex="0">${whole}</div>` : whole;
  }
  return out;
}

export const safeMarkup = (source: string | null, decorator?: Decorator): Html =>
  new Html(writeMarkup(markupTree(source ?? ""), decorator));
