import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import {
  crawl,
  diff,
  exportDataset,
  readDataset,
  recentChanges,
  sectionLog,
  validateDataset,
} from "../../../src/index.ts";
import { diffBetween } from "../../../src/use/history/changes.ts";
import { feed } from "../../../src/use/site/feed.ts";
import { ferryCode } from "../../helpers/ferry-code.js";
import { commitFiles, git, repositories } from "../../helpers/git.js";
import { contentsOf, scratch, writeFiles } from "../../helpers/scratch.js";
import { startSite } from "../../helpers/site.js";

const page = (
  fee = "two",
  visitors = 1,
) => `<html><h1 onclick="go('/?PHPSESSID=a1b2c3d4')">Chapter 1. Bells</h1><nav>Visitors: ${visitors}</nav>
<p><b>Section 1-1. Hours.</b> A bell may be rung between dawn and dusk.</p>
<p><b>Section 1-2. Ropes.</b> A rope shall be of hemp, and be checked each spring.</p><p>Ringers may ask for a copy.</p>
<p><b>Section 1-3. Fees.</b> The clerk collects ${fee} coins for each tower.</p></html>`;
const SKIP = { skip: ["^Ringers may ask"] };

async function town() {
  const { work, out, clone } = repositories();
  const site = await startSite([
    ["/", '<html><a href="chapter-1.html">Bells</a></html>'],
    ["/chapter-1.html", page()],
    ["/chapter-2.html", page().replaceAll(/(Chapter|Section) 1/g, "$1 2")],
  ]);
  const config = (more) => ({
    "town.json": JSON.stringify({
      name: "town",
      startUrl: `${site.url}/`,
      chapterLinks: "chapter-(\\d+)",
      ...more,
    }),
  });
  commitFiles(work, config(), "Add the config");
  const directory = join(out, "town");
  const run = (more, folder = work) =>
    crawl(join(folder, "town.json"), { out: join(folder, "datasets"), delay: 0, commit: true, ...more });
  await run();
  return {
    work,
    site,
    clone,
    directory,
    run,
    configure: (more) => writeFiles(work, config(more)),
    serve: (...args) => site.pages.set("/chapter-1.html", page(...args)),
    loseCache: () => rmSync(join(out, ".catchline"), { recursive: true }),
    log: async (id, all) =>
      (await sectionLog(directory, id, { all })).map((each) => each.change + (each.uncertain ? "?" : "")),
  };
}
const MIXED = [
  {
    change: "changed",
    sections: [
      { id: "1-2", change: "corrected" },
      { id: "1-3", change: "amended" },
    ],
  },
];

it("commits a correction, with its config, before the amendment of the same run", async () => {
  const { work, directory, run, configure, serve, log } = await town();
  configure(SKIP);
  serve("nine");
  expect(await run()).toMatchObject({ ok: true, chapters: { changed: 1, unchanged: 0 } });
  expect(git(work, "log", "-2", "--format=%s").split("\n")).toEqual([
    "town: update chapter 1 (1 amended)",
    "town: correct the reading of chapter 1; no law changed",
  ]);
  expect(git(work, "show", "--name-only", "--format=", "HEAD~")).toContain("town.json");
  expect([await log("1-2"), await log("1-2", true), await log("1-3")]).toEqual([
    ["added"],
    ["corrected", "added"],
    ["amended", "added"],
  ]);
  expect((await diffBetween(directory, "HEAD~2", "HEAD")).diff.chapters).toMatchObject(MIXED);
  const xml = feed(readDataset(directory).index, await recentChanges(directory));
  expect(xml.match(/<title>Correction: /g)).toHaveLength(1);
  expect(validateDataset(directory).valid).toBe(true);
});

it("tells them apart without git, and across commits that begin with the amendment", async () => {
  const { directory, run, configure, serve } = await town();
  serve("nine");
  await run();
  const copy = scratch();
  cpSync(directory, copy, { recursive: true });
  configure(SKIP);
  await run();
  expect((await diffBetween(directory, "HEAD~2", "HEAD")).diff.chapters).toMatchObject(MIXED);
  serve("ten");
  await run({ commit: false });
  expect(diff(copy, directory).chapters).toMatchObject(MIXED);
});

it("knows the same page by its fingerprint when the cache is gone", async () => {
  const { run, configure, loseCache, log } = await town();
  loseCache();
  configure(SKIP);
  await run();
  expect(await log("1-2", true)).toEqual(["corrected", "added"]);
});

it("says that it guesses when both changed and the old page is gone", async () => {
  const { work, run, configure, serve, loseCache, log } = await town();
  loseCache();
  configure(SKIP);
  serve("nine");
  await run();
  expect(git(work, "log", "-1", "--format=%B")).toMatch(/1 amended, 1 corrected[\s\S]*old page is gone/);
  expect([await log("1-2", true), await log("1-3")]).toEqual([
    ["corrected?", "added"],
    ["amended?", "added"],
  ]);
});

it("is quiet about a counter and a config that changes no record, and sure of the next amendment", async () => {
  const { run, configure, serve, log } = await town();
  configure({ skip: ["^Nothing of the kind"] });
  serve("two", 2);
  expect(await run()).toMatchObject({ ok: true, commit: null, changes: [] });
  serve("nine", 3);
  await run();
  expect(await log("1-3")).toEqual(["amended", "added"]);
});

it("keeps a correction one when its commit is rebased for a push", async () => {
  const { site, clone, directory, run, configure, log } = await town();
  await run({ push: true });
  site.pages.set("/", '<html><a href="chapter-1.html">Bells</a> <a href="chapter-2.html">More</a></html>');
  await run({ push: true }, clone());
  configure(SKIP);
  expect(await run({ push: true, chapters: "1" })).toMatchObject({ ok: true, pushed: true });
  expect(await log("1-2", true)).toEqual(["corrected", "added"]);
  expect((await recentChanges(directory))[0].chapters).toMatchObject([{ change: "corrected" }]);
});

it("tells them apart in a dry run, which leaves the dataset, the cache and git alone", async () => {
  const { work, run, configure, serve } = await town();
  configure(SKIP);
  serve("nine");
  const state = () => [contentsOf(join(work, "datasets")), git(work, "rev-parse", "HEAD")];
  const before = state();
  const { changes } = await run({ dryRun: true });
  expect(changes.map(({ change }) => change)).toEqual(["corrected", "changed"]);
  expect(state()).toEqual(before);
  expect((await run()).changes).toEqual(changes);
});

it("reads the kept pages again when the cache is gone, and the site shows which is which", async () => {
  const { directory, run, configure, serve, loseCache, log } = await town();
  await run({ keepPages: true });
  loseCache();
  configure(SKIP);
  serve("nine");
  await run();
  expect([await log("1-2", true), await log("1-3")]).toEqual([
    ["corrected", "added"],
    ["amended", "added"],
  ]);
  const out = join(scratch(), "site");
  await exportDataset(directory, { format: "html", out });
  const changes = readFileSync(join(out, "changes.html"), "utf8");
  expect(changes).toMatch(/1-3 Fees[^\n]*>amended<[\s\S]*1-2 Ropes[^\n]*>corrected</);
});

it("holds a notice that comes with a new config when the old page is gone", async () => {
  const { site, run, configure, loseCache } = await town();
  const credited = (notice) =>
    page().replaceAll(/(?<=dusk\.|spring\.|tower\.)<\/p>/g, `</p>${notice}<p>(Ord. No. 4, 3-4-1999)</p>`);
  site.pages.set("/chapter-1.html", credited(""));
  await run({ accept: "1" });
  loseCache();
  configure(SKIP);
  site.pages.set("/chapter-1.html", credited("<p>Town offices are closed on Monday.</p>"));
  expect((await run()).held).toMatchObject([{ code: "same-change" }]);
});

it("keeps the correction, and who read it, of chapters that the whole run holds back", async () => {
  const { site, directory, run, configure } = await town();
  site.pages.set("/", '<html><a href="chapter-1.html">Bells</a> <a href="chapter-2.html">More</a></html>');
  await run();
  configure(SKIP);
  for (const path of ["/chapter-1.html", "/chapter-2.html"])
    site.pages.set(
      path,
      site.pages.get(path).replace("tower.", "tower.</p><p>Town offices are closed on Monday."),
    );
  const { held, changes } = await run({ commit: false });
  expect([held.length, changes.map(({ change }) => change)]).toEqual([2, ["corrected", "corrected"]]);
  const dataset = readDataset(directory);
  expect(JSON.stringify(dataset.chapter("1").sections)).not.toMatch(/Ringers|Monday/);
  expect(dataset.index.chapters[0].provenance.corrects).toMatchObject([{ same_law: true }]);
});

it("calls it a correction when a config leaves out a section's page", async () => {
  const out = scratch();
  const site = await startSite(ferryCode([6, 3]));
  await crawl(`${site.url}/code/`, { name: "alder", out, delay: 0 });
  const file = "alder/config.json";
  const config = JSON.parse(readFileSync(join(out, file), "utf8"));
  writeFiles(out, { [file]: JSON.stringify({ ...config, exclude: ["ch1/s6"] }) });
  const { held, changes } = await crawl("alder", { out, delay: 0 });
  expect([held, changes.map(({ change, uncertain }) => [change, uncertain])]).toEqual([
    [],
    [["corrected", undefined]],
  ]);
});
