import type { CodeName } from "../lookup/codes.js";
import type { Database } from "../sqlite-engine.js";
import type { SearchIndex } from "./find.js";

const NUMBERED = `SELECT key FROM numbers JOIN sections USING (key) WHERE number = ?
  ORDER BY is_current DESC, chapter, key`;
const MATCHING = `SELECT key FROM search CROSS JOIN sections ON key = search.rowid WHERE search MATCH ?
  ORDER BY is_current DESC, +key IN (SELECT rowid FROM search WHERE search MATCH ?) DESC,
    +key IN (SELECT rowid FROM search WHERE search MATCH ?) DESC, bm25(search, 10, 1, 1), chapter, key`;

export function sqliteIndex(database: Database, code: CodeName): SearchIndex {
  const keys = (sql: string, ...values: string[]) => database.all(sql, values).map(({ key }) => Number(key));
  return {
    code,
    numbered: async (key) => keys(NUMBERED, key.replaceAll("\0", "")),
    async matching(phrases) {
      // Inside quotation marks FTS5 has no syntax.
      const query = phrases.map((terms) => `"${terms.join(" ").replaceAll('"', "")}"`).join(" ");
      return keys(MATCHING, query, `{name text} : (${query})`, `name : (${query})`);
    },
    entry: async (key) =>
      JSON.parse(String(database.get("SELECT entry FROM entries WHERE key = ?", key)?.entry)),
  };
}
