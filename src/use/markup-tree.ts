import { unescapeHtml } from "../read/page/simple-html.js";

export interface MarkupElement {
  tag: string;
  /** As written, each after a space. */
  attributes: string;
  children: MarkupNode[];
}
/** A string is plain text. */
export type MarkupNode = MarkupElement | string;

const TAG = /<(\/?)(p|b|i|u|s|sup|sub|a|table|caption|tr|th|td|ul|ol|li)((?: [a-z]+="[^"<>]*")*)>/g;
const DEEPEST = 100;

/** A dataset may be someone else's, so whatever is not simplified HTML is text, and every tag is closed. */
export function markupTree(source: string): MarkupNode[] {
  const root: MarkupElement = { tag: "", attributes: "", children: [] };
  const open = [root];
  const add = (node: MarkupNode): unknown => node && open.at(-1)?.children.push(node);
  let at = 0;
  for (const { 0: whole, 1: closes, 2: tag = "", 3: attributes = "", index } of source.matchAll(TAG)) {
    add(unescapeHtml(source.slice(at, index)));
    at = index + whole.length;
    if (closes) {
      const depth = open.map((each) => each.tag).lastIndexOf(tag);
      if (depth > 0) open.length = depth;
    } else if (open.length < DEEPEST) {
      const element = { tag, attributes, children: [] };
      add(element);
      open.push(element);
    }
  }
  add(unescapeHtml(source.slice(at)));
  return root.children;
}
