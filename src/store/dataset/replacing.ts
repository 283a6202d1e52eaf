import { documentSchema, type PageDocument } from "../../model/document.js";
import { codeOf, PageError } from "../../model/errors.js";
import { measure, publishedFault } from "../../read/guards/losses.js";
import { isSameLaw } from "../diff/file-change.js";
import type { Candidate } from "./candidate.js";
import { isOlderFormat } from "./migrate.js";
import { decodeFile } from "./read.js";

/** A file that gains the fields of a newer format is written, but is no change of the law. */
export function isOnlyUpgrade(
  old: Buffer | undefined,
  before: PageDocument | undefined,
  bytes: Uint8Array,
): boolean {
  return (
    old !== undefined &&
    before !== undefined &&
    isOlderFormat(old) &&
    isSameLaw(before, decodeFile(bytes, "", documentSchema))
  );
}

export function lossOf(
  { shortfall, fragment, measure: now }: Candidate,
  before?: PageDocument,
): PageError | undefined {
  if (shortfall) return new PageError("lost-sections", shortfall);
  if (!before) return undefined;
  if (fragment && before.kind === "chapter" && before.name !== null) {
    return new PageError("fragment", "it is a fragment, and would replace the whole chapter");
  }
  return publishedFault(measure(before), now);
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
