import * as fs from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { readDataset, validateDataset } from "../../../src/index.ts";
import { scratch } from "../../helpers/scratch.js";
import { amended, oregon } from "../../helpers/site.js";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});
const { renameSync } = await vi.importActual("node:fs");
const failing = (code, when) =>
  fs.renameSync.mockImplementation((from, to) => {
    if (when(to)) throw Object.assign(new Error(code), { code });
    renameSync(from, to);
  });
const times = (dataset) =>
  [...dataset.chapters()].map(({ sections }) => /at (\w+)/.exec(sections[0].text)[1]);

async function amendedSite() {
  const site = await oregon([901, 902]);
  await site.crawl();
  for (const number of [901, 902]) site.serve(number, amended(number));
  return site;
}

it("gives a reader the dataset that it opened, though a crawl has changed it since", async () => {
  const { crawl, directory } = await amendedSite();
  const opened = readDataset(directory);
  await crawl();
  expect([times(opened), times(readDataset(directory))]).toEqual([
    ["dawn", "dawn"],
    ["dusk", "dusk"],
  ]);
});

it.each([
  ["before the change counts", "journal.json", "dawn"],
  ["while its files are moved in", "902.json", "dusk"],
])("is valid and of one run when the disk fills %s, and the next run finishes it", async (_, file, time) => {
  const { crawl, directory } = await amendedSite();
  failing("ENOSPC", (path) => path.endsWith(file));
  expect((await crawl()).error).toContain("the disk is full");
  expect([validateDataset(directory).problems, times(readDataset(directory))]).toEqual([[], [time, time]]);
  failing("", () => false);
  expect((await crawl()).ok).toBe(true);
  const copy = scratch();
  fs.cpSync(directory, copy, { recursive: true });
  expect([validateDataset(copy).problems, times(readDataset(copy))]).toEqual([[], ["dusk", "dusk"]]);
});

it("tries a rename again that fails for a moment", async () => {
  const { crawl } = await amendedSite();
  let refusals = 3;
  failing("EPERM", (path) => path.endsWith("901.json") && refusals-- > 0);
  expect([(await crawl()).ok, refusals < 0]).toEqual([true, true]);
});

it("names a read-only folder as that", async () => {
  const { crawl } = await amendedSite();
  failing("EROFS", () => true);
  await expect(crawl()).rejects.toThrow("read-only");
  failing("", () => false);
});

it("reads a checkout whose line endings git has changed", async () => {
  const { directory } = await amendedSite();
  const file = join(directory, "chapters/901.json");
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll("\n", "\r\n"));
  expect(times(readDataset(directory))).toEqual(["dawn", "dawn"]);
});

it.each(['{"$schema": "x", "not": {}}', '{"$schema": "x"}', '{"$schema": "x", "type": "array"}'])(
  "finds the schema %s wrong",
  async (schema) => {
    const { directory } = await amendedSite();
    fs.writeFileSync(join(directory, "schema.json"), schema);
    expect(validateDataset(directory).problems).toEqual([expect.stringContaining("schema.json")]);
  },
);
