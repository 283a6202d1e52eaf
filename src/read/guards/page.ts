import type { DocumentKind } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import type { Extraction } from "../extract/extract.js";
import { excerpt } from "../scraper/reading.js";

function describe({ page }: Extraction): string {
  const opening = page.title || page.paragraphs[0]?.text;
  return opening ? `it reads ${excerpt(opening)}` : "it has no wording";
}

export function isFragment({ reading }: Extraction): boolean {
  return reading.kind !== "annotations" && reading.fragment === true;
}

/** A chapter can be only a note on where its law went, but then all of the page must be accounted for. */
export function refuseEmpty(extraction: Extraction): void {
  const { document, reading } = extraction;
  if (document.kind === "annotations" || document.sections.length > 0) return;
  const isHeaded = Boolean(reading.number) && !isFragment(extraction);
  if (isHeaded && document.notes.length > 0 && document.warnings.length === 0) return;
  const isCutOff = isHeaded && document.warnings.some(({ code }) => code === "cut-off");
  if (isCutOff) throw new PageError("cut-off", "the page is cut off before its first section");
  throw new PageError("no-sections", `no sections were found: ${describe(extraction)}`);
}

/** A server can answer any address with an error page, or with another page. */
export function refuseOtherPage(extraction: Extraction, kind: DocumentKind, number: string): void {
  const { document } = extraction;
  if (document.kind !== kind || isFragment(extraction)) {
    const wanted = kind === "chapter" ? "a chapter" : "a chapter's annotations";
    throw new PageError("not-a-chapter", `the page is not ${wanted}: ${describe(extraction)}`);
  }
  if (document.number !== number) {
    throw new PageError("another-chapter", `the page is chapter ${document.number}, not ${number}`);
  }
}

export function cutOffFault({ document, scraper }: Extraction): PageError | undefined {
  if (scraper.mayOmitClosingTag || !document.warnings.some(({ code }) => code === "cut-off")) {
    return undefined;
  }
  return new PageError("cut-off", "the page is cut off: it opens <html> and never closes it");
}
