import {
  type AnyNode,
  type ChildNode,
  Comment,
  type Element,
  hasChildren,
  isTag,
  isText,
  Text,
} from "domhandler";
import { replaceElement } from "domutils";
import type { ParsedPage } from "../../../read/page/page.js";
import { pageCountIn } from "../links/link-words.js";
import { isPager } from "./pager.js";
import type { PageLinks } from "./rows.js";
import { textOf } from "./text.js";

interface Part {
  parsed: ParsedPage;
  links: PageLinks;
}

const HOLDER = /^(?:html|body|div|main|section|article|center|form|font|table|tbody|tr|td)$/;
const CONTINUED = /[ ,(–—-]*(?:continued|page \d+(?: of \d+)?)\)?$/i;
/** Enough to hold what `CONTINUED` matches. */
const ENDING = 60;

const isHolder = (node: AnyNode | undefined): node is Element =>
  node !== undefined && isTag(node) && HOLDER.test(node.name);

/** The first page with the wording of all, since a section can run from one to the next. It takes their trees apart. */
export function joinPages([first, ...others]: readonly [Part, ...Part[]]): ParsedPage {
  const { tree, source } = first.parsed;
  const joiner = new Joiner(tree.root, removePagers(first));
  for (const other of others) {
    removePagers(other);
    joiner.add(other.parsed.tree.root);
    for (const comment of other.parsed.tree.comments) tree.comments.add(comment);
  }
  return { ...first.parsed, source: { ...source, markup: tree.$.html(), toText: (text) => text } };
}

/** Leaves a comment for each and returns the last, since what follows a pager at the foot is the site's. */
function removePagers({ parsed, links }: Part): Comment | undefined {
  const rows = links.rows.filter(isPager);
  const texts = new Set(rows.map(({ text }) => text.replaceAll(" ", "")));
  const elements = new Set<AnyNode>(rows.flatMap((row) => row.links.map(({ element }) => element)));
  let last: Comment | undefined;
  const visit = (node: ChildNode): void => {
    const text = textOf(node);
    const isCount = isText(node) && text.length < 24 && pageCountIn(text);
    if (elements.has(node) || texts.has(text.replaceAll(" ", "")) || isCount) {
      last = new Comment("pager");
      replaceElement(node, last);
    } else if (hasChildren(node)) node.children.forEach(visit);
  };
  for (const part of parsed.tree.root.children.filter(isTag)) part.children.forEach(visit);
  return last;
}

class Joiner {
  /** Each is found once, though the first page grows. */
  readonly #texts = new Map<AnyNode, string>();
  /** The first page's last pager, and all around it. */
  readonly #aroundPager = new Set<AnyNode>();

  constructor(
    private readonly root: Element,
    pager: AnyNode | undefined,
  ) {
    for (let node: AnyNode | null = pager ?? null; node; node = node.parent) this.#aroundPager.add(node);
  }

  /** Puts what a page does not share with the first after the wording so far. */
  add(root: Element): void {
    let [ours, theirs] = [this.#childrenOf(this.root), this.#childrenOf(root)];
    for (;;) {
      const areAlike = (at: number): boolean =>
        ours.length > 1 && theirs.length > 1 && this.#text(ours.at(at)) === this.#text(theirs.at(at));
      while (areAlike(0)) [ours, theirs] = [ours.slice(1), theirs.slice(1)];
      while (areAlike(-1) && this.#endsInFrame(ours))
        [ours, theirs] = [ours.slice(0, -1), theirs.slice(0, -1)];
      const [a, b] = [ours[0], theirs[0]];
      if (ours.length > 1 || theirs.length > 1 || !isHolder(a) || !isHolder(b) || a.name !== b.name) break;
      [ours, theirs] = [this.#childrenOf(a), this.#childrenOf(b)];
    }
    const [end, from, to] = [ours.at(-1), theirs[0], theirs.at(-1)];
    if (!end || !from?.parent || !to) return;
    const siblings = from.parent.children;
    const added = siblings.slice(siblings.indexOf(from), siblings.indexOf(to) + 1);
    insertAfter(end, [new Text("\n"), ...added]);
    // What holds the wording of two pages is like nothing on a third.
    for (let holder = end.parent; holder; holder = holder.parent) this.#texts.set(holder, "\0");
  }

  /** Two pages may end with the same credit or sentence, which is not the site's. */
  #endsInFrame(nodes: readonly ChildNode[]): boolean {
    const [first, last] = [nodes[0], nodes.at(-1)] as [ChildNode, ChildNode];
    if (isTag(last) && /^(?:footer|nav|aside|address)$/.test(last.name)) return true;
    for (let node = last.prev; node && node !== first; node = node.prev)
      if (this.#aroundPager.has(node)) return true;
    const isLike = (each: AnyNode): boolean =>
      isHolder(each) &&
      isHolder(last) &&
      each.attribs.class === last.attribs.class &&
      each.attribs.id === last.attribs.id;
    return nodes.filter(isLike).length === 1;
  }

  #childrenOf({ children }: Element): ChildNode[] {
    return children.filter(
      (child) => !(isTag(child) && /^(?:head|title)$/.test(child.name)) && this.#text(child) !== "",
    );
  }

  /** Without what tells one page's running head from another's. */
  #text(node: AnyNode | undefined): string {
    if (!node) return "";
    let text = this.#texts.get(node);
    if (text === undefined) {
      const whole = textOf(node);
      text = whole.slice(0, -ENDING) + whole.slice(-ENDING).replace(CONTINUED, "") || whole.slice(0, 1);
      this.#texts.set(node, text);
    }
    return text;
  }
}

/** The library's own moves search the list of children for each node. */
function insertAfter(end: ChildNode, nodes: readonly ChildNode[]): void {
  const { parent } = end;
  if (!parent) return;
  const at = parent.children.lastIndexOf(end) + 1;
  const rest = parent.children.splice(at);
  let prev = end;
  for (const node of [...nodes, ...rest]) {
    prev.next = Object.assign(node, { parent, prev, next: null });
    parent.children.push(node);
    prev = node;
  }
}
