import { join } from "node:path";
import { readIfPresent } from "../disk/read.js";
import { writeAtomically } from "../disk/write.js";

export const ATTRIBUTES_FILE = ".gitattributes";
const RULE = "* -text";

/** The index holds hashes of bytes. The nearest attributes win, so this holds in any repository and clone. */
export function forbidConversion(folder: string): void {
  const path = join(folder, ATTRIBUTES_FILE);
  const lines = readIfPresent(path)?.toString().trimEnd().split(/\r?\n/) ?? [];
  if (!lines.includes(RULE)) writeAtomically(path, `${[...lines, RULE].join("\n")}\n`);
}

/** Undoes a checkout made before conversion was forbidden. Nothing is lost: JSON escapes its own CRs. */
export function restoreLineEndings(folder: string, files: readonly string[]): void {
  for (const file of files) {
    const bytes = readIfPresent(join(folder, file));
    if (bytes?.includes("\r\n")) {
      writeAtomically(join(folder, file), bytes.toString().replaceAll("\r\n", "\n"));
    }
  }
}
