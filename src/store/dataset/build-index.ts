import type { AnnotationsEntry, ChapterEntry, DatasetIndex, Title } from "../../model/dataset-index.js";
import { titleOf } from "../../model/numbers.js";
import { FORMAT_VERSION } from "../../model/primitives.js";
import type { Digest } from "./digest.js";
import { fileOf } from "./layout.js";

export type IndexHead = Pick<
  DatasetIndex,
  "source" | "publisher" | "cite_as" | "volumes" | "titles" | "lacks"
>;

export function chapterEntry(digest: Digest, titles: readonly Title[]): ChapterEntry {
  const { number, name, edition, url, hash, records, current, warnings } = digest;
  const title_number = titleOf(number, titles)?.number ?? null;
  const counts = { sections: records, current, warnings };
  return { number, name, title_number, edition, url, file: fileOf("chapter", number), hash, counts };
}

export function annotationsEntry({ number, url, hash, records, warnings }: Digest): AnnotationsEntry {
  const counts = { entries: records, warnings };
  return { number, url, file: fileOf("annotations", number), hash, counts };
}

export function buildIndex(
  { source, publisher, cite_as, volumes, titles, lacks }: IndexHead,
  chapters: ChapterEntry[],
  annotations: AnnotationsEntry[],
): DatasetIndex {
  const edition = chapters.reduce((newest, each) => Math.max(newest, each.edition ?? 0), 0) || null;
  const format_version = FORMAT_VERSION;
  return {
    format_version,
    kind: "index",
    source,
    publisher,
    ...(cite_as ? { cite_as } : {}),
    edition,
    volumes,
    titles,
    chapters,
    annotations,
    ...(lacks?.length ? { lacks } : {}),
  };
}
