import { copyFileSync, cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { samplePages } from "../../fixtures/sample-site.js";
import { startProgram } from "../helpers/command.js";
import { commitFiles, git } from "../helpers/git.js";
import { fixturePath, ROOT, scratch } from "../helpers/scratch.js";
import { startSite } from "../helpers/site.js";

const PROGRAM = `import { type Chapter, crawl, defineScraper, readDataset } from "catchline";
import { groupWith } from "catchline/sequence";
import { boldLead } from "catchline/toolkit";

const chapter: Chapter | undefined = readDataset("datasets/ors").chapter("901");
const groups: number[][] = [...groupWith([1, 2, 1], (n) => n === 1)];
defineScraper({ name: "mine", read: (page) => ({ sections: page.paragraphs.map((p) => ({ number: boldLead(p), body: [p] })) }) });
// @ts-expect-error A section's number is a string.
export const wrong: number | undefined = chapter?.sections[0]?.id;
// @ts-expect-error A delay is a number.
export const never = () => crawl("ors", { delay: "soon" });
console.log(chapter?.name, groups.length);
`;

async function run(cwd, program, ...args) {
  const env = { no_proxy: [process.env.no_proxy, "127.0.0.1"].filter(Boolean).join() };
  const { status, stdout, stderr } = await startProgram(program, args, { cwd, env }).ended;
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

async function tarball() {
  const folder = scratch();
  return join(
    folder,
    (await run(ROOT, "npm", "pack", "--silent", "--pack-destination", folder)).split("\n").at(-1),
  );
}

/** The working tree as a repository of its own, so that uncommitted work is tested too. */
function gitUrl() {
  const folder = scratch();
  for (const file of git(ROOT, "ls-files", "--cached", "--others", "--exclude-standard").split("\n")) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  git(folder, "init");
  commitFiles(folder, {}, "Copy");
  return `git+${pathToFileURL(folder)}`;
}

/** npm 12 does not run on Node 20, so it brings a Node of its own. */
const NPM = {
  10: ["npx", "--yes", "--package=npm@10", "--", "npm"],
  12: ["npx", "--yes", "--package=node@24", "--package=npm@12", "--", "npm"],
};

it.each([
  ["a tarball", 10, tarball, []],
  ["a tarball", 12, tarball, []],
  ["a git URL", 10, gitUrl, ["--allow-git=all"]],
  ["a git URL", 12, gitUrl, ["--allow-git=all"]],
])("works when installed from %s by npm %i", async (_, major, spec, flags) => {
  const [cwd, site] = [
    scratch({ "package.json": { type: "module" }, "program.ts": PROGRAM }),
    await startSite(samplePages()),
  ];
  const catchline = (...args) => run(cwd, "npx", "--no", "catchline", ...args);
  const install = (folder, ...args) =>
    run(folder, ...NPM[major], "install", "--no-audit", "--no-fund", ...args);
  await install(cwd, ...flags, await spec());

  // The copy that init packs must need no registry.
  const law = scratch();
  await catchline("init", law);
  await install(law, "--no-save", "--offline", "--cache", scratch(), "./.github/catchline.tgz");
  expect(
    await run(law, "npx", "--no", "catchline", "crawl", "ors", "--base-url", site.url, "--delay", "0"),
  ).toContain("3 added");

  expect(await catchline("crawl", "ors", "--base-url", site.url, "--delay", "0")).toContain("3 added");
  expect(await catchline("parse", fixturePath("auto"), "--workers", "2", "--out", "datasets")).toContain(
    "5 pages filed",
  );
  copyFileSync(join(cwd, "node_modules/catchline/docs/examples/town.js"), join(cwd, "town.js"));
  expect(await catchline("crawl", "town.js", "--base-url", site.url, "--delay", "0")).toContain("2 added");

  await run(
    cwd,
    join(ROOT, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "program.ts",
  );
  expect(await run(cwd, process.execPath, "program.js")).toBe("Ferry Districts 2");
});
