import { join } from "node:path";
import { expect, it } from "vitest";
import { readDataset, validateDataset } from "../../../src/index.ts";
import { catchline } from "../../helpers/command.js";
import { contentsOf, fixture, fixturePath, scratch } from "../../helpers/scratch.js";
import { amended, ERROR_PAGE } from "../../helpers/site.js";
import { chapterPage, someSections } from "../../helpers/word-page.js";

const logOf = ({ stderr }) =>
  stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).msg);

it("prints one page indented, from a file or standard input, and several as JSON Lines", async () => {
  const expected = { status: 0, stdout: fixture("ors/ors901.golden.json").toString(), stderr: "" };
  expect(await catchline(["parse", fixturePath("ors/ors901.html")])).toMatchObject(expected);
  expect(await catchline(["parse", "-"], { input: fixture("ors/ors901.html") })).toMatchObject(expected);
  const { stdout } = await catchline(["parse", fixturePath("ors"), fixturePath("nrs")]);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .map(({ source, kind, number }) => `${source} ${kind} ${number}`),
  ).toEqual([
    "ors annotations 901",
    "ors chapter 901",
    "ors chapter 901A",
    "ors chapter 902",
    "nrs chapter 901",
  ]);
});

it("names each bad page with its cause, and still writes the others", async () => {
  const cwd = scratch({
    "in/a.html": "%PDF-1.7",
    "in/b.html": ERROR_PAGE,
    "in/c.html": amended(901),
    "in/copy.html": amended(901),
    "in/d.html": amended(901, "noon"),
    "in/e.html": amended(902).slice(0, -20),
    "in/more/Kite Act (é).HTM": fixture("auto/act.html"),
    "none/notes.txt": "",
  });
  const result = await catchline(["parse", "in", "gone.html", "none", "--out", "out"], { cwd });
  expect(result.status).toBe(1);
  expect(logOf(result)).toEqual([
    "in/a.html: this is a PDF, not an HTML page. Give the law as an HTML page; convert a PDF or Word file first.",
    expect.stringMatching("^in/b.html: no sections were found"),
    "in/d.html: in/c.html is also ors chapter 901, and reads differently. Leave out one of the two pages, or give each its own --out.",
    expect.stringMatching("^in/e.html: the page is cut off"),
    "gone.html: no such file or folder. Check the path or address, and that the page is whole and may be read.",
    "none: the folder holds no .html, .htm, .mhtml, .mht or .html.gz files. Check the path or address, and that the page is whole and may be read.",
  ]);
  expect(validateDataset(join(cwd, "out/ors"))).toMatchObject({ valid: true, chapters: 1 });
  expect(readDataset(join(cwd, "out/auto")).index.chapters[0].file).toBe("chapters/Kite-Act-e.json");
});

it("prints a cut-off page with its warning, but fails", async () => {
  const { status, stdout } = await catchline(["parse", "-"], { input: amended(901).slice(0, -20) });
  expect([status, JSON.parse(stdout).warnings[0].code]).toEqual([1, "cut-off"]);
});

it("guards a published chapter as a crawl does", async () => {
  const cwd = scratch({ "old.html": amended(901), "new.html": chapterPage(901, someSections(2)) });
  const statusOf = async (...args) => (await catchline(["parse", "--out", "out", ...args], { cwd })).status;
  expect([
    await statusOf("old.html"),
    await statusOf("new.html"),
    await statusOf("new.html", "--accept", "901"),
  ]).toEqual([0, 1, 0]);
});

it("gives the same bytes with any number of workers", async () => {
  const pages = Array.from({ length: 90 }, (_, i) => [
    `in/${i}.html`,
    i === 7 ? ERROR_PAGE : chapterPage(900 + i, someSections(1 + (i % 13))),
  ]);
  const cwd = scratch(Object.fromEntries(pages));
  const outputs = [];
  for (const workers of ["1", "3"]) {
    const printed = await catchline(["parse", "in", "--workers", workers], { cwd });
    await catchline(["parse", "in", "--workers", workers, "--out", workers], { cwd });
    outputs.push([printed.stdout, logOf(printed), contentsOf(join(cwd, workers, "ors"))]);
  }
  expect(Object.keys(outputs[0][2])).toHaveLength(92);
  expect(outputs[1]).toEqual(outputs[0]);
});

it("inspect shows the choices made, the shape, each paragraph's rule and the warnings", async () => {
  const { stdout } = await catchline(["inspect", "-"], { input: amended(901, "\ufffd &#27;[2J") });
  expect(stdout).toMatch(
    /\nEncoding: utf-8 \(the bytes are UTF-8, though the meta tag says windows-1252\)\nScraper: {2}ors \(an Oregon/,
  );
  expect(stdout).toContain("title edition front-matter×2 contents×8 section×8 back-matter");
  expect(stdout).toMatch(/13 {2}section +901\.010 Duty 1\..*\[bold number and name\]/);
  expect(stdout).toMatch(/^Warning: garbled-text\n {2}paragraph 13: /);
  expect(stdout).not.toContain("\x1b");
});

it("inspect shows the paragraphs of a page that gives no records", async () => {
  expect(await catchline(["inspect", "-"], { input: ERROR_PAGE })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Fault: +no sections.*none +Please turn on/s),
  });
});
