import type { Section } from "../../model/chapter.js";
import { escapeAttribute, escapeText } from "../../read/page/simple-html.js";
import { covers, type Reach, withoutPinpoint } from "../lookup/reach.js";
import { governing, termFinder } from "../lookup/terms.js";
import type { Catalog } from "./catalog.js";

export { sectionHref } from "./catalog.js";

export type TextLinker = (text: string, pinpoint: string) => string;
type LinkSpan = { start: number; end: number; href: string; term?: string };
type Named = Reach & { raw: string };

const NUMBER = /\w+(?:[.:-]\w+)*(?: ?\(\w{1,5}\)(?:\(\w{1,5}\))*)?/g;
const WORD = /[\p{L}\p{N}]/u;

/** Where some words stand whole, so that 901.01 is not found in 901.010. */
function* wholeOccurrences(text: string, words: string): Iterable<number> {
  for (let at = words ? text.indexOf(words) : -1; at >= 0; at = text.indexOf(words, at + words.length)) {
    const after = text.slice(at + words.length, at + words.length + 2);
    if (!WORD.test(text[at - 1] ?? "") && !/^(?:[\p{L}\p{N}]|[.-]\d)/u.test(after)) yield at;
  }
}

/** Links citations, references and, once in a section, each defined term. The page is in `chapters/`. */
export function linkerFor(
  catalog: Catalog,
  chapter: string,
  section: Pick<Section, "id" | "citations" | "references">,
): TextLinker {
  const cited = section.citations.filter(({ kind }) => kind !== "session_law") as Named[];
  const endsOf = ({ target, through }: Reach): string[] => [target, through].flatMap((end) => end ?? []);
  const numbers = new Set(
    cited.flatMap((each) => (isChapter(each) ? [] : endsOf(each).map(withoutPinpoint))),
  );
  const inside = ({ target }: Reach): boolean => target?.startsWith(`${section.id}(`) ?? false;
  const terms = catalog
    .termsIn(chapter)
    .filter(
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
      if (!href || spans.some((span) => span.start < end && start < span.end)) return false;
      return spans.push({ start, end, href, ...(term && { term }) }) > 0;
    };
    const references = (section.references ?? []).filter(
      ({ provision, kind, target }) =>
        provision === pinpoint && /^(?:section|range)$/.test(kind) && target !== section.id,
    );
    const named = [...references, ...cited].sort((a, b) => b.raw.length - a.raw.length);
    for (const each of named) {
      const ends = endsOf(each);
      const isAlone = ends.length === 1 && !named.some((other) => other !== each && other.raw === each.raw);
      for (const at of wholeOccurrences(text, each.raw)) {
        for (const end of ends) {
          const href = isChapter(each) ? catalog.chapterLink(end) : catalog.link(end, chapter);
          const label = /\(([^()]+)\)$/.exec(end)?.[1] ?? end;
          const isNumbered = each.raw.includes(withoutPinpoint(end));
          const spellings = isNumbered ? [end, end.replace("(", " (")] : [`(${label})`, label];
          for (const words of isAlone ? [each.raw] : spellings)
            if ([...wholeOccurrences(each.raw, words)].some((i) => add(at + i, words.length, href))) break;
        }
      }
    }
    // A citation is listed once, however often and in whatever words it recurs.
    for (const { 0: words, index } of numbers.size > 0 ? text.matchAll(NUMBER) : []) {
      const target = words.replace(" ", "");
      if (/[.:-]/.test(target) && numbers.has(withoutPinpoint(target)) && text[index - 1] !== "$")
        add(index, words.length, catalog.link(target, chapter));
    }
    for (const { start, end, definition } of (finder ?? finderAt(pinpoint))(text)) {
      const { provision, chapter: home, term } = definition;
      if (linked.has(definition) || pinpoint === provision || pinpoint.startsWith(`${provision}(`)) continue;
      if (add(start, end - start, catalog.link(provision, home), `“${term}” is defined in ${provision}`))
        linked.add(definition);
    }
    return withLinks(text, spans, chapter);
  };
}

const isChapter = ({ kind }: Reach): boolean => kind.startsWith("chapter");

/** A link from the site's root, as the page of a chapter or a section gives it. Both are one folder down. */
export const fromChapter = (href: string, _chapter?: string): string => `../${href}`;

function withLinks(text: string, spans: LinkSpan[], chapter: string): string {
  let [out, at] = ["", 0];
  for (const { start, end, href, term } of spans.sort((a, b) => a.start - b.start)) {
    const more = term ? ` class="term" title="${escapeAttribute(term)}"` : "";
    out += `${escapeText(text.slice(at, start))}<a href="${escapeAttribute(fromChapter(href, chapter))}"${more}>`;
    out += `${escapeText(text.slice(start, end))}</a>`;
    at = end;
  }
  return out + escapeText(text.slice(at));
}
