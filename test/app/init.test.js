import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { githubSchedule, outlivesCache } from "../../src/app/init/workflows/schedule.js";
import { COMMAND, catchline, startProgram } from "../helpers/command.js";
import { commitFiles, git, repositories } from "../helpers/git.js";
import { contentsOf, ROOT, readJson, scratch, writeFiles } from "../helpers/scratch.js";
import { ERROR_PAGE, oregon } from "../helpers/site.js";

const jobsIn = (folder) => parseYaml(contentsOf(join(folder, ".github"))["workflows/crawl.yml"]).jobs;

it("makes a repository with a job for each source, and keeps files that are there", async () => {
  const folder = scratch({ "README.md": "Mine" });
  const { status } = await catchline([
    "init",
    folder,
    "--source",
    `ors,nrs,${join(ROOT, "docs/examples/town.json")}`,
  ]);
  expect([status, contentsOf(folder)["README.md"], git(folder, "branch", "--show-current")]).toEqual([
    0,
    "Mine",
    "main",
  ]);
  expect(readJson(folder, "catchline.config.json").sources.map(({ source }) => source)).toEqual([
    "ors",
    "nrs",
    "scrapers/town.json",
  ]);
  expect(readJson(folder, "scrapers/town.json").name).toBe("town");
  expect(Object.keys(jobsIn(folder))).toEqual(["crawl-ors", "crawl-nrs", "crawl-town"]);
});

it("writes a job whose step pushes the good chapters when one is held, and saves the cache that it fills", async () => {
  const [{ work, remote }, { site, serve }] = [repositories(), await oregon()];
  await catchline(["init", work]);
  const { steps } = jobsIn(work)["crawl-ors"];
  const config = { ...readJson(work, "catchline.config.json"), baseUrl: site.url, delay: 0 };
  writeFiles(work, { "catchline.config.json": config });
  commitFiles(work, {}, "Set up");
  serve(902, ERROR_PAGE);
  expect(steps.at(-5).run).toBe("npx --no catchline check --scraper ors\n");
  const script = steps.at(-3).run.replace("npx --no catchline", `"${process.execPath}" "${COMMAND}"`);
  expect((await startProgram("sh", ["-ec", script], { cwd: work, env: { ACCEPT: "" } }).ended).status).toBe(
    1,
  );
  expect(git(remote, "log", "-1", "--format=%s")).toBe("ors: add chapters 901, 903");
  expect(git(work, "status", "--porcelain")).toBe("");
  expect(steps.at(-2)).toMatchObject({ if: "always()", with: { path: steps.at(-4).with.path } });
  expect(Object.keys(contentsOf(join(work, steps.at(-2).with.path))).join()).toContain("pages/ors901");

  const record = (script, OUTCOME) =>
    startProgram("sh", ["-ec", script], { cwd: work, env: { OUTCOME } }).ended;
  await record(steps.at(-1).run, "failure");
  await record(steps.at(-1).run.replace(" ors ", " nrs "), "success");
  expect(JSON.parse(git(remote, "show", "crawl-status:status.json"))).toMatchObject({
    ors: { result: "1 held back", last_success_at: null },
    nrs: { result: "ok", last_success_at: expect.any(String) },
  });
  expect(git(remote, "log", "-1", "--format=%s")).toBe("ors: add chapters 901, 903");
});

it("takes addresses as sources, named or not, and keeps their commas", async () => {
  const folder = scratch();
  await catchline([
    "init",
    folder,
    "--source",
    "http://localhost/code/index.html,elm=http://localhost/c?t=1,2,ors",
  ]);
  expect(readJson(folder, "catchline.config.json").sources).toMatchObject([
    { source: "http://localhost/code/index.html", name: "localhost-code" },
    { source: "http://localhost/c?t=1,2", name: "elm" },
    { source: "ors" },
  ]);
  expect(JSON.stringify(jobsIn(folder)["crawl-elm"])).toContain(
    "crawl 'http://localhost/c?t=1,2' --name elm --time-limit 300",
  );
});

it.each([
  "0 9 L * *",
  "0 9 * * 1#2",
  "0 9 ? * *",
  "0 9 * * 7",
  "0 9 * * FRI-SUN",
  "@daily",
  "*/4 * * * *",
  "0,58 0,23 * * *",
])("refuses the schedule %s", (schedule) => expect(() => githubSchedule(schedule)).toThrow("the schedule"));

it.each(["*/5 * * * *", "0,58 9 * * *", "0 9 1-7 JAN,jul MON-WED"])("takes the schedule %s", (schedule) =>
  expect(githubSchedule(schedule)).toBe(schedule),
);

it("leaves no workflow in a subfolder of another repository", async () => {
  const { work } = repositories();
  commitFiles(work, { "tracked/file": "" }, "Add");
  const init = (folder) => catchline(["init", join(work, folder), "--package", "./mine.tgz"]);
  expect((await init("tracked")).stderr).toContain("only at the root");
  await init("law");
  expect(["law/.git", "law/.github/catchline.tgz"].map((path) => existsSync(join(work, path)))).toEqual([
    true,
    false,
  ]);
});

it("replaces the tarball only when told to upgrade", async () => {
  const folder = scratch({ ".github/catchline.tgz": "old" });
  const size = () => statSync(join(folder, ".github/catchline.tgz")).size;
  await catchline(["init", folder]);
  expect(size()).toBe(3);
  await catchline(["init", folder, "--upgrade"]);
  expect(size()).toBeGreaterThan(100_000);
});

it("adds a workflow that publishes every source's site after a crawl", async () => {
  const folder = scratch();
  await catchline(["init", folder, "--source", "ors,nrs", "--site", "--package", "./own.tgz"]);
  const { on, env, jobs } = parseYaml(contentsOf(join(folder, ".github"))["workflows/site.yml"]);
  expect([on.workflow_run.workflows, env.CATCHLINE_PACKAGE]).toEqual([["Crawl"], "./own.tgz"]);
  expect(jobs.site.steps.map(({ run, uses }) => run ?? uses).join("\n")).toMatch(
    /npm install[\s\S]*for dataset in datasets\/ors datasets\/nrs[\s\S]*--format html[\s\S]*deploy-pages/,
  );
});

it("follows a kept config's sources and folders", async () => {
  const sources = [
    { source: "nrs" },
    { source: "https://law.example/", name: "elm", out: "towns", cache: "raw" },
  ];
  const folder = scratch({ "catchline.config.json": { out: "law", sources } });
  await catchline(["init", folder, "--site", "--keep-pages", "--package", "./own.tgz"]);
  const jobs = Object.values(jobsIn(folder));
  expect(jobs.map(({ steps }) => steps.at(-2).with.path)).toEqual(["law/.catchline/cache/nrs", "raw/elm"]);
  expect(jobs[1].steps.at(-3).run).toContain("--keep-pages");
  expect(jobs[1].steps.at(-1).run).toContain("towns");
  expect(contentsOf(join(folder, ".github"))["workflows/site.yml"]).toContain("in law/nrs towns/elm;");
  expect(git(folder, "check-ignore", "raw/elm/page")).toBe("raw/elm/page");
});

it.each([
  ["0 3 1 * *", true],
  ["0 3 * * 1", true],
  ["0 3 * 1-6 *", true],
  ["17 9 * * 1,4", false],
])("knows whether %s outlives GitHub's cache", (schedule, outlives) =>
  expect(outlivesCache(schedule)).toBe(outlives),
);
