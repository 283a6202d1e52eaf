import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { buildProgram } from "../src/app/cli/program.ts";
import * as library from "../src/index.ts";
import * as sequence from "../src/sequence/index.ts";
import * as toolkit from "../src/toolkit.ts";
import { commitFiles, git } from "./helpers/git.js";
import { fixturePath, readJson, scratch } from "./helpers/scratch.js";

const flagsOf = (name) =>
  buildProgram()
    .commands.find((command) => command.name() === name)
    .options.map(({ long }) => long);

// These lists only ever grow.
it.each([
  [
    "catchline",
    Object.keys(library),
    "CatchlineError PageError UsageError annotationsSchema chapterSchema chunksOf datasetAt exportDataset recentChanges search sectionLog crawl defineScraper diff diffChapters indexSchema learn loadScraper parse readDataset redirectsSchema sectionSchema validateDataset",
  ],
  [
    "catchline/sequence",
    Object.keys(sequence),
    "chunkBy chunkWhile firstMatch groupWith groupedReduce matchAll runLengths",
  ],
  [
    "catchline/toolkit",
    Object.keys(toolkit),
    "LONG_DATE PageError Quotation Refusal UsageError boldLead citationFinder comparable compareDecimals compareNumbers defineScraper enclosingTable excerpt historyEntry inRange isLongRule isoDate joinParagraphs linksOf placeOf readPage romanValue sliceParagraph styledUntil titleOf unpadded withoutRepeats",
  ],
  [
    "crawl",
    flagsOf("crawl"),
    "--chapters --out --base-url --delay --timeout --retries --contact --cache --offline --accept --commit --push --name --time-limit --no-commit --no-push --config --json --dry-run --keep-pages",
  ],
  [
    "parse",
    flagsOf("parse"),
    "--scraper --out --accept --workers --name --url --base-url --delay --timeout --retries --contact",
  ],
  ["inspect", flagsOf("inspect"), "--scraper --html --base-url --delay --timeout --retries --contact"],
  [
    "learn",
    flagsOf("learn"),
    "--out --examples --time-limit --name --base-url --delay --timeout --retries --contact",
  ],
  [
    "review",
    flagsOf("review"),
    "--scraper --port --out --fixtures --base-url --delay --timeout --retries --contact",
  ],
  ["pin", flagsOf("pin"), "--scraper --name --fixtures --base-url --delay --timeout --retries --contact"],
  ["check", flagsOf("check"), "--scraper --name --fixtures --approve"],
  ["validate", flagsOf("validate"), "--json"],
  ["search", flagsOf("search"), "--dataset --limit --json"],
  ["diff", flagsOf("diff"), "--json --html --dataset"],
  ["show", flagsOf("show"), "--dataset --on --json --at"],
  ["log", flagsOf("log"), "--dataset --json --all"],
  ["export", flagsOf("export"), "--format --out --all --text-numbers --size --site-url"],
  ["serve", flagsOf("serve"), "--config --host --port --now"],
  ["init", flagsOf("init"), "--source --schedule --contact --package --upgrade --site --keep-pages"],
])("%s keeps its released names", (_, names, released) => {
  expect(names.sort()).toEqual(released.split(" ").sort());
});

it("opens a dataset of format 1, whole", () => {
  const directory = fixturePath("format-1/dataset/ors");
  const dataset = library.readDataset(directory);
  expect(library.validateDataset(directory)).toMatchObject({ valid: true, chapters: 3, sections: 14 });
  expect([
    dataset.chapter("901").sections[4].versions.length,
    dataset.annotations("901").entries.length,
  ]).toEqual([1, 3]);
  expect(dataset.redirects()["902.020"]).toEqual(["901A.020"]);
});

it("rebuilds a dataset from a cache of format 1", async () => {
  const folder = scratch();
  cpSync(fixturePath("format-1/cache"), join(folder, "cache"), { recursive: true });
  const summary = await library.crawl("ors", { out: folder, cache: join(folder, "cache"), offline: true });
  expect(summary).toMatchObject({ ok: true, chapters: { added: 3 }, pages: { from_cache: 5 } });
});

it.each([2, 3])("opens a dataset and a cache of format %i", async (format) => {
  const folder = scratch();
  expect(library.validateDataset(fixturePath(`format-${format}/dataset/ors`))).toMatchObject({
    valid: true,
    chapters: 3,
    sections: 14,
  });
  cpSync(fixturePath(`format-${format}/cache`), join(folder, "cache"), { recursive: true });
  expect(
    await library.crawl("ors", { out: folder, cache: join(folder, "cache"), offline: true }),
  ).toMatchObject({ ok: true, chapters: { added: 3 } });
});

it("accepts format 1 by the exported schemas, and gives its sections the new fields", () => {
  const file = readJson(fixturePath("format-1/dataset/ors/chapters/901.json"));
  expect(library.chapterSchema.parse(file)).toEqual(file);
  const { sections } = library.readDataset(fixturePath("format-1/dataset/ors")).chapter("901");
  expect(sections).toEqual(
    file.sections.map((section) => ({ ...section, url: file.url, references: [], definitions: [] })),
  );
});

it("upgrades a dataset of format 1 without reporting a change of the law", async () => {
  const out = scratch();
  cpSync(fixturePath("format-1/cache"), join(out, "cache"), { recursive: true });
  cpSync(fixturePath("format-1/dataset"), out, { recursive: true });
  git(out, "init", "--quiet");
  commitFiles(out, { ".gitignore": "cache/" }, "Start");
  git(out, "add", "--all");
  commitFiles(out, { "README.md": "Law" }, "Format 1");
  const summary = await library.crawl("ors", { out, cache: join(out, "cache"), offline: true, commit: true });
  // One section has gained a date that the frozen file lacks.
  const dated = [{ number: "901", sections: [{ id: "901.040", change: "corrected" }] }];
  expect(summary).toMatchObject({ ok: true, chapters: { unchanged: 2 }, changes: dated });
  expect(git(out, "log", "-1", "--format=%B")).not.toMatch(/mended|901A|902/);
  expect(readJson(out, "ors/chapters/901.json").format_version).toBe(3);
  expect(library.diff(fixturePath("format-1/dataset/ors"), join(out, "ors")).chapters).toMatchObject(dated);
});
