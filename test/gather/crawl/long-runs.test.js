import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { crawl } from "../../../src/index.ts";
import { catchline } from "../../helpers/command.js";
import { ferryCode } from "../../helpers/ferry-code.js";
import { contentsOf, scratch } from "../../helpers/scratch.js";
import { amended, oregon, startSite } from "../../helpers/site.js";

/** Always past, so that a run makes only the few requests that every run may. */
const timeLimit = 1e-9;
const SIZES = [3, 9, 3, 3];

async function walked() {
  const [site, out] = [await startSite(ferryCode(SIZES)), scratch()];
  const address = `${site.url}/code/`;
  const run = (more) => crawl(address, { name: "alder", out, delay: 0, retries: 0, ...more });
  return { site, out, address, run, directory: join(out, "alder") };
}

const chaptersIn = (directory) =>
  existsSync(join(directory, "chapters")) ? contentsOf(join(directory, "chapters")) : {};

/** Short runs, three days apart, until one is not paused. */
async function inShortRuns(run, afterEach = () => {}) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now(), shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  for (let runs = 1; runs < 30; runs++) {
    vi.setSystemTime(Date.now() + 3 * 86_400_000);
    const summary = await run({ timeLimit });
    expect(summary).toMatchObject({ ok: true, held: [], warnings: [] });
    afterEach(runs);
    if (!summary.paused) return runs;
  }
  throw new Error("the runs do not add up");
}

const pagesAsked = (site) => site.paths().filter((path) => path !== "/robots.txt");
const repeated = (paths) => paths.filter((path, at) => paths.indexOf(path) !== at);

it("short runs publish only whole chapters, and add up to one long run", async () => {
  const { site, run, directory } = await walked();
  const other = scratch();
  await run({ out: other });
  const whole = chaptersIn(join(other, "alder"));
  expect(Object.values(whole).map((text) => JSON.parse(text).sections.length)).toEqual(SIZES);
  const runs = await inShortRuns(run, (count) => {
    expect(whole).toMatchObject(chaptersIn(directory));
    if (count === 1) site.requests.length = 0;
  });
  expect(runs).toBeGreaterThan(1);
  expect(repeated(pagesAsked(site))).toEqual([]);
  expect(contentsOf(directory)).toEqual(contentsOf(join(other, "alder")));
});

it("a later pass checks each page once, and nothing vanishes while it is paused", async () => {
  const { site, run, directory } = await walked();
  await run();
  const before = contentsOf(directory);
  site.requests.length = 0;
  await inShortRuns(run, () => expect(contentsOf(directory)).toEqual(before));
  expect(pagesAsked(site).sort()).toEqual([...site.pages.keys()].sort());
});

it("the next pass takes first the chapters that have waited longest", async () => {
  const { site, run } = await walked();
  await run();
  await inShortRuns((more) => run({ ...more, timeLimit: undefined, chapters: "1" }));
  site.requests.length = 0;
  await inShortRuns(() => run());
  const order = site.paths().flatMap((path) => /ch(\d)\/s3/.exec(path)?.[1] ?? []);
  expect(order).toEqual(["2", "3", "4", "1"]);
});

it("a paused command exits with 0 and says so", async () => {
  const { run, address, out } = await walked();
  await run();
  const flags = ["--name", "alder", "--out", out, "--delay", "0", "--time-limit", "0.000001"];
  const { status, stdout } = await catchline(["crawl", address, ...flags]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/time limit|paused/i)]);
});

it("short runs of ors add up too, on a first pass and on a later one", async () => {
  const { site, crawl: run, directory } = await oregon([901, 902, 903, 904, 905, 906, 907]);
  for (const _pass of [1, 2]) {
    site.requests.length = 0;
    expect(await inShortRuns(run)).toBeGreaterThan(1);
    expect(Object.keys(chaptersIn(directory))).toHaveLength(7);
    expect(repeated(pagesAsked(site))).toEqual([]);
  }
});

it("rebuilds a walked site offline, byte for byte", async () => {
  const { site, run, directory } = await walked();
  await run();
  const before = contentsOf(directory);
  for (const name of ["chapters", "index.json"]) rmSync(join(directory, name), { recursive: true });
  site.requests.length = 0;
  expect(await run({ offline: true })).toMatchObject({ ok: true, warnings: [] });
  expect([contentsOf(directory), site.requests]).toEqual([before, []]);
});

it.each([
  ["the same chapters", "901-905"],
  ["other chapters", "902-905"],
  ["all chapters", undefined],
])("after a paused run of %s, runs of some chapters still see an amendment", async (_, chapters) => {
  const { crawl: run, serve } = await oregon([901, 902, 903, 904, 905]);
  expect((await run({ chapters, timeLimit })).paused).toBe(true);
  await run({ chapters: "901-905" });
  serve(902, amended(902));
  expect((await run({ chapters: "901-905" })).chapters.changed).toBe(1);
});
