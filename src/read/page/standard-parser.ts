import { type AnyNode, Element as DomElement } from "domhandler";
import type { Cascade, Styled } from "./css/cascade.js";
import type { Subject } from "./css/matching.js";
import { isSheet, type SheetElement } from "./css/sheets.js";
import { Siblings } from "./css/siblings.js";
import { commentOpenedBy, opensComment } from "./editing-comments.js";
import { describeElement, type Element, METADATA } from "./element.js";
import { type Flattened, Flattener } from "./flattener.js";
import { collapse } from "./line.js";
import { cascadeOf, type Styling } from "./styling.js";
import { buildTree, searchable } from "./tree/dom.js";

/** What must be known before flattening, since it bears on what precedes it too. */
interface Survey {
  title: string;
  sheets: SheetElement[];
  comments: Set<DomElement>;
}

const MOST_WRAPPERS = 3;
/** Stands for the class of a selected element. No real class starts with a space. */
export const SELECTED = " selected";

const isElement = (node: AnyNode): node is DomElement => node instanceof DomElement;
const textOf = ({ children }: DomElement): string =>
  children.map((child) => (child.nodeType === 3 ? child.data : "")).join("");

/** Flattens any markup, repaired as a browser repairs it. */
export function flattenByStandard(
  html: string,
  styling: Styling,
  selector?: string,
): Flattened & { title: string } {
  const document = buildTree(html);
  const selected = new Set(selector ? searchable(document).root().find(selector).toArray() : []);
  // The parser supplies this element if the page does not.
  const root = document.children.find(isElement) as DomElement;
  const { title, sheets, comments } = survey(root, { title: "", sheets: [], comments: new Set() });
  const cascade = cascadeOf(html, sheets, styling);
  const revealed = new Map<number, boolean>();
  for (;;) {
    const flattener = flatten(root, cascade, {
      comments,
      revealed,
      selected,
      showHidden: styling.showHidden,
    });
    const flattened = flattener.finish();
    const wrapper = flattener.hiddenShare.wrapper();
    if (wrapper === undefined || revealed.has(wrapper) || revealed.size === MOST_WRAPPERS) {
      return { title, ...flattened };
    }
    revealed.set(wrapper, flattener.hiddenShare.showsWording);
  }
}

function survey(node: DomElement, found: Survey): Survey {
  const { name: tag, attribs: attributes } = node;
  if (tag === "title" && !node.namespace?.endsWith("svg")) found.title ||= collapse(textOf(node)).trim();
  else if (tag === "a" && opensComment(attributes)) found.comments.add(commentOpenedBy(node));
  else if ((tag === "style" || tag === "link") && isSheet(tag, attributes)) {
    found.sheets.push({ tag, attributes, text: textOf(node) });
  }
  for (const child of node.children) if (isElement(child)) survey(child, found);
  return found;
}

interface Exceptions {
  comments: ReadonlySet<DomElement>;
  /** Hidden wrappers to show, by ordinal, each with whether the page shows any wording without it. */
  revealed: ReadonlyMap<number, boolean>;
  selected: ReadonlySet<AnyNode>;
  showHidden: boolean | undefined;
}

function flatten(
  root: DomElement,
  cascade: Cascade,
  { comments, revealed, selected, showHidden }: Exceptions,
): Flattener {
  const inRoot = new Siblings(cascade, new Siblings(cascade, cascade.document).style(root));
  const [head, body] = root.children.filter(isElement) as [DomElement, DomElement];
  inRoot.style(head);
  const styledBody = inRoot.style(body);
  const flattener = new Flattener(styledBody.look);

  // Like start tags share their attributes, and so what is known of them.
  const known = new Map<object, { element: Element; subject: Subject }>();
  const tagOf = ({ name, attribs }: DomElement): { element: Element; subject: Subject } => {
    let tag = known.get(attribs);
    if (!tag) {
      tag = { element: describeElement(name, attribs, showHidden), subject: cascade.subject(name, attribs) };
      known.set(attribs, tag);
    }
    return tag;
  };

  const visitChildren = (parent: DomElement, styledParent: Styled): void => {
    let siblings: Siblings | undefined;
    for (const node of parent.children) {
      if (!isElement(node)) {
        if (node.type === "text") flattener.text(node.data);
        continue;
      }
      siblings ??= new Siblings(cascade, styledParent);
      const tag = tagOf(node);
      const isMetadata = METADATA.has(node.name);
      const isDoubtful = isMetadata ? undefined : revealed.get(flattener.opened);
      const styled = siblings.style(node, tag.subject, isDoubtful !== undefined);
      if (isMetadata) continue;
      if (isDoubtful) flattener.omit("revealed", "");
      let element = isDoubtful === undefined ? tag.element : describeElement(node.name, node.attribs, true);
      if (selected.size > 0 && selected.has(node)) element = { ...element, className: SELECTED };
      if (comments.size > 0 && comments.has(node)) element = { ...element, silent: true };
      flattener.open(element, styled.look);
      visitChildren(node, styled);
      flattener.close();
    }
  };
  const isAllSelected = selected.has(body) || selected.has(root);
  if (isAllSelected) flattener.open({ ...describeElement("div", {}), className: SELECTED }, styledBody.look);
  visitChildren(body, styledBody);
  if (isAllSelected) flattener.close();
  return flattener;
}
