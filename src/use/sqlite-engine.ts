import type { Database } from "node-sqlite3-wasm";

export type { Database };

/** SQLite is loaded here alone, and on first use, since compiling it would slow every other command. */
export async function openDatabase(file: string): Promise<Database> {
  const { default: sqlite } = await import("node-sqlite3-wasm");
  return new sqlite.Database(file);
}

type Value = string | number | null;

/** Runs a task whose statements are each prepared once, and freed so that the file can close. */
export async function withStatements(
  database: Database,
  task: (run: (sql: string, ...values: Value[]) => number) => Promise<void> | void,
): Promise<void> {
  const prepared = new Map<string, ReturnType<Database["prepare"]>>();
  try {
    await task((sql, ...values) => {
      const statement = prepared.get(sql) ?? database.prepare(sql);
      prepared.set(sql, statement);
      return Number(statement.run(values).lastInsertRowid);
    });
  } finally {
    for (const statement of prepared.values()) {
      try {
        statement.finalize();
      } catch {
        // It only repeats the error that its last run threw.
      }
    }
  }
}
