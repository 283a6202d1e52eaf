import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { validateDataset } from "../../../src/index.ts";
import { contentsOf, fixture } from "../../helpers/scratch.js";
import { amended, ERROR_PAGE, INDEX_PATH, indexPage, oregon } from "../../helpers/site.js";
import { chapterPage, someSections, wordFragment } from "../../helpers/word-page.js";

const all = someSections(8);
const whole = chapterPage(902, all);
const others = chapterPage(
  902,
  all.map(([suffix], i) => [
    suffix.replace(/0$/, "5"),
    `Toll ${i}`,
    `A barge pays ${i} coins at every lock it passes. [2001 c.4 §1]`,
  ]),
);
const massRepeal = chapterPage(
  902,
  all.map((section, i) => (i < 2 ? section : [section[0], "", "[Repealed by 2025 c.1 §1]"])),
);

it.each([
  ["an error page", ERROR_PAGE, "no-sections", false],
  ["an empty page", "", "empty", false],
  ["a PDF", "%PDF-1.7", "not-html", false],
  ["a fragment", wordFragment(["*>902.010 Duty.* Ring. [1999 c.1 §1]"]), "not-a-chapter", false],
  ["annotations", fixture("ors/ano901.html"), "not-a-chapter", false],
  ["another chapter", chapterPage(903, all), "another-chapter", false],
  ["a cut-off page", whole.slice(0, -400), "cut-off", false],
  ["a page that lost its bold", whole.replace(/<\/?b>/g, ""), "no-sections", false],
  ["a server error", 500, "http", false],
  [
    "a page short of its contents list",
    chapterPage(902, all.slice(2), { listed: all }),
    "lost-sections",
    true,
  ],
  ["a page of as many other sections", others, "lost-sections", true],
  [
    "a page that lost a section and its wording",
    chapterPage(902, all.slice(1)).replace(/The keeper.*?dawn\./g, "X"),
    "lost-wording",
    true,
  ],
  ["a mass repeal", massRepeal, "lost-sections", true],
  ["a page that lost its wording", whole.replace(/The keeper.*?dawn\./g, "X"), "lost-wording", true],
  ["a page in garbled characters", whole.replaceAll("§", "Â§"), "garbled-text", true],
  ["a vanished chapter", 404, "vanished", true],
])("holds back %s, and the others go on", async (_, page, code, acceptable) => {
  const { crawl, serve, chapter, directory } = await oregon();
  await crawl();
  const before = chapter(902);
  serve(902, page);
  serve(903, amended(903));
  const summary = await crawl();
  expect(summary).toMatchObject({
    ok: false,
    chapters: { changed: 1, held: 1 },
    held: [{ number: "902", code }],
  });
  expect(chapter(902)).toEqual(before);

  expect(await crawl({ offline: true })).toMatchObject({ ok: true, chapters: { unchanged: 3 } });
  if (typeof page !== "number") expect(readFileSync(summary.held[0].saved)).toEqual(Buffer.from(page));

  expect((await crawl({ accept: "901" })).ok).toBe(false);
  expect((await crawl({ accept: "902" })).ok).toBe(acceptable);
  expect((await crawl()).ok).toBe(acceptable);
  expect(existsSync(join(directory, "chapters/902.json"))).toBe(page !== 404);
  expect(validateDataset(directory).problems).toEqual([]);
});

it("publishes a lone misprint with a warning, and an ordinary repeal", async () => {
  const { crawl, serve, chapter } = await oregon();
  await crawl();
  serve(901, chapterPage(901, all.slice(1), { listed: all }));
  serve(902, chapterPage(902, [["010", "", "[Repealed by 2025 c.1 §1]"], ...all.slice(1)]));
  expect(await crawl()).toMatchObject({ ok: true, audit_warnings: 1, chapters: { changed: 2 } });
  expect(chapter(901).warnings).toMatchObject([{ code: "missing-section", place: "901.010" }]);
});

it.each([[ERROR_PAGE], [404], [indexPage(3).slice(0, -7)]])(
  "leaves the dataset alone when the index is %j",
  async (page) => {
    const { site, crawl, directory } = await oregon();
    await crawl();
    const before = contentsOf(directory);
    site.pages.set(INDEX_PATH, page);
    expect((await crawl()).error).toContain(INDEX_PATH);
    expect(contentsOf(directory)).toEqual(before);
  },
);

it("holds an edition that goes backwards until it is accepted", async () => {
  const { crawl, serve } = await oregon([901]);
  await crawl();
  serve(901, chapterPage(901, all, { edition: 2019 }));
  expect((await crawl()).held).toMatchObject([{ code: "older-edition" }]);
  expect(await crawl({ accept: "901" })).toMatchObject({ ok: true, chapters: { changed: 1 } });
});

it("keeps annotations that vanish or turn into an error page", async () => {
  const { site, crawl, directory } = await oregon([901]);
  const serve = (page) => site.pages.set("/bills_laws/ors/ano901.html", page);
  serve(ERROR_PAGE);
  expect((await crawl()).ok).toBe(true);
  serve(fixture("ors/ano901.html"));
  await crawl();
  const before = contentsOf(directory);
  serve(ERROR_PAGE);
  expect((await crawl()).held).toMatchObject([{ kind: "annotations" }]);
  serve(404);
  expect(await crawl()).toMatchObject({ ok: true, warnings: [expect.stringContaining("vanished")] });
  expect(contentsOf(directory)).toEqual(before);
});

it("stops when the whole site sends error pages, and starts no dataset", async () => {
  const numbers = Array.from({ length: 20 }, (_, i) => 901 + i);
  const { crawl, serve, directory } = await oregon(numbers);
  for (const number of numbers) serve(number, ERROR_PAGE);
  expect((await crawl()).error).toContain("15 pages in a row gave no chapter");
  expect(existsSync(directory)).toBe(false);
});
