import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { expect, it } from "vitest";
import { readDataset } from "../../../src/index.ts";
import { exportParquet } from "../../../src/use/export/parquet.ts";
import { inMemory } from "../../helpers/exported.js";
import { datasetOf } from "../../helpers/sample-dataset.js";
import { scratch } from "../../helpers/scratch.js";

async function written(dataset, options) {
  const path = join(scratch(), "law.parquet");
  await exportParquet(dataset, path, options);
  const file = await asyncBufferFromFile(path);
  return {
    rows: await parquetReadObjects({ file }),
    groups: (await parquetMetadataAsync(file)).row_groups.length,
  };
}

it("writes a row for each current section, or for all", async () => {
  const dataset = readDataset(await datasetOf());
  const sections = [...dataset.chapters()].flatMap((chapter) => chapter.sections);
  const expected = sections.map(({ id, name, status, headings, url }) => ({
    citation: `ORS ${id}`,
    name,
    status,
    headings,
    url,
  }));
  expect((await written(dataset, { all: true })).rows).toMatchObject(expected);
  const { rows } = await written(dataset);
  expect(rows).toMatchObject(expected.filter(({ status }) => status === "current"));
  expect(rows[0].text).toMatch(/^[^<]{20,}$/);
});

it("writes several row groups, or none", async () => {
  const chapter = readDataset(await datasetOf()).chapter("901");
  const texts = [..."abc"].map((letter) => letter.repeat(2_100_000));
  const sections = texts.map((text) => ({
    ...chapter.sections[0],
    status: "current",
    text: `<p>${text}</p>`,
  }));
  const { rows, groups } = await written(inMemory([{ ...chapter, sections }]));
  expect([groups, rows.map(({ text }, i) => text === texts[i])]).toEqual([2, [true, true, true]]);
  expect((await written(inMemory([{ ...chapter, sections: [] }]))).rows).toEqual([]);
});

it("leaves the old file if a chapter cannot be read", async () => {
  const folder = scratch({ "law.parquet": "old" });
  const chapter = () => {
    throw new Error("damaged");
  };
  const file = join(folder, "law.parquet");
  await expect(exportParquet({ ...readDataset(await datasetOf()), chapter }, file)).rejects.toThrow(
    "damaged",
  );
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["law.parquet"], "old"]);
});
