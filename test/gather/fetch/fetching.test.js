import { brotliCompressSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { backoffMs } from "../../../src/gather/fetch/backoff.ts";
import { catchline } from "../../helpers/command.js";
import { amended, chapterPath, oregon, startSite } from "../../helpers/site.js";

const gaps = ({ requests }) => requests.slice(1).map(({ at }, i) => at - requests[i].at);
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

it("says who it is, and by default leaves a second between requests", async () => {
  const { site, crawl } = await oregon([901]);
  await crawl({ delay: undefined, contact: "clerk@example.invalid" });
  expect(site.requests[0].headers["user-agent"]).toMatch(/^catchline\/[\d.]+ \(\+clerk@example\.invalid\)$/);
  expect(Math.min(...gaps(site))).toBeGreaterThanOrEqual(1000);
});

describe("robots.txt", () => {
  it("is obeyed: its own group, the longest match, a rule behind a byte-order mark, and Crawl-delay", async () => {
    const { site, crawl } = await oregon();
    const rules = "Disallow: /bills_laws/ors/ors\nAllow: /bills_laws/ors/ors*1.html$\nCrawl-delay: 0.05";
    site.pages.set("/robots.txt", `\ufeffUser-agent: Catchline\n${rules}\n\nUser-agent: *\nDisallow: /`);
    const summary = await crawl({ chapters: "901,902" });
    expect(summary).toMatchObject({ chapters: { added: 1 }, held: [{ number: "902", code: "disallowed" }] });
    expect(site.paths()).not.toContain(chapterPath(902));
    expect(Math.min(...gaps(site))).toBeGreaterThanOrEqual(50);
  });

  it("ends the run if it asks for a day between requests", async () => {
    const { site, crawl } = await oregon();
    site.pages.set("/robots.txt", "User-agent: *\nCrawl-delay: 86400");
    expect(await crawl()).toMatchObject({ requests: 1, error: expect.stringContaining("asks for 86400 s") });
  });

  it.each([
    [503, 0],
    [429, 0],
    [403, 3],
  ])("with status %i lets %i chapters be fetched", async (status, added) => {
    const { site, crawl } = await oregon();
    site.pages.set("/robots.txt", status);
    expect(await crawl()).toMatchObject({ ok: added > 0, chapters: { added } });
  });
});

it.each([
  ["a 503", (response) => response.writeHead(503).end()],
  ["a dropped connection", (response) => response.destroy()],
  [
    "a cut-off body",
    (response) =>
      response.writeHead(200, { "content-length": 9999 }).write("<html>", () => response.destroy()),
  ],
  [
    "a cut-off gzip stream",
    (response) =>
      response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(amended(901)).subarray(0, 500)),
  ],
  ["no headers", () => {}],
  ["a body that never ends", (response) => response.writeHead(200).write("<html>")],
])("tries again after %s", async (_, fail) => {
  const { crawl, serve, chapter } = await oregon([901]);
  serve(901, (response) => {
    serve(901, amended(901));
    fail(response);
  });
  expect((await crawl({ retries: 2, timeout: 1000 })).ok).toBe(true);
  expect(chapter(901).sections[0].text).toContain("at dusk");
});

it.each([
  [0, {}, 1000],
  [2, {}, 4000],
  [0, { "retry-after": "7" }, 7000],
  [0, { "retry-after": "Mon, 21 Dec 2026 10:00:09 GMT", date: "Mon, 21 Dec 2026 10:00:00 GMT" }, 9000],
  [0, { "retry-after": "86400" }, 60_000],
  [0, { "retry-after": "-5" }, 1000],
  [0, { "retry-after": "soon" }, 1000],
])("after failure %i with %j waits %i ms", (failures, headers, wait) => {
  expect(backoffMs(failures, 1000, { headers })).toBe(wait);
});

it.each([
  ["gzip", gzipSync],
  ["br", brotliCompressSync],
])("reads a %s body", async (encoding, compress) => {
  const { crawl, serve } = await oregon([901]);
  serve(901, (response) =>
    response.writeHead(200, { "content-encoding": encoding }).end(compress(amended(901))),
  );
  expect((await crawl()).chapters.added).toBe(1);
});

it("limits a body's size after decompression", async () => {
  const { crawl, serve } = await oregon([901]);
  serve(901, (response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(40 * 2 ** 20))),
  );
  expect((await crawl({ chapters: "901" })).held).toMatchObject([{ code: "over-limit" }]);
});

it("follows redirects only within the source, and only so far", async () => {
  const [{ site, crawl, serve, chapter }, elsewhere] = [await oregon(), await startSite([])];
  site.pages.set("/moved.html", amended(901));
  serve(901, redirect("https://www.oregonlegislature.gov/moved.html"));
  serve(902, redirect(`${elsewhere.url}/x`));
  serve(903, redirect(chapterPath(903)));
  expect((await crawl()).held.map(({ code }) => code)).toEqual(["foreign-host", "over-limit"]);
  expect(chapter(901).url).toBe(`https://www.oregonlegislature.gov${chapterPath(901)}`);
  expect(elsewhere.requests).toEqual([]);
});

it("goes through the proxy that the environment names", async () => {
  const { site, flags } = await oregon([901]);
  const proxy = await startSite([[site.url + chapterPath(901), amended(901)]]);
  const { status } = await catchline([...flags, "--chapters", "901"], {
    env: { http_proxy: proxy.url, no_proxy: "", NO_PROXY: "" },
  });
  expect([status, site.requests]).toEqual([0, []]);
});

describe("a site that is down", () => {
  it("ends the run at once if nothing answers", async () => {
    const { site, crawl } = await oregon();
    site.stop();
    expect(await crawl()).toMatchObject({
      requests: 1,
      held: [],
      error: expect.stringMatching(/down: .*refused/),
    });
  });

  it("ends the run after five chapters in a row", async () => {
    const numbers = Array.from({ length: 12 }, (_, i) => 901 + i);
    const { site, crawl, serve } = await oregon(numbers);
    for (const number of numbers) serve(number, 500);
    expect((await crawl()).error).toMatch("5 pages in a row could not be fetched");
    expect(site.paths().at(-1)).toBe(chapterPath(905));
  });
});
