import type { PageDocument } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import type { Extraction } from "../extract/extract.js";

/** The shares of a chapter that may go at once without a person's say. */
const MAY_LOSE = { ofContents: 0.1, ofPublished: 0.25 };
const MAY_GARBLE = 2;

/** What a document holds, as far as the guards compare it. */
export interface Measure {
  /** Sections of any status, or annotation entries. */
  records: number;
  /** The length of each current section's text, by its id. */
  current: Map<string, number>;
  garbled: number;
}

export function measure(document: PageDocument): Measure {
  const sections = document.kind === "chapter" ? document.sections : [];
  return {
    records: document.kind === "chapter" ? sections.length : document.entries.length,
    current: new Map(
      sections.filter(({ status }) => status === "current").map(({ id, text }) => [id, text.length]),
    ),
    garbled: document.warnings.filter(({ code }) => code === "garbled-text").length,
  };
}

/** One loss is a misprint or an ordinary repeal, unless it is all there was. */
function isLarge(lost: number, total: number, share: number): boolean {
  return lost > 0 && (lost === total || (lost > 1 && lost > total * share));
}

export function contentsFault({ document, reading }: Extraction): PageError | undefined {
  if (document.kind !== "chapter" || reading.kind === "annotations") return undefined;
  const missing = document.warnings.filter(({ code }) => code === "missing-section").length;
  const listed = reading.contents?.length ?? document.sections.length + missing;
  if (!isLarge(missing, listed, MAY_LOSE.ofContents)) return undefined;
  return new PageError(
    "lost-sections",
    `${missing} of the ${listed} sections in its contents list were not found`,
  );
}

/** Sections are matched by id, since another page can have as many of them. */
export function publishedFault(before: Measure, now: Measure): PageError | undefined {
  const published = [...before.current];
  const gone = published.filter(([id]) => !now.current.has(id)).length;
  const halved = published.filter(([id, length]) => (now.current.get(id) ?? length) * 2 < length).length;
  const ofPublished = `of the ${published.length} current sections in the published file`;
  if (isLarge(gone, published.length, MAY_LOSE.ofPublished)) {
    return new PageError("lost-sections", `${gone} ${ofPublished} are gone or no longer current`);
  }
  if (isLarge(before.records - now.records, before.records, MAY_LOSE.ofPublished)) {
    return new PageError(
      "lost-sections",
      `it has ${now.records} records, where the published file has ${before.records}`,
    );
  }
  if (halved > 1 && isLarge(halved, published.length, MAY_LOSE.ofPublished)) {
    return new PageError("lost-wording", `${halved} ${ofPublished} have lost over half their wording`);
  }
  if (now.garbled > before.garbled + MAY_GARBLE) {
    return new PageError(
      "garbled-text",
      `it has ${now.garbled} garbled paragraphs, where the published file has ${before.garbled}`,
    );
  }
  return undefined;
}
