import { listType } from "./css/list-markers.js";
import type { Look } from "./css/look.js";
import type { Element } from "./element.js";
import type { Container } from "./paragraph.js";

/** The parts of tables and lists, with the attributes that change what they say. */
const KEPT_ATTRIBUTES = new Map<string, string[]>([
  ...["table", "caption", "tr", "ul"].map((tag): [string, string[]] => [tag, []]),
  ["td", ["colspan", "rowspan"]],
  ["th", ["colspan", "rowspan"]],
  ["ol", ["start"]],
  ["li", ["value"]],
]);

/** The container that the content of a block stands in: its own, if it is one. */
export function openContainer(
  element: Element,
  look: Look,
  parent: Container | null,
  first: number,
): Container | null {
  const { tag } = element;
  const kept = KEPT_ATTRIBUTES.get(tag);
  if (!kept) return parent;
  const attributes = kept
    .filter((name) => /^\d{1,6}$/.test(element.attributes[name] ?? ""))
    .map((name) => ` ${name}="${element.attributes[name]}"`)
    .join("");
  // A list is numbered or not as its items are drawn, whatever its tag.
  const container: Container = {
    tag: tag === "ol" ? "ul" : tag,
    attributes,
    parent,
    children: [],
    first,
    last: first - 1,
  };
  if (tag === "li" && parent?.tag === "ul") numberAs(parent, look);
  parent?.children.push(container);
  return container;
}

function numberAs(list: Container, item: Look): void {
  const type = item.isListItem && !item.marker ? listType(item.listStyle) : undefined;
  if (!type) return;
  Object.assign(list, { tag: "ol", attributes: list.attributes + (type === "1" ? "" : ` type="${type}"`) });
}

export function closeContainer(container: Container, last: number): void {
  container.last = last;
  if (container.tag === "ul") Object.assign(container, { attributes: "" });
}
