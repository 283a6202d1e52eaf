import type { Box, Paragraph } from "../../../src/toolkit.js";

/** The innermost element around the wording at an offset. */
export function boxAt({ spans }: Paragraph, offset = 0): Box {
  let found = spans[0];
  for (const span of spans) {
    if (span.at > offset) break;
    found = span;
  }
  return (found as (typeof spans)[number]).box;
}

export function closest(box: Box | null, test: (box: Box) => boolean): Box | undefined {
  for (let at = box; at; at = at.parent) if (test(at)) return at;
  return undefined;
}

export function blockOf(paragraph: Paragraph): Box {
  const box = boxAt(paragraph);
  return closest(box, ({ block }) => block) ?? box;
}

/** The innermost element that holds a paragraph and one further down. */
export function sharedBox(paragraph: Paragraph, later: Paragraph): Box {
  return closest(boxAt(paragraph), ({ last }) => last >= later.index) ?? boxAt(paragraph);
}

/** The outermost element around a paragraph that holds neither of two others, given by index. */
export function ownBox(paragraph: Paragraph, before: number, after: number): Box | undefined {
  let found: Box | undefined;
  for (let at: Box | null = boxAt(paragraph); at && at.first > before && at.last < after; at = at.parent)
    found = at;
  return found;
}

/**
 * Names elements so that those of one kind compare equal. What a class is called means nothing,
 * and one that only a single element has is an id rather than a kind.
 */
export function kindNamer(paragraphs: readonly Paragraph[]): (box: Box | null | undefined) => string {
  const seen = new Set<Box>();
  const uses = new Map<string, number>();
  for (const { spans } of paragraphs) {
    for (const span of spans) {
      for (let at: Box | null = span.box; at && !seen.has(at); at = at.parent) {
        seen.add(at);
        if (at.className) uses.set(at.className, (uses.get(at.className) ?? 0) + 1);
      }
    }
  }
  const tokenUses = new Map<string, number>();
  for (const [className, times] of uses) {
    for (const token of className.split(/\s+/)) tokenUses.set(token, (tokenUses.get(token) ?? 0) + times);
  }
  const kinds = new Map<string, string>();
  for (const className of uses.keys()) {
    const shared = className.split(/\s+/).filter((token) => (tokenUses.get(token) ?? 0) > 1);
    kinds.set(className, `.${shared.join(".")}`);
  }
  return (box) => (box ? box.tag + (kinds.get(box.className) ?? "") : "");
}
