import type { Chapter, Section } from "../../../model/chapter.js";
import type { Warning } from "../../../model/primitives.js";
import type { Provision } from "../../../model/wording.js";
import type { Extraction } from "../../../read/extract/extract.js";
import { type ContentsEntry, excerpt } from "../../../read/extract/reading.js";
import { mayBeSameNumber } from "../caption.js";

/** One page's law, with the headings that the contents pages put over it. */
export interface ChapterPart {
  law: Extraction;
  headings: readonly string[];
}

export function missingFrom(sections: readonly Section[], listed: readonly ContentsEntry[]): ContentsEntry[] {
  const printed = new Set(sections.map(({ number }) => number));
  return listed.filter(
    ({ number }) =>
      !printed.has(number) && !sections.some((section) => mayBeSameNumber(section.number ?? "", number)),
  );
}

const paragraphsIn = (html: string | null): string[] => html?.match(/<p>.*?<\/p>/g) ?? [];

/** One chapter from its pages, in their order, held against the sections that its contents pages list. */
export function mergeChapter(
  pieces: readonly ChapterPart[],
  listed: readonly ContentsEntry[],
  own: { number: string; name: string; url: string | null },
): Extraction {
  const documents = pieces.map(({ law }) => law.document as Chapter);
  const [first] = documents as [Chapter];
  const isOnePage = pieces.length === 1;
  const remarksOn = remarkFinder(documents);
  const ids = new Set<string>();
  const warnings: Warning[] = [];
  const sections = documents.flatMap((document, i) => {
    const { headings } = pieces[i] as ChapterPart;
    const renamed = document.sections.map((section) => {
      const own = isOnePage
        ? section.headings
        : section.headings.filter(
            (heading) =>
              !/^(?:title|chapter)\b/i.test(heading) &&
              !headings.some((each) => isSameHeading(each, heading)),
          );
      return withFreeId({ ...section, headings: [...headings, ...own] }, ids);
    });
    // A paragraph's number means nothing in a file of many pages.
    const placeOf = (place: string): string =>
      renamed[document.sections.findIndex(({ id }) => id === place)]?.id ??
      (renamed.length === 1 ? (renamed[0] as Section).id : place);
    for (const warning of document.warnings)
      warnings.push(
        isOnePage
          ? warning
          : {
              ...warning,
              place: placeOf(warning.place),
              message: document.url ? `${warning.message} (${document.url})` : warning.message,
            },
      );
    if (!isOnePage && renamed[0])
      renamed[0].notes = [
        ...renamed[0].notes,
        ...remarksOn(document).map((text) => ({ label: null, text, uncodified: [] })),
      ];
    return renamed;
  });
  const warned = new Set(warnings.filter(({ code }) => code === "missing-section").map(({ place }) => place));
  for (const { number, name } of missingFrom(sections, listed).filter((each) => !warned.has(each.number)))
    warnings.push({
      code: "missing-section",
      place: number,
      message: `the contents page lists ${number} ${excerpt(name)}, but no such section was found`,
    });

  const notes = [
    ...new Map(documents.flatMap((each) => each.notes).map((note) => [JSON.stringify(note), note])).values(),
  ];
  const document: Chapter = {
    ...first,
    name: own.name || first.name,
    url: own.url,
    front_matter: isOnePage ? first.front_matter : sharedBy(documents.map((each) => each.front_matter)),
    notes: isOnePage ? first.notes : notes.filter(({ text }) => text),
    sections,
    back_matter: isOnePage ? first.back_matter : sharedBy(documents.map((each) => each.back_matter)),
    warnings,
  };
  const { law } = pieces[0] as ChapterPart;
  const contents =
    listed.length > 0 ? listed : law.reading.kind === "annotations" ? undefined : law.reading.contents;
  return {
    ...law,
    document,
    reading: { ...(law.reading.kind === "annotations" ? {} : law.reading), sections: [], contents },
  };
}

function isSameHeading(a: string, b: string): boolean {
  const [x, y] = [a, b].map((text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim(),
  ) as [string, string];
  return `${x} `.startsWith(`${y} `) || `${y} `.startsWith(`${x} `);
}

function sharedBy(matters: readonly (string | null)[]): string | null {
  const [first = [], ...others] = matters.map(paragraphsIn);
  return first.filter((paragraph) => others.some((each) => each.includes(paragraph))).join("") || null;
}

/** A sentence around one section that the other pages lack is a remark on it, and must not be lost. */
function remarkFinder(documents: readonly Chapter[]): (document: Chapter) => string[] {
  const around = ({ front_matter, back_matter }: Chapter): string[] => [
    ...paragraphsIn(front_matter),
    ...paragraphsIn(back_matter),
  ];
  const everywhere = new Set(
    paragraphsIn(
      `${sharedBy(documents.map((each) => each.front_matter))}${sharedBy(documents.map((each) => each.back_matter))}`,
    ),
  );
  return (document) =>
    around(document).filter(
      (html) =>
        !everywhere.has(html) &&
        html.replace(/<a .*?<\/a>|<[^>]*>/g, "").length >= 40 &&
        /[.\])]$/.test(html.replace(/<[^>]*>/g, "")),
    );
}

function withFreeId(section: Section, ids: Set<string>): Section {
  let id = section.id;
  for (let copy = 2; ids.has(id); copy++) id = `${section.id}_${copy}`;
  ids.add(id);
  if (id === section.id) return section;
  const moved = (provisions: readonly Provision[]): Provision[] =>
    provisions.map((each) => ({
      ...each,
      id: each.id && id + each.id.slice(section.id.length),
      provisions: moved(each.provisions),
    }));
  const rebased = <T extends string | null | undefined>(pinpoint: T): T | string =>
    pinpoint === section.id || pinpoint?.startsWith(`${section.id}(`)
      ? id + pinpoint.slice(section.id.length)
      : pinpoint;
  const relinked = <T extends { kind: string; target: string | null; through?: string | null | undefined }>(
    link: T,
  ): T =>
    link.kind === "chapter"
      ? link
      : { ...link, target: rebased(link.target), through: rebased(link.through) };
  return {
    ...section,
    id,
    provisions: moved(section.provisions),
    references: section.references?.map((each) => ({
      ...relinked(each),
      provision: rebased(each.provision),
    })),
    definitions: section.definitions?.map((each) => ({
      ...each,
      provision: rebased(each.provision),
      scope: each.scope.map(relinked),
    })),
    versions: section.versions.map((version) => ({ ...version, provisions: moved(version.provisions) })),
  };
}
