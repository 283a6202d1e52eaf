import { setImmediate as breathe } from "node:timers/promises";
import type { DatasetIndex } from "../../model/dataset-index.js";
import { readDataset } from "../../store/dataset/read.js";
import { type Database, withStatements } from "../sqlite-engine.js";
import { termsOf } from "./terms.js";

/** Brings the index up to the dataset. Only chapters whose hash has changed are read. */
export async function refresh(database: Database, directory: string, index: DatasetIndex): Promise<void> {
  const rows = database.all("SELECT number, hash FROM chapters");
  const held = new Map(rows.map(({ number, hash }) => [String(number), hash]));
  const isHeld = ({ number, hash }: { number: string; hash: string }): boolean => held.get(number) === hash;
  if (held.size === index.chapters.length && index.chapters.every(isHeld)) return;

  const { entryOf, numbersOf } = await import("./entry.js");
  // A crawl may have ended since `index` was read, so the hashes are taken from this one reading.
  const dataset = readDataset(directory);
  const kept = new Set(dataset.index.chapters.filter(isHeld).map(({ number }) => number));
  database.exec("BEGIN");
  await withStatements(database, async (run) => {
    for (const number of held.keys()) {
      if (kept.has(number)) continue;
      for (const rows of ["search WHERE rowid", "entries WHERE key", "numbers WHERE key"])
        run(`DELETE FROM ${rows} IN (SELECT key FROM sections WHERE chapter = ?)`, number);
      run("DELETE FROM sections WHERE chapter = ?", number);
      run("DELETE FROM chapters WHERE number = ?", number);
    }
    for (const { number, hash } of dataset.index.chapters) {
      if (kept.has(number)) continue;
      for (const section of dataset.chapter(number)?.sections ?? []) {
        const entry = entryOf(section, number);
        const key = run(
          "INSERT INTO sections VALUES (NULL, ?, ?)",
          number,
          Number(entry.status === "current"),
        );
        run("INSERT INTO entries VALUES (?, ?)", key, JSON.stringify(entry));
        for (const each of numbersOf(section, number)) run("INSERT INTO numbers VALUES (?, ?)", key, each);
        const columns = [entry.name ?? "", entry.text, entry.notes].map((text) => termsOf(text).join(" "));
        run("INSERT INTO search (rowid, name, text, notes) VALUES (?, ?, ?, ?)", key, ...columns);
      }
      run("INSERT INTO chapters VALUES (?, ?)", number, hash);
      // The lock's heartbeat needs a turn.
      await breathe();
    }
  });
  database.exec("COMMIT");
}
