import type { Chapter } from "../../model/chapter.js";
import type { Scope } from "../../model/links.js";
import { inRange } from "../../model/numbers.js";
import type { Dataset } from "../../store/dataset/read.js";
import { type Citer, citedBy } from "../lookup/cited-by.js";
import { allProvisions } from "../lookup/provisions.js";
import { withoutPinpoint } from "../lookup/reach.js";
import { type DefinedTerm, definitionsOf } from "../lookup/terms.js";

/** A pinpoint is its own anchor. None has a colon, so the page's own ids do. */
export const anchorOf = (id: string): string =>
  id.replace(/[^\w.()-]/gu, (char) => `~${char.codePointAt(0)?.toString(16)}~`);

export const chapterPath = (number: string): string => `chapters/${number}.html`;

/**
 * A section's page, or a provision on it, from the site's root. Every file system takes the name.
 * Sections whose ids differ only in case, or only after 100 characters, share a page.
 */
export function sectionHref(chapter: string, section: string, pinpoint = section): string {
  const name = anchorOf(section.toLowerCase())
    .slice(0, 100)
    .replace(/^(?=\.|(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))/, "~");
  return `chapter-${chapter}/${name}.html${pinpoint === section ? "" : `#${anchorOf(pinpoint)}`}`;
}

/** What one chapter's page must know of the others, learned in one pass that keeps no wording. */
export class Catalog {
  readonly citers: Map<string, Citer[]>;
  readonly #anchors = new Map<string, Set<string>>();
  /** `null` for a number that several chapters use. */
  readonly #homes = new Map<string, string | null>();
  /** The addresses of each chapter's sections. */
  readonly #pages = new Map<string, string[]>();
  readonly #terms = new Map<string, DefinedTerm[]>();

  constructor(dataset: Dataset) {
    const definitions: DefinedTerm[] = [];
    this.citers = citedBy(this.#noting(dataset.chapters(), definitions));
    const order = [...this.#anchors.keys()];
    for (const each of definitions) {
      const reached = [each.chapter ?? "", ...each.scope.flatMap((scope) => this.#reached(scope, order))];
      for (const number of new Set(reached)) this.#terms.get(number)?.push(each);
    }
  }

  *#noting(chapters: Iterable<Chapter>, definitions: DefinedTerm[]): Iterable<Chapter> {
    for (const chapter of chapters) {
      const number = chapter.number ?? "";
      const ids = chapter.sections.flatMap(({ id, provisions }) => [
        id,
        ...allProvisions(provisions).flatMap((each) => each.id || []),
      ]);
      this.#anchors.set(number, new Set(structuredClone(ids)));
      this.#terms.set(number, []);
      this.#pages.set(
        number,
        structuredClone([...new Set(chapter.sections.map(({ id }) => sectionHref(number, id)))]),
      );
      for (const { id } of chapter.sections)
        this.#homes.set(structuredClone(id), this.#homes.has(id) ? null : number);
      definitions.push(...structuredClone(definitionsOf(chapter)));
      yield chapter;
    }
  }

  #reached({ kind, target, through = target }: Scope, order: string[]): string[] {
    if (kind === "code") return order;
    if (kind === "chapter") return [target];
    if (kind === "chapter_range") return order.filter((number) => inRange(number, [target, through]));
    const ends = [target, through].flatMap((end) => this.homeOf(withoutPinpoint(end)) ?? []);
    const places = ends.map((number) => order.indexOf(number));
    return ends.length > 0 ? order.slice(Math.min(...places), Math.max(...places) + 1) : [];
  }

  homeOf(section: string): string | undefined {
    return this.#homes.get(section) ?? undefined;
  }

  /** The definitions that may hold somewhere in a chapter. */
  termsIn(chapter: string): readonly DefinedTerm[] {
    return this.#terms.get(chapter) ?? [];
  }

  sectionPages(chapter: string): readonly string[] {
    return this.#pages.get(chapter) ?? [];
  }

  chapterLink(number: string): string | undefined {
    return this.#anchors.has(number) ? chapterPath(number) : undefined;
  }

  /** From the site's root to a provision, or else to the nearest one around it. `near` is tried first. */
  link(pinpoint: string, near: string | null): string | undefined {
    const section = this.#homes.has(pinpoint) ? pinpoint : withoutPinpoint(pinpoint);
    const chapter = near !== null && this.#anchors.get(near)?.has(section) ? near : this.homeOf(section);
    if (chapter === undefined) return undefined;
    let id = pinpoint;
    while (id !== section && id.includes("(") && !this.#anchors.get(chapter)?.has(id))
      id = id.slice(0, id.lastIndexOf("("));
    return sectionHref(chapter, section, id);
  }
}
