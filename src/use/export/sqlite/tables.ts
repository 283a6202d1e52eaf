/** English stemming, blind to case and accents. Without `M*`, a Hindi word would fall apart at its vowels. */
const TOKENIZER = "porter unicode61 remove_diacritics 2 categories 'L* N* Co M*'";

/** A section's id is unique only in its chapter, so other tables point at its `key`. */
export const TABLES = `
CREATE TABLE chapters (
  number TEXT PRIMARY KEY NOT NULL, name TEXT, source TEXT NOT NULL, title_number TEXT, edition INTEGER, url TEXT
);
CREATE TABLE sections (
  key INTEGER PRIMARY KEY, id TEXT NOT NULL, chapter TEXT NOT NULL REFERENCES chapters (number),
  citation TEXT NOT NULL, number TEXT, name TEXT, status TEXT NOT NULL, place INTEGER,
  headings TEXT NOT NULL, renumbered_to TEXT NOT NULL, operative_from TEXT, operative_until TEXT, url TEXT,
  text TEXT NOT NULL, html TEXT NOT NULL, notes TEXT NOT NULL
);
CREATE TABLE provisions (
  key INTEGER PRIMARY KEY, section INTEGER NOT NULL REFERENCES sections (key),
  parent INTEGER REFERENCES provisions (key), id TEXT, label TEXT, text TEXT NOT NULL
);
CREATE TABLE history (
  key INTEGER PRIMARY KEY, section INTEGER NOT NULL REFERENCES sections (key), action TEXT NOT NULL,
  year INTEGER, special_session INTEGER, law_chapter TEXT, law_sections TEXT NOT NULL,
  other_laws TEXT NOT NULL, numbers TEXT NOT NULL, raw TEXT NOT NULL
);
CREATE TABLE citations (
  key INTEGER PRIMARY KEY, section INTEGER NOT NULL REFERENCES sections (key), provision TEXT,
  origin TEXT NOT NULL, kind TEXT NOT NULL, target TEXT, through TEXT, law_sections TEXT, raw TEXT NOT NULL,
  first_place INTEGER, last_place INTEGER
);
CREATE TABLE definitions (
  key INTEGER PRIMARY KEY, section INTEGER NOT NULL REFERENCES sections (key),
  term TEXT NOT NULL COLLATE NOCASE, provision TEXT NOT NULL, scope TEXT NOT NULL
);
-- Datasette finds a table's full-text index by content="sections", spelled just so.
CREATE VIRTUAL TABLE search USING FTS5 (
  name, text, notes, content="sections", content_rowid="key", tokenize="${TOKENIZER}"
);`;

const INDEXED = {
  sections: ["id", "number", "status", "place"],
  provisions: ["section", "parent", "id"],
  history: ["section", "year"],
  citations: ["section", "target", "first_place, last_place"],
  definitions: ["section", "term"],
};

/** Made once the rows are in, which is quicker than keeping them up row by row. */
export const INDEXES = [
  "CREATE UNIQUE INDEX sections_chapter ON sections (chapter, id)",
  ...Object.entries(INDEXED).flatMap(([table, all]) =>
    all.map((columns) => `CREATE INDEX ${table}_${columns.split(",")[0]} ON ${table} (${columns})`),
  ),
  "INSERT INTO search (search) VALUES ('rebuild')",
  "INSERT INTO search (search, rank) VALUES ('rank', 'bm25(10, 1, 0.01)')",
  "ANALYZE",
].join(";\n");
