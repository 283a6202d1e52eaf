import { documentSchema, type PageDocument } from "../../model/document.js";
import { codeOf, PageError } from "../../model/errors.js";
import { measure, publishedFault } from "../../read/guards/losses.js";
import { fileChangeOf, isSameLaw } from "../diff/file-change.js";
import { pairSections } from "../diff/pairs.js";
import type { Candidate } from "./candidate.js";
import { fileOf } from "./layout.js";
import { isOlderFormat } from "./migrate.js";
import { decodeFile } from "./read.js";

/** A file that gains the fields of a newer format is written, but is no change of the law. */
export function isOnlyUpgrade(
  old: Buffer | undefined,
  before: PageDocument | undefined,
  after: PageDocument | undefined,
): boolean {
  return (
    old !== undefined &&
    before !== undefined &&
    after !== undefined &&
    isOlderFormat(old) &&
    isSameLaw(before, after)
  );
}

/** Whether a file is of an older format, and has a document's wording. */
export function isOlderTextOf(document: PageDocument, number: string, old: Buffer): boolean {
  const { kind } = document;
  const before =
    isOlderFormat(old) && unlessDamaged(() => decodeFile(old, fileOf(kind, number), documentSchema));
  if (!before) return false;
  return fileChangeOf({ kind, number }, before, document).sections.every(({ change }) => change === "other");
}

export function lossOf(
  { shortfall, fragment, measure: now, bytes }: Candidate,
  before?: PageDocument,
): PageError | undefined {
  if (shortfall) return new PageError("lost-sections", shortfall);
  if (!before) return undefined;
  if (fragment && before.kind === "chapter" && before.name !== null) {
    return new PageError("fragment", "it is a fragment, and would replace the whole chapter");
  }
  return publishedFault(measure(before), now) && publishedFault(measure(underNewIds(before, bytes)), now);
}

/** A section that has only moved is not lost. */
function underNewIds(before: PageDocument, bytes: Uint8Array): PageDocument {
  const after = decodeFile(bytes, "", documentSchema);
  if (before.kind !== "chapter" || after.kind !== "chapter") return before;
  const heirs = new Map(pairSections(before.sections, after.sections));
  const sections = before.sections.map((old) => ({ ...old, id: heirs.get(old)?.id ?? `gone ${old.id}` }));
  return { ...before, sections };
}

/** A damaged file is replaced by a good one. One of a newer format must not be. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === "invalid") return undefined;
    throw error;
  }
}
