import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { statusServer } from "../../src/app/service/server.ts";
import { readDataset } from "../../src/store/dataset/read.ts";
import { exportSite } from "../../src/use/site/write.ts";
import { launchChromium } from "../helpers/browser.js";
import { datasetOf } from "../helpers/sample-dataset.js";
import { scratch } from "../helpers/scratch.js";

const SECTION = "chapter-901/901.010.html";
let browser;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function exported(directory) {
  const folder = scratch();
  await exportSite(readDataset(directory), folder, { search: "server" });
  return pathToFileURL(join(folder, "/")).href;
}

async function served(directory) {
  const server = statusServer({
    status: () => [],
    datasets: new Map([["ors", directory]]),
    caches: new Map(),
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/sites/ors/`;
}

describe.each([
  ["exported", exported],
  ["served", served],
])("the %s site", (_, publish) => {
  async function open(path, options) {
    const root = await publish(await datasetOf());
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    await page.goto(root + path);
    return { page, root };
  }

  it("leads by keyboard from a chapter to a section, its subsection and the next section", async () => {
    const { page, root } = await open("chapters/901.html");
    const follow = async (selector, path) => {
      const focused = page.locator(`${selector}:focus-visible`);
      for (let presses = 0; presses < 40 && !(await focused.count()); presses++)
        await page.keyboard.press("Tab");
      expect((await focused.boundingBox()).y).toBeGreaterThanOrEqual(0);
      await page.keyboard.press("Enter");
      await page.waitForURL(root + path);
    };
    await follow(".chapter .skip", "chapters/901.html#site:text");
    await follow(".catchline a", SECTION);
    await follow(".label", `${SECTION}#901.010(1)`);
    await follow("[rel=next]", "chapter-901/901.020.html");
  });

  it("prints a section alone, and says that it is not official", async () => {
    const { page } = await open(SECTION);
    await page.emulateMedia({ media: "print" });
    const printed = await page.innerText("body");
    expect(printed).toMatch(/not the official text.*Chapter 901.*901\.010/s);
    expect(printed).not.toMatch(/earshot|Search|Skip/);
    expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  });

  it.each([SECTION, "chapters/901.html"])(
    "on a phone, a deep link into %s shows where it is",
    async (path) => {
      const phone = { viewport: { width: 320, height: 400 }, hasTouch: true };
      const { page, root } = await open(`${path}#901.010(2)`, phone);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      const label = page.locator("[title='901.010(2)']");
      const { width, height, y } = await label.boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
      expect(await label.evaluate((each) => getComputedStyle(each).textDecorationLine)).toBe("underline");
      // What lies just above the target is the section's own bar, and not its text.
      const above = await page.evaluate((at) => document.elementFromPoint(100, at).dataset.name, y - 25);
      expect(above).toMatch(/^901\.010 /);
      expect((await page.locator(".top [href$='search.html']").boundingBox()).y).toBeGreaterThanOrEqual(0);
      await page.tap("[title='901.010(1)']");
      await page.waitForURL(`${root}${path}#901.010(1)`);
    },
  );
});
