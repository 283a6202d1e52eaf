import { load } from "cheerio";
import { expect, it } from "vitest";
import { readDataset } from "../../src/store/dataset/read.ts";
import { diffChapters } from "../../src/store/diff/chapters.ts";
import { SitePages } from "../../src/use/site/pages.ts";
import { catchline } from "../helpers/command.js";
import { datasetOf } from "../helpers/sample-dataset.js";
import { contentsOf, scratch } from "../helpers/scratch.js";

const HOSTILE = `<script>go()</script><img src=x><a href="javascript:go()">x</a><p onclick="go()"></section>`;

async function sample(edits = {}) {
  const real = readDataset(await datasetOf());
  const chapters = [...real.chapters()];
  Object.assign(chapters[0].sections[0], edits);
  const chapter = (number) => chapters.find((each) => each.number === number);
  const diff = diffChapters(real.chapter("901"), chapters[0]);
  const changes = [{ commit: "abc1234", date: "2024-05-01T10:00:00Z", chapters: [diff] }];
  return { chapters, site: new SitePages({ ...real, chapter, chapters: () => chapters }, { changes }) };
}

it("every link leads somewhere, and no id is used twice", async () => {
  const { site } = await sample({ name: "Other words" });
  const pages = new Map([...site.paths()].map((path) => [path, load(site.render(path).body)]));
  const idsOf = ($) => [...$("[id]")].map(({ attribs }) => attribs.id);
  for (const [path, $] of pages) {
    expect(new Set(idsOf($)).size).toBe(idsOf($).length);
    for (const { attribs } of $("[href]:not([href^=http])")) {
      const { pathname, hash } = new URL(attribs.href, `https://site.invalid/law/${path}`);
      const target = pages.get(pathname.replace("/law/", ""));
      expect(target, attribs.href).toBeDefined();
      if (hash) expect(idsOf(target)).toContain(hash.slice(1));
    }
  }
  for (const selector of [".law a.term", ".law a:not([class])", "p[id$='(1)']", "ins", ".note"])
    expect(pages.get("chapters/901.html")(selector).length, selector).toBeGreaterThan(0);
});

it("keeps each section's wording exactly", async () => {
  const { site, chapters } = await sample();
  for (const { number, sections } of chapters) {
    const $ = load(site.render(`chapters/${number}.html`).body);
    expect([...$(".section > .law")].map((law) => $(law).text())).toEqual(
      sections.map(({ text }) => load(text).text()),
    );
  }
});

it("shows hostile words as text", async () => {
  const { site } = await sample({ name: HOSTILE, text: HOSTILE, url: "javascript:go()" });
  const results = site.renderResults(HOSTILE, [
    { section: HOSTILE, chapter: "901", citation: HOSTILE, name: null, snippet: `**${HOSTILE}**` },
  ]);
  const paths = ["chapters/901.html", "chapter-901/901.010.html", "changes.html"];
  for (const page of [...paths.map((path) => site.render(path).body), results]) {
    const $ = load(page);
    expect($("script, img, [onclick], [href^=javascript]")).toHaveLength(0);
    expect($("main").text()).toContain("<script>go()</script>");
  }
  expect(load(site.render("feed.xml").body, { xml: true })("entry > updated").text()).toBe(
    "2024-05-01T10:00:00.000Z",
  );
  expect(site.render("../index.json")).toBeUndefined();
});

it("is exported on a machine without git", async () => {
  const out = scratch();
  const result = await catchline(["export", await datasetOf(), "--format", "html", "--out", out], {
    env: { PATH: scratch() },
  });
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(contentsOf(out)["changes.html"]).toContain("No changes are recorded");
});
