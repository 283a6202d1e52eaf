import type { AnyNode, Element } from "domhandler";
import { pageCountIn } from "../links/link-words.js";
import { parseMarkup, textOf } from "./markup.js";
import { isPager } from "./pager.js";
import type { PageLinks } from "./rows.js";

const HOLDER = /^(?:html|body|div|main|section|article|center|form|font|table|tbody|tr|td)$/;

const childrenOf = (node: AnyNode): AnyNode[] =>
  "children" in node
    ? node.children.filter(
        (child) => textOf(child) !== "" && !("name" in child && /^(?:head|title)$/.test(child.name)),
      )
    : [];
const isHolder = (node: AnyNode | undefined): node is Element =>
  node !== undefined && "attribs" in node && HOLDER.test(node.name);
const repeatedText = (node: AnyNode | undefined): string | undefined =>
  node && textOf(node).replace(/[ ,(–—-]*(?:continued|page \d+(?: of \d+)?)\)?$/i, "");

/** The markup of one page that holds the wording of all, since a section can run from one to the next. */
export function joinPages(pages: readonly { html: string; links: PageLinks }[]): string {
  return pages.map(withoutPagers).reduce(splice);
}

/** Leaves an empty element for each, since what follows a pager at the foot is the site's. */
function withoutPagers({ html, links }: { html: string; links: PageLinks }): string {
  const texts = new Set(links.rows.filter(isPager).map(({ text }) => text.replaceAll(" ", "")));
  const pagerLinks = new Set<AnyNode>(
    links.rows.filter(isPager).flatMap((row) => row.links.map(({ element }) => element)),
  );
  let [result, from] = ["", 0];
  const visit = (node: AnyNode): void => {
    const text = textOf(node);
    if (
      pagerLinks.has(node) ||
      texts.has(text.replaceAll(" ", "")) ||
      (node.type === "text" && text.length < 24 && pageCountIn(text))
    ) {
      result += `${html.slice(from, node.startIndex ?? from)}<!--pager-->`;
      from = (node.endIndex ?? from) + 1;
    } else if ("children" in node) {
      node.children.forEach(visit);
    }
  };
  links.document.children.forEach(visit);
  return result + html.slice(from);
}

/** Puts what the second page does not share with the first after the first's own wording. */
function splice(first: string, second: string): string {
  let [ours, theirs] = [childrenOf(parseMarkup(first)), childrenOf(parseMarkup(second))];
  const pagerAt = first.lastIndexOf("<!--pager-->");
  // Two pages may end with the same credit or sentence, which is not the site's.
  const isFrame = (node: AnyNode): boolean =>
    ("name" in node && /^(?:footer|nav|aside|address)$/.test(node.name)) ||
    ((node.startIndex ?? 0) > pagerAt && ours.some((each) => (each.endIndex ?? 0) < pagerAt)) ||
    (isHolder(node) &&
      ours.filter(
        (each) =>
          isHolder(each) && each.attribs.class === node.attribs.class && each.attribs.id === node.attribs.id,
      ).length === 1);
  for (;;) {
    while (ours.length > 1 && theirs.length > 1 && repeatedText(ours[0]) === repeatedText(theirs[0]))
      [ours, theirs] = [ours.slice(1), theirs.slice(1)];
    const shared = (): boolean =>
      repeatedText(ours.at(-1)) === repeatedText(theirs.at(-1)) && isFrame(ours.at(-1) as AnyNode);
    while (ours.length > 1 && theirs.length > 1 && shared())
      [ours, theirs] = [ours.slice(0, -1), theirs.slice(0, -1)];
    const [a, b] = [ours[0], theirs[0]];
    if (ours.length > 1 || theirs.length > 1 || !isHolder(a) || !isHolder(b) || a.name !== b.name) break;
    [ours, theirs] = [childrenOf(a), childrenOf(b)];
  }
  const end = (ours.at(-1)?.endIndex ?? first.length - 1) + 1;
  const added = second.slice(theirs[0]?.startIndex ?? 0, (theirs.at(-1)?.endIndex ?? -1) + 1);
  return `${first.slice(0, end)}\n${added}${first.slice(end)}`;
}
