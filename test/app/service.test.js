import { get } from "node:http";
import { expect, it } from "vitest";
import { validateDataset } from "../../src/index.ts";
import { catchline } from "../helpers/command.js";
import { scratch } from "../helpers/scratch.js";
import { eventually, startService } from "../helpers/service.js";
import { amended, chapterPath, ERROR_PAGE, oregon } from "../helpers/site.js";

const EVERY_SECOND = "* * * * * *";

it("survives a failed run, and reports what was held back", async () => {
  const source = await oregon();
  source.site.pages.set("/robots.txt", 503);
  const service = await startService(source, EVERY_SECOND);
  await eventually(async () => expect((await service.status()).last_run?.error).toContain("down"));
  expect(await service.get("healthz")).toBe("ok\n");
  expect(await service.get("metrics")).toContain(
    'catchline_last_success_timestamp_seconds{source="ors"} 0\n',
  );

  source.site.pages.delete("/robots.txt");
  await eventually(async () => expect((await service.status()).last_run.ok).toBe(true));
  source.serve(902, ERROR_PAGE);
  await eventually(async () =>
    expect(await service.get("metrics")).toContain('catchline_held_chapters{source="ors"} 1\n'),
  );
  expect(await service.get("metrics")).toMatch(
    /last_success_timestamp_seconds\{source="ors"\} \d{10}.*pages\{source="ors",result="not_modified"\} 3/s,
  );
  expect(await service.get("")).toContain("Service Unavailable");
});

it("never overlaps runs, and stops cleanly on SIGTERM in the middle of one", async () => {
  const source = await oregon();
  source.serve(903, () => {});
  const service = await startService(source, EVERY_SECOND);
  await eventually(() => expect(service.output.stderr).toContain("is skipped"));
  await eventually(() => expect(source.site.paths()).toContain(chapterPath(903)));
  expect(source.site.paths().filter((path) => path === "/robots.txt")).toHaveLength(1);
  service.child.kill("SIGTERM");
  expect((await service.ended).status).toBe(0);
  expect(validateDataset(source.directory)).toMatchObject({ valid: true, chapters: 2 });
});

it("serves the dataset's files on loopback, read-only, and no others", async () => {
  const source = await oregon();
  await source.crawl();
  const { url, status, get: text } = await startService(source, "0 3 * * *");
  expect(url).toMatch("http://127.0.0.1:");
  expect(await status()).toMatchObject({
    next_run: expect.stringContaining("T18:00:00"),
    last_run: { ok: true },
  });
  expect(JSON.parse(await text("datasets/ors/chapters/901.json"))).toEqual(source.chapter(901));
  expect((await fetch(`${url}datasets/ors/index.json`, { method: "PUT" })).status).toBe(405);
  for (const file of [
    "../.catchline/ors/last-run.json",
    "chapters/../../.catchline/ors/last-run.json",
    "chapters/%2e%2e%2findex.json",
    "chapters/7.json",
  ]) {
    const response = await new Promise((resolve) => get(url, { path: `/datasets/ors/${file}` }, resolve));
    expect(response.resume().statusCode, file).toBe(404);
  }
});

it.each([
  [{}, "no sources to serve"],
  [{ sources: [{ source: "ors" }] }, "has no schedule"],
  [{ sources: [{ source: "ors", schedule: "at noon" }] }, 'the schedule "at noon" is not usable'],
  [{ sources: [{ source: "ors", schedule: "0 3 * * *", chapters: "9-1" }] }, "runs backwards"],
  [{ timezone: "Atlantis/Harbour" }, "timezone: must be a time zone"],
  [{ dealy: 5 }, 'catchline.config.json: Unrecognized key: "dealy"'],
])("refuses to start on %j", async (config, message) => {
  const result = await catchline(["serve"], { cwd: scratch({ "catchline.config.json": config }) });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it("serves the dataset's site and its search, linked from the status page", async () => {
  const source = await oregon();
  await source.crawl();
  const { get } = await startService(source, "0 3 * * *");
  expect(await get("")).toContain('href="sites/ors/"');
  expect(await get("sites/ors")).toContain("chapters/901.html");
  expect(await get("sites/ors/chapters/901.html")).toContain('id="901.010"');
  expect(await get("sites/ors/search.html?q=dawn+%22")).toContain("chapter-901/901.010.html");
  expect(await get("sites/ors/sitemap.xml")).toMatch(
    /<loc>http:\/\/127.0.0.1:\d+\/sites\/ors\/chapter-901\/901.010.html</,
  );
});

it("shows runs by hand at once: a failed first one without links, a pause, and audit warnings", async () => {
  const source = await oregon([901, 902, 903, 904]);
  const service = await startService(source, "0 3 1 1 *");
  source.site.pages.set("/robots.txt", 503);
  await source.crawl();
  expect(await service.get("")).toContain("seems to be down");
  expect(await service.get("")).not.toMatch(/href="(?:sites|datasets)/);

  source.site.pages.delete("/robots.txt");
  source.serve(901, amended(901, "d&#xFFFD;&#xFFFD;&#xFFFD;sk"));
  await source.crawl({ timeLimit: 1e-9 });
  expect(await service.get("")).toMatch(/>paused<.*4 chapters to go.*warnings? in 1 chapter.*href="sites/s);
  expect(await service.get("metrics")).toMatch(
    /paused\{source="ors"\} 1\n.*remaining_chapters\{source="ors"\} 4\n/s,
  );
});
