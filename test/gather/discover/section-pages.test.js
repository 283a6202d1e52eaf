import { describe, expect, it } from "vitest";
import { learn } from "../../../src/index.ts";
import { a, nameOf, page, table, ul, walk, words } from "../../helpers/mock-code.js";
import { startSite } from "../../helpers/site.js";
import { expectWhole, nameFor, plain } from "../../helpers/whole-code.js";

const bare = (title, body) =>
  `<!doctype html><html><head><title>${title}</title></head><body>${body}</body></html>`;
const hrefOf = (number) => `/code/${number}`;

/** One chapter, whose list links a page for each number. */
function site(numbers, print, heading = "Chapter 9 - Wells") {
  const list = ul(numbers.map((s) => a(hrefOf(s), `${s} ${nameFor(s)}.`)));
  const near = (i) => numbers.at(i % numbers.length);
  return new Map([
    ["/code/part-9", page(heading, list)],
    ...numbers.map((s, i) => [hrefOf(s), print(s, near(i - 1), near(i + 1))]),
  ]);
}
const NUMBERS = ["9-101", "9-102", "9-103", "9-104", "9-105"];
const check = (print, numbers = NUMBERS) => expectWhole(site(numbers, print), "/code/part-9", { 9: numbers });

describe("a section's leader", () => {
  const notes = (s) =>
    `<h3>Editor's Notes</h3><p>1981 Ed., § ${s}. This section was once part of the law on fairs.</p>`;
  const up = `${a("/code/part-9", "Index")} → ${a("/code/part-9", "9 Wells")}`;
  it.each([
    ["in the banner", (s) => `<header><h1>§ ${s} ${nameFor(s)}.</h1>${up}</header>`],
    ["after the code's name", (s) => `<header><h1>The Code: § ${s} ${nameFor(s)}.</h1>${up}</header>`],
    [
      "outside the banner, after the code's name",
      (s) => `<h1>Erewhon Code of Laws - ${s}. ${nameFor(s)}</h1>`,
    ],
    ["on two lines of the banner", (s) => `<header><h1>Section ${s}</h1><h2>${nameFor(s)}</h2></header>`],
    ["after its name", (s) => `<header><h1>${nameFor(s)} (§ ${s})</h1></header>`],
  ])("is found %s", (_, head) => check((s) => bare("Erewhon Code", head(s) + words(s) + notes(s))));

  it("keeps its number in a learned recipe", async () => {
    const head = (s) => `<header><h1>The Code: § ${s} ${nameFor(s)}.</h1>${up}</header>`;
    const { url } = await startSite(site(NUMBERS, (s) => bare("Erewhon Code", head(s) + words(s))));
    const { config, section } = await learn(`${url}/code/part-9`, { delay: 0 });
    expect([config.rules[0].text, section.number]).toEqual([expect.stringContaining("(?<number>"), "9-101"]);
  });
});

describe("numbers of mixed depth", () => {
  const MIXED = ["9.100", "9.104-1", "9.104-2", "9.104-4", "9.206", "9.206-1", "9.206-2", "9.207"];
  const article = (s) =>
    `<article><h2 class="title"><span class="num">${s}</span> ${nameFor(s)}.</h2><div class="body">${words(s)}</div></article>`;
  it("have a page each", () => check((s) => page("Erewhon Rules", article(s)), MIXED));
  it.each([
    [MIXED],
    [["9.104-1", "9.104-2", "9.104-3", "9.104-4", "9.105-1", "9.105-2", "9.206", "9.207-1"]],
    [["9.101", "9.102", "9.103", "9.104-4", "9.105", "9.206"]],
  ])("share a page: %j", (numbers) => {
    const other = numbers.map((s) => s.replace("9", "8"));
    const pages = new Map([
      [
        "/code/",
        page("Erewhon Rules", ul([8, 9].map((n) => a(`/code/part-${n}`, `Part ${n} - ${nameOf(n)}`)))),
      ],
      ["/code/part-8", page("Part 8", other.map(article).join(""))],
      ["/code/part-9", page("Part 9", numbers.map(article).join(""))],
    ]);
    return expectWhole(pages, "/code/", { 8: other, 9: numbers });
  });
  it.each([
    ["the chapter lists those too", ["9.100", "9.104", "9.104-1", "9.104-2", "9.206", "9.207"]],
    ["only it lists them", ["9.100", "9.104", "9.206", "9.207"]],
    ["it comes first", ["9.104", "9.206", "9.207"]],
  ])("may have a page that only links those below it, where %s", (_, listed) => {
    const below = ["9.104-1", "9.104-2"];
    const parent = `<div><b>Parent topic:</b> ${a("/code/part-9", "Chapter 9 - Wells")}</div>`;
    const print = (s) => page("Erewhon Rules", article(s).replace("</article>", `${parent}</article>`));
    const pages = site(listed, print);
    for (const s of below) pages.set(hrefOf(s), print(s));
    const links = ul(below.map((s) => `<b>${a(hrefOf(s), `${s} ${nameFor(s)}.`)}</b>`));
    pages.set(hrefOf("9.104"), page("Erewhon Rules", `<h2>9.104 ${nameFor("9.104")}.</h2>${links}${parent}`));
    const numbers = [...new Set([...listed, ...below])].filter((s) => s !== "9.104").sort();
    return expectWhole(pages, "/code/part-9", { 9: numbers });
  });
  it.each([
    ["wording of its own", true, ["9.103", "9.104", "9.105"], ["9.206", "9.207"]],
    ["only a heading", false, ["9.103", "9.104", "9.105"], ["9.206", "9.207"]],
    ["only a heading, and comes first", false, ["9.104", "9.105"], ["9.206", "9.207"]],
    ["wording, and is rare", true, ["9.101", "9.102", "9.103", "9.104"], ["9.201", "9.202"]],
  ])("are all found in a nested list, where an outer one has %s", async (_, isWorded, ...subparts) => {
    const below = (s) => (/[456]$/.test(s) ? [`${s}-1`, `${s}-2`] : []);
    const pages = new Map();
    const entry = (s) => {
      const isEmpty = !isWorded && below(s).length > 0 && !s.includes("-");
      pages.set(hrefOf(s), page("Erewhon Rules", isEmpty ? `<h2>${s} ${nameFor(s)}.</h2>` : article(s)));
      return a(hrefOf(s), `${s} ${nameFor(s)}.`) + (below(s).length > 0 ? ul(below(s).map(entry)) : "");
    };
    const list = subparts.map((numbers, i) => {
      const [href, text] = [`/code/Subpart_9.${i + 1}`, `Subpart 9.${i + 1} - Wells`];
      pages.set(href, page(text, ""));
      return a(href, text) + ul(numbers.map(entry));
    });
    pages.set("/code/part-9", page("Part 9 - Wells", ul(list)));
    const { documents } = await walk(pages, "/code/part-9");
    const worded = documents.flatMap(({ sections }) => sections).filter(({ text }) => text);
    const numbers = subparts.flat().flatMap((s) => [...(isWorded || !below(s)[0] ? [s] : []), ...below(s)]);
    expect(worded.map(({ number, text }) => [number, plain(text)])).toEqual(
      numbers.map((s) => [s, plain(words(s))]),
    );
  });
  it("are all found where most have others listed under them", () => {
    const outer = ["9.104", "9.105", "9.206"];
    const numbers = outer.flatMap((s) => [s, `${s}-1`, `${s}-2`]);
    const link = (s) => a(hrefOf(s), `${s} ${nameFor(s)}.`);
    const list = ul(outer.map((s) => link(s) + ul([link(`${s}-1`), link(`${s}-2`)])));
    const pages = site(numbers, (s) => page("Erewhon Rules", article(s)));
    return expectWhole(pages.set("/code/part-9", page("Part 9 - Wells", list)), "/code/part-9", {
      9: numbers,
    });
  });
  it("are read by a recipe that knows only one depth, where the contents list them", () => {
    const rules = [
      { is: "leader", label: "#", number: String.raw`^\d\.\d+-\d$`, block: "h2" },
      { is: "name", words: ".+", block: "h2" },
      { is: "law", in: ".body" },
      { is: "furniture" },
    ];
    const levels = [{ kind: "section", links: String.raw`/code/9\.` }];
    const pages = site(MIXED, (s) => page("Erewhon Rules", article(s)));
    return expectWhole(pages, { startUrl: "https://law.example/code/part-9", levels, rules }, { 9: MIXED });
  });
  it("are each given once where a page prints those below it too", () =>
    check(
      (s) =>
        page(
          "Erewhon Rules",
          MIXED.filter((each) => each.startsWith(s))
            .map(article)
            .join(""),
        ),
      MIXED,
    ));
});

it("keeps the words of tools where they are the law's", async () => {
  const form = `${table([
    ["Previous section", "Next section"],
    ["Form A", a("/out/a.pdf", "Download")],
  ])}<p>Print</p><p>(c) The form is kept at ${a("/out/forms", "the next")} office.</p>`;
  const pages = site(NUMBERS, (s) => page("Code", `<h2>§ ${s}. ${nameFor(s)}.</h2>${words(s)}${form}`));
  const { documents } = await walk(pages, "/code/part-9");
  expect(plain(documents[0].sections[0].text)).toBe(plain(words("9-101") + form));
});

describe("inside the element that holds the law", () => {
  const steps = (last, next) => `${a(hrefOf(last), "Previous")} | ${a(hrefOf(next), "Next")}`;
  const head = (s) => `<h2>§ ${s}. ${nameFor(s)}.</h2>`;
  const tools = (s) =>
    `<div>${a(`/out/${s}.pdf`, "Download PDF")} <a href="#" onclick="print()">Print</a> <button>Share</button> <span>Text size</span></div>`;
  it.each([
    ["steps above and below", (s, l, n) => `${head(s)}<p>${steps(l, n)}</p>${words(s)}<p>${steps(l, n)}</p>`],
    ["a toolbar under the heading", (s) => head(s) + tools(s) + words(s)],
    ["a toolbar at the end", (s) => head(s) + words(s) + tools(s)],
    [
      "a list of tools",
      (s) =>
        head(s) + ul(["Print", "Email", "Cite"].map((text) => a(`/out/${text}?s=${s}`, text))) + words(s),
    ],
    [
      "steps that name the neighbours",
      (s, l, n) =>
        `${head(s)}${words(s)}<p>Previous: ${a(hrefOf(l), `§ ${l}. ${nameFor(l)}.`)}</p><p>Next: ${a(hrefOf(n), `§ ${n}. ${nameFor(n)}.`)}</p>`,
    ],
    [
      "arrows with numbers",
      (s, l, n) => `${head(s)}<div>${a(hrefOf(l), `« ${l}`)} ${a(hrefOf(n), `${n} »`)}</div>${words(s)}`,
    ],
    [
      "a step that is no link",
      (s, _, n) => `${head(s)}<p>Previous Section | ${a(hrefOf(n), "Next Section")}</p>${words(s)}`,
    ],
    [
      "steps around the section's own number",
      (s, l, n) =>
        `${head(s)}<div>${a(hrefOf(l), l)} &lt;&lt; ${s} &gt;&gt; ${a(hrefOf(n), n)}</div>${words(s)}`,
    ],
    [
      "steps in a table",
      (s, l, n) => head(s) + words(s) + table([[a(hrefOf(l), "Previous"), "Contents", a(hrefOf(n), "Next")]]),
    ],
    [
      "a last step that leads nowhere",
      (s, l) => `${head(s)}${words(s)}${ul([a(hrefOf(l), "Previous"), "<span>Next</span>"])}`,
    ],
    [
      "tools that are no links",
      (s) => `${head(s)}<div class="toolbar"><span>Print</span> <span>Share</span></div>${words(s)}`,
    ],
    ["steps in the last paragraph", (s, l, n) => head(s) + words(s).replace(/<\/p>$/, ` ${steps(l, n)}</p>`)],
    [
      "tools in the heading",
      (s) => head(s).replace("</h2>", ` ${a(`/out/${s}.pdf`, "PDF")}</h2>`) + words(s),
    ],
  ])("%s are left out", (_, print) =>
    check((...numbers) => page("Erewhon Code", `<div class="law">${print(...numbers)}</div>`)),
  );
});
