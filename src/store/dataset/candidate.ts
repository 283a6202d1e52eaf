import type { Provenance } from "../../model/dataset-index.js";
import { PageError } from "../../model/errors.js";
import type { Extraction } from "../../read/extract/extract.js";
import { contentsFault, type Measure, measure } from "../../read/guards/losses.js";
import { isNotice } from "../../read/guards/notices.js";
import { cutOffFault, isFragment } from "../../read/guards/page.js";
import { type Digest, digestOf } from "./digest.js";
import { documentBytes } from "./document-bytes.js";
import { fingerprintOf, readerOf } from "./provenance.js";

/** A document that is ready to be written if the guards let it. It is plain data, so a worker can send it. */
export interface Candidate {
  bytes: Uint8Array;
  digest: Digest;
  measure: Measure;
  publisher: string | null;
  citeAs?: string | undefined;
  fragment: boolean;
  /** A section reads as an error page. */
  hasNotice: boolean;
  /** How it falls short of its own contents list. */
  shortfall: string | undefined;
  provenance: Provenance;
  /** The decoded pages, where a crawl has them at hand. */
  pages?: readonly string[] | undefined;
  /** The hash of the file that the cache says these very pages last made. */
  lastMade?: string | undefined;
}

export function toCandidate(extraction: Extraction, pages?: readonly string[]): Candidate {
  const { document, scraper } = extraction;
  const cutOff = cutOffFault(extraction);
  if (cutOff) throw cutOff;
  if (document.number === null) {
    throw new PageError("no-number", "the page has no number to name its file by");
  }
  const bytes = documentBytes(document);
  return {
    bytes,
    digest: digestOf(document, document.number, bytes),
    measure: measure(document),
    publisher: scraper.publisher ?? null,
    citeAs: scraper.citeAs,
    fragment: isFragment(extraction),
    hasNotice: document.kind === "chapter" && document.sections.some(isNotice),
    shortfall: contentsFault(extraction)?.message,
    provenance: { pages: fingerprintOf(pages ?? [extraction.page.html]), ...readerOf(scraper) },
    pages,
  };
}
