import { UsageError } from "../../model/errors.js";
import { isDataset, notADataset, readIndex } from "../../store/dataset/read.js";
import { citationOf } from "../lookup/codes.js";
import { withIndex } from "./index-file.js";
import { indexFolder } from "./index-folder.js";
import { toQuery } from "./query.js";
import { cited, matching } from "./rank.js";
import { refresh } from "./refresh.js";
import { snippetOf } from "./snippet.js";

export interface SearchResult {
  /** The section's id. */
  section: string;
  citation: string;
  name: string | null;
  /** Plain text, with each match between ** and **. */
  snippet: string;
  chapter: string;
  url: string | null;
}

export interface SearchOptions {
  /** The most results to give; 20 by default. */
  limit?: number | undefined;
  /** The crawl's cache, where the index is kept; by default `.catchline/cache` beside the dataset. */
  cache?: string | undefined;
}

type Row = Pick<SearchResult, "section" | "name" | "chapter" | "url">;
const ROW = `SELECT id AS section, name, chapter, url FROM sections
  CROSS JOIN search ON search.rowid = key WHERE key = ?`;

/** The sections of a dataset that hold all the words, or that the words cite, best first. */
export async function search(
  directory: string,
  words: string,
  options: SearchOptions = {},
): Promise<SearchResult[]> {
  const { limit = 20, cache } = options;
  if (!Number.isSafeInteger(limit) || limit < 1) {
    throw new UsageError(`the limit must be a whole number of 1 or more, not ${limit}`);
  }
  if (!isDataset(directory)) throw notADataset(directory);
  const index = readIndex(directory);
  const query = toQuery(words);
  if (!query) return [];
  return withIndex(indexFolder(directory, index.source, cache), async (database) => {
    await refresh(database, directory, index);
    const direct = cited(database, words, index);
    const keys = new Set([...direct, ...matching(database, query, limit)]);
    return [...keys].slice(0, limit).map((key) => {
      const { section, name, chapter, url } = database.get(ROW, key) as Row;
      const snippet = snippetOf(database, key, direct.includes(key) ? undefined : query);
      return { section, citation: citationOf(index, section), name, snippet, chapter, url };
    });
  });
}
