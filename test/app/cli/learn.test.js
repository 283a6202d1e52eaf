import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { catchline } from "../../helpers/command.js";
import { contentsOf, fixture, ROOT, readJson, scratch, writeFiles } from "../../helpers/scratch.js";
import { chapter, chapters, town } from "../../helpers/town-site.js";
import { notesOf } from "../../helpers/unknown-page.js";

const [EXAMPLE] = readJson(ROOT, "docs/examples/harbor-examples.json").examples;

function harbor(...examples) {
  const cwd = scratch({
    "chapter-1.html": fixture("harbor/chapter-1.html"),
    "chapter-2.html": fixture("harbor/chapter-2.html"),
    "examples.json": { examples },
  });
  const run = (...args) => catchline(args, { cwd });
  const learn = (...args) => run("learn", "--out", "harbor.json", ...args);
  return {
    cwd,
    learn,
    correct: () => learn("chapter-1.html", "--examples", "examples.json"),
    recipe: () => readJson(cwd, "harbor.json"),
    read: async (page) => JSON.parse((await run("parse", page, "--scraper", "harbor.json")).stdout),
  };
}

async function expectExact({ read }) {
  const { sections, warnings } = await read("chapter-2.html");
  expect([warnings, sections.map(({ number }) => number)]).toEqual([[], ["2-1", "2-2", "2-3"]]);
  expect([sections[0].provisions.map(({ text }) => text), notesOf(sections[0])]).toEqual([
    ["A net may be dried on the sea wall if it leaves the footpath clear."],
    ["Visitors often ask about this at the harbor office."],
  ]);
  expect(sections[0].history).toHaveLength(1);
}

describe("learn from saved pages", () => {
  it("writes a short recipe, the same bytes in any folder, order or run", async () => {
    const [one, other] = [harbor(), harbor()];
    const { status, stdout } = await one.learn("chapter-1.html", "chapter-2.html");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/6 sections on 2 pages.*starts a section/s)]);
    expect(await one.read("chapter-2.html")).toMatchObject({ number: "2", name: "Nets" });
    expect(one.recipe().rules.length).toBeLessThan(15);
    for (const _ of [1, 2]) {
      await other.learn("chapter-2.html", "chapter-1.html");
      expect(contentsOf(other.cwd)).toEqual(contentsOf(one.cwd));
    }
  });

  it("carries an example over to a page that it never saw, and to later learning", async () => {
    const site = harbor(EXAMPLE);
    expect((await site.correct()).status).toBe(0);
    expect(JSON.stringify(site.recipe().rules)).not.toMatch(/1-1|Mooring|Visitors|chapter-1/);
    await expectExact(site);
    expect((await site.learn("chapter-2.html")).status).toBe(0);
    expect(site.recipe().examples).toEqual([EXAMPLE]);
    await expectExact(site);
  });

  it("keeps a person's rules and keys", async () => {
    const site = harbor();
    await site.learn(".");
    const own = [
      { is: "note", in: "aside", why: "the clerk's tips" },
      { is: "furniture", element: ".tool" },
    ];
    const before = site.recipe();
    writeFiles(site.cwd, {
      "harbor.json": { ...before, publisher: "Harbor", rules: [...own, ...before.rules] },
    });
    await site.learn(".");
    expect(site.recipe()).toMatchObject({ publisher: "Harbor", rules: expect.arrayContaining(own) });
    await expectExact(site);
  });

  it("learns from the patterns of a config with no rules, and keeps its other keys", async () => {
    const site = harbor();
    const kept = { name: "port", publisher: "Harbor", labels: ["(a)"] };
    writeFiles(site.cwd, {
      "harbor.json": { ...kept, skip: ["^Draft"], note: "^(Visitors|The office|Most)" },
    });
    await site.learn(".");
    expect(site.recipe()).toMatchObject(kept);
    expect(site.recipe().rules[0]).toEqual({ is: "furniture", text: "^Draft" });
    expect((await site.read("chapter-2.html")).sections[0].notes).toHaveLength(1);
  });

  it.each([
    ["wording", { law: "A barge may be sunk." }, "1-1"],
    ["credit", { credit: "(Act 9 of 1850)" }, "1-1"],
    ["page", { page: "chapter-9.html" }, "1-1"],
    ["shape", { law: undefined }, "law"],
  ])("exits with 2 and writes nothing if an example's %s is wrong", async (_, fault, named) => {
    const site = harbor({ ...EXAMPLE, ...fault });
    expect(await site.correct()).toMatchObject({ status: 2, stderr: expect.stringContaining(named) });
    expect(existsSync(join(site.cwd, "harbor.json"))).toBe(false);
  });

  it("exits with 1 and writes the best recipe if no rule can meet an example", async () => {
    const site = harbor(EXAMPLE);
    writeFiles(site.cwd, {
      "harbor.json": {
        name: "harbor",
        rules: [
          { is: "leader", label: "Section" },
          { is: "furniture", in: "aside" },
        ],
      },
    });
    expect(await site.correct()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/example 1-1 .* is not met/),
    });
    expect(site.recipe().examples).toEqual([EXAMPLE]);
    expect((await site.read("chapter-2.html")).sections).toHaveLength(3);
  });

  it("writes what it knows when the time is up, and says so", async () => {
    const site = harbor();
    const { status, stdout } = await site.learn(".", "--time-limit", "0.0000001");
    expect([status, stdout]).toEqual([0, expect.stringContaining("the time limit was reached")]);
    expect((await site.read("chapter-2.html")).sections).toHaveLength(3);
  });

  it("names a person's slow pattern", async () => {
    const site = harbor();
    const rules = [
      { is: "note", text: "^(.+)+!$" },
      { is: "leader", label: "Section" },
    ];
    writeFiles(site.cwd, { "harbor.json": { name: "harbor", rules } });
    expect(await site.learn(".")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("rule 1 (note) was stopped"),
    });
    expect(site.recipe().rules).toEqual(rules);
  });

  it("refuses a built-in scraper's name, under which no recipe loads", async () => {
    expect(await harbor().learn(".", "--name", "ors")).toMatchObject({ status: 2, stdout: "" });
  });

  it("does not write over an examples file", async () => {
    const site = harbor(EXAMPLE);
    const before = contentsOf(site.cwd);
    expect((await site.learn(".", "--out", "examples.json")).status).toBe(2);
    expect(contentsOf(site.cwd)).toEqual(before);
  });
});

describe("a site", () => {
  const TIP = "<aside>Ringers often ask the clerk about this.</aside>";
  const start = (tail) =>
    town({
      "": chapters(1, 2, 3),
      ...Object.fromEntries([1, 2, 3].map((c) => [`ch${c}.html`, chapter(c, [1, 2, 3], tail)])),
    });

  it("has its rules saved by a first crawl, and a second changes nothing", async () => {
    const site = await start();
    await site.crawl();
    expect(readJson(site.out, "town/config.json").rules).toContainEqual(
      expect.objectContaining({ is: "leader" }),
    );
    const before = contentsOf(join(site.out, "town"));
    expect((await site.crawl()).ok).toBe(true);
    expect(contentsOf(join(site.out, "town"))).toEqual(before);
  });

  it("keeps a config with no rules", async () => {
    const site = await start();
    await site.crawl();
    const { rules, passes, learned, ...config } = readJson(site.out, "town/config.json");
    writeFiles(site.out, { "town/config.json": config });
    expect((await site.crawl()).ok).toBe(true);
    expect([readJson(site.out, "town/config.json"), site.numbers(1)]).toEqual([
      config,
      ["1-1", "1-2", "1-3"],
    ]);
  });

  it("keeps the walk that a person wrote for it, but nothing of another site's config", async () => {
    const { url, out: cwd } = await start();
    const own = { name: "town", startUrl: url, chapterLinks: "ch([12])\\.html$" };
    writeFiles(cwd, {
      "own.json": own,
      "other.json": { ...own, startUrl: `${url}other/`, publisher: "Other" },
    });
    for (const file of ["own.json", "other.json"])
      await catchline(["learn", url, "--delay", "0", "--out", file], { cwd });
    expect(readJson(cwd, "own.json")).toMatchObject({ ...own, rules: expect.any(Array) });
    const { startUrl, chapterLinks, publisher } = readJson(cwd, "other.json");
    expect([startUrl, chapterLinks, publisher]).toEqual([url, undefined, undefined]);
  });

  it("is corrected by an example in its dataset's config, which keeps its name and what it excludes", async () => {
    const site = await start(TIP);
    await site.crawl();
    const example = {
      page: `${site.url}ch1.html`,
      number: "1-3",
      name: "Bell C",
      law: "A bell of class … its keeper.",
      notes: ["Ringers often ask the clerk about this."],
    };
    const config = { ...readJson(site.out, "town/config.json"), exclude: ["ch9"] };
    writeFiles(site.out, { "examples.json": { examples: [example] }, "town/config.json": config });
    const args = [
      "learn",
      site.url,
      "--delay",
      "0",
      "--examples",
      "examples.json",
      "--out",
      "town/config.json",
    ];
    expect(await catchline(args, { cwd: site.out })).toMatchObject({ status: 0 });
    expect(readJson(site.out, "town/config.json")).toMatchObject({ name: "town", exclude: ["ch9"] });
    await site.crawl();
    expect(notesOf(site.read(2).sections[2])).toEqual(example.notes);
  });
});
