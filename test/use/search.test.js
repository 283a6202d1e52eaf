import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { search } from "../../src/use/search/search.ts";
import { openDatabase } from "../../src/use/sqlite-engine.ts";
import { catchline } from "../helpers/command.js";
import { git } from "../helpers/git.js";
import { datasetOf, SAMPLE } from "../helpers/sample-dataset.js";
import { scratch } from "../helpers/scratch.js";

const ids = async (...args) => (await search(...args)).map(({ section }) => section);
const indexOf = (directory) => join(dirname(directory), ".catchline/cache/ors/search/index.sqlite");

it("puts names above text, stems, and marks matches", async () => {
  const directory = await datasetOf();
  expect(await search(directory, "lanterns")).toMatchObject([
    { section: "901A.010", citation: "ORS 901A.010", chapter: "901A" },
    { section: "901.070", snippet: expect.stringContaining("shall show a **lantern** kept") },
  ]);
  expect(await ids(directory, "lanterns", { limit: 1 })).toEqual(["901A.010"]);
  expect(await ids(directory, "“child rides”")).toEqual(["901.040"]);
  expect(await ids(directory, '"rides child"')).toEqual([]);
  expect((await search(directory, "penalty"))[0].snippet).toMatch(/^\*\*Penalties\*\*/);
});

it("goes straight to a cited section, and on through renumbering", async () => {
  const directory = await datasetOf();
  for (const words of ["901.040", "Or. Rev. Stat. § 901.040 (1)(a)"])
    expect((await ids(directory, words))[0]).toBe("901.040");
  expect(await ids(directory, "ORS 902.020")).toEqual(["902.020", "901.030", "901A.020"]);
  expect(await ids(directory, "NRS 901.040")).toEqual([]);
});

it("takes anything as words", async () => {
  const directory = await datasetOf();
  for (const words of [
    "",
    '"',
    'a "b',
    "NOT",
    "a OR",
    "name:x",
    "NEAR(",
    "*",
    "^-",
    "a\0b",
    "\ud800a",
    "'; --",
  ])
    await expect(search(directory, words), words).resolves.toBeInstanceOf(Array);
  // As operators, each of these would find the keeper.
  for (const words of ["keeper OR zebra", "keeper NOT zebra", "text:keeper", "kee*"])
    expect(await ids(directory, words), words).toEqual([]);
});

it("reads only the chapters that changed", async () => {
  const directory = await datasetOf();
  await search(directory, "ferry");
  await datasetOf(
    [Buffer.from(SAMPLE[1].toString("latin1").replaceAll("keeper", "warden"), "latin1")],
    dirname(directory),
  );
  rmSync(join(directory, "chapters/901.json"));
  expect(await ids(directory, "warden")).toEqual(["901A.010"]);
  rmSync(join(directory, "chapters"), { recursive: true });
  expect(await ids(directory, "keeper")).toEqual([]);
});

/** The chapters still count as indexed, so only the journal tells that their words are gone. */
async function halfChange(file) {
  const database = await openDatabase(file);
  database.exec("DELETE FROM search");
  database.close();
  writeFileSync(`${file}-journal`, "x");
}

it.each([
  ["damage", (file) => writeFileSync(file, "not a database".repeat(99))],
  ["a dead lock", (file) => mkdirSync(`${file}.lock`)],
  ["a half-written change", halfChange],
])("recovers from %s", async (_, harm) => {
  const directory = await datasetOf();
  await search(directory, "ferry");
  await harm(indexOf(directory));
  expect(await ids(directory, "keeper")).toEqual(["901A.010"]);
});

it("runs twice at once in a fresh clone, and leaves git nothing to add", async () => {
  const directory = await datasetOf();
  const out = dirname(directory);
  rmSync(join(out, ".catchline"), { recursive: true });
  git(out, "init", "--quiet");
  const run = () => catchline(["search", "keeper", "--dataset", directory, "--json"]);
  for (const { stdout } of await Promise.all([run(), run()])) expect(JSON.parse(stdout)).toHaveLength(1);
  expect(git(out, "status", "--porcelain")).not.toContain(".catchline");
});

it("finds the only dataset, and does without a cache that cannot be written", async () => {
  const cwd = scratch({ "catchline.config.json": '{"cache":"file"}', file: "" });
  await datasetOf(SAMPLE, join(cwd, "datasets"));
  const { stdout } = await catchline(["search", "keeper"], { cwd, env: { TMPDIR: scratch() } });
  expect(stdout).toMatch(/^ORS 901A.010 Duty to keep a lantern\n .*\*\*keeper\*\*/);
});
