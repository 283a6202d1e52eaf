import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../helpers/browser.js";
import { catchline } from "../helpers/command.js";
import { startReview } from "../helpers/review.js";
import { fixture, readJson, scratch } from "../helpers/scratch.js";
import { startSite } from "../helpers/site.js";
import { notesOf } from "../helpers/unknown-page.js";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const TOPICS = ["berths", "lamps", "knots", "walls", "floats", "finds"];
function withHints(chapter) {
  const topics = TOPICS.slice((chapter - 1) * 3);
  return String(fixture(`harbor/chapter-${chapter}.html`)).replaceAll(
    "Copy link",
    () => `Read about ${topics.shift()}`,
  );
}

/** Reviews an invented site whose buttons and tips are read as law. */
async function misreadSite() {
  const site = await startSite(
    Object.entries({
      "/code/":
        '<h1>Harbor Code</h1><a href="1.html">Chapter 1. Boats</a><br><a href="2.html">Chapter 2. Nets</a>',
      "/code/1.html": withHints(1),
      "/code/2.html": withHints(2),
    }),
  );
  const cwd = scratch();
  const url = await startReview([`${site.url}/code/`, "--scraper", "harbor.json", "--delay", "0"], cwd);
  const page = await browser.newPage();
  await page.goto(url);
  const expectExact = async () => {
    const next = (await page.innerText("[role=status] code")).split(" ").slice(1);
    expect((await catchline([...next, "--delay", "0"], { cwd })).status).toBe(0);
    const { sections, warnings } = readJson(cwd, "datasets/harbor/chapters/2.json");
    expect([warnings, sections.length, JSON.stringify(sections).includes("Read about")]).toEqual([
      [],
      3,
      false,
    ]);
    expect([sections[0].provisions.map(({ text }) => text), notesOf(sections[0])]).toEqual([
      ["A net may be dried on the sea wall if it leaves the footpath clear."],
      ["Visitors often ask about this at the harbor office."],
    ]);
    expect((await catchline(["check", "--scraper", "harbor.json"], { cwd })).status).toBe(0);
  };
  return { page, expectExact };
}

it("takes a misread site to an exact dataset by clicks alone", async () => {
  const { page, expectExact } = await misreadSite();
  await page.click(".pair a:has-text('Visitors often ask')");
  await page.click("button:text('A note')");
  expect(await page.innerText(".effect")).toMatch(/New rule.*aside is a note.*changes 3 other sections/s);
  await page.click("button:text('Undo')");
  expect(await page.innerText(".bar")).toContain("0 corrections");

  await page.click(".pair a:has-text('Visitors often ask')");
  await page.click("button:text('A note')");
  await page.click(".effect .pair a:has-text('Read about')");
  await page.click(".words a:text('Read')");
  await page.click(".words a:text('berths')");
  await page.click("button:has-text('leave it out')");
  await page.waitForSelector(".effect h2:has-text('leave it out')");
  await page.reload();
  expect(await page.innerText(".bar")).toContain("2 corrections · not saved");
  await page.click("button:text('Save')");
  await expectExact();
});

it("does the same by keyboard alone", async () => {
  const { page, expectExact } = await misreadSite();
  const tabTo = async (words, key = "Tab") => {
    const isThere = () =>
      page.evaluate(
        (wanted) =>
          document.activeElement !== document.body &&
          (document.activeElement.name === wanted || document.activeElement.textContent.includes(wanted)),
        words,
      );
    for (let presses = 0; !(await isThere()); presses++) {
      expect(presses, `no stop has "${words}"`).toBeLessThan(80);
      await page.keyboard.press(key);
    }
  };
  const press = async (words) => {
    await tabTo(words);
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  };
  await press("lawVisitors often ask");
  await press("A note");
  await press("Read about");
  await tabTo("from");
  await page.keyboard.type("Read");
  await press("leave it out");
  await press("Save");
  await expectExact();
});

it("shows a publisher's markup as text, right to left where it is so, and in the dark", async () => {
  const law = (n) =>
    `<p><b>المادة ${n}</b></p><p>لا يجوز ربط القارب في الميناء أكثر من ${n} أيام. &lt;img src=x&gt;</p>`;
  const cwd = scratch({
    "1.html": `<meta charset="utf-8"><script>document.title="run"</script><img src="http://127.0.0.1:9/x">${[1, 2, 3].map(law).join("")}`,
  });
  const url = await startReview(["1.html"], cwd);
  const page = await browser.newPage({ colorScheme: "dark", viewport: { width: 400, height: 800 } });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  expect([requests, await page.locator("script, img").count()]).toEqual([[url], 0]);
  const line = page.locator(".pair span", { hasText: "<img src=x>" }).first();
  expect(
    await line.evaluate((element) => [
      getComputedStyle(element).direction,
      getComputedStyle(document.body).backgroundColor,
      document.documentElement.scrollWidth,
    ]),
  ).toEqual(["rtl", "rgb(22, 24, 27)", 400]);
});
