import nock from "nock";
import { afterEach, beforeEach, expect, it } from "vitest";
import { crawl } from "../../../src/index.ts";
import { scratch } from "../../helpers/scratch.js";
import { amended, chapterPath, INDEX_PATH, indexPage } from "../../helpers/site.js";

const baseUrl = "http://127.0.0.1:18901";
const crawlOne = (out) => crawl("ors", { out, baseUrl, chapters: "901", delay: 0 });
const site = () => nock(baseUrl).get("/robots.txt").reply(404).get(INDEX_PATH).reply(200, indexPage(1));
const noAnnotations = (scope) => scope.get(/ano901/).reply(404);

beforeEach(() => nock.disableNetConnect());
afterEach(() => nock.cleanAll());

it("outlasts a reset, a 502 and a 429, waiting as long as Retry-After says", async () => {
  const times = [];
  const timed = (reply) => () => times.push(performance.now()) && reply;
  const scope = site()
    .get(chapterPath(901))
    .replyWithError(Object.assign(new Error("reset"), { code: "ECONNRESET" }))
    .get(chapterPath(901))
    .reply(502)
    .get(chapterPath(901))
    .reply(timed([429, "", { "retry-after": "1" }]))
    .get(chapterPath(901))
    .reply(timed([200, amended(901)]));
  noAnnotations(scope);
  expect((await crawlOne(scratch())).ok).toBe(true);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  expect(scope.isDone()).toBe(true);
});

it("gives up after its retries, and does not retry a 403", async () => {
  site().get(chapterPath(901)).times(4).reply(500);
  expect((await crawlOne(scratch())).held[0].reason).toBe("HTTP 500 (4 attempts)");
  site().get(chapterPath(901)).reply(403);
  expect((await crawlOne(scratch())).held[0].reason).toBe("HTTP 403");
});

it("sends Last-Modified back", async () => {
  const [out, modified] = [scratch(), "Mon, 01 Jun 2026 10:00:00 GMT"];
  noAnnotations(site().get(chapterPath(901)).reply(200, amended(901), { "last-modified": modified }));
  await crawlOne(out);
  noAnnotations(site());
  nock(baseUrl, { reqheaders: { "if-modified-since": modified } })
    .get(chapterPath(901))
    .reply(304);
  expect(await crawlOne(out)).toMatchObject({ ok: true, pages: { not_modified: 1 } });
});
