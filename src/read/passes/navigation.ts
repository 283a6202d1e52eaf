import { groupBy } from "../lines/tally.js";
import { boxAt, closest } from "../lines/tree.js";
import type { Box } from "../page/box.js";
import type { Paragraph } from "../page/paragraph.js";

/** The paragraphs that the site marks as its navigation, banner or footer, unless the marks are plainly wrong. */
export function navigationIn(paragraphs: readonly Paragraph[]): Set<Paragraph> {
  const marked = paragraphs.filter(({ navigation }) => navigation);
  const proseIn = (some: readonly Paragraph[]): number => some.filter(({ text }) => text.length > 160).length;
  // A <nav> or <header> that is never closed holds the law too.
  if (proseIn(marked) > 5 && proseIn(marked) > proseIn(paragraphs) * 0.9) return new Set();
  const edgeOf = (paragraph: Paragraph): Box | undefined =>
    closest(boxAt(paragraph), ({ tag }) => tag === "header" || tag === "footer");
  const edges = new Set(marked.map(edgeOf));
  const kinds = groupBy(edges, (box) => box && `${box.tag}.${box.className} ${box.parent?.className}`);
  // A page has one banner. Headers that come again and again are those of its sections.
  const repeated = new Set([...kinds.values()].filter((boxes) => boxes.length > 2).flat());
  return new Set(marked.filter((paragraph) => !repeated.has(edgeOf(paragraph))));
}
