import type { Database } from "../sqlite-engine.js";

const WORDS = 32;
/** Marks of our own, since the law has asterisks too. */
const [OPEN, CLOSE] = ["\u0002", "\u0003"];

/** One line around the best matches. Without a query, how the section begins. */
export function snippetOf(database: Database, key: number, query: string | undefined): string {
  if (query === undefined) {
    const row = database.get("SELECT substr(text, 1, 2000) AS text FROM search WHERE rowid = ?", key);
    const words = String(row?.text ?? "").split(/\s+/);
    return words.slice(0, WORDS).join(" ") + (words.length > WORDS ? "…" : "");
  }
  const sql = `SELECT highlight(search, 0, ?1, ?2) AS name, snippet(search, 1, ?1, ?2, '…', ${WORDS}) AS text
    FROM search WHERE search MATCH ?3 AND rowid = CAST(?4 AS INTEGER)`;
  const row = database.get(sql, [OPEN, CLOSE, query, key]);
  const text = String(row?.text ?? "");
  const marked = text.includes(OPEN) || !row?.name ? text : `${row.name}. ${text}`;
  return marked.replaceAll(OPEN, "**").replaceAll(CLOSE, "**").replace(/\s+/g, " ").trim();
}
