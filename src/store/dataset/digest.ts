import type { DocumentKind, PageDocument } from "../../model/document.js";
import { sha256 } from "../disk/write.js";

/** The little of a document that the index and the redirects need. */
export interface Digest {
  source: string;
  kind: DocumentKind;
  number: string;
  name: string | null;
  edition: number | null;
  url: string | null;
  hash: string;
  warnings: number;
  /** Sections of any status, or annotation entries. */
  records: number;
  current: number;
  /** Those that are taken, as a reserved one is not. */
  ids: string[];
  /** Each renumbered section with its next numbers. */
  moves: [from: string, to: string[]][];
}

export function digestOf(document: PageDocument, number: string, bytes: Uint8Array): Digest {
  const chapter = document.kind === "chapter" ? document : undefined;
  const sections = chapter?.sections ?? [];
  const current = sections.filter(({ status }) => status === "current");
  const inUse = new Set(current.map((each) => each.number));
  // The copy matters: these strings are slices, and each would keep its whole page in memory.
  return structuredClone({
    source: document.source,
    kind: document.kind,
    number,
    name: chapter?.name ?? null,
    edition: chapter?.edition ?? null,
    url: document.url,
    hash: sha256(bytes),
    warnings: document.warnings.length,
    records: document.kind === "chapter" ? sections.length : document.entries.length,
    current: current.length,
    ids: sections.flatMap(({ id, status }) => (status === "reserved" ? [] : id)),
    moves: sections.flatMap(({ number: from, status, renumbered_to: to }): Digest["moves"] =>
      from && status === "renumbered" && to.length > 0 && !inUse.has(from) ? [[from, to]] : [],
    ),
  });
}
