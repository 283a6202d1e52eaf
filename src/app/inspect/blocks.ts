import type { Section } from "../../model/chapter.js";
import { groupWith } from "../../sequence/index.js";
import type { InspectedParagraph, Inspection } from "./inspection.js";

/** A run of paragraphs, and the section that was made from them. The top of the page has none. */
export interface Block {
  paragraphs: readonly InspectedParagraph[];
  section: Section | undefined;
}

const known = new WeakMap<Inspection, Block[]>();

export function blocksOf(inspection: Inspection): Block[] {
  const blocks = known.get(inspection) ?? cut(inspection);
  known.set(inspection, blocks);
  return blocks;
}

function cut({ paragraphs, document }: Inspection): Block[] {
  const sections = new Map(
    document?.kind === "chapter" ? document.sections.map((each) => [each.id, each]) : [],
  );
  // A heading, or a name that stands above its number, goes with the section below it.
  const isAbove = (each: InspectedParagraph | undefined): boolean =>
    each?.role === "heading" ||
    (each?.role === "section" && !each.starts && paragraphs[each.paragraph.index + 1]?.starts !== undefined);
  const opens = (each: InspectedParagraph): boolean =>
    sections.size > 0 &&
    (each.starts !== undefined || isAbove(each)) &&
    !isAbove(paragraphs[each.paragraph.index - 1]);
  return [...groupWith(paragraphs, opens, { keepLeading: true })].map((group) => ({
    paragraphs: group,
    section: sections.get(group.find(({ starts }) => starts)?.starts ?? ""),
  }));
}

export const blockAt = (inspection: Inspection, at: number): Block | undefined =>
  blocksOf(inspection).findLast(({ paragraphs: [first] }) => (first?.paragraph.index ?? 0) <= at);

/** The paragraph that prints its number, or else its first. */
export const startOf = ({ paragraphs }: Block): number =>
  (paragraphs.find(({ starts }) => starts) ?? paragraphs[0])?.paragraph.index ?? 0;

export const titleOf = ({ number, name, id }: Section): string =>
  [number, name].filter(Boolean).join(" ") || id;
