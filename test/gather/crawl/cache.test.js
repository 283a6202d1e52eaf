import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { crawl, loadScraper, validateDataset } from "../../../src/index.ts";
import { contentsOf, readJson, scratch, writeFiles } from "../../helpers/scratch.js";
import { amended, chapterPath, INDEX_PATH, oregon } from "../../helpers/site.js";

it.each([
  [true, { fetched: 0, not_modified: 4 }],
  [false, { fetched: 4, not_modified: 0 }],
])("a second run changes nothing (ETags: %s)", async (etags, pages) => {
  const { crawl, directory, out } = await oregon(undefined, { etags });
  await crawl();
  const before = contentsOf(directory);
  const summary = await crawl();
  expect(summary).toMatchObject({ ok: true, pages, chapters: { unchanged: 3 }, changes: [] });
  expect(contentsOf(directory)).toEqual(before);
  expect(readJson(out, ".catchline/ors/last-run.json")).toEqual(summary);
});

it.each([true, false])(
  "rebuilds the same bytes offline, with no request (index page: %s)",
  async (hasIndex) => {
    const [{ site, crawl, directory }, cache] = [await oregon(), scratch()];
    if (!hasIndex) site.pages.delete(INDEX_PATH);
    await crawl({ cache, chapters: "901-903" });
    const before = contentsOf(directory);
    rmSync(directory, { recursive: true });
    site.requests.length = 0;
    expect(await crawl({ cache, offline: true })).toMatchObject({ ok: true, warnings: [] });
    expect([contentsOf(directory), site.requests]).toEqual([before, []]);
  },
);

it("offline, says what the cache lacks and removes nothing", async () => {
  const { crawl, directory } = await oregon([901]);
  expect((await crawl({ offline: true })).error).toContain("no chapter was found in");
  await crawl();
  const before = contentsOf(directory);
  expect((await crawl({ offline: true, cache: scratch(), accept: "901" })).held).toMatchObject([
    { code: "not-cached" },
  ]);
  expect(contentsOf(directory)).toEqual(before);
});

it("offline, does not roll back what another machine crawled later", async () => {
  const { crawl, serve, chapter } = await oregon([901]);
  await crawl();
  serve(901, amended(901));
  await crawl({ cache: scratch() });
  expect((await crawl({ offline: true })).held).toMatchObject([{ code: "stale-cache" }]);
  expect(chapter(901).sections[0].text).toContain("dusk");
});

it("offline, rolls out a fix to the parser, and does not count as a check of the site", async () => {
  const { site, out, chapter } = await oregon([901]);
  const ors = await loadScraper("ors");
  const faulty = { ...ors, read: (page, mark) => ({ ...ors.read(page, mark), name: "Wrong" }) };
  const { last_success_at } = await crawl(faulty, { out, baseUrl: site.url, delay: 0 });
  expect(await crawl(ors, { out, offline: true })).toMatchObject({
    ok: true,
    last_success_at,
    chapters: { changed: 1 },
  });
  expect(chapter(901).name).toBe("Invented Matters");
});

it("resumes an interrupted crawl, and checks everything in the run after", async () => {
  const { site, crawl, serve, directory } = await oregon();
  const stop = new AbortController();
  serve(903, () => stop.abort());
  expect(await crawl({ signal: stop.signal })).toMatchObject({ ok: false, chapters: { added: 2 }, held: [] });
  expect(validateDataset(directory).valid).toBe(true);
  serve(903, amended(903));
  site.requests.length = 0;
  expect((await crawl()).ok).toBe(true);
  expect(site.paths().filter((path) => path.includes("ors/ors"))).toEqual([chapterPath(903)]);
  expect((await crawl()).pages).toEqual({ fetched: 0, not_modified: 4, from_cache: 0 });
});

it("fetches again what is damaged in the cache, and mends a damaged dataset", async () => {
  const [{ crawl, directory }, cache] = [await oregon(), scratch()];
  await crawl({ cache });
  const before = contentsOf(directory);
  const pages = join(cache, "ors/pages");
  for (const name of readdirSync(pages).filter((each) => /^ors901.*html|^ors902.*json/.test(each))) {
    writeFiles(pages, { [name]: "x" });
  }
  writeFiles(directory, { "chapters/903.json": "{", "index.json": "" });
  expect((await crawl({ cache })).pages).toMatchObject({ fetched: 2, not_modified: 2 });
  expect(contentsOf(directory)).toEqual(before);
});

it("does not bless a chapter that someone edited", async () => {
  const { crawl, chapter, directory } = await oregon();
  await crawl();
  writeFiles(directory, { "chapters/902.json": { ...chapter(902), name: "Edited" } });
  expect((await crawl({ chapters: "901" })).error).toContain("902.json: it was changed by");
  expect(validateDataset(directory).valid).toBe(false);
});

it("does not write over a dataset of a newer format", async () => {
  const { crawl, directory } = await oregon();
  writeFiles(directory, { "index.json": { format_version: 99 } });
  await expect(crawl()).rejects.toThrow("format version 99, which needs a newer catchline");
});

it("refuses a cache inside the dataset", async () => {
  const { crawl, out } = await oregon();
  await expect(crawl({ cache: out })).rejects.toThrow("must lie outside the dataset");
});
