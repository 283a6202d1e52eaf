import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { readDataset } from "../../src/store/dataset/read.ts";
import { exportSite } from "../../src/use/site/write.ts";
import { launchChromium } from "../helpers/browser.js";
import { datasetOf, SAMPLE } from "../helpers/sample-dataset.js";
import { scratch } from "../helpers/scratch.js";
import { startService } from "../helpers/service.js";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
/** Chapter 901 again under other numbers, so that a word fills more than a page. */
const COPIES = ["903", "904", "905", "906", "907", "908"].map((number) =>
  Buffer.from(SAMPLE[0].toString("latin1").replaceAll("901", number), "latin1"),
);
let browser;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function exported(directory) {
  const folder = scratch();
  await exportSite(readDataset(directory), join(folder, "law"));
  return folder;
}

const ROOTS = {
  "opened from disk": async (directory) => `${pathToFileURL(await exported(directory)).href}/law/`,
  async "on a file server"(directory) {
    const folder = await exported(directory);
    const server = createServer((request, response) => {
      const file = join(folder, new URL(request.url, "http://localhost").pathname);
      if (!existsSync(file)) return response.writeHead(404).end();
      response.writeHead(200, { "content-type": TYPES[extname(file)] }).end(readFileSync(file));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    return `http://127.0.0.1:${server.address().port}/law/`;
  },
  async served(directory) {
    const source = { site: { url: "http://127.0.0.1/" }, out: dirname(directory) };
    return `${(await startService(source, "0 3 1 1 *")).url}sites/ors/`;
  },
};

it.each(Object.keys(ROOTS))("searches the site %s by citation and by words", async (where) => {
  const root = await ROOTS[where](await datasetOf([...SAMPLE, ...COPIES]));
  const page = await browser.newPage({ viewport: { width: 375, height: 800 } });
  page.setDefaultTimeout(20_000);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const status = () => page.locator("[role=status]", { hasText: /found|There is no/ }).innerText();
  const titles = () => page.locator(".results a").allInnerTexts();
  const ask = async (words) => {
    await page.goto(`${root}index.html`);
    await page.fill("main input", words);
    await page.keyboard.press("Enter");
    return status();
  };

  await ask("Or. Rev. Stat. § 901.040 (1)(a)");
  await page.locator(".results a").first().click();
  await page.waitForURL(`${root}chapter-901/901.040.html#901.040(1)(a)`);
  expect(await page.locator(":target").count()).toBe(1);
  await ask("section 902.020");
  expect(await page.locator(".results li").first().innerText()).toContain("(renumbered 901.030)");
  expect(await ask("901.999")).toBe("There is no section 901.999.");
  await ask("lanterns");
  expect((await titles())[0]).toBe("ORS 901A.010 Duty to keep a lantern");
  expect(await page.locator(".results mark").first().innerText()).toBe("lantern");

  const total = Number(/^(\d+) sections found, 1 to 20 shown$/.exec(await ask("the"))[1]);
  const seen = await titles();
  let last;
  while (await page.locator("main [rel=next]").count()) {
    await page.click("main [rel=next]");
    await page.waitForSelector(`[role=status]:has-text(', ${seen.length + 1} to ')`);
    last = await titles();
    seen.push(...last);
  }
  expect(new Set(seen).size).toBe(total);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await page.locator(".results a").first().click();
  await page.waitForURL(/chapter-/);
  await page.goBack();
  await status();
  expect(await titles()).toEqual(last);
  expect(requests.filter((url) => !url.startsWith(root))).toEqual([]);
});
