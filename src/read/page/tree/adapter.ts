import { Element } from "domhandler";
import type { Token } from "parse5";
import { adapter } from "parse5-htmlparser2-tree-adapter";
import { PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";

type Attribs = Element["attribs"];

function refuse(what: string): never {
  throw new PageError("over-limit", `the page ${what}`);
}

export function refuseAttributes(count: number): void {
  if (count > LIMITS.attributesPerTag) refuse(`has a tag of over ${LIMITS.attributesPerTag} attributes`);
}

/** Inherits no names, and is far quicker to make and read than an object with no prototype. */
const NOTHING = Object.create(null);

function attribsOf(attrs: readonly Token.Attribute[]): Attribs {
  const attribs: Attribs = Object.create(NOTHING);
  for (const { name, value } of attrs) attribs[name] = value;
  return attribs;
}

/** parse5's own reads index -1 of an empty list, which is slow, and leaves room for 17 children in each. */
const appendChild: typeof adapter.appendChild = (parent, node) => {
  const last = parent.children.at(-1);
  node.parent = parent;
  if (!last) {
    parent.children = [node];
    return;
  }
  last.next = node;
  node.prev = last;
  parent.children.push(node);
};

const insertBefore: typeof adapter.insertBefore = (parent, node, reference) => {
  // Stray content goes before its table, which is at the end; a search from the start is quadratic.
  parent.children.splice(parent.children.lastIndexOf(reference), 0, node);
  Object.assign(node, { parent, prev: reference.prev, next: reference });
  if (reference.prev) reference.prev.next = node;
  reference.prev = node;
};

/** Builds one page's tree, within the limits that keep it linear. */
export function limitedAdapter(): typeof adapter {
  let depth = 0;
  let elements = 0;
  return {
    ...adapter,
    createElement(tag, namespace, attrs) {
      if (++elements > LIMITS.elements) refuse(`has more than ${LIMITS.elements} elements`);
      refuseAttributes(attrs.length);
      const element = new Element(tag, attribsOf(attrs), []);
      element.namespace = namespace;
      return element;
    },
    adoptAttributes(recipient, attrs) {
      for (const { name, value } of attrs) recipient.attribs[name] ??= value;
    },
    appendChild,
    insertText(parent, text) {
      const last = parent.children.at(-1);
      if (last?.type === "text") last.data += text;
      else appendChild(parent, adapter.createTextNode(text));
    },
    insertBefore,
    insertTextBefore(parent, text, reference) {
      if (reference.prev && adapter.isTextNode(reference.prev)) reference.prev.data += text;
      else insertBefore(parent, adapter.createTextNode(text), reference);
    },
    onItemPush() {
      if (++depth > LIMITS.nestingDepth) refuse(`nests its tags more than ${LIMITS.nestingDepth} deep`);
    },
    onItemPop() {
      depth--;
    },
  };
}
