import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { readDataset } from "../../src/store/dataset/read.ts";
import { writeSearchIndex } from "../../src/use/site/pagefind.ts";
import { exportSite } from "../../src/use/site/write.ts";
import { launchChromium } from "../helpers/browser.js";
import { datasetOf } from "../helpers/sample-dataset.js";
import { scratch } from "../helpers/scratch.js";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
let browser;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

it.each([["whole"], ["in parts", 1500]])(
  "searches an index %s under a sub-path, fits a phone, and loads nothing from elsewhere",
  async (_, partSize) => {
    const folder = scratch();
    const dataset = readDataset(await datasetOf());
    await exportSite(dataset, join(folder, "law"));
    if (partSize) await writeSearchIndex(dataset, join(folder, "law/pagefind"), partSize);
    const server = createServer((request, response) => {
      const file = join(folder, new URL(request.url, "http://localhost").pathname);
      if (!existsSync(file)) return response.writeHead(404).end();
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" });
      response.end(readFileSync(file));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    const root = `http://127.0.0.1:${server.address().port}/law/`;
    const page = await browser.newPage({ viewport: { width: 375, height: 800 } });
    page.setDefaultTimeout(10_000);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));

    await page.goto(`${root}index.html`);
    await page.fill("input", "earshot");
    await page.keyboard.press("Enter");
    await page.click(".results a:has-text('901.020')");
    await page.waitForURL(`${root}chapter-901/901.020.html`);
    expect(await page.innerText(".law")).toContain("earshot");
    await page.goto(`${root}search.html?q=901A.020`);
    expect(await page.locator(".results a").first().getAttribute("href")).toBe("chapter-901A/901a.020.html");

    for (const path of [
      "index.html",
      "chapters/901.html",
      "chapters/902.html",
      "changes.html",
      "search.html",
    ]) {
      await page.goto(root + path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(375);
    }
    expect(requests.filter((url) => !url.startsWith(root))).toEqual([]);
  },
);

it("shows the search box's whole placeholder on a small phone", async () => {
  const folder = scratch();
  await exportSite(readDataset(await datasetOf()), folder, { search: "server" });
  const page = await browser.newPage({ viewport: { width: 320, height: 600 } });
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  // Only a value can overflow, so the placeholder is typed in.
  const overflow = await page.locator("input").evaluate((input) => {
    input.value = input.placeholder;
    return input.scrollWidth - input.clientWidth;
  });
  expect(overflow).toBe(0);
});
