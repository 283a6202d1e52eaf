import type { Page } from "../page/page.js";
import type { Paragraph } from "../page/paragraph.js";

/** A heading may link to itself, to give its own address. It would pass for an entry of a contents list. */
export function withoutSelfLinks(paragraphs: readonly Paragraph[], anchors: Page["anchors"]): Paragraph[] {
  return paragraphs.map((paragraph) => {
    const first = paragraph.runs[0];
    const href = first?.style.href;
    if (!first || !href?.startsWith("#") || anchors.get(href.slice(1))?.at !== paragraph.index)
      return paragraph;
    if (!/\p{Nd}/u.test(first.text) || !/[§\p{L}]/u.test(first.text) || first.style.superscript)
      return paragraph;
    const runs = paragraph.runs.map((run) =>
      run.style.href === href ? { ...run, style: { ...run.style, href: null } } : run,
    );
    return { ...paragraph, runs };
  });
}
