import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { samplePages } from "../../../fixtures/sample-site.js";
import { readSelection, selects } from "../../../src/gather/crawl/selection.ts";
import { crawl, readDataset, validateDataset } from "../../../src/index.ts";
import { SEEDED } from "../../helpers/records.js";
import { contentsOf, fixture, scratch } from "../../helpers/scratch.js";
import {
  amended,
  chapterPath,
  ERROR_PAGE,
  INDEX_PATH,
  indexPage,
  oregon,
  startSite,
} from "../../helpers/site.js";

const numbersIn = (directory) => readDataset(directory).index.chapters.map(({ number }) => number);

it("crawls the sample Oregon site into chapters, annotations, an index and redirects", async () => {
  const [site, out] = [await startSite(samplePages()), scratch()];
  expect(await crawl("ors", { out, baseUrl: site.url, delay: 0 })).toMatchObject({ ok: true, warnings: [] });
  const [files, dataset] = [contentsOf(join(out, "ors")), readDataset(join(out, "ors"))];
  expect(Object.keys(files).join(" ")).toBe(
    "annotations/901.json chapters/901.json chapters/901A.json chapters/902.json index.json redirects.json schema.json",
  );
  expect(files["chapters/901.json"]).toBe(fixture("ors/ors901.golden.json").toString());
  expect(dataset.index).toMatchObject({
    edition: 2021,
    volumes: [{ number: "30", name: "Invented Matters", chapter_range: ["901", "905"] }],
    titles: [{ number: "90", volume_number: "30", chapter_count: 3 }],
    chapters: [{ title_number: "90", counts: { sections: 9, current: 7, warnings: 0 } }, {}, {}],
  });
  expect(dataset.redirects()).toEqual({
    "901.030": ["901A.020"],
    "902.010": ["901.010"],
    "902.020": ["901A.020"],
  });
  expect(validateDataset(dataset.directory).problems).toEqual([]);
});

it("finds Nevada's chapters by its index, and holds one that is no longer linked", async () => {
  const [site, out] = [await startSite(samplePages()), scratch()];
  const run = () => crawl("nrs", { out, baseUrl: site.url, delay: 0 });
  await run();
  expect(readDataset(join(out, "nrs")).index.chapters).toMatchObject([{ number: "901", title_number: "90" }]);
  site.pages.set("/NRS/", '<a href="NRS-902.html">Chapter 902</a>');
  expect((await run()).held).toMatchObject([
    { number: "902", code: "not-found" },
    { number: "901", code: "vanished" },
  ]);
});

it("probes a range across gaps and letters, and stops when the count is met", async () => {
  const { site, crawl, directory } = await oregon([901, 904, "904A", "904B"]);
  await crawl();
  expect(numbersIn(directory)).toEqual(["901", "904", "904A", "904B"]);
  expect(site.paths().filter((path) => /ors9(?:04C|05|02A)/.test(path))).toEqual([]);
});

it("says when a title's count is not met", async () => {
  const { site, crawl } = await oregon();
  site.pages.set(INDEX_PATH, indexPage(4));
  expect((await crawl()).warnings).toEqual([
    "title 90 (chapters 901-920) should have 4 chapters, but 3 were found",
  ]);
});

it("does not let a bad page hide the chapters after it", async () => {
  const { crawl, serve, directory } = await oregon([901, "901A", 902]);
  serve(901, ERROR_PAGE);
  expect((await crawl()).held).toMatchObject([{ number: "901" }]);
  expect(numbersIn(directory)).toEqual(["901A", "902"]);
});

it("reuses the known list, and probes again only when the count changes", async () => {
  const { site, crawl, serve, directory } = await oregon([901, 905]);
  await crawl();
  site.requests.length = 0;
  await crawl();
  expect(site.paths().filter((path) => path.includes("ors/ors"))).toEqual([901, 905].map(chapterPath));
  serve("901A", amended("901A"));
  site.pages.set(INDEX_PATH, indexPage(3));
  await crawl();
  expect(numbersIn(directory)).toEqual(["901", "901A", "905"]);
});

it("takes gaps in a range as normal, but not a named chapter that is missing", async () => {
  const { site, crawl, directory } = await oregon([901, 903, "903A", 905]);
  site.pages.delete(INDEX_PATH);
  expect((await crawl({ chapters: "901-903, 907,910-911" })).held.map(({ number }) => number)).toEqual([
    "907",
    "910-911",
  ]);
  expect(numbersIn(directory)).toEqual(["901", "903", "903A"]);
});

it("leaves the other chapters and their entries as they were", async () => {
  const { crawl, serve, directory } = await oregon();
  await crawl();
  const [before, entries] = [contentsOf(directory), readDataset(directory).index.chapters];
  for (const number of [901, 902]) serve(number, amended(number));
  await crawl({ chapters: "901" });
  const after = contentsOf(directory);
  expect(Object.keys(after).filter((file) => after[file] !== before[file])).toEqual([
    "chapters/901.json",
    "index.json",
  ]);
  expect(readDataset(directory).index.chapters.slice(1)).toEqual(entries.slice(1));
});

it("reads chapter lists", () => {
  const selection = readSelection("001, 90-92,72a", true);
  expect(["1", "1A", "72", "72A", "91", "92B", "93"].filter((number) => selects(selection, number))).toEqual([
    "1",
    "72A",
    "91",
    "92B",
  ]);
  for (const list of ["", "9-1", "1,,2", "one", "../1", "1-"]) {
    expect(() => readSelection(list, true), list).toThrow(/chapter/);
  }
});

it("either refuses a chapter list or selects both ends of each item", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(..."0129aB,- ./"), maxLength: 9 }),
      fc.boolean(),
      (list, numbersOnly) => {
        let selection;
        try {
          selection = readSelection(list, numbersOnly);
        } catch (error) {
          expect(error.code).toBe("usage");
          return;
        }
        expect(selection.flat().filter((end) => !selects(selection, end) || end.includes("/"))).toEqual([]);
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});
