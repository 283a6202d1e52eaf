import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { datasetAt, recentChanges, sectionLog } from "../../src/use/history/index.ts";
import { catchline } from "../helpers/command.js";
import { git } from "../helpers/git.js";
import { fixturePath, readJson, scratch, writeFiles } from "../helpers/scratch.js";
import { wordPage } from "../helpers/word-page.js";

/** Format 1, format 2, an amendment, a new edition, and a move to another chapter. */
function history() {
  const root = scratch();
  const dir = join(root, "ors");
  const commit = (year) => {
    git(root, "add", "--all");
    git(root, "commit", "--message", "Crawl", `--date=${year}-06-01T12:00:00Z`);
  };
  const edit = (file, change) => {
    const json = readJson(dir, file);
    change(json);
    writeFiles(dir, { [file]: JSON.stringify(json, null, 2) });
  };
  const own = ({ sections }) => sections.find(({ id }) => id === "901.020");
  git(root, "init", "--quiet");
  for (const format of [1, 2]) {
    cpSync(fixturePath(`format-${format}/dataset`), root, { recursive: true });
    commit(2019 + format);
  }
  edit("chapters/901.json", (chapter) => {
    own(chapter).text += "<p>Zebras ride free.</p>";
  });
  commit(2022);
  edit("chapters/901.json", (chapter) => {
    for (const each of [chapter, ...chapter.sections]) each.edition = 2023;
  });
  commit(2023);
  const renumber = (from, to, year) => {
    const [source, target] = [from, to].map((id) => `chapters/${id.split(".")[0]}.json`);
    const cited = ({ sections }) => sections.find(({ id }) => id === from);
    const moved = { ...cited(readJson(dir, source)), id: to, number: to, chapter_number: to.split(".")[0] };
    edit(target, ({ sections }) => sections.push(moved));
    edit(source, (chapter) =>
      Object.assign(cited(chapter), { status: "renumbered", renumbered_to: [to], text: "<p>[Moved]</p>" }),
    );
    edit("redirects.json", ({ redirects }) => {
      for (const [old, ends] of Object.entries(redirects))
        redirects[old] = ends.map((end) => (end === from ? to : end));
      redirects[from] = [to];
    });
    commit(year);
  };
  renumber("901.020", "902.900", 2024);
  return { root, dir, renumber, run: (...args) => catchline([...args, "--dataset", dir]) };
}

it("logs the changes of law alone, by the old number or the new", async () => {
  const { dir, run } = history();
  const log = await sectionLog(dir, "ORS 901.020");
  expect(log.map(({ date, change }) => `${date.slice(0, 4)} ${change}`)).toEqual([
    "2024 renumbered",
    "2022 amended",
    "2020 added",
  ]);
  expect(log[0]).toMatchObject({ section: "902.900", renumbered_from: "901.020", fields: [] });
  expect(JSON.parse((await run("log", "902.900", "--json")).stdout)).toEqual(log);
  expect((await run("log", "902.900")).stdout).toMatch(/\{\+.*Zebras ride free/);
  await expect(sectionLog(dir, "901.999")).rejects.toThrow("no section 901.999");
});

it.each(["901.020", "902.900", "901A.900"])("follows two renumberings from %s", async (number) => {
  const { dir, renumber } = history();
  renumber("902.900", "901A.900", 2025);
  const log = await sectionLog(dir, number);
  expect(log.map((each) => [each.date.slice(0, 4), each.change, each.renumbered_from, each.section])).toEqual(
    [
      ["2025", "renumbered", "902.900", "901A.900"],
      ["2024", "renumbered", "901.020", "902.900"],
      ["2022", "amended", null, "901.020"],
      ["2020", "added", null, "901.020"],
    ],
  );
});

it("shows the text as it was seen, whatever the work tree holds", async () => {
  const { dir, run } = history();
  writeFiles(dir, { "chapters/901.json": "broken" });
  expect([...(await datasetAt(dir, "2020-06-01")).chapters()]).toHaveLength(3);
  expect((await run("show", "901.020", "--at", "2022-05-31")).stdout).not.toContain("Zebras");
  expect((await run("show", "901.020", "--at", "HEAD~2", "--on", "2026-01-01")).stdout).toMatch(
    /seen on 2022-06-01.*in force.*Zebras/s,
  );
});

it("lists a chapter and prints a range", async () => {
  const { run } = history();
  expect((await run("show", "ORS chapter 901", "--at", "HEAD")).stdout).toMatch(
    /Chapter 901 Ferry.*901\.020.*\[renumbered 902\.900\]/s,
  );
  for (const range of ["ORS 901.010 to 901.020", "901.010-901.020"]) {
    const { sections } = JSON.parse((await run("show", range, "--at", "2021-12-31", "--json")).stdout);
    expect([sections[0].id, sections.at(-1).id]).toEqual(["901.010", "901.020"]);
  }
});

it("compares two dates, and labels the redline", async () => {
  const { root, run } = history();
  const file = join(root, "redline.html");
  const { stdout } = await run("diff", "2021-12-31", "2022-12-31", "--json", "--html", file);
  expect(JSON.parse(stdout).chapters).toMatchObject([{ sections: [{ id: "901.020", change: "amended" }] }]);
  expect(readFileSync(file, "utf8")).toMatch(/seen on 2021-06-01.*2021 edition.*<ins>Zebras/s);
});

it("gives recent changes, with whole chapters in brief", async () => {
  const { dir } = history();
  const all = await recentChanges(dir);
  expect(all.at(-1).chapters).toMatchObject(Array(3).fill({ change: "added", sections: [], fields: [] }));
  expect(await recentChanges(dir, 1)).toMatchObject([{ date: "2024-06-01T12:00:00Z" }]);
});

it("explains an early date, a shallow clone and a folder outside git", async () => {
  const { root, dir } = history();
  await expect(datasetAt(dir, "2019-01-01")).rejects.toThrow(/before the first commit.*2020-06-01/);
  await expect(datasetAt(dir, "2021-02-30")).rejects.toThrow("not a date");
  const [clone, plain] = [scratch(), scratch()];
  git(clone, "clone", "--depth=1", pathToFileURL(root).href, ".");
  await expect(datasetAt(join(clone, "ors"), "2022-01-01")).rejects.toThrow("--unshallow");
  expect((await catchline(["log", "902.900", "--dataset", join(clone, "ors")])).stderr).toContain("shallow");
  cpSync(dir, plain, { recursive: true });
  await expect(sectionLog(plain, "901.020")).rejects.toThrow("not in a git repository");
  expect(await recentChanges(plain)).toEqual([]);
});

it("indents a redline and folds what is unchanged, but not a lead-in", async () => {
  const dataset = async (word) => {
    const page = wordPage([
      "*>901.010 Fares.* (1) One.",
      "(2) Two.",
      "(3) A pilot shall:",
      "(a) Steer;",
      "(b) Look; and",
      `(c) Stop at ${word}. [1999 c.12 §1]`,
    ]);
    const folder = scratch({ "901.html": page });
    await catchline(["parse", join(folder, "901.html"), "--scraper", "ors", "--out", folder]);
    return join(folder, "ors");
  };
  const file = join(scratch(), "redline.html");
  await catchline(["diff", await dataset("dusk"), await dataset("dawn"), "--html", file]);
  expect(readFileSync(file, "utf8")).toMatch(
    /Two\.<\/p><\/details><p class="redline">\(3\).*<\/details><p class="redline d1"><small class="badge">In \(3\)\(c\):<\/small> \(c\) Stop at <del>dusk/,
  );
});
