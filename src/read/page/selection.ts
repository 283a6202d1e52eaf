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
  readonly #found = new Map<string, Set<AnyNode | undefined>>();
  readonly #boxes = new Map<string, Set<Box>>();
  readonly #boxesIn = new Map<string, Set<Box>>();
  #elements: Map<Box, Element | undefined> | undefined;

  constructor(
    readonly tree: Tree,
    private readonly flat: FlatTree,
  ) {}

  has(selector: string): boolean {
    return this.#find(selector).size > 0;
  }

  /** The boxes of the elements that a selector matches. */
  boxes(selector: string): ReadonlySet<Box> {
    return remembered(this.#boxes, selector, () => {
      const found = this.#find(selector);
      return new Set(this.flat.boxes.filter((_, i) => found.has(this.flat.elements[i])));
    });
  }

  /** Those, and the boxes of all inside them. */
  boxesIn(selector: string): ReadonlySet<Box> {
    return remembered(this.#boxesIn, selector, () => {
      const inside = new Set(this.boxes(selector));
      const isAll = this.#find(selector).has(this.tree.root);
      for (const box of this.flat.boxes) if (box.parent ? inside.has(box.parent) : isAll) inside.add(box);
      return inside;
    });
  }

  /** The paragraphs, by index, that have wording inside what a selector matches. */
  paragraphsIn(selector: string): Set<number> {
    const boxes = this.boxesIn(selector);
    const isInside = ({ box }: { box: Box }): boolean => boxes.has(box);
    return new Set(
      this.flat.paragraphs.filter(({ spans }) => spans.some(isInside)).map(({ index }) => index),
    );
  }

  /** `undefined` for what a style sheet prints. */
  elementOf(box: Box): Element | undefined {
    this.#elements ??= new Map(this.flat.boxes.map((each, i) => [each, this.flat.elements[i]]));
    return this.#elements.get(box);
  }

  #find(selector: string): Set<AnyNode | undefined> {
    return remembered(this.#found, selector, () => new Set(this.tree.$.root().find(selector)));
  }
}

function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  let value = known.get(key);
  if (value === undefined) {
    value = make();
    known.set(key, value);
  }
  return value;
}
