import { createRequire } from "node:module";
import type { AnyNode, Document, Element } from "domhandler";

const require = createRequire(import.meta.url);
export const UNSEEN = /^(?:script|style|template|noframes|svg)$/;
export const isElement = (node: AnyNode): node is Element => "attribs" in node;
export const tidy = (text: string): string => text.replace(/[\s\u200b-\u200f]+/g, " ").trim();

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
