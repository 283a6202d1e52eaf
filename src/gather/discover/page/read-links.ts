import { type AnyNode, type Element, isTag, isText } from "domhandler";
import { withEncodedQuery } from "../../../read/page/encoding/query.js";
import { baseOf, buildTree, type Tree } from "../../../read/page/tree/tree.js";
import type { Addresses } from "../links/addresses.js";
import { saysLoadMore } from "../links/link-words.js";
import { BLOCK, type Nesting, within } from "./nesting.js";
import { linkTo, type PageLinks, type Row } from "./rows.js";
import { textOf, tidy, UNSEEN } from "./text.js";

/** A link that only hands an address to a script. */
const SCRIPTED =
  /^\s*javascript:[\w. ]+[(=]\s*(['"])((?:https?:)?\/[^'"\s]+|[^'"\s]+\.(?:html?|aspx?|php)(?:\?[^'"\s]*)?)\1\s*(?:[,);]|$)/i;

/** A refresh after at most 30 seconds. */
const SOON_REFRESH = /^\s*(?:[12]?\d|30)(?:\.\d*)?\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i;

export function readLinks(tree: Tree, url: string, addresses: Addresses, encoding?: string): PageLinks {
  const page: PageLinks = {
    url,
    base: baseOf(tree, url),
    tree,
    title: tidy(tree.title),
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
  const printLines = (text: string, context: Nesting): void => {
    for (const [i, line] of text.split("\n").entries()) {
      if (i > 0) endRow();
      print(line, context);
    }
  };
  const resolve = (href: string | undefined): string | undefined =>
    href ? addresses.resolve(withEncodedQuery(href, encoding), page.base) : undefined;

  const visit = (node: AnyNode, outer: Nesting): void => {
    if (node.type === "text" && outer.inPre && !outer.link) printLines(node.data, outer);
    else if (node.type === "text") print(node.data, outer);
    if (!isTag(node)) return;
    const { name, attribs } = node;
    if (name === "link" && /\bnext\b/i.test(attribs.rel ?? "")) page.next = resolve(attribs.href);
    else if (name === "meta" && /^refresh$/i.test(attribs["http-equiv"] ?? ""))
      page.refresh = resolve(SOON_REFRESH.exec(attribs.content ?? "")?.[1]);
    else if (name === "frame" || name === "iframe") page.frames.push(...[resolve(attribs.src) ?? []].flat());
    else if (name === "img" && outer.link) outer.link.hints += ` ${attribs.alt ?? ""}`;
    else if (name === "noscript") for (const each of shownWithoutScripts(node)) visit(each, outer);
    if (name === "title" || UNSEEN.test(name)) return;

    const context = within(node, outer);
    const target = resolve(hrefOf(node));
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
  const top = {
    path: [],
    inMenu: false,
    inMain: false,
    inPre: false,
    heading: 0,
    isOneRow: false,
    link: undefined,
  };
  visit(tree.root, top);
  endRow();
  return page;
}

/** A browser that runs scripts keeps this as text, but it may hold the only plain links. */
function shownWithoutScripts({ children: [markup] }: Element): AnyNode[] {
  if (!markup || !isText(markup) || !/href|refresh|<i?frame/i.test(markup.data)) return [];
  const { $ } = buildTree(markup.data.replace(/<noscript/gi, "<div"), (text) => text);
  return $("head, body").contents().toArray();
}

/** Where a link, a "Load more" button or a drop-down list's option leads. */
function hrefOf(element: Element): string | undefined {
  const { name, attribs } = element;
  const { href, value } = attribs;
  const loaded = attribs["data-url"] ?? attribs["data-href"] ?? attribs["data-next"] ?? attribs["hx-get"];
  if (loaded && /[/?]/.test(loaded) && /^(?:a|button)$/.test(name) && saysLoadMore(textOf(element)))
    return loaded;
  if (name === "a") return SCRIPTED.exec(href ?? "")?.[2] ?? href;
  return name === "option" && /[/?]|\.[a-z]{3}/.test(value ?? "") ? value : undefined;
}
