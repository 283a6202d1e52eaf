import { describe, expect, it } from "vitest";
import { summaryLines } from "../../../src/app/summary-text.ts";
import { crawl, defineScraper, learn, validateDataset } from "../../../src/index.ts";
import { scraperFromConfig } from "../../../src/read/config/scraper.ts";
import { readJson } from "../../helpers/scratch.js";
import { chapter, chapters, list, page, section, sectionPages, town } from "../../helpers/town-site.js";

const lacksOf = ({ out }) => readJson(out, "town/index.json").lacks;
const counted = ({ entries }) => Object.fromEntries(Object.entries(entries).filter(([, count]) => count));
const warningsOf = (code, number) => code.read(number).warnings.map(({ code, place }) => `${code} ${place}`);
const withSecond = (pages, line) => pages["ch1.html"].replace('<a href="s1-2.html">Sec. 1-2. Bell</a>', line);

describe("what a site lists", () => {
  it("is counted, and a whole dataset lacks nothing", async () => {
    const code = await town(sectionPages());
    const summary = await code.crawl();
    expect(counted(summary)).toEqual({ published: 8 });
    expect(summaryLines(summary)).toContain("Listed by the site: 8 published");
    expect([lacksOf(code), summary.warnings]).toEqual([undefined, []]);
  });

  it.each([
    ['<a href="s1-2.pdf">Sec. 1-2. Bell</a>', /PDF/],
    ['<a href="javascript:show(2)">Sec. 1-2. Bell</a>', /script/],
    ["Sec. 1-2. Bell", /no link/],
  ])("is not lost in silence: %s", async (line, reason) => {
    const pages = sectionPages();
    const code = await town({ ...pages, "ch1.html": withSecond(pages, line) });
    expect(counted(await code.crawl())).toEqual({ published: 7, unreadable: 1 });
    expect(warningsOf(code, 1)).toEqual(["missing-section 1-2"]);
    expect(lacksOf(code)).toMatchObject([{ chapter: "1", number: "1-2", fate: "unreadable" }]);
    expect(lacksOf(code)[0].reason).toMatch(reason);
    expect(code.read(1).warnings[0].message).toMatch(reason);
  });

  it("names a chapter that is only a PDF, but not one that is reserved, in every run alike", async () => {
    const more = '<li><a href="ch3.pdf">Chapter 3. Kites</a></li><li>Chapter 4. Reserved</li></ul>';
    const code = await town({ ...sectionPages(), "": chapters(1, 2).replace("</ul>", more) });
    const summary = await code.crawl();
    expect(counted(summary)).toEqual({ published: 8, repealed: 1, unreadable: 1 });
    expect(summary.warnings).toEqual([expect.stringMatching(/Chapter 3\. Kites.*PDF.*ch3\.pdf/)]);
    const index = readJson(code.out, "town/index.json");
    expect(index.lacks).toMatchObject([{ chapter: null, number: "3", url: `${code.url}ch3.pdf` }]);
    await code.crawl();
    await code.crawl({ offline: true });
    await code.crawl({ chapters: "2" });
    expect(readJson(code.out, "town/index.json")).toEqual(index);
    expect(validateDataset(`${code.out}/town`).problems).toEqual([]);
  });

  it("stays in lacks while it is left out or held, and goes once it is published", async () => {
    const code = await town({ "": chapters(1, 2, 3), "ch1.html": chapter(1), "ch2.html": chapter(2) });
    expect(counted(await code.crawl({ chapters: "1" }))).toEqual({ published: 1, left_out: 2 });
    expect(lacksOf(code).map(({ fate }) => fate)).toEqual(["left-out", "left-out"]);
    expect(counted(await code.crawl())).toEqual({ published: 2, held: 1 });
    expect(lacksOf(code)).toMatchObject([
      { chapter: "3", fate: "held", reason: expect.stringContaining("404") },
    ]);
    code.serve("ch3.html", chapter(3));
    await code.crawl();
    expect(lacksOf(code)).toBeUndefined();
  });

  it("is left out by exclude without a warning in the summary", async () => {
    const code = await town(sectionPages());
    const scraper = scraperFromConfig({ name: "town", startUrl: code.url, exclude: ["ch2"] });
    const summary = await crawl(scraper, { out: code.out, delay: 0 });
    expect([counted(summary), summary.warnings]).toEqual([{ published: 4, left_out: 1 }, []]);
  });

  it("is not repealed when its link turns into a PDF", async () => {
    const pages = sectionPages();
    const code = await town(pages);
    await code.crawl();
    code.serve("ch1.html", withSecond(pages, '<a href="s1-2.pdf">Sec. 1-2. Bell</a>'));
    code.site.pages.delete("/code/s1-2.html");
    expect((await code.crawl()).held).toMatchObject([{ number: "1" }]);
    expect(code.numbers(1)).toEqual(["1-1", "1-2", "1-3"]);
  });
});

describe("what is published", () => {
  it("is warned of if it comes twice in a chapter or in two", async () => {
    const twice = chapter(1, [1, 2, 3, 3]);
    const code = await town({ "": chapters(1, 2), "ch1.html": twice, "ch2.html": chapter(2, [1, 2, 3]) });
    const scraper = bells((site) => site.walk({ startUrl: code.url }), code);
    code.serve("ch2.html", chapter(2, [1, 2], section(1, 1)));
    const summary = await crawl(scraper, { out: code.out, delay: 0 });
    expect(warningsOf(code, 1)).toContain("repeated-section 1-3_2");
    expect(summary.warnings).toEqual([expect.stringContaining("1-1 in chapters 1 and 2")]);
  });

  it("is warned of if no entry names it", async () => {
    const code = await town({ ...sectionPages(), "s1-3.html": page(section(1, 3) + section(1, 4)) });
    await code.crawl();
    expect(warningsOf(code, 1)).toContain("unlisted-section 1-4");
  });
});

function bells(discover, { site }) {
  return defineScraper({
    name: "town",
    origins: [site.url],
    discover,
    read: ({ paragraphs }) => ({
      sections: paragraphs.flatMap((leader, i) => {
        const [, number, name] = /^Sec\. (\S+)\. (Bell .)\.$/.exec(leader.text) ?? [];
        return number ? [{ number, name, leader, body: [paragraphs[i + 1]] }] : [];
      }),
    }),
  });
}

describe("a module", () => {
  it("reads a site with a page for each section by site.walk", async () => {
    const code = await town(sectionPages());
    const levels = [
      { kind: "chapter", links: "/ch(\\d+)\\.html$" },
      { kind: "section", links: "/s[\\d-]+\\.html$" },
    ];
    const scraper = bells((site) => site.walk({ startUrl: code.url, levels }), code);
    expect((await crawl(scraper, { out: code.out, delay: 0 })).ok).toBe(true);
    expect([code.numbers(1), code.numbers(2)].flat()).toEqual(["1-1", "1-2", "1-3", "2-1", "2-2", "2-3"]);
  });

  it("is told what is wrong with its plan", async () => {
    const code = await town(sectionPages());
    const scraper = bells((site) => site.walk({ startUrl: code.url, level: [] }), code);
    expect((await crawl(scraper, { out: code.out, delay: 0 })).error).toMatch(/site\.walk.*level/);
  });
});

it("holds a chapter for its renamed content id, not for the 404 of an address that was only tried", async () => {
  const code = await town({ "": chapters(1), "ch1.html": page(`<div id=text>${section(1, 1)}</div>`) });
  const levels = [{ kind: "chapter", links: "/ch(\\d+)\\.html$", whole: { from: "$", to: "/full" } }];
  const scraper = scraperFromConfig({ name: "town", startUrl: code.url, levels, content: "#law" });
  const [held] = (await crawl(scraper, { out: code.out, delay: 0 })).held;
  expect(held.code).not.toBe("missing-page");
  expect(held.reason.split("also tried")[0]).toContain("#law");
});

it("predicts the requests of a crawl through parts that the sample passes over", async () => {
  const pages = { "": chapters(1, 2) };
  const six = [1, 2, 3, 4, 5, 6];
  for (const c of [1, 2]) {
    const parts = six.map((p) => [`p${c}${p}.html`, `Part ${p}. Ropes`]);
    pages[`ch${c}.html`] = page(`<h1>Chapter ${c}. Bells</h1>${list(...parts)}`);
    for (const n of six.map((p) => `${c}${p}`)) {
      pages[`p${n}.html`] = page(list(...six.map((s) => [`s${n}-${s}.html`, `Sec. ${n}-${s}. Bell`])));
      for (const s of six) pages[`s${n}-${s}.html`] = page(section(n, s));
    }
  }
  const code = await town(pages);
  // robots.txt, the start page, 2 chapters, 12 parts and 72 sections.
  expect(await learn(code.url, { delay: 0 })).toMatchObject({ chapters: 2, requests: 88 });
});
