import { statSync } from "node:fs";
import type { Annotations } from "../../model/annotations.js";
import { chapterSchema } from "../../model/chapter.js";
import type { DocumentKind } from "../../model/document.js";
import { UsageError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { withMovesAcross } from "../diff/across-chapters.js";
import { type ChapterDiff, diffChapters, diffFields } from "../diff/chapters.js";
import { annotationFields } from "../diff/fields.js";
import { causeBetween, listedIn, withCause } from "./corrections.js";
import { type Dataset, readDataset, readDatasetFile } from "./read.js";

export interface Diff {
  /** Only those that differ, in order. */
  chapters: ChapterDiff[];
}

/** What changed between two datasets' folders, or between two chapter files. */
export function diff(oldPath: string, newPath: string): Diff {
  const [isFolder, otherIsFolder] = [oldPath, newPath].map((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`${path}: no such file or folder`);
    return stats.isDirectory();
  });
  if (isFolder !== otherIsFolder) {
    throw new UsageError("give two datasets or two chapter files, not one of each");
  }
  const chapters = isFolder
    ? diffFolders(oldPath, newPath)
    : [diffChapters(readDatasetFile(oldPath, chapterSchema), readDatasetFile(newPath, chapterSchema))];
  return { chapters: chapters.filter(({ change }) => change !== "none") };
}

function diffFolders(oldPath: string, newPath: string): ChapterDiff[] {
  const [before, after] = [readDataset(oldPath), readDataset(newPath)];
  const entries = [before, after].flatMap(({ index }) => [...index.chapters, ...index.annotations]);
  const numbers = [...new Set(entries.map(({ number }) => number))].sort(compareNumbers);
  return diffNumbers(before, after, numbers);
}

/** What changed in some chapters, with the sections that went from one to another. */
export function diffNumbers(before: Dataset, after: Dataset, numbers: readonly string[]): ChapterDiff[] {
  return withMovesAcross(
    numbers.map((number) => diffNumber(before, after, number)),
    after.redirects(),
  );
}

/** What changed in one chapter and its annotations. */
export function diffNumber(before: Dataset, after: Dataset, number: string): ChapterDiff {
  const fieldsOf = (annotations?: Annotations) => (annotations ? annotationFields(annotations) : null);
  const causeOf = (kind: DocumentKind) =>
    causeBetween(listedIn(before.index, kind, number), listedIn(after.index, kind, number));
  const chapter = withCause(
    diffChapters(before.chapter(number) ?? null, after.chapter(number) ?? null),
    causeOf("chapter"),
  );
  const annotations = diffFields(fieldsOf(before.annotations(number)), fieldsOf(after.annotations(number)));
  const annotated = withCause<ChapterDiff>({ ...chapter, change: "changed" }, causeOf("annotations")).change;
  const outweighed = annotated === "corrected" ? ["none"] : ["none", "edition", "corrected"];
  const change = annotations.length > 0 && outweighed.includes(chapter.change) ? annotated : chapter.change;
  return { ...chapter, number, change, fields: [...chapter.fields, ...annotations] };
}
