import type { Element as DomElement } from "domhandler";
import type { Cascade, Styled } from "./cascade.js";
import type { Position, Step } from "./matching.js";

const NONE: ReadonlySet<Step> = new Set();

/** Styles the child elements of one parent, which must be given in order. */
export class Siblings {
  readonly #cascade: Cascade;
  readonly #parent: Styled;
  #previous = NONE;
  #earlier: Set<Step> | undefined;
  #counts: Map<DomElement, Omit<Position, "previous" | "earlier">> | undefined;

  constructor(cascade: Cascade, parent: Styled) {
    this.#cascade = cascade;
    this.#parent = parent;
  }

  style(
    node: DomElement,
    subject = this.#cascade.subject(node.name, node.attribs),
    revealed = false,
  ): Styled {
    const styled =
      (revealed ? undefined : this.#cascade.style(subject, this.#parent)) ??
      this.#cascade.styleAt(subject, this.#parent, this.#position(node), revealed);
    if (styled.inside.parent !== this.#previous) {
      this.#previous = styled.inside.parent;
      for (const step of this.#previous) {
        if (step.leadsBy.has("sibling")) this.#earlier = (this.#earlier ?? new Set<Step>()).add(step);
      }
    }
    return styled;
  }

  #position(node: DomElement): Position {
    this.#counts ??= countAll((node.parent?.children ?? [node]).filter((child) => "attribs" in child));
    const counts = this.#counts.get(node) as Position;
    return { ...counts, previous: this.#previous, earlier: this.#earlier ?? NONE };
  }
}

function countAll(nodes: readonly DomElement[]): Map<DomElement, Omit<Position, "previous" | "earlier">> {
  const [total, seen] = [new Map<string, number>(), new Map<string, number>()];
  for (const { name } of nodes) total.set(name, (total.get(name) ?? 0) + 1);
  return new Map(
    nodes.map((node, i) => {
      const nthOfType = (seen.get(node.name) ?? 0) + 1;
      seen.set(node.name, nthOfType);
      const nthLastOfType = (total.get(node.name) ?? 0) - nthOfType + 1;
      const isEmpty = node.children.every(({ type }) => type === "comment");
      return [node, { nth: i + 1, nthLast: nodes.length - i, nthOfType, nthLastOfType, isEmpty }];
    }),
  );
}
