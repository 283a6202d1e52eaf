import type { Chapter, Section } from "../../../model/chapter.js";
import type { Warning } from "../../../model/primitives.js";
import { missingSheetWarnings } from "../../../read/audit/omissions.js";
import { readsAsLaw, speaksOfTheSite } from "../../../read/audit/prose.js";
import type { Extraction } from "../../../read/extract/extract.js";
import { type ContentsEntry, excerpt } from "../../../read/scraper/reading.js";
import { idChooser, withFreeId } from "./free-id.js";
import { missingFrom } from "./listed.js";
import { type ChapterPart, withoutReprints } from "./reprints.js";

const paragraphsIn = (html: string | null): string[] => html?.match(/<p>.*?<\/p>/g) ?? [];

/** One chapter from its pages, in their order, held against the sections that its contents pages list. */
export function mergeChapter(
  pieces: readonly ChapterPart[],
  listed: readonly ContentsEntry[],
  own: { number: string; name: string; url: string | null; notes: Chapter["notes"] },
): Extraction {
  const once = withoutReprints(pieces);
  const documents = pieces.map(({ law }, i) => ({ ...(law.document as Chapter), sections: once[i] ?? [] }));
  const [first] = documents as [Chapter];
  const isOnePage = pieces.length === 1;
  const remarksOn = remarkFinder(documents);
  const ids = new Set<string>();
  const sheets = new Set(pieces.flatMap(({ law }) => law.page.missingSheets ?? []));
  const warnings: Warning[] = missingSheetWarnings([...sheets]);
  const placed = documents.map((document, i) => {
    const { headings } = pieces[i] as ChapterPart;
    return document.sections.map((section) => {
      const own = isOnePage
        ? section.headings
        : section.headings.filter(
            (heading) =>
              !/^(?:title|chapter)\b/i.test(heading) &&
              !headings.some((each) => isSameHeading(each, heading)),
          );
      return { ...section, headings: [...headings, ...own] };
    });
  });
  const idOf = idChooser(isOnePage ? [] : placed.flat());
  const sections = documents.flatMap((document, i) => {
    const renamed = (placed[i] ?? []).map((section) => withFreeId(section, idOf(section), ids));
    // A paragraph's number means nothing in a file of many pages.
    const placeOf = (place: string): string =>
      renamed[document.sections.findIndex(({ id }) => id === place)]?.id ??
      (renamed.length === 1 ? (renamed[0] as Section).id : place);
    for (const warning of document.warnings.filter(({ code }) => code !== "missing-style-sheet"))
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
    notes: [...own.notes, ...(isOnePage ? first.notes : notes.filter(({ text }) => text))],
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

/** A sentence or a fine around one section, or the line under it, is a remark on it if the other pages lack it. */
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
    around(document).filter((html) => {
      const unlinked = html.replace(/<a .*?<\/a>|<[^>]*>/g, "");
      const isSentence = unlinked.length >= 40 && /[.\])]$/.test(html.replace(/<[^>]*>/g, ""));
      const endsSection =
        document.back_matter?.startsWith(html) && !html.includes("<a ") && !speaksOfTheSite(unlinked);
      return !everywhere.has(html) && (isSentence || endsSection || readsAsLaw(unlinked));
    });
}
