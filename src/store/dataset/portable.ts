import type { DocumentKind } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import { fileOf } from "./layout.js";

export const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A repository with such a file beside `others` cannot be checked out everywhere. */
export function refuseUnportable(kind: DocumentKind, number: string, others: readonly string[]): void {
  if (WINDOWS_DEVICE.test(number))
    throw new PageError("bad-number", `"${number}" cannot name a file on Windows`);
  const file = fileOf(kind, number);
  const twin =
    /[a-z]/i.test(number) &&
    others.find((other) => other !== file && other.toLowerCase() === file.toLowerCase());
  if (twin)
    throw new PageError("bad-number", `Windows and macOS would take ${file} and ${twin} for one file`);
}
