import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../helpers/browser.js";
import { catchline } from "../helpers/command.js";
import { datasetOf } from "../helpers/sample-dataset.js";
import { scratch } from "../helpers/scratch.js";
import { eventually, startService } from "../helpers/service.js";
import { amended, oregon } from "../helpers/site.js";
import { weighingScraper } from "../helpers/weighing-scraper.js";

const HOSTILE = "<script>document.title='run'</script><img src=x>";
const ESCAPED = HOSTILE.replaceAll("<", "&lt;");
let browser;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens a report, and checks that it stands alone, fits a narrow window and shows a page's markup as text. */
async function open(url) {
  const page = await browser.newPage({ viewport: { width: 420, height: 800 } });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  expect(requests).toEqual([url]);
  expect(await page.locator("script, img").count()).toBe(0);
  expect(await page.innerText("body")).toContain(HOSTILE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(420);
  return page;
}

const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property);

it("the redline strikes what went and underlines what came", async () => {
  const file = join(scratch(), "redline.html");
  await catchline([
    "diff",
    await datasetOf([amended(901)]),
    await datasetOf([amended(901, ESCAPED)]),
    "--html",
    file,
  ]);
  const page = await open(pathToFileURL(file).href);
  expect([await page.innerText("h3"), await page.innerText("del"), await page.innerText("ins")]).toEqual([
    "901.010 Duty 1 amended",
    "dusk",
    HOSTILE,
  ]);
  expect([
    await styleOf(page, "del", "textDecorationLine"),
    await styleOf(page, "ins", "textDecorationLine"),
  ]).toEqual(["line-through", "underline"]);
});

it("the status page shows the runs, the changes and the reason for a hold", async () => {
  const source = await oregon();
  await source.crawl();
  source.serve(901, amended(901));
  source.serve(902, `<p>${ESCAPED}</p>`);
  const service = await startService(source, "0 3 * * *", ["--now"]);
  await eventually(async () => expect((await service.status()).runs.failed).toBe(1));
  const page = await open(service.url);
  expect(await page.innerText("body")).toMatch(
    /1 held back.*Last run.*Next run\s.*03:00:00.*chapter 902.*Amended: 901\.010/s,
  );
  await page.click("text=index.json");
  expect(await page.innerText("body")).toContain('"kind": "index"');
});

it("inspect colours paragraphs by role, beside their records", async () => {
  const file = join(scratch(), "inspect.html");
  await catchline(["inspect", "-", "--html", file], { input: amended(901, ESCAPED) });
  const page = await open(pathToFileURL(file).href);
  expect(await styleOf(page, "p.section", "backgroundColor")).not.toBe(
    await styleOf(page, "p.contents", "backgroundColor"),
  );
  await page.setViewportSize({ width: 1280, height: 800 });
  const pair = page.locator("main .pair", { has: page.locator("p.section") }).first();
  await pair.locator("summary:text('JSON')").click();
  expect(JSON.parse(await pair.locator("pre").innerText()).id).toBe("901.010");
  expect((await pair.locator("pre").boundingBox()).x).toBeGreaterThan(
    (await pair.locator("p.section").boundingBox()).x,
  );
});

it.each([375, 1280])(
  "inspect opens with the doubtful places, and lists the sections at %i pixels",
  async (width) => {
    const rules = Array.from({ length: 40 }, (_, i) => `<p>Rule ${i + 1}.</p><p>Geese may graze.</p>`);
    rules[9] += "<p>Up to <s>ten</s> 10<sup>3</sup> geese.</p>";
    rules[19] += "<p>Stray</p>";
    rules[29] += `<p>${"_".repeat(300)}</p>`;
    const file = join(scratch(), "inspect.html");
    await catchline(["inspect", "-", "--scraper", weighingScraper(), "--html", file], {
      input: rules.join(""),
    });
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    await page.goto(pathToFileURL(file).href);
    const shown = (selector) => page.locator(`${selector}:visible`).allInnerTexts();

    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await shown(".readings li")).toHaveLength(4);
    expect([await shown("main s"), await shown("main sup")]).toEqual([["ten"], ["3"]]);
    await page.click("nav >> text=25");
    expect(Math.abs((await page.locator("main p", { hasText: "Rule 25." }).boundingBox()).y)).toBeLessThan(2);

    expect([(await shown("h2"))[0], (await shown("h2")).at(-1)]).toEqual([
      "What needs a look",
      expect.stringContaining("Readings weighed"),
    ]);
    expect(await shown(".finding p.doubtful")).toEqual(
      expect.arrayContaining([expect.stringContaining("geese"), expect.stringContaining("Stray")]),
    );
  },
);
