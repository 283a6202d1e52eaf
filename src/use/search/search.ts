import type { Section } from "../../model/chapter.js";
import { UsageError } from "../../model/errors.js";
import { isDataset, notADataset, readIndex } from "../../store/dataset/read.js";
import { type Findings, find, type Hit } from "./find.js";
import { withIndex } from "./index-file.js";
import { indexFolder } from "./index-folder.js";
import { refresh } from "./refresh.js";
import { sqliteIndex } from "./sqlite-index.js";

export interface SearchResult {
  /** The section's id. */
  section: string;
  /** With the provision, if the words cite one. */
  citation: string;
  status: Section["status"];
  name: string | null;
  /** Plain text, with each match between ** and **. */
  snippet: string;
  /** The snippet is from a note or another printed version. */
  in_notes: boolean;
  chapter: string;
  url: string | null;
}

export interface SearchOptions {
  /** The most results to give; 20 by default. */
  limit?: number | undefined;
  /** The crawl's cache, where the index is kept; by default `.catchline/cache` beside the dataset. */
  cache?: string | undefined;
}

/** The sections of a dataset that hold all the words, or that the words cite, best first. */
export async function search(
  directory: string,
  words: string,
  options: SearchOptions = {},
): Promise<SearchResult[]> {
  return (await searchDataset(directory, words, options)).hits.map(resultOf);
}

/** @internal */
export function resultOf({ entry, citation, snippet, inNotes }: Hit): SearchResult {
  const { id, name, status, chapter, url } = entry;
  return {
    section: id,
    citation,
    name,
    status,
    snippet: snippet.join("**"),
    in_notes: inNotes,
    chapter,
    url,
  };
}

/** @internal */
export async function searchDataset(
  directory: string,
  words: string,
  { limit = 20, offset = 0, cache }: SearchOptions & { offset?: number },
): Promise<Findings> {
  if (!Number.isSafeInteger(limit) || limit < 1) {
    throw new UsageError(`the limit must be a whole number of 1 or more, not ${limit}`);
  }
  if (!isDataset(directory)) throw notADataset(directory);
  const index = readIndex(directory);
  return withIndex(indexFolder(directory, index.source, cache), async (database) => {
    await refresh(database, directory, index);
    return find(sqliteIndex(database, index), words, limit, offset);
  });
}
