import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { buildProgram } from "../../../src/app/cli/program.ts";
import * as library from "../../../src/index.ts";
import { catchline } from "../../helpers/command.js";
import { contentsOf, ROOT, scratch } from "../../helpers/scratch.js";
import { ERROR_PAGE, oregon } from "../../helpers/site.js";

it.each([
  ["", "Usage: catchline"],
  ["crawl mars", 'there is no scraper "mars"'],
  ["crawl auto", "only parses saved pages"],
  ["crawl ors --offline --delay soon", "whole number"],
  ["crawl ors --offline --retries 11", "from 0 to 10"],
  ["crawl ors --offline --chapters 9-1", "runs backwards"],
  ["crawl ors --offline --base-url nowhere", "must be an http or https address"],
  ["parse - --scraper gone.json", "cannot load the scraper gone.json: no such file"],
  ["export . --format pdf", "jsonl, csv, markdown"],
  ["validate gone", "gone is not a dataset"],
  ["show 901.010", "there is no dataset in datasets"],
])("catchline %s is wrong usage", async (line, message) => {
  expect(await catchline(line.split(" ").filter(Boolean))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

it("merges defaults, the config file, its source and flags, and exits 1 for a held chapter", async () => {
  const { site, serve } = await oregon();
  serve(902, ERROR_PAGE);
  const sources = [{ source: "ors", chapters: [901, 902], contact: "source" }];
  const cwd = scratch({
    "law/my.json": { baseUrl: site.url, delay: 0, contact: "all", chapters: "903", commit: true, sources },
  });
  const result = await catchline(
    ["crawl", "ors", "--config", "law/my.json", "--contact", "flag", "--no-commit", "--json"],
    { cwd },
  );
  expect(result.status).toBe(1);
  expect(JSON.parse(result.stdout)).toMatchObject({ chapters: { added: 1, held: 1 }, commit: null });
  expect(JSON.parse(result.stderr.trim().split("\n").at(-1))).toMatchObject({
    level: 50,
    number: "902",
    code: "no-sections",
  });
  expect(site.requests[0].headers["user-agent"]).toContain("(+flag)");
  expect(existsSync(join(cwd, "law/datasets/ors/chapters/901.json"))).toBe(true);
});

/** The commands that fetch share these, and they are described once. */
const FETCHING = /^--(?:base-url|delay|timeout|retries|contact)$/;

it("documents every flag under its own command", () => {
  const sections = contentsOf(join(ROOT, "docs"))["commands.md"].split(/^## /m);
  const isUnder = (command, flag) =>
    new RegExp(`${flag}(?![\\w-])`).test(sections.find((each) => each.startsWith(`${command}\n`)) ?? "");
  const missing = buildProgram().commands.flatMap((command) => {
    const name = command.name();
    const flags = command.options.map(({ long }) => long);
    return flags
      .filter((flag) => !isUnder(FETCHING.test(flag) && name !== "init" ? "crawl" : name, flag))
      .map((flag) => `${name} ${flag}`);
  });
  expect(missing).toEqual([]);
});

it("documents every export", () => {
  const text = contentsOf(join(ROOT, "docs"))["library.md"];
  expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([]);
});
