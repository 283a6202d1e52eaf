import { numbered } from "../../../read/page/css/list-markers.js";
import { escapeText, unescapeHtml } from "../../../read/page/simple-html.js";
import { type MarkupElement, type MarkupNode, markupTree } from "../../markup-tree.js";
import { block, element, line } from "./xml.js";

const BLOCKS = /^(?:p|table|ul|ol)$/;
const attribute = ({ attributes }: MarkupElement, key: string): string | undefined =>
  new RegExp(` ${key}="([^"]*)"`).exec(attributes)?.[1];

/** Simplified HTML as Akoma Ntoso's blocks. */
export function blocksOf(html: string | null): string {
  return blocks(markupTree(html ?? ""));
}

function blocks(nodes: readonly MarkupNode[]): string {
  let xml = "";
  let run = "";
  const paragraph = (): string => run && `<p>${run}</p>\n`;
  for (const node of nodes) {
    if (typeof node === "string" || !BLOCKS.test(node.tag)) {
      run += inline(node);
      continue;
    }
    xml +=
      paragraph() +
      (node.tag === "p" ? blocks(node.children) : node.tag === "table" ? table(node) : list(node));
    run = "";
  }
  return xml + paragraph();
}

function inline(node: MarkupNode): string {
  if (typeof node === "string") return escapeText(node);
  const content = node.children.map(inline).join("");
  if (/^(?:[biu]|su[pb])$/.test(node.tag)) return element(node.tag, {}, content);
  if (node.tag === "s") return element("del", {}, content);
  if (node.tag !== "a") return `${content} `;
  // An address with these in it is no xsd:anyURI.
  const href = unescapeHtml(attribute(node, "href") ?? "").replace(
    /%(?![\da-f]{2})|[[\]]|(?<=#.*)#/gi,
    encodeURIComponent,
  );
  return element("a", { href }, content);
}

const isTag = (node: MarkupNode, tags: RegExp): node is MarkupElement =>
  typeof node !== "string" && tags.test(node.tag);

function table({ children }: MarkupElement): string {
  const cell = (node: MarkupNode): string =>
    isTag(node, /^t[dh]$/)
      ? block(
          node.tag,
          { colspan: attribute(node, "colspan"), rowspan: attribute(node, "rowspan") },
          blocks(node.children),
        )
      : block("td", {}, blocks([node]));
  const rows = children.filter((node) => isTag(node, /^tr$/));
  const content = rows.map((row) => block("tr", {}, row.children.map(cell).join("") || "<td/>")).join("");
  return blocks(children.filter((node) => !isTag(node, /^tr$/))) + (content && block("table", {}, content));
}

/** Akoma Ntoso's own `ol` cannot say how its items are numbered. */
function list(node: MarkupElement): string {
  let next = Number(attribute(node, "start") ?? 1);
  const items = node.children.map((item) => {
    if (!isTag(item, /^li$/)) return block("item", {}, blocks([item]) || "<p/>");
    next = Number(attribute(item, "value") ?? next);
    const label = node.tag === "ol" ? `${numbered(next++, attribute(node, "type") ?? "1")}.` : null;
    return block("item", {}, line("num", label), blocks(item.children) || "<p/>");
  });
  return items.length > 0 ? block("blockList", {}, items.join("")) : "";
}
