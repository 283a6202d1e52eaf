import type { Box, Paragraph } from "../../../src/toolkit.js";

type Span = Paragraph["spans"][number];

/** The innermost element around the wording at an offset. */
export function boxAt({ spans }: Paragraph, offset = 0): Box {
  let i = 0;
  while (i + 1 < spans.length && (spans[i + 1] as Span).at <= offset) i++;
  return (spans[i] as Span).box;
}

export function closest(box: Box | null, test: (box: Box) => boolean): Box | undefined {
  for (let at = box; at; at = at.parent) if (test(at)) return at;
  return undefined;
}

export const hasClass = ({ className }: Box): boolean => className !== "";
export const isBlockOrClassed = ({ block, className }: Box): boolean => block || className !== "";

export function isHeadingTag(tag: string): boolean {
  return tag.length === 2 && /^h\d$/.test(tag);
}

export function blockOf(paragraph: Paragraph): Box {
  const box = boxAt(paragraph);
  let at: Box | null = box;
  while (at && !at.block) at = at.parent;
  return at ?? box;
}

/** The innermost element that holds a paragraph and one further down. */
export function sharedBox(paragraph: Paragraph, later: Paragraph): Box {
  let at: Box | null = boxAt(paragraph);
  while (at && at.last < later.index) at = at.parent;
  return at ?? boxAt(paragraph);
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
  const kinds = new Map<string, { classes: string; byTag: Map<string, string> }>();
  for (const className of uses.keys()) {
    const shared = className.split(/\s+/).filter((token) => (tokenUses.get(token) ?? 0) > 1);
    kinds.set(className, { classes: `.${shared.join(".")}`, byTag: new Map() });
  }
  return (box) => {
    if (!box) return "";
    const kind = box.className ? kinds.get(box.className) : undefined;
    if (!kind) return box.tag;
    // One string for each kind, so that it is hashed once.
    let name = kind.byTag.get(box.tag);
    if (!name) {
      name = box.tag + kind.classes;
      kind.byTag.set(box.tag, name);
    }
    return name;
  };
}
