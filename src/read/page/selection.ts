import { load } from "cheerio";
import type { AnyNode, Element } from "domhandler";
import * as z from "zod";
import { messageOf } from "../../model/errors.js";
import type { Box } from "./box.js";
import type { FlatTree } from "./flatten.js";
import type { Tree } from "./tree/tree.js";

export const selectorSchema = z
  .string()
  .min(1)
  .superRefine((selector, context) => {
    try {
      load("<p>").root().find(selector);
    } catch (error) {
      context.addIssue({ code: "custom", message: `is not a CSS selector: ${messageOf(error)}` });
    }
  });

/** Leads from a page's tree to its paragraphs, and back. */
export class Selection {
  #elements: Map<Box, Element> | undefined;

  constructor(
    readonly tree: Tree,
    private readonly flat: FlatTree,
  ) {}

  /** The boxes of the elements that a selector matches, and of all inside them. */
  boxesIn(selector: string): Set<Box> {
    const { $, root } = this.tree;
    const matched = new Set<AnyNode | undefined>($.root().find(selector));
    const inside = new Set<Box>();
    this.flat.boxes.forEach((box, i) => {
      const isInside = box.parent ? inside.has(box.parent) : matched.has(root);
      if (isInside || matched.has(this.flat.elements[i])) inside.add(box);
    });
    return inside;
  }

  /** The paragraphs, by index, that have wording inside what a selector matches. */
  paragraphsIn(selector: string): Set<number> {
    const boxes = this.boxesIn(selector);
    // What a style sheet prints stands in a box of its own, inside its element's.
    const isInside = ({ box }: { box: Box }): boolean => boxes.has(box) || boxes.has(box.parent as Box);
    return new Set(
      this.flat.paragraphs.filter(({ spans }) => spans.some(isInside)).map(({ index }) => index),
    );
  }

  /** `undefined` for what a style sheet prints. */
  elementOf(box: Box): Element | undefined {
    this.#elements ??= new Map(this.flat.boxes.map((each, i) => [each, this.flat.elements[i] as Element]));
    return this.#elements.get(box);
  }
}
