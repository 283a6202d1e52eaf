import type { PageDocument } from "../model/document.js";
import { codeOf, messageOf, PageError } from "../model/errors.js";
import { auditCharacters } from "./audit/characters.js";
import { builtIn, recognise } from "./built-in.js";
import { type Extraction, extract } from "./extract/extract.js";
import { refuseEmpty } from "./guards/page.js";
import { type Page, readPage } from "./page/page.js";
import type { FindStyleSheet } from "./page/saved/unwrap.js";
import type { Scraper } from "./scraper/scraper.js";

export interface ParseOptions {
  /** A built-in scraper's name, or a scraper. By default it is recognised from the content. */
  scraper?: string | Scraper | undefined;
  /** Where the page is published. By default, where the scraper locates its chapter, or the copy was saved from. */
  url?: string | undefined;
  /** The Content-Type header that came with the bytes. */
  contentType?: string | undefined;
  /** The chapter's number, if the page prints none. */
  number?: string | undefined;
  /** Gives the bytes or text of a style sheet that the page links, by its `href`. */
  styleSheet?: FindStyleSheet | undefined;
}

/** One page to its validated and audited document. It throws a `PageError` if the page is unusable. */
export function parse(input: Uint8Array | ArrayBuffer | string, options: ParseOptions = {}): PageDocument {
  return parseInFull(input instanceof ArrayBuffer ? new Uint8Array(input) : input, options).document;
}

/** @internal */
export function parseInFull(input: Uint8Array | string, options: ParseOptions): Extraction {
  const { contentType, styleSheet } = options;
  return extractOrRefuse(readPage(input, { contentType, styleSheet }), options, true);
}

/** @internal */
export function extractOrRefuse(page: Page, options: ParseOptions, isLone = false): Extraction {
  const { scraper = recognise(page).scraper } = options;
  try {
    const extraction = extractSaved(
      page,
      typeof scraper === "string" ? builtIn(scraper) : scraper,
      options,
      isLone,
    );
    refuseEmpty(extraction);
    return extraction;
  } catch (cause) {
    const [garbled] = codeOf(cause) === "no-sections" ? auditCharacters(page.paragraphs) : [];
    if (!garbled) throw cause;
    throw new PageError(
      "no-sections",
      `${messageOf(cause)}; it seems to have been saved in a wrong encoding, as ${garbled.message}`,
      { cause },
    );
  }
}

/**
 * A scraper's own address for a chapter goes before the copy's, which may be a mirror's, so that a
 * saved page gives the record that a crawl would.
 * @internal
 */
export function extractSaved(
  page: Page,
  scraper: Scraper,
  { url, number }: ParseOptions = {},
  isLone = true,
): Extraction {
  return extract(page, scraper, {
    isLone,
    number,
    url: url ?? (scraper.locate ? undefined : page.saved.address),
  });
}
