import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readDataset } from "../../../src/index.ts";
import { exportSqlite } from "../../../src/use/export/sqlite/index.ts";
import { openDatabase } from "../../../src/use/sqlite-engine.ts";
import { datasetOf } from "../../helpers/sample-dataset.js";
import { ROOT, scratch } from "../../helpers/scratch.js";

it("writes related tables that answer the queries in the docs", async () => {
  const file = join(scratch(), "ors.db");
  await exportSqlite(readDataset(await datasetOf()), file);
  const database = await openDatabase(file);
  onTestFinished(() => database.close());
  expect(database.get("PRAGMA integrity_check")).toEqual({ integrity_check: "ok" });
  expect(database.all("PRAGMA foreign_key_check")).toEqual([]);
  expect(database.all("SELECT key FROM sections")).toHaveLength(14);
  for (const table of ["provisions", "definitions"])
    expect(database.get(`SELECT key FROM ${table}`)).not.toBeNull();
  const queries = readFileSync(join(ROOT, "docs/sqlite.md"), "utf8").matchAll(/```sql\n([^`]+)```/g);
  expect([...queries].map(([, sql]) => database.all(sql).map(({ citation }) => citation))).toEqual([
    ["ORS 901.010", "ORS 901A.020"],
    ["ORS 901A.010", "ORS 901.070"],
    ["ORS 901.025", "ORS 902.030"],
  ]);
});

it("searches notes too, after the law", async () => {
  const real = readDataset(await datasetOf());
  const chapter = real.chapter("901");
  chapter.sections[0].notes = [{ label: null, text: "<p>Earshot, earshot.</p>", uncodified: [] }];
  const file = join(scratch(), "ors.db");
  await exportSqlite({ ...real, chapter: (number) => (number === "901" ? chapter : undefined) }, file);
  const database = await openDatabase(file);
  onTestFinished(() => database.close());
  const sql =
    "SELECT id FROM search JOIN sections ON key = search.rowid WHERE search MATCH 'earshot' ORDER BY rank";
  expect(database.all(sql)).toEqual([{ id: "901.020" }, { id: "901.010" }]);
});

it("leaves the old file alone when a chapter cannot be read", async () => {
  const directory = await datasetOf();
  rmSync(join(directory, "chapters/902.json"));
  const folder = scratch({ "ors.db": "old" });
  await expect(exportSqlite(readDataset(directory), join(folder, "ors.db"))).rejects.toThrow(/902/);
  expect(readdirSync(folder)).toEqual(["ors.db"]);
  expect(readFileSync(join(folder, "ors.db"), "utf8")).toBe("old");
});
