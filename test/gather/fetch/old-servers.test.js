import { expect, it, onTestFinished, vi } from "vitest";
import { faultOf, NetworkFault } from "../../../src/gather/fetch/faults.ts";
import { isNotFoundPage } from "../../../src/gather/fetch/not-found.ts";
import { parseRobots } from "../../../src/gather/fetch/robots-rules.ts";
import { linksOf } from "../../../src/toolkit.ts";
import { catchline } from "../../helpers/command.js";
import { amended, chapterPath, oregon, startSite } from "../../helpers/site.js";

const reply = (status, headers, body) => (response) => response.writeHead(status, headers).end(body);

it("keeps cookies, and reads long headers and a raw UTF-8 Location", async () => {
  const { site, crawl, serve } = await oregon([901]);
  const location = Buffer.from("/í").toString("latin1");
  serve(901, reply(302, { location, "set-cookie": "s=1; Path=/", "x-long": "a".repeat(40_000) }));
  site.pages.set("/%C3%AD", amended(901));
  expect((await crawl()).ok).toBe(true);
  expect(site.requests.at(-1).headers.cookie).toBe("s=1");
});

it("sends validators only to the address that gave them", async () => {
  const { site, crawl, serve } = await oregon([901]);
  await crawl();
  serve(901, reply(302, { location: "/new" }));
  site.pages.set("/new", amended(901));
  await crawl();
  await crawl();
  const asked = site.requests.filter(({ path }) => path === "/new");
  expect(asked.map(({ headers }) => "if-none-match" in headers)).toEqual([false, true]);
});

it("ends the run at a long Retry-After, and resumes it only after the wait", async () => {
  const { site, crawl, serve } = await oregon();
  serve(902, reply(429, { "retry-after": "3600" }));
  expect(await crawl({ retries: 2 })).toMatchObject({ held: [], error: expect.stringContaining("3600 s") });
  serve(902, amended(902));
  expect(await crawl()).toMatchObject({ requests: 0, error: expect.stringContaining("Retry-After") });
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_601_000 });
  onTestFinished(() => vi.useRealTimers());
  expect((await crawl()).ok).toBe(true);
  expect(site.paths().filter((path) => path === chapterPath(901))).toHaveLength(1);
});

it("ends the run when known chapters all give 404", async () => {
  const numbers = Array.from({ length: 12 }, (_, i) => 901 + i);
  const { crawl, serve } = await oregon(numbers);
  await crawl();
  for (const number of numbers) serve(number, 404);
  expect((await crawl()).error).toContain("all give 404");
});

it("follows robots.txt to another host", async () => {
  const { site, crawl } = await oregon([901]);
  const other = await startSite([["/r", "User-agent: *\nDisallow: /bills_laws/ors/"]]);
  site.pages.set("/robots.txt", reply(301, { location: `${other.url}/r` }));
  expect((await crawl({ chapters: "901" })).held).toMatchObject([{ code: "disallowed" }]);
});

it.each([
  ["Disallow: /%62", "/b", false],
  ["Disallow: /a%2Fb", "/a/b", true],
  ["Disallow: /\xc3\xa0", "/%c3%a0", false],
  ["Disallow: /a%2A", "/a*", false],
  ["Disallow: /*a$", "/aba", false],
  ["Disallow: /a\nAllow: /%61", "/a", true],
  ["Sitemap: /s\nUser-agent: other\nDisallow: /", "/a", false],
  ["Disallow: /\nUser-agent: Catchline/1\nDisallow:", "/a", true],
])("reads the rules %j for %s", (rules, path, allowed) => {
  const robots = parseRobots(`User-agent: *\n${rules}`, "catchline");
  expect(robots.allows(new URL(path, "http://town.example"))).toBe(allowed);
});

it.each([
  ["<title>Page not found | Alder</title><p>Try the search.", true],
  ["<h1>404 - File or directory not found.</h1>", true],
  ["<h1>Owner not found</h1><p>The dog is kept.", false],
  ["<title>Not found</title><p>Sec. 4. Lost dogs are kept.", false],
  ["<title>Service Unavailable</title><p>Page not found", false],
])("judges whether %s is a missing page", (html, expected) => {
  expect(isNotFoundPage(Buffer.from(html))).toBe(expected);
});

it("does not retry a reply that is not HTTP, nor call the site down", async () => {
  const { site, crawl } = await oregon([901]);
  site.pages.set("/robots.txt", ({ socket }) => socket.end("HTTP/1.1 200 OK\r\nBad Name: 1\r\n\r\n"));
  const { requests, error } = await crawl({ retries: 2 });
  expect([requests, /not valid HTTP/.test(error), /down/.test(error)]).toEqual([1, true, false]);
});

it.each([
  ["UNABLE_TO_VERIFY_LEAF_SIGNATURE", "NODE_EXTRA_CA_CERTS"],
  ["ERR_SSL_UNSUPPORTED_PROTOCOL", "TLS 1.2"],
])("explains %s", (code, words) => {
  const fault = faultOf(new Error("fetch failed", { cause: Object.assign(new Error("no"), { code }) }));
  expect([fault instanceof NetworkFault, fault.message]).toEqual([false, expect.stringContaining(words)]);
});

it("takes a proxy without a scheme, and none offline", async () => {
  const { site, flags } = await oregon([901]);
  const page = reply(200, { "x-long": "a".repeat(40_000) }, amended(901));
  const proxy = await startSite([[site.url + chapterPath(901), page]]);
  const run = (http_proxy, ...more) =>
    catchline([...flags, "--chapters", "901", ...more], { env: { http_proxy, no_proxy: "", NO_PROXY: "" } });
  expect((await run(new URL(proxy.url).host)).status).toBe(0);
  expect((await run("not a proxy", "--offline")).status).toBe(0);
});

it("escapes a query in the page's encoding, and a path in UTF-8", () => {
  const [{ url }] = linksOf('<a href="ó?t=ó€ж">1</a>', "http://town.example/", "windows-1252");
  expect(url).toBe("http://town.example/%C3%B3?t=%F3%80%26%231078%3B");
});
