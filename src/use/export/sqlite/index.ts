import { randomUUID } from "node:crypto";
import { closeSync, existsSync, mkdirSync, openSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Dataset } from "../../../store/dataset/read.js";
import { renamePatiently, writeError } from "../../../store/disk/write.js";
import { type Database, openDatabase, withStatements } from "../../sqlite-engine.js";
import { fillPlaces } from "./places.js";
import { type Insert, insertSection } from "./rows.js";
import { INDEXES, TABLES } from "./tables.js";

/** Writes a dataset as one SQLite database. The file is either as it was or whole, whenever the process stops. */
export async function exportSqlite(dataset: Dataset, file: string): Promise<void> {
  const temporary = join(dirname(file), `.catchline-${randomUUID()}.tmp`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    // Made here so that it has the usual permissions, and so that a fault names its cause.
    closeSync(openSync(temporary, "wx"));
    const database = await openDatabase(temporary);
    try {
      await fill(database, dataset);
    } finally {
      database.close();
    }
    renamePatiently(temporary, file);
  } catch (cause) {
    for (const path of [temporary, `${temporary}.lock`].filter(existsSync)) rmSync(path, { recursive: true });
    throw writeError(file, cause);
  }
}

async function fill(database: Database, dataset: Dataset): Promise<void> {
  // A file that fails is thrown away, so it needs no journal.
  database.exec(
    `PRAGMA journal_mode = OFF; PRAGMA cache_size = -65536; PRAGMA temp_store = MEMORY; BEGIN; ${TABLES}`,
  );
  await withStatements(database, (run) => {
    const statements = new Map<string, string>();
    const insert: Insert = (table, row) => {
      if (!statements.has(table)) {
        const columns = Object.keys(row);
        statements.set(table, `INSERT INTO ${table} (${columns}) VALUES (${columns.map(() => "?")})`);
      }
      return run(statements.get(table) as string, ...Object.values(row));
    };
    const { source, chapters } = dataset.index;
    for (const { number, name, title_number, edition, url } of chapters) {
      insert("chapters", { number, name, source, title_number, edition, url });
      for (const section of dataset.chapter(number)?.sections ?? [])
        insertSection(insert, section, number, dataset.index);
    }
  });
  fillPlaces(database);
  database.exec(`${INDEXES}; COMMIT`);
}
