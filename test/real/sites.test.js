import { describe, expect, it } from "vitest";
import nh from "../../scrapers/sites/nh.json";
import ri from "../../scrapers/sites/ri.json";
import { builtIn } from "../../src/read/built-in.ts";
import { scraperFromConfig } from "../../src/read/config/scraper.ts";
import { extract } from "../../src/read/extract/extract.ts";
import { readPage } from "../../src/read/page/page.ts";
import { linksOf } from "../../src/toolkit.ts";
import { walk, words } from "../helpers/mock-code.js";
import { isAbsent, real, realFiles } from "./shared.js";

const read = (path, scraper, listed) => extract({ ...readPage(real(path)), listed }, scraper).document;

describe.skipIf(isAbsent)("configs on real pages", () => {
  it.each([
    ["nh", "nh-rsa/nh-21-R-mrg"],
    ["nh", "nh-rsa/nh-21-j-31"],
    ["nh", "nh-rsa/nh-5-a-1"],
    ["ri", "ri-general-laws/ri-1-2-1"],
    ["ri", "ri-general-laws/ri-42-11-2"],
    ["oar", "or-oar/oar-division-450"],
  ])("%s reads %s as its key does", (name, page) => {
    const key = JSON.parse(real(`corpus/study/${page}.key.json`)).sections;
    const { sections, warnings } = read(`corpus/study/${page}.html`, builtIn(name), key);
    expect(sections.map(({ number }) => number)).toEqual(key.map(({ number }) => number));
    // The compact in 5-A:1 starts its letters again in each article.
    expect(warnings.map(({ code }) => code)).toEqual(page.endsWith("5-a-1") ? ["label-sequence"] : []);
    expect(sections.every(({ history }) => history.length > 0)).toBe(true);
  });

  it.each([
    ["az", "az-ars"],
    ["ct", "ct-cgs"],
    ["ks", "ks-ksa"],
    ["la", "la-rs"],
    ["me", "me-mrs"],
  ])("%s reads the pages of %s as their keys do", (name, folder) => {
    const pages = realFiles(`publishers/${folder}`).filter((path) => path.endsWith(".html"));
    expect(pages).not.toEqual([]);
    for (const path of pages) {
      const key = JSON.parse(real(path.replace(/html$/, "key.json"))).sections;
      const { sections, warnings } = read(path, builtIn(name));
      expect(warnings).toEqual([]);
      expect(
        sections.map((each) => [each.number, each.name, each.history.length > 0, each.notes.length]),
      ).toEqual(key.map((each) => [each.number, each.name, each.credit !== null, each.notes.length]));
    }
  });

  it("splits New Hampshire's credits by year", () => {
    const [{ history }] = read("corpus/study/nh-rsa/nh-21-j-31.html", builtIn("nh")).sections;
    expect(history.map(({ year }) => year)).toEqual([1985, 1991, 1993, 1997, 2003, 2017, 2021]);
    expect(read("pages/other/nh-382-A.htm", builtIn("nh")).sections).toHaveLength(638);
  });

  it.each([
    ["nh-nhtoc.htm", nh, "nhtoc.htm", "title"],
    ["nh-title_i_toc.htm", nh, "NHTOC/NHTOC-I.htm", "chapter"],
    ["nh-chapter_5-a_toc.htm", nh, "NHTOC/NHTOC-I-5-A.htm", "section"],
    ["rigl-statutes.html", ri, "", "title"],
    ["rigl-title_40.1_index.htm", ri, "TITLE40.1/INDEX.HTM", "chapter"],
    ["rigl-chapter_42-11_index.htm", ri, "TITLE42/42-11/INDEX.htm", "section"],
  ])("matches the links of %s", (file, { startUrl, levels }, path, kind) => {
    const kinds = linksOf(real(`indexes/${file}`).toString(), new URL(path, startUrl).href).flatMap(
      ({ url }) => levels.find(({ links }) => new RegExp(links, "i").test(url))?.kind ?? [],
    );
    expect([...new Set(kinds)]).toEqual([kind]);
  });

  it("reads a section's own page by its listing as it does without", () => {
    const scraper = scraperFromConfig({ name: "town" });
    const pages = realFiles("sites/san-mateo").filter((path) => /\.\d{3}\.html$/.test(path));
    expect(pages).not.toEqual([]);
    for (const path of pages) {
      const listed = [{ number: /([\d.]+)\.html$/.exec(path)[1], name: "" }];
      expect(read(path, scraper, listed).sections).toEqual(read(path, scraper).sections);
    }
  });
});

describe.skipIf(isAbsent)("walks over real contents pages", () => {
  const NH = "https://gc.nh.gov/rsa/html/";
  const RI = "https://webserver.rilegislature.gov/Statutes/";
  const INVENTED = {
    nh: (number) =>
      `<html><body><b>${number} Keeping. &ndash;</b><codesect>${words(number)}</codesect></body></html>`,
    ri: (number) => `<html><body><p><b>&sect; ${number}. Keeping.</b></p>${words(number)}</body></html>`,
  };

  describe.each([
    [
      "nh",
      NH,
      "nhtoc.htm",
      "5-A",
      "NHTOC/NHTOC-I-5-A.htm",
      "indexes/nh-chapter_5-a_toc.htm",
      "nh-nhtoc.htm",
      "NHTOC/NHTOC-I.htm",
      "nh-title_i_toc.htm",
      "5-A:1",
      "nh-rsa/nh-5-a-1",
    ],
    [
      "ri",
      RI,
      "",
      "1-2",
      "TITLE1/1-2/INDEX.htm",
      "corpus/study/ri-general-laws/ri-1-2-index.html",
      "rigl-statutes.html",
      "TITLE1/INDEX.HTM",
      "rigl-title_1_index.htm",
      "1-2-1",
      "ri-general-laws/ri-1-2-1",
    ],
  ])("%s", (name, base, start, number, path, contents, top, titlePath, title, first, sample) => {
    it.each([name, base + start])("leads from %s to a chapter", { timeout: 60_000 }, async (source) => {
      const at = (each) => new URL(each, base).pathname;
      const sections = linksOf(real(contents).toString(), base + path).flatMap(({ url }) => {
        const own = new RegExp(`/${number}/${number}-(\\d[^/]*)\\.htm$`).exec(url)?.[1];
        return own ? [[at(url), first.slice(0, -1) + own]] : [];
      });
      // We hold only the first section's page, so the others are invented.
      const pages = [
        [at(start), real(`indexes/${top}`)],
        [at(titlePath), real(`indexes/${title}`)],
        [at(path), real(contents)],
        ...sections.map(([url, own]) => [
          url,
          own === first ? real(`corpus/study/${sample}.html`) : INVENTED[name](own),
        ]),
      ];
      const { chapters, strays } = await walk(pages, source);
      expect(chapters).toEqual({ [number]: sections.map(([, own]) => own) });
      expect(strays.filter((each) => !/\/NHTOC-|\/INDEX\.htm$|\.css$|-mrg\.htm$/i.test(each))).toEqual([]);
    });
  });

  it("reads a division of Oregon's rules from its address", async () => {
    const [path, file] = [
      "/oard/displayDivisionRules.action?selectedDivision=1",
      "corpus/study/or-oar/oar-division-450",
    ];
    const { chapters } = await walk([[path, real(`${file}.html`)]], `https://secure.sos.state.or.us${path}`);
    expect(Object.values(chapters)).toEqual([
      JSON.parse(real(`${file}.key.json`)).sections.map(({ number }) => number),
    ]);
  });
});
