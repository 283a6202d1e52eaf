import { isValidChapter } from "../../model/chapter.js";
import { documentSchema, type PageDocument } from "../../model/document.js";
import { describeIssues, PageError } from "../../model/errors.js";
import { chapterNumber, type Warning } from "../../model/primitives.js";
import { auditCharacters } from "../audit/characters.js";
import { auditContents } from "../audit/contents.js";
import { auditDropped } from "../audit/dropped.js";
import { auditWording } from "../audit/lost-wording.js";
import { auditDecimalNumbers, auditEmptySections } from "../audit/numbers.js";
import { auditOmissions, missingSheetWarnings, recordFigures } from "../audit/omissions.js";
import { linkChapter } from "../link/link.js";
import type { Page } from "../page/page.js";
import { baseOf } from "../page/tree/tree.js";
import type { Reading } from "../scraper/reading.js";
import { type ParagraphRole, Roles } from "../scraper/roles.js";
import type { Scraper } from "../scraper/scraper.js";
import { assembleAnnotations, assembleChapter } from "./assemble.js";
import { printedChapter } from "./printed-chapter.js";

export interface ExtractOptions {
  /** Where the page is published. Defaults to where the scraper locates its chapter. */
  url?: string | undefined;
  /** The chapter's number, if the page prints none. */
  number?: string | undefined;
  /** @internal No contents page names its chapter. */
  isLone?: boolean;
}

export interface Extraction {
  scraper: Scraper;
  page: Page;
  reading: Reading;
  roles: readonly (ParagraphRole | undefined)[];
  document: PageDocument;
}

/** Paragraphs in, an audited and valid document out. */
export function extract(page: Page, scraper: Scraper, options: ExtractOptions = {}): Extraction {
  const roles = new Roles(page.paragraphs.length);
  const reading = scraper.read(page, roles.mark);
  roles.fillFrom(reading);
  const named = options.isLone ? withPrintedChapter(reading, page, roles, options.number) : reading;
  const document = assemble(named, page, scraper, options);
  if (document.kind === "chapter" && reading.kind !== "annotations") {
    linkChapter(document, reading, page, scraper);
    recordFigures(document, reading, page, roles.byIndex);
  }
  const extraction = { scraper, page, reading, roles: roles.byIndex, document };
  document.warnings = document.warnings.concat(audit(extraction));

  if (isValidChapter(document)) return extraction;
  const checked = documentSchema.safeParse(document);
  if (!checked.success) {
    throw new PageError("invalid", `the records are not valid: ${describeIssues(checked.error)}`);
  }
  return extraction;
}

/** A number that was given stays, since it names a file, and many pages may print the same chapter. */
function withPrintedChapter(reading: Reading, page: Page, roles: Roles, given: string | undefined): Reading {
  if (reading.kind === "annotations" || reading.number || reading.name !== page.title) return reading;
  const printed = printedChapter(page, roles.byIndex);
  if (!printed) return reading;
  const number = given ?? chapterNumber.safeParse(printed.number).data ?? null;
  return { ...reading, number, name: printed.name ?? page.title };
}

function assemble(reading: Reading, page: Page, scraper: Scraper, options: ExtractOptions): PageDocument {
  const number = reading.number ?? options.number ?? null;
  const link = number === null ? undefined : scraper.locate?.(number);
  const url = options.url ?? (reading.kind === "annotations" ? link?.annotationsUrl : link?.url) ?? null;
  const base = baseOf(page.selection.tree, url);
  const context = { scraper, number, url, base, warnings: [...(reading.warnings ?? [])] };
  return reading.kind === "annotations"
    ? assembleAnnotations(reading, context)
    : assembleChapter(reading, context);
}

function audit({ scraper, page, reading, roles, document }: Extraction): Warning[] {
  const chapter = document.kind === "chapter" ? document : undefined;
  const contents = reading.kind === "annotations" ? [] : (reading.contents ?? []);
  const cutOff = { code: "cut-off", place: "page", message: "the page opens <html> and never closes it" };
  return [
    page.cutOff ? [cutOff] : [],
    missingSheetWarnings(page.missingSheets ?? []),
    page.encoding.doubt ? [{ code: "guessed-encoding", place: "page", message: page.encoding.doubt }] : [],
    chapter ? auditContents(chapter.sections, contents) : [],
    chapter && scraper.decimalNumbers ? auditDecimalNumbers(chapter) : [],
    chapter ? auditEmptySections(chapter) : [],
    auditWording(page, roles, document),
    auditDropped(page, roles, document, contents),
    auditOmissions(page, roles),
    auditCharacters(page.paragraphs.filter(({ index }) => roles[index]?.role !== "navigation")),
  ].flat();
}
