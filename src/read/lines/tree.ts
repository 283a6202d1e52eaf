import type { Box } from "../page/box.js";
import type { Paragraph } from "../page/paragraph.js";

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

/** It is in a form that holds no more than a button and its caption. */
export function isInControl(box: Box): boolean {
  return closest(box, ({ tag, first, last }) => tag === "form" && last - first < 2) !== undefined;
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
  uses.forEach((times, className) => {
    for (const token of tokensOf(className)) tokenUses.set(token, (tokenUses.get(token) ?? 0) + times);
  });
  /** By tag and class. Each kind is one string, so that it is hashed once. */
  const kinds = new Map<string, Map<string, string>>();
  const nameOf = ({ tag, className }: Box): string => {
    const shared = tokensOf(className).filter((token) => (tokenUses.get(token) ?? 0) > 1);
    return `${tag}.${shared.join(".")}`;
  };
  return (box) => {
    if (!box) return "";
    const { tag, className } = box;
    if (!className) return tag;
    let byClass = kinds.get(tag);
    if (!byClass) {
      byClass = new Map();
      kinds.set(tag, byClass);
    }
    let kind = byClass.get(className);
    if (!kind) {
      kind = uses.has(className) ? nameOf(box) : tag;
      byClass.set(className, kind);
    }
    return kind;
  };
}

function tokensOf(className: string): string[] {
  return className.split(/[^\S ]| {2}/.test(className) ? /\s+/ : " ");
}
