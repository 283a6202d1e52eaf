import { FORMAT_VERSION } from "../../model/primitives.js";

type Json = Record<string, unknown>;

/** A file of format 1 as format 2 has it. What the new fields would hold is not known until it is crawled again. */
function fromFormat1(file: Json): Json {
  const migrated = { ...file, format_version: 2 };
  if (file.kind !== "chapter" || !Array.isArray(file.sections)) return migrated;
  const sections = file.sections.map((section: Json) => ({
    ...section,
    url: file.url ?? null,
    references: [],
    definitions: [],
  }));
  return { ...migrated, sections };
}

/** Format 3 only adds optional fields. */
export function migrate(file: Json): Json {
  const second = file.format_version === 1 ? fromFormat1(file) : file;
  return { ...second, format_version: FORMAT_VERSION };
}

export function isOlderFormat(bytes: Uint8Array): boolean {
  return /^\{\s*"format_version": [12],/.test(Buffer.from(bytes.subarray(0, 40)).toString());
}
