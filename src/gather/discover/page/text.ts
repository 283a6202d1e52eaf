import { type AnyNode, isTag } from "domhandler";

export const UNSEEN = /^(?:script|style|template|noframes|noscript|noembed|iframe|svg)$/;
export const tidy = (text: string): string => text.replace(/[\s\u200b-\u200f]+/g, " ").trim();

export function textOf(node: AnyNode): string {
  const raw = (each: AnyNode): string =>
    each.type === "text"
      ? each.data
      : "children" in each && !(isTag(each) && UNSEEN.test(each.name))
        ? ` ${each.children.map(raw).join("")} `
        : "";
  return tidy(raw(node));
}

/** What two printings of some words share, with or without markup. */
export const lettersIn = (html: string): string =>
  html.replace(/<[^>]*>|&\w+;|[^\p{L}\p{N}]/gu, "").toLowerCase();
