import type { Section } from "../../model/chapter.js";
import { escapeAttribute, escapeText } from "../../read/page/simple-html.js";
import { isChapter, linkPlacer, overlaps, withSpans } from "../lookup/placed-links.js";
import { covers, type Reach } from "../lookup/reach.js";
import { type DefinedTerm, governing, termFinder } from "../lookup/terms.js";
import type { Catalog } from "./catalog.js";

export { sectionHref } from "./catalog.js";

export type TextLinker = (text: string, pinpoint: string) => string;
type LinkSpan = { start: number; end: number; href: string; term?: string };

/** Links citations, references and, once in a section, each defined term. The page is in `chapters/`. */
export function linkerFor(
  catalog: Catalog,
  chapter: string,
  section: Pick<Section, "id" | "citations" | "references">,
  definitions: readonly DefinedTerm[] = catalog.termsIn(chapter),
): TextLinker {
  const references = section.references?.filter(
    ({ kind, target }) => /^(?:section|range)$/.test(kind) && target !== section.id,
  );
  const linksIn = linkPlacer({ citations: section.citations, references }, { bothEnds: true });
  const inside = ({ target }: Reach): boolean => target?.startsWith(`${section.id}(`) ?? false;
  const terms = definitions.filter(
    ({ scope }) => scope.length === 0 || scope.some((s) => inside(s) || covers(s, section.id, chapter)),
  );
  const varies = terms.some(({ scope }) => scope.some(inside));
  const finderAt = (pinpoint: string) => termFinder(governing(terms, pinpoint, chapter));
  const finder = varies ? undefined : finderAt(section.id);
  const linked = new Set<unknown>();

  return (text, pinpoint) => {
    const spans: LinkSpan[] = [];
    const add = (start: number, length: number, href: string | undefined, term?: string): boolean => {
      const end = start + length;
      if (!href || overlaps(spans, { start, end })) return false;
      return spans.push({ start, end, href, ...(term && { term }) }) > 0;
    };
    for (const link of linksIn(text, pinpoint)) {
      if (link.kind === "session_law") continue;
      const href = isChapter(link) ? catalog.chapterLink(link.target) : catalog.link(link.target, chapter);
      add(link.start, link.end - link.start, href);
    }
    for (const { start, end, definition } of (finder ?? finderAt(pinpoint))(text)) {
      const { provision, chapter: home, term } = definition;
      if (linked.has(definition) || pinpoint === provision || pinpoint.startsWith(`${provision}(`)) continue;
      if (add(start, end - start, catalog.link(provision, home), `“${term}” is defined in ${provision}`))
        linked.add(definition);
    }
    return withLinks(text, spans);
  };
}

/** A note is not law, so its terms are not linked. */
export function noteLinker(
  catalog: Catalog,
  chapter: string,
  citations: Section["citations"],
): (text: string) => string {
  const link = linkerFor(catalog, chapter, { id: "", citations }, []);
  return (text) => link(text, "");
}

/** A link is from the site's root, and the page of a chapter or a section is one folder down. */
function withLinks(text: string, spans: LinkSpan[]): string {
  spans.sort((a, b) => a.start - b.start);
  return withSpans(text, spans, escapeText, (words, { href, term }) => {
    const more = term ? ` class="term" title="${escapeAttribute(term)}"` : "";
    return `<a href="${escapeAttribute(`../${href}`)}"${more}>${words}</a>`;
  });
}
