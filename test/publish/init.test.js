import { join } from "node:path";
import { expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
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
  const script = steps.at(-2).run.replace("npx --no catchline", `"${process.execPath}" "${COMMAND}"`);
  expect((await startProgram("sh", ["-ec", script], { cwd: work, env: { ACCEPT: "" } }).ended).status).toBe(
    1,
  );
  expect(git(remote, "log", "-1", "--format=%s")).toBe("ors: add chapters 901, 903");
  expect(git(work, "status", "--porcelain")).toBe("");
  expect(steps.at(-1)).toMatchObject({ if: "always()", with: { path: steps.at(-3).with.path } });
  expect(Object.keys(contentsOf(join(work, steps.at(-1).with.path))).join()).toContain("pages/ors901");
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
