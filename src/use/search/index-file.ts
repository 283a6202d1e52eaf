import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CatchlineError, messageOf } from "../../model/errors.js";
import { acquireLock } from "../../store/disk/lock.js";
import { type Database, openDatabase } from "../sqlite-engine.js";

/** Raise it when the tables, or what goes into them, change. */
const LAYOUT = 3;
/** Long enough for another search to index a large code. */
const PATIENCE_MS = 300_000;
const TABLES = `
CREATE TABLE chapters (number TEXT PRIMARY KEY, hash TEXT NOT NULL);
CREATE TABLE sections (key INTEGER PRIMARY KEY, chapter TEXT NOT NULL, is_current INTEGER);
CREATE TABLE entries (key INTEGER PRIMARY KEY, entry TEXT NOT NULL);
CREATE TABLE numbers (key INTEGER, number TEXT, PRIMARY KEY (key, number)) WITHOUT ROWID;
CREATE INDEX by_chapter ON sections (chapter);
CREATE INDEX by_number ON numbers (number);
-- It is given finished terms, and only splits them at the spaces.
CREATE VIRTUAL TABLE search USING fts5 (
  name, text, notes, content = '', contentless_delete = 1, tokenize = "ascii tokenchars '.$'"
);
PRAGMA user_version = ${LAYOUT};`;

/** Gives a task the index to itself. If SQLite finds fault with the file, the task runs again on a new one. */
export async function withIndex<T>(folder: string, task: (database: Database) => Promise<T>): Promise<T> {
  const file = join(folder, "index.sqlite");
  const lock = await acquireLock(folder, "the search index", PATIENCE_MS);
  try {
    // SQLite's own lock is a folder that outlives a kill. We hold ours, so its owner is dead.
    rmSync(`${file}.lock`, { recursive: true, force: true });
    // With that kind of lock, SQLite does not roll back what a killed process half wrote.
    if (existsSync(`${file}-journal`)) discard(file);
    return await onDatabase(file, task).catch((error) => {
      if (error instanceof CatchlineError) throw error;
      discard(file);
      return onDatabase(file, task);
    });
  } catch (cause) {
    if (cause instanceof CatchlineError) throw cause;
    throw new CatchlineError("unwritable", `cannot build ${file}: ${messageOf(cause)}`, { cause });
  } finally {
    lock.release();
  }
}

async function onDatabase<T>(file: string, task: (database: Database) => Promise<T>): Promise<T> {
  const database = await openDatabase(file);
  try {
    // Otherwise each statement makes and removes the lock folder.
    database.exec("PRAGMA locking_mode = EXCLUSIVE");
    if (database.get("PRAGMA user_version")?.user_version !== LAYOUT) {
      // Over tables of another layout this fails, and so the file is replaced.
      database.exec(`BEGIN; ${TABLES} COMMIT;`);
    }
    return await task(database);
  } finally {
    database.close();
  }
}

function discard(file: string): void {
  for (const ending of ["", "-journal", ".lock"]) rmSync(file + ending, { recursive: true, force: true });
}
