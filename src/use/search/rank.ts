import { UsageError } from "../../model/errors.js";
import { readCitation, splitChapter, type TypedCitation } from "../lookup/citation.js";
import { type CodeName, isCitedAs } from "../lookup/codes.js";
import type { Database } from "../sqlite-engine.js";

/** Keys of the matching sections: current law first, then those whose name has every word, then by BM25. */
export function matching(database: Database, query: string, limit: number): number[] {
  if (!query) return [];
  const sql = `SELECT key FROM search CROSS JOIN sections ON key = search.rowid WHERE search MATCH ?
    ORDER BY is_current DESC, +key IN (SELECT rowid FROM search WHERE search MATCH ?) DESC,
      bm25(search, 10, 1), chapter, key LIMIT ?`;
  return database.all(sql, [query, `name : (${query})`, limit]).map(({ key }) => Number(key));
}

/** Keys of the section that the words cite, if they do, and then of those that it was renumbered to. */
export function cited(database: Database, words: string, code: CodeName): number[] {
  const citation = citationIn(words);
  if (!citation || (citation.code !== "" && citation.code !== code.source && !isCitedAs(citation.code, code)))
    return [];
  const keys = new Set<number>();
  // A set visits what is added to it, and only once, so a circle of renumberings ends.
  const numbers = new Set([citation.number]);
  for (const number of numbers) {
    const { id, chapter = null } = splitChapter(number);
    const sql = `SELECT key, renumbered_to FROM sections
      WHERE (id = ?1 OR number = ?1) AND (?2 IS NULL OR chapter = ?2 COLLATE NOCASE)
      ORDER BY is_current DESC, chapter, key`;
    for (const { key, renumbered_to } of database.all(sql, [id, chapter])) {
      keys.add(Number(key));
      for (const next of JSON.parse(String(renumbered_to))) numbers.add(next);
    }
  }
  return [...keys];
}

export function citationIn(words: string): TypedCitation | undefined {
  try {
    return readCitation(words);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
