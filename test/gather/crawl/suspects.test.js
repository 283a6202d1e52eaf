import { describe, expect, it } from "vitest";
import { validateDataset } from "../../../src/index.ts";
import { chapters, list, page, section, sectionPages, town } from "../../helpers/town-site.js";

const LAW = [
  ["Hours", "A bell may be rung between dawn and dusk. The clerk shall post the hours."],
  ["Ropes", "A rope shall be of hemp, and the keeper shall have it checked each spring."],
  ["Fees", "The clerk collects two coins for each tower, and pays them into the chest."],
  ["Records", "The keeper shall write each ringing in a book, which any person may read by day."],
];
const NOTICE = "<p>Town offices are closed on Monday for the holiday.</p>";
const CREDIT = "<p>(Ord. No. 41, 3-4-1999)</p>";
const bells = (c, { credit = CREDIT, tail = "", head = "" } = {}) =>
  page(
    `<h1>Chapter ${c}. Bells</h1>${LAW.map(([name, text], i) => `<p><b>Sec. ${c}-${i + 1}. ${name}.</b></p><p>${text}</p>${credit}`).join("")}${tail}`,
    head,
  );
const codesOf = ({ held }) => held.map(({ number, code }) => `${number} ${code}`);

async function crawled(pages) {
  const site = await town(pages);
  expect((await site.crawl()).ok).toBe(true);
  return site;
}

describe("a page for each chapter", () => {
  const code = (options) => ({
    "": chapters(1, 2),
    "ch1.html": bells(1, options),
    "ch2.html": bells(2, options),
  });

  it.each([
    ["same-change", bells(1, { credit: NOTICE + CREDIT })],
    ["lost-ending", `${bells(1).split("ook, which")[0]}</p></html>`],
    ["lost-credit", bells(1).replace(`by day.</p>${CREDIT}`, "by day.</p>")],
    ["site-notice", bells(1).replace(LAW[1][1], "This text is temporarily unavailable.")],
  ])("holds %s until it is accepted", async (fault, changed) => {
    const { crawl, serve, read } = await crawled(code());
    const before = read(1);
    serve("ch1.html", changed);
    const summary = await crawl();
    expect(codesOf(summary)).toEqual([`1 ${fault}`]);
    expect(summary.held[0].reason).toContain("--accept 1");
    expect(read(1)).toEqual(before);
    expect(await crawl({ accept: "1" })).toMatchObject({ ok: true, chapters: { changed: 1 } });
    expect(await crawl()).toMatchObject({ ok: true, chapters: { changed: 0 } });
  });

  it("holds every chapter whose last section gains a notice, and keeps the good pages", async () => {
    const { crawl, serve, read, out } = await crawled(code({ credit: "" }));
    const before = [read(1), read(2)];
    for (const c of [1, 2]) serve(`ch${c}.html`, bells(c, { credit: "", tail: NOTICE }));
    const summary = await crawl();
    expect(codesOf(summary).sort()).toEqual(["1 same-change", "2 same-change"]);
    expect(summary).toMatchObject({ changes: [], chapters: { changed: 0, held: 2 } });
    expect([read(1), read(2)]).toEqual(before);
    expect(validateDataset(`${out}/town`).problems).toEqual([]);
    expect(await crawl({ offline: true })).toMatchObject({ ok: true, chapters: { unchanged: 2 } });
  });

  it("publishes one act that amends every section alike", async () => {
    const { crawl, serve } = await crawled(code());
    const credit =
      "<p>This section does not apply on market days.</p><p>(Ord. No. 41, 3-4-1999; Ord. No. 77, 5-6-2021)</p>";
    for (const c of [1, 2]) serve(`ch${c}.html`, bells(c, { credit }));
    expect(await crawl()).toMatchObject({ ok: true, warnings: [], chapters: { changed: 2 } });
    expect(await crawl({ offline: true })).toMatchObject({ ok: true, chapters: { unchanged: 2 } });
  });

  it.each([
    [CREDIT, ["chapter 1: the wording of 1-3 changed with no new credit"]],
    ["", []],
  ])("publishes new wording under the same credit %j", async (credit, warnings) => {
    const { crawl, serve } = await crawled(code({ credit }));
    serve("ch1.html", bells(1, { credit }).replace("two coins", "nine coins"));
    expect(await crawl()).toMatchObject({ ok: true, warnings, chapters: { changed: 1 } });
  });

  it.each([
    ["text-decoration: line-through", 404],
    ["display: none", 403],
    ["display: none", page("<h1>Down for maintenance</h1>")],
  ])("holds only the chapter that needed a lost sheet with %s", async (style, reply) => {
    const pages = code({ head: '<link rel="stylesheet" href="law.css">' });
    pages["ch1.html"] = pages["ch1.html"].replace("rope shall ", "rope shall <span class=x>not </span>");
    const { crawl, serve, read } = await crawled({ ...pages, "law.css": `.x { ${style} }` });
    const before = read(1);
    serve("law.css", reply);
    expect(codesOf(await crawl())).toEqual(["1 lost-style"]);
    expect((await crawl({ offline: true })).ok).toBe(true);
    expect(read(1)).toEqual(before);
  });
});

describe("a page for each section", () => {
  const shortList = page(
    `<h1>Chapter 1. Bells</h1>${list(...[1, 2].map((s) => [`s1-${s}.html`, `Sec. 1-${s}. Bell`]))}`,
  );

  it.each([
    [page(section(1, 3)), ["1 unlisted-section"]],
    [503, ["1 unlisted-section"]],
    [404, []],
    [page("<p><b>Sec. 1-3. Repealed.</b></p>"), []],
  ])("asks for a section that left its list (%#)", async (reply, held) => {
    const { crawl, serve, numbers } = await crawled(sectionPages());
    serve("ch1.html", shortList);
    serve("s1-3.html", reply);
    expect(codesOf(await crawl())).toEqual(held);
    expect((await crawl({ accept: "1" })).ok).toBe(true);
    expect(numbers(1)).toEqual(["1-1", "1-2"]);
  });

  it("holds an error page that names its section, in a first crawl too", async () => {
    const missing = page(
      "<h1>Section 1-2 not found</h1><p>The section you requested could not be found.</p>",
    );
    const { crawl } = await town({ ...sectionPages(), "s1-2.html": missing });
    expect(codesOf(await crawl())).toEqual(["1 site-notice"]);
  });
});
