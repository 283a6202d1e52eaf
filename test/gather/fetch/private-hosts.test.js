import { afterEach, expect, it, vi } from "vitest";
import { crawl } from "../../../src/index.ts";
import { scratch } from "../../helpers/scratch.js";

vi.mock("node:dns/promises", () => ({
  lookup: async (host) => [{ address: host === "inside.example" ? "10.0.0.7" : "203.0.113.7" }],
}));
afterEach(() => vi.unstubAllGlobals());

/** Both fetch and DNS are mocks, so nothing is sent. */
async function redirectRobots(baseUrl, location) {
  const asked = [];
  vi.stubGlobal("fetch", async ({ href }) => {
    asked.push(href);
    return new Response(null, asked.length === 1 ? { status: 302, headers: { location } } : { status: 404 });
  });
  const { error } = await crawl("ors", { out: scratch(), baseUrl, delay: 0, retries: 0 });
  return { asked, error };
}

it.each([
  "127.0.0.1:81",
  "2130706433",
  "192.168.0.1",
  "[::1]",
  "[::ffff:10.0.0.7]",
  "[fd00::1]",
  "localhost.",
  "inside.example",
])("does not follow a public host's robots.txt to %s", async (host) => {
  expect(await redirectRobots("http://law.example", `http://${host}/r`)).toEqual({
    asked: ["http://law.example/robots.txt"],
    error: expect.stringContaining("private address"),
  });
});

it.each([
  ["http://law.example", "http://other.example/r"],
  ["http://inside.example", "http://10.0.0.8/r"],
])("follows robots.txt from %s to %s", async (from, to) => {
  expect((await redirectRobots(from, to)).asked[1]).toBe(to);
});
