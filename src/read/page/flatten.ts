import { type Element as DomElement, isTag, isText } from "domhandler";
import { Cascade, type Styled } from "./css/cascade.js";
import type { RuleBook } from "./css/rule-book.js";
import { describeElement, type Element, METADATA } from "./element.js";
import { describeFigure } from "./figures.js";
import type { Flattened } from "./flattened.js";
import { Flattener } from "./flattener.js";
import type { Tree } from "./tree/tree.js";

/** `elements` has the element of each of `boxes`, except where a style sheet prints one. */
export interface FlatTree extends Flattened {
  elements: (DomElement | undefined)[];
}

const MOST_WRAPPERS = 3;

/** A tree as the paragraphs that a reader sees. */
export function flatten(tree: Tree, book: RuleBook, showHidden: boolean): FlatTree {
  const cascade = new Cascade(book, showHidden);
  /** Hidden wrappers to show, by ordinal, each with whether the page shows any wording without it. */
  const revealed = new Map<number, boolean>();
  for (;;) {
    const { flattener, elements } = walk(tree, cascade, revealed, showHidden);
    const flattened = flattener.finish();
    const wrapper = flattener.hiddenShare.wrapper();
    if (wrapper === undefined || revealed.has(wrapper) || revealed.size === MOST_WRAPPERS)
      return { ...flattened, elements };
    revealed.set(wrapper, flattener.hiddenShare.showsWording);
  }
}

function walk(
  { root, comments }: Tree,
  cascade: Cascade,
  revealed: ReadonlyMap<number, boolean>,
  showHidden: boolean,
): { flattener: Flattener; elements: FlatTree["elements"] } {
  const body = root.children.filter(isTag)[1] as DomElement;
  const styledBody = cascade.style(body, cascade.style(root, cascade.document));
  const flattener = new Flattener(styledBody.look);
  const elements: FlatTree["elements"] = [body];

  // Start tags that are spelt alike share their attributes, and so what is known of them.
  const known = new Map<object, Element>();
  const describe = ({ name, attribs }: DomElement): Element => {
    const element = known.get(attribs) ?? describeElement(name, attribs, showHidden);
    known.set(attribs, element);
    return element;
  };

  const visitChildren = (parent: DomElement, styledParent: Styled): void => {
    for (const node of parent.children) {
      if (isText(node)) flattener.text(node.data);
      if (!isTag(node) || METADATA.has(node.name)) continue;
      const isDoubtful = revealed.get(flattener.opened);
      const styled = cascade.style(node, styledParent, isDoubtful !== undefined);
      if (isDoubtful) flattener.omit("revealed", "");
      let element =
        isDoubtful === undefined ? describe(node) : describeElement(node.name, node.attribs, true);
      if (comments.size > 0 && comments.has(node)) element = { ...element, silent: true };
      if (element.embeds !== undefined) element = { ...element, figure: describeFigure(node) };
      elements[flattener.boxes.length] = node;
      flattener.open(element, styled.look);
      visitChildren(node, styled);
      flattener.close();
    }
  };
  visitChildren(body, styledBody);
  return { flattener, elements };
}
