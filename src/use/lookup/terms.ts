import type { Chapter } from "../../model/chapter.js";
import type { Definition } from "../../model/links.js";
import { covers } from "./reach.js";

export interface DefinedTerm extends Definition {
  chapter: string | null;
}

interface TermUse {
  start: number;
  end: number;
  definition: DefinedTerm;
}

const WIDTHS = ["section", "range", "chapter", "chapter_range", "unstated", "code"];

export function definitionsOf({ number, sections }: Chapter): DefinedTerm[] {
  return sections.flatMap(({ definitions = [] }) =>
    definitions.map((each) => ({ ...each, chapter: number })),
  );
}

/** How wide the scope is by which a definition governs a place; `undefined` if it does not. */
function widthAt(definition: DefinedTerm, pinpoint: string, chapter: string | null): number | undefined {
  // With no stated scope, a term is taken to hold in its own chapter only.
  if (definition.scope.length === 0)
    return definition.chapter === chapter ? WIDTHS.indexOf("unstated") : undefined;
  const widths = definition.scope
    .filter((scope) => covers(scope, pinpoint, chapter))
    .map(({ kind, target }) => (target.includes("(") ? 1 - target.split("(").length : WIDTHS.indexOf(kind)));
  return widths.length > 0 ? Math.min(...widths) : undefined;
}

/** For each term in lower case, the definition that governs a section or a provision. The narrowest scope wins. */
export function governing(
  definitions: Iterable<DefinedTerm>,
  pinpoint: string,
  chapter: string | null,
): Map<string, DefinedTerm> {
  const best = new Map<string, { width: number; definition: DefinedTerm }>();
  for (const definition of definitions) {
    const [width, key] = [widthAt(definition, pinpoint, chapter), definition.term.toLowerCase()];
    const known = best.get(key);
    if (width === undefined || (known && known.width < width)) continue;
    const liesInside = known?.definition.scope.some((outer) =>
      definition.scope.every(
        ({ target, through = target }) => covers(outer, target, chapter) && covers(outer, through, chapter),
      ),
    );
    if (!known || width < known.width || liesInside) best.set(key, { width, definition });
  }
  return new Map([...best].map(([key, { definition }]) => [key, definition]));
}

/** Finds whole terms, in any case and in the plural, the longest first. */
export function termFinder(terms: ReadonlyMap<string, DefinedTerm>): (text: string) => TermUse[] {
  if (terms.size === 0) return () => [];
  const forms = new Map<string, DefinedTerm>();
  for (const [term, definition] of terms)
    for (const plural of [`${term}s`, `${term}es`, term.replace(/y$/, "ies")]) forms.set(plural, definition);
  for (const [term, definition] of terms) forms.set(term, definition);
  const longest = Math.max(...[...terms.keys()].map((term) => term.match(/[\p{L}\p{N}]+/gu)?.length ?? 1));
  return (text) => {
    const words = [...text.matchAll(/[\p{L}\p{N}]+/gu)];
    const uses: TermUse[] = [];
    for (let i = 0; i < words.length; i++) {
      const start = words[i]?.index ?? 0;
      for (let last = Math.min(i + longest, words.length) - 1; last >= i; last--) {
        const end = (words[last]?.index ?? 0) + (words[last]?.[0].length ?? 0);
        const definition = forms.get(text.slice(start, end).toLowerCase());
        if (!definition) continue;
        uses.push({ start, end, definition });
        i = last;
        break;
      }
    }
    return uses;
  };
}
