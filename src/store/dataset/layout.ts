import { join } from "node:path";
import type { DocumentKind } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { CHAPTER_NUMBER } from "../../model/primitives.js";
import { excerpt } from "../../read/scraper/reading.js";
import { listIfPresent } from "../disk/read.js";

export const INDEX_FILE = "index.json";
export const REDIRECTS_FILE = "redirects.json";
export const SCHEMA_FILE = "schema.json";
/** What a crawl from an address learned of the site. */
export const LEARNED_CONFIG_FILE = "config.json";
export const FOLDERS: Record<DocumentKind, string> = { chapter: "chapters", annotations: "annotations" };
export const KINDS: readonly DocumentKind[] = ["chapter", "annotations"];

/** A document's path inside its dataset. Every path made from a page's words is made here. */
export function fileOf(kind: DocumentKind, number: string): string {
  if (!CHAPTER_NUMBER.test(number)) {
    throw new PageError("bad-number", `${excerpt(number)} cannot name a file`);
  }
  return `${FOLDERS[kind]}/${number}.json`;
}

export function documentAt(file: string): { kind: DocumentKind; number: string } | undefined {
  const [, folder, number = ""] = /^(\w+)\/(.+)\.json$/.exec(file) ?? [];
  const kind = KINDS.find((each) => FOLDERS[each] === folder);
  return kind && CHAPTER_NUMBER.test(number) ? { kind, number } : undefined;
}

export function isDatasetFile(file: string): boolean {
  return (
    [INDEX_FILE, REDIRECTS_FILE, SCHEMA_FILE, LEARNED_CONFIG_FILE].includes(file) ||
    documentAt(file) !== undefined
  );
}

/** A page that `--keep-pages` put beside the dataset's files, or its record. */
export function isKeptPage(file: string): boolean {
  return /^pages\/[\w-]+-[0-9a-f]{12}\.(?:html|json)$/.test(file);
}

export function numbersOnDisk(directory: string, kind: DocumentKind): string[] {
  return listIfPresent(join(directory, FOLDERS[kind]))
    .flatMap((name) => documentAt(`${FOLDERS[kind]}/${name}`)?.number ?? [])
    .sort(compareNumbers);
}

/** Locks, run summaries and by default the page cache: all that is not committed. */
export function stateFolder(out: string): string {
  return join(out, ".catchline");
}
