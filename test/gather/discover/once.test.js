import { describe, expect, it } from "vitest";
import { chapter, chapters, list, page, section, sectionPages, town } from "../../helpers/town-site.js";

const ALL = ["1-1", "1-2", "1-3"];
const entry = (c, s, query = "") => [`s${c}-${s}.html${query}`, `Sec. ${c}-${s}. Bell`];
const withTail = (html, tail) => html.replace("</body>", `${tail}</body>`);
const listing = (sections, tail = "") =>
  page(`<h1>Chapter 1. Bells</h1>${list(...sections.map((s) => entry(1, s)))}${tail}`);

async function crawled(pages) {
  const site = await town(pages);
  return { ...site, summary: await site.crawl() };
}

describe("a list that goes on", () => {
  it.each([
    ["ch1.html?page=2", '<p><a href="ch1.html?page=2">Load more</a></p>'],
    ["ch1.html?after=1-2", '<p><a href="?after=1-2">Show more sections…</a></p>'],
    ["more/1", '<button data-url="more/1">Load more</button>'],
  ])("is read to its end at %s", async (path, link) => {
    const rest = listing([3]).replace("s1-3", "/code/s1-3");
    const { numbers } = await crawled({ ...sectionPages(), "ch1.html": listing([1, 2], link), [path]: rest });
    expect(numbers(1)).toEqual(ALL);
  });

  it.each([
    ["<button>Load more</button>", ["missing-page"]],
    ["<button hidden>Load more</button>", []],
  ])("by a script is held back while its button shows: %s", async (button, codes) => {
    const { summary } = await crawled({ ...sectionPages(), "ch1.html": listing([1, 2], button) });
    expect(summary.held.map(({ code }) => code)).toEqual(codes);
  });
});

describe("'Next page'", () => {
  it("does not lead a chapter's last section into the next chapter", async () => {
    const pages = sectionPages();
    pages["s1-3.html"] = page(`${section(1, 3)}<nav><a href="s2-1.html">Next page</a></nav>`);
    const { numbers } = await crawled(pages);
    expect([numbers(1), numbers(2)]).toEqual([ALL, ["2-1", "2-2", "2-3"]]);
  });

  it("leads to the rest of a section", async () => {
    const { read } = await crawled({
      ...sectionPages(),
      "s1-3.html": page(`${section(1, 3)}<p><a href="s1-3.html?page=2">Next page</a></p>`),
      "s1-3.html?page=2": page("<p>It is silent at night.</p>"),
    });
    expect(read(1).sections[2].text).toContain("silent at night");
  });

  it("leads to a chapter's next article", async () => {
    const part = (article, s) =>
      `<h1>Chapter 1. Bells</h1><h2>Article ${article}. Towers</h2>${section(1, s)}`;
    const { numbers } = await crawled({
      "": chapters(1),
      "ch1.html": page(`${part("I", 1)}${section(1, 2)}<p><a href="?page=2">Next page</a></p>`),
      "ch1.html?page=2": page(part("II", 3)),
    });
    expect(numbers(1)).toEqual(ALL);
  });
});

it.each(["Most viewed", "Our readers' choice"])("a box headed '%s' adds no section", async (heading) => {
  const pages = sectionPages();
  const box = `<h2>${heading}</h2>${list(entry(1, 3, "?ref=top"), entry(2, 2, "?ref=top"))}`;
  pages["ch1.html"] = listing([1, 2, 3], box);
  for (const path of ["s1-3.html", "s2-2.html"]) pages[`${path}?ref=top`] = pages[path];
  const { numbers } = await crawled(pages);
  expect([numbers(1), numbers(2)]).toEqual([ALL, ["2-1", "2-2", "2-3"]]);
});

it.each(["div", "aside"])(
  "warns once of a chapter that only a box of picked links has, in a <%s>",
  async (tag) => {
    const box = `<h2>Recently amended</h2>${list(["ch2.html", "Chapter 2. Bells"], ["ch9.html", "Chapter 9. Kites"])}`;
    const { summary } = await crawled({
      "": withTail(chapters(1, 2), `<${tag}>${box}</${tag}>`),
      "ch1.html": chapter(1),
      "ch2.html": chapter(2),
    });
    expect(summary.warnings).toEqual([expect.stringMatching(/Chapter 9.*was not/)]);
  },
);

describe("a page at two addresses", () => {
  it.each(["ch2.html?from=news", "CH2.html", "node77.html"])("is one chapter, also at %s", async (path) => {
    const { files, read, url, crawl } = await crawled({
      "": withTail(chapters(1, 2), list([path, "Chapter 2. Bells"])),
      "ch1.html": chapter(1),
      "ch2.html": chapter(2),
      [path]: chapter(2),
    });
    await crawl({ offline: true });
    expect([files(), read(2).url]).toEqual([["1.json", "2.json"], `${url}ch2.html`]);
  });

  it("is one section", async () => {
    const pages = sectionPages();
    pages["ch1.html"] = listing([1, 2, 3], list(["s1-99.html", "Sec. 1-2. Bell"]));
    const { numbers } = await crawled({ ...pages, "s1-99.html": pages["s1-2.html"] });
    expect(numbers(1)).toEqual(ALL);
  });

  it("is not another version of a chapter", async () => {
    const { files } = await crawled({
      "": withTail(chapters(1, 2), list(["ch2.html?version=2", "Chapter 2. Bells"])),
      "ch1.html": chapter(1),
      "ch2.html": chapter(2),
      "ch2.html?version=2": chapter(2).replaceAll("noon", "dusk"),
    });
    expect(files()).toHaveLength(3);
  });
});

it.each([
  ["xA", "xa", "XA"],
  ["v?g=%C0", "v?g=%C1", "v?g=%C2"],
])("%s, %s and %s are three pages", async (...paths) => {
  const { files } = await crawled({
    "": page(list(...paths.map((path, i) => [path, `Chapter ${i + 1}. Bells`]))),
    ...Object.fromEntries(paths.map((path, i) => [path, chapter(i + 1)])),
  });
  expect(files()).toEqual(["1.json", "2.json", "3.json"]);
});

it.each(["7½", "7 ½", "7 1/2", "7-1/2"])("chapter %s is filed as 7.5", async (half) => {
  const numbers = ["7", half, "8"];
  const { files } = await crawled({
    "": page(list(...numbers.map((number, i) => [`c${i}.html`, `Chapter ${number}. Bells`]))),
    ...Object.fromEntries(
      numbers.map((number, i) => [`c${i}.html`, chapter(7).replace("Chapter 7", `Chapter ${number}`)]),
    ),
  });
  expect(files()).toEqual(["7.5.json", "7.json", "8.json"]);
});
