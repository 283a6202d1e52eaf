import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { catchline } from "../../helpers/command.js";
import { contentsOf, readJson } from "../../helpers/scratch.js";
import { chapter, chapters, list, page, section, sectionPages, town } from "../../helpers/town-site.js";

describe("a chapter of many pages", () => {
  it("joins a section that runs from one page to the next, without the pager or the frame", async () => {
    const foot = "<div class=foot>Town Hall, 1 Bell Lane</div>";
    const { crawl, read } = await town({
      "": chapters(1),
      "ch1.html": page(
        `<div id=law><h1>Chapter 1. Bells</h1>${section(1, 1)}${section(1, 2)}<p>Page 1 of 2 <a href="ch1.html?page=2">Next</a></p></div>${foot}`,
      ),
      "ch1.html?page=2": page(
        `<div id=law><h1>Chapter 1. Bells</h1><p>It is silent at night.</p>${section(1, 3)}<p><a href="ch1.html">Previous</a> Page 2 of 2</p></div>${foot}`,
      ),
    });
    await crawl();
    expect(read(1).sections.map(({ text }) => text.replace(/A bell of.*?keeper\./, "…"))).toEqual([
      "<p>…</p>",
      "<p>…</p><p>It is silent at night.</p>",
      "<p>…</p>",
    ]);
  });

  it("does not take the next chapter for a next page", async () => {
    const { crawl, numbers } = await town({
      "": chapters(1, 2),
      "ch1.html": chapter(1, [1, 2], '<a rel=next href="ch2.html">Next</a>'),
      "ch2.html": chapter(2, [1, 2], '<a rel=next href="ch3.html">Next</a>'),
      "ch3.html": chapter(3),
    });
    await crawl();
    expect([numbers(1), numbers(2)]).toEqual([
      ["1-1", "1-2"],
      ["2-1", "2-2"],
    ]);
  });

  it.each([
    ["is missing", 404, "missing-page"],
    ["cannot be fetched", 503, "http"],
    ["is an error page", page("<h1>Page not found</h1><p>Sorry, we could not find it.</p>"), "missing-page"],
    ["is another section", page(section(1, 3)), "another-section"],
  ])("is held back, and keeps its file, when a section's page %s", async (_, content, code) => {
    const { crawl, serve, numbers } = await town(sectionPages());
    await crawl();
    serve("s2-2.html", content);
    const { held, chapters } = await crawl();
    expect([held.map((each) => [each.number, each.code]), chapters.unchanged]).toEqual([[["2", code]], 1]);
    expect(held[0].reason).toContain("s2-2.html");
    expect(numbers(2)).toEqual(["2-1", "2-2", "2-3"]);
  });

  it("is held back when its second page is missing", async () => {
    const { crawl, files } = await town({
      "": chapters(1, 2),
      "ch1.html": chapter(1),
      "ch2.html": chapter(2, [1], '<p><a href="ch2.html?page=2">Next page</a></p>'),
    });
    expect([(await crawl()).held[0].code, files()]).toEqual(["missing-page", ["1.json"]]);
  });

  it("is held back when the site answers with another chapter", async () => {
    const { crawl } = await town({
      "": chapters(1, 2, 3),
      "ch1.html": chapter(1),
      "ch2.html": chapter(3),
      "ch3.html": chapter(3),
    });
    expect((await crawl()).held).toMatchObject([{ number: "2", reason: "the page is chapter 3, not 2" }]);
  });
});

describe("what is the site's and not the law's", () => {
  it("leaves out a footer that is set like the law", async () => {
    const { crawl, read } = await town(
      sectionPages("<p>This website is not the official version of the code.</p>"),
    );
    await crawl();
    expect(JSON.stringify(read(1))).not.toContain("website");
  });

  it("keeps a sentence that every section ends with", async () => {
    const { crawl, read } = await town(sectionPages("<p>The clerk may waive this section.</p>"));
    await crawl();
    expect(read(1).sections.map(({ text }) => text.includes("may waive"))).toEqual([true, true, true]);
  });

  it("makes no change of a session id under any name, or of a counter", async () => {
    let visits = 100000;
    const dynamic = (make) => (response) =>
      response.writeHead(200, { "content-type": "text/html" }).end(make(++visits));
    const foot = (n) => `<p>You are visitor ${n}</p>`;
    const { crawl, site, out } = await town({
      "": dynamic((n) =>
        page(list(...[1, 2].map((c) => [`ch${c}.html;jsessionid=${n}?tok=a${n}`, `Chapter ${c}`])) + foot(n)),
      ),
      "ch1.html": dynamic((n) => chapter(1, [1, 2], foot(n))),
      "ch2.html": dynamic((n) => chapter(2, [1, 2], foot(n))),
    });
    await crawl();
    const first = contentsOf(join(out, "town"));
    expect([(await crawl()).chapters.unchanged, contentsOf(join(out, "town"))]).toEqual([2, first]);
    expect(site.paths().filter((path) => /tok|jsession/.test(path))).toEqual([]);
  });

  it("fetches a style sheet once, and applies it", async () => {
    const styled = (c) =>
      page(
        `<h1>Chapter ${c}</h1>${section(c, 1)}<p>It is <span class=out>never</span> oiled.</p>${section(c, 2)}`,
        "<link rel=stylesheet href=law.css>",
      );
    const { crawl, read, site } = await town({
      "": chapters(1, 2),
      "ch1.html": styled(1),
      "ch2.html": styled(2),
      "law.css": ".out { text-decoration: line-through }",
    });
    await crawl();
    expect([
      read(2).sections[0].text.includes("<s>never</s>"),
      site.paths().filter((path) => path.endsWith(".css")).length,
    ]).toEqual([true, 1]);
  });

  it("follows a meta refresh", async () => {
    const { crawl, files } = await town({
      "": '<html><meta http-equiv=refresh content="0; URL=toc.html"></html>',
      "toc.html": chapters(1),
      "ch1.html": chapter(1),
    });
    await crawl();
    expect(files()).toEqual(["1.json"]);
  });
});

describe("an address that leads to no code", () => {
  it.each([
    ["is wrong", {}, /code\/: HTTP 404/],
    [
      "needs scripts",
      { "": '<html><body><div id="app"></div><script src="app.js"></script></body></html>' },
      /JavaScript/,
    ],
    [
      "is a town's home page",
      {
        "": page(list(["parks.html", "Parks"], ["bins.html", "Bins"])),
        "parks.html": page("<p>Our parks are green.</p>"),
      },
      /no law was found/,
    ],
  ])("says so and writes nothing when it %s", async (_, pages, message) => {
    const { crawl, out } = await town(pages);
    await expect(crawl()).rejects.toThrow(message);
    expect(readdirSync(out)).toEqual([]);
  });

  it("stops at the limit of depth where links never end, and publishes the rest", async () => {
    const deep = Array.from({ length: 30 }, (_, n) => [
      `d${n}.html`,
      page(list([`d${n + 1}.html`, `${n + 1} More days`])),
    ]);
    const { crawl, files } = await town({
      "": page(list(["t1.html", "Title 1"], ["d0.html", "Title 2"])),
      "t1.html": chapters(1),
      "ch1.html": chapter(1),
      ...Object.fromEntries(deep),
    });
    expect([(await crawl()).error, files()]).toEqual([
      expect.stringContaining("deeper than the limit of 10"),
      ["1.json"],
    ]);
  });

  it("reports nothing as vanished when a title's page is down", async () => {
    const { crawl, serve, out } = await town({
      "": page(list(["t1.html", "Title 1"], ["t2.html", "Title 2"])),
      "t1.html": chapters(1),
      "t2.html": chapters(2),
      "ch1.html": chapter(1),
      "ch2.html": chapter(2),
    });
    await crawl();
    serve("t2.html", 500);
    expect(await crawl()).toMatchObject({
      ok: false,
      held: [],
      error: expect.stringContaining("t2.html: HTTP 500"),
    });
    expect([
      readJson(out, "town/index.json").titles.length,
      existsSync(join(out, "town/chapters/2.json")),
    ]).toEqual([2, true]);
  });
});

it("parses and inspects an address", async () => {
  const { url } = await town({ "ch1.html": chapter(1) });
  const [parsed, inspected] = await Promise.all(
    ["parse", "inspect"].map((command) => catchline([command, `${url}ch1.html`, "--delay", "0"])),
  );
  expect(JSON.parse(parsed.stdout)).toMatchObject({ url: `${url}ch1.html`, sections: { length: 3 } });
  expect(inspected.stdout).toContain("3 sections");
});
