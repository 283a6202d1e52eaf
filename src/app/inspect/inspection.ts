import type { PageDocument } from "../../model/document.js";
import { codeOf, messageOf } from "../../model/errors.js";
import { recognise } from "../../read/built-in.js";
import { contentsFault } from "../../read/guards/losses.js";
import { cutOffFault, refuseEmpty } from "../../read/guards/page.js";
import type { Encoding } from "../../read/page/encoding/decode.js";
import type { Page } from "../../read/page/page.js";
import type { Paragraph } from "../../read/page/paragraph.js";
import type { Saved } from "../../read/page/saved/unwrap.js";
import { extractSaved } from "../../read/parse.js";
import type { ChapterReading, SectionDraft, WeighedReading } from "../../read/scraper/reading.js";
import type { Refusal } from "../../read/scraper/refusal.js";
import type { Scraper } from "../../read/scraper/scraper.js";

export interface InspectedParagraph {
  paragraph: Paragraph;
  role: string;
  rule: string;
  /** The id of the section that it starts. */
  starts: string | undefined;
}

export interface Inspection {
  saved: Saved;
  encoding: Encoding;
  scraper: { name: string; reason: string };
  paragraphs: InspectedParagraph[];
  document: PageDocument | undefined;
  /** What the document's sections were made from, in their order. */
  drafts: readonly SectionDraft[];
  /** By paragraph: the words that were cut out of it. */
  excused: ReadonlyMap<number, string>;
  /** The readings that the scraper chose among, best first. */
  weighed: readonly WeighedReading[];
  /** No records come of the page. */
  refused: boolean;
  /** Why the page would be refused or held back. */
  fault: { code: string; message: string } | undefined;
}

/** Reads a page as `parse` does, but shows its paragraphs even when no records come of it. */
export function inspect(page: Page, asked: Scraper | undefined): Inspection {
  const { scraper, reason } = asked ? { scraper: asked, reason: "asked for" } : recognise(page);
  const paragraphs = page.paragraphs.map(
    (paragraph): InspectedParagraph => ({
      paragraph,
      role: "none",
      rule: "no rule took it",
      starts: undefined,
    }),
  );
  let document: PageDocument | undefined;
  let fault: Inspection["fault"];
  let chapter: Pick<ChapterReading, "sections" | "excused"> = { sections: [] };
  let weighed: readonly WeighedReading[] = [];
  let refused = true;
  try {
    const extraction = extractSaved(page, scraper);
    const { roles, reading } = extraction;
    document = extraction.document;
    paragraphs.forEach((each, i) => {
      if (roles[i]) Object.assign(each, { role: roles[i].role, rule: roles[i].rule });
    });
    if (reading.kind !== "annotations" && document.kind === "chapter") {
      [chapter, weighed] = [reading, reading.weighed ?? []];
      for (const [i, { leader, body }] of reading.sections.entries()) {
        const first = paragraphs[(leader ?? body[0])?.index ?? -1];
        if (first) first.starts ??= document.sections[i]?.id;
      }
    }
    refuseEmpty(extraction);
    refused = false;
    fault = cutOffFault(extraction) ?? contentsFault(extraction);
  } catch (error) {
    weighed = weighedBy(error) ?? weighed;
    const code = codeOf(error);
    fault = { code, message: `${code === "error" ? "the scraper failed: " : ""}${messageOf(error)}` };
  }
  const { saved, encoding } = page;
  return {
    saved,
    encoding,
    scraper: { name: scraper.name, reason },
    paragraphs,
    document,
    drafts: chapter.sections,
    excused: chapter.excused ?? new Map(),
    weighed,
    refused,
    fault,
  };
}

/** Not by `instanceof`, which every `PageError` would pass, as would none from another copy of the package. */
function weighedBy(error: unknown): readonly WeighedReading[] | undefined {
  return (error as Partial<Refusal> | null)?.weighed;
}
