import { existsSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { load } from "cheerio";
import { expect, it } from "vitest";
import { readDataset } from "../../src/store/dataset/read.ts";
import { sectionHref } from "../../src/use/site/catalog.ts";
import { languageOf } from "../../src/use/site/language.ts";
import { SitePages } from "../../src/use/site/pages.ts";
import { sitemaps } from "../../src/use/site/sitemap.ts";
import { exportSite } from "../../src/use/site/write.ts";
import { datasetOf, SAMPLE } from "../helpers/sample-dataset.js";
import { contentsOf, scratch, writeFiles } from "../helpers/scratch.js";

const sample = async (pages) => readDataset(await datasetOf(pages));

it("gives each section a page with its wording, place, history and neighbours", async () => {
  const dataset = await sample();
  const site = new SitePages(dataset);
  for (const { number, sections } of dataset.chapters()) {
    for (const [i, { id, text, history }] of sections.entries()) {
      const $ = load(site.render(sectionHref(number, id)).body);
      expect($(".section > .law").text()).toBe(load(text).text());
      expect($("h1").text()).toContain(id);
      expect($(".place").text()).toMatch(new RegExp(`Title 90.*Chapter ${number}`));
      expect($(".unofficial").text()).toContain("not the official text");
      for (const { raw } of history) expect($(".past").text()).toContain(raw);
      if (i > 0) expect($("[rel=prev]").attr("href")).toBe(`../${sectionHref(number, sections[i - 1].id)}`);
    }
  }
  for (const path of ["chapter-901/902.010.html", "chapter-7/7.010.html", "sitemap-9.xml"])
    expect(site.render(path)).toBeUndefined();
});

it("names pages so that any file system takes them, and loses no section to a clash", async () => {
  const real = await sample([SAMPLE[0]]);
  const ids = ["1a", "1A", "../up", "CON", "条".repeat(90), "4(a)"];
  const whole = real.chapter("901");
  const chapter = { ...whole, sections: ids.map((id) => ({ ...whole.sections[0], id, name: `Of ${id}` })) };
  const site = new SitePages({ ...real, chapter: () => chapter, chapters: () => [chapter] });
  for (const id of ids) {
    expect(sectionHref("901", id)).toMatch(/^chapter-901\/(?!\.|con\.)[a-z\d.()~]{1,110}$/);
    expect(load(site.render(sectionHref("901", id)).body)("h1").text()).toContain(`Of ${id}`);
  }
});

it.each([
  ["en", "ltr", "The keeper of the bell shall ring it at dawn."],
  ["es", "ltr", "El guardián de las campanas las tocará al alba y en los días de fiesta."],
  ["ca", "ltr", "El guardià de les campanes les toca amb cura i en els dies de festa."],
  ["fr", "ltr", "Le gardien des cloches les sonne dans la tour et au matin."],
  ["ru", "ltr", "Сторож звонит в колокол на рассвете, если нет бури."],
  ["ar", "rtl", "يقرع الحارس الجرس في الفجر أو عند الغروب من كل يوم."],
  ["he", "rtl", "השומר יצלצל בפעמון עם שחר."],
  ["ja", "ltr", "番人は夜明けに鐘を鳴らさなければならない。"],
  ["th", "ltr", "ผู้ดูแลต้องตีระฆังเวลารุ่งเช้า"],
  ["", "ltr", "Mlinzi atapiga kengele alfajiri kila siku."],
])("knows the language %j", (lang, dir, words) => {
  expect(languageOf({ name: null, sections: [{ name: null, text: `<p>${words}</p>` }] })).toEqual({
    lang,
    dir,
  });
});

it("lists every page in the sitemap, in parts past the protocol's limit", async () => {
  const dataset = await sample();
  const site = new SitePages(dataset, { siteUrl: "https://law.example/ors" });
  const $ = load(site.render("sitemap.xml").body, { xml: true });
  const pages = [...site.paths()].filter((path) => path.endsWith(".html") && path !== "search.html");
  expect([...$("url > loc")].map((each) => $(each).text()).sort()).toEqual(
    pages.map((path) => `https://law.example/ors/${path}`).sort(),
  );
  const parts = sitemaps(Array.from({ length: 50_001 }, (_, i) => `${i}.html`));
  expect(
    parts
      .get("sitemap.xml")("/")
      .match(/sitemap-\d\.xml/g),
  ).toEqual(["sitemap-1.xml", "sitemap-2.xml"]);
  expect(
    parts
      .get("sitemap-2.xml")("/")
      .match(/\d+\.html/g),
  ).toEqual(["50000.html"]);
  expect(() => new SitePages(dataset, { siteUrl: "law.example" })).toThrow('"law.example" does not');
});

it("exported again, removes what it wrote and no longer has, and nothing else", async () => {
  const [out, fresh, fewer] = [scratch(), scratch(), await sample([SAMPLE[0]])];
  const own = {
    CNAME: "x",
    "pagefind/mine.txt": "x",
    "chapters/9.html": "x",
    "chapter-902/902.010.html": "Moved",
  };
  await exportSite(await sample(), out);
  writeFiles(out, own);
  await exportSite(fewer, out);
  await exportSite(fewer, fresh);
  expect(Object.keys(contentsOf(out)).sort()).toEqual(Object.keys({ ...contentsOf(fresh), ...own }).sort());
  expect(existsSync(join(out, "chapter-901A"))).toBe(false);
});

it("knows an earlier release's pages without a list, and follows no list out of its folder", async () => {
  const [around, fewer] = [scratch({ "beside/mine.txt": "x" }), await sample([SAMPLE[0]])];
  const out = join(around, "site");
  await exportSite(await sample(), out, { search: "server" });
  rmSync(join(out, ".catchline-site.json"));
  writeFiles(out, { "chapters/copy.html": contentsOf(out)["chapters/902.html"] });
  await exportSite(fewer, out, { search: "server" });
  expect(Object.keys(contentsOf(join(out, "chapters"))).sort()).toEqual(["901.html", "copy.html"]);

  symlinkSync(join(around, "beside"), join(out, "linked"), "junction");
  writeFiles(out, { ".catchline-site.json": ["../beside/mine.txt", "linked/mine.txt"] });
  await exportSite(fewer, out, { search: "server" });
  expect(existsSync(join(around, "beside/mine.txt"))).toBe(true);
});
