import type { CheerioAPI } from "cheerio";
import { type Element, isTag, isText } from "domhandler";
import { isQuirky } from "../css/quirks.js";
import { isSheet, type SheetElement } from "../css/sheets.js";
import { loadByStandard, loadQuickly } from "./build.js";
import { commentOpenedBy, opensComment } from "./editing-comments.js";

/** A page's one tree, with what bears on all of the page wherever it stands. */
export interface Tree {
  readonly $: CheerioAPI;
  readonly root: Element;
  readonly quirks: boolean;
  /** The text of its first `<title>`, as it is spelt. */
  title: string;
  /** The `href` of its first `<base>` that has one. */
  base: string | undefined;
  readonly sheets: SheetElement[];
  /** The elements that hold a drafter's comments. */
  readonly comments: Set<Element>;
}

/** `toText` gives the true text of a piece of the markup. */
export function buildTree(markup: string, toText: (piece: string) => string): Tree {
  const quirks = isQuirky(markup);
  const $ = loadQuickly(markup, quirks) ?? loadByStandard(markup);
  // Either back end gives this element, or the page would not be plain.
  const root = $.root().children()[0] as Element;
  const tree: Tree = { $, root, quirks, title: "", base: undefined, sheets: [], comments: new Set() };
  survey(tree, toText);
  return tree;
}

/** What relative links start from, on a page that was fetched from `url`. */
export function baseOf({ base }: Pick<Tree, "base">, url: string): string;
export function baseOf({ base }: Pick<Tree, "base">, url: string | null): string | null;
export function baseOf({ base }: Pick<Tree, "base">, url: string | null): string | null {
  const resolved = base === undefined ? null : URL.parse(base, url ?? undefined);
  return resolved && /^https?:$/.test(resolved.protocol) ? resolved.href : url;
}

function survey(tree: Tree, toText: (piece: string) => string): void {
  const decoded = new Set<object>();
  const visit = (element: Element, inDrawing: boolean): void => {
    const { name: tag, attribs: attributes, children } = element;
    if (!decoded.has(attributes)) {
      for (const name in attributes) attributes[name] = toText(attributes[name] as string);
      decoded.add(attributes);
    }
    if (tag === "a" && opensComment(attributes)) tree.comments.add(commentOpenedBy(element));
    else if (tag === "base" && !inDrawing) tree.base ??= attributes.href;
    for (const child of children) {
      if (isText(child)) child.data = toText(child.data);
      else if (isTag(child)) visit(child, inDrawing || tag === "svg");
    }
    if (tag === "title" && !inDrawing) tree.title = tree.title.trim() || ownText(element);
    else if ((tag === "style" || tag === "link") && isSheet(tag, attributes))
      tree.sheets.push({ tag, attributes, text: ownText(element) });
  };
  visit(tree.root, false);
}

function ownText({ children }: Element): string {
  return children.map((child) => (isText(child) ? child.data : "")).join("");
}
