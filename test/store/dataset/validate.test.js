import { rmSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { readDataset, validateDataset } from "../../../src/index.ts";
import { datasetOf } from "../../helpers/sample-dataset.js";
import { contentsOf, readJson, writeFiles } from "../../helpers/scratch.js";
import { chapterPage } from "../../helpers/word-page.js";

const edit = (file, change) => (directory) =>
  writeFiles(directory, { [file]: change(readJson(directory, file)) });
const remove = (file) => (directory) => rmSync(join(directory, file));

it.each([
  [edit("chapters/901.json", (chapter) => chapter), "901.json: it does not match the hash in index.json"],
  [
    edit("chapters/901.json", (chapter) => ({ ...chapter, edition: "new" })),
    "901.json: edition: Invalid input",
  ],
  [edit("chapters/901.json", (chapter) => ({ ...chapter, number: "7" })), "901.json: it holds chapter 7"],
  [edit("annotations/901.json", () => "{"), "901.json: not valid JSON"],
  [remove("chapters/902.json"), "902.json: the index lists it, but it is missing"],
  [edit("index.json", (index) => ({ ...index, annotations: [] })), "901.json: the index does not list it"],
  [
    edit("index.json", (index) => JSON.stringify(index).replace('"current":7', '"current":6')),
    "does not match the counts",
  ],
  [edit("redirects.json", (file) => ({ ...file, redirects: {} })), "redirects.json: it does not match"],
  [remove("schema.json"), "schema.json: no such file"],
  [remove("index.json"), "index.json: no such file"],
])("finds damage %#", async (damage, problem) => {
  const directory = await datasetOf();
  expect(validateDataset(directory)).toEqual({
    valid: true,
    chapters: 3,
    sections: 14,
    warnings: 0,
    problems: [],
  });
  damage(directory);
  expect(validateDataset(directory)).toMatchObject({
    valid: false,
    problems: [expect.stringContaining(problem)],
  });
});

it("will not read a file that differs from its hash", async () => {
  const directory = await datasetOf();
  edit("chapters/901.json", (chapter) => ({ ...chapter, name: "Edited" }))(directory);
  expect(() => readDataset(directory).chapter("901")).toThrow("does not match its hash");
});

it("ships a JSON Schema that every file satisfies and a broken one does not", async () => {
  const { "schema.json": schema, ...files } = contentsOf(await datasetOf());
  // Not by zod, which made it.
  const accepts = new Ajv2020({ validateFormats: false, strictTuples: false }).compile(JSON.parse(schema));
  expect(Object.values(files).map((json) => accepts(JSON.parse(json)))).toEqual(Array(6).fill(true));
  expect(accepts(JSON.parse(files["chapters/901.json"].replace('"label": "(i)"', '"label": 1')))).toBe(false);
});

it("follows split renumberings, and leaves circles out of the redirects", async () => {
  const moves = [
    ["010", "901.020"],
    ["020", "901.010"],
    ["030", "901.040 and 902.010"],
    ["040", "903.010"],
    ["050", "901.050"],
  ];
  const page = chapterPage(
    901,
    moves.map(([number, to]) => [number, "", `[Renumbered ${to}]`]),
  );
  expect(readDataset(await datasetOf([page])).redirects()).toEqual({
    "901.030": ["902.010", "903.010"],
    "901.040": ["903.010"],
  });
});
