import { describe, expect, it } from "vitest";
import { a, law, mockCode, nameOf, page, table, ul, walk, words } from "../../helpers/mock-code.js";

const three = (stem) => [1, 2, 3].map((n) => `${stem}${n}`);
const named = (...numbers) => numbers.map((number) => `${number} ${nameOf(number)}`);
const filled = (files, stem) => Object.fromEntries(files.map((file) => [file, three(stem(file))]));
const title = { label: "Title", numbers: () => ["1", "2"], href: (t) => `/code/title${t}/` };
const chapter = { label: "Chapter", numbers: () => ["1", "2"], href: (t, c) => `/code/title${t}/ch${c}/` };
const printed = { label: "§", numbers: (t, c) => three(`${t}-${c}0`) };
const section = { ...printed, href: (t, c, s) => `/code/title${t}/ch${c}/sect${s}/` };
const FOUR = filled(["1-1", "1-2", "2-1", "2-2"], (file) => `${file}0`);
const ids = new Map();
const id = (...path) => ids.get(`${path}`) ?? ids.set(`${path}`, 70001 + ids.size * 37).get(`${path}`);

async function check(pages, source, chapters, titles = named(1, 2)) {
  const found = await walk(pages, source);
  expect({ chapters: found.chapters, titles: found.titles, strays: found.strays }).toEqual({
    chapters,
    titles,
    strays: [],
  });
  return found;
}

function options(href) {
  const pages = mockCode("/code/", [title, chapter, printed]);
  const list = [1, 2].map((t) => `<option value="${href(t)}">Title ${t} - ${nameOf(t)}</option>`).join("");
  const form = `<form><select id="pick"><option value="">Choose a title</option>${list}</select></form>`;
  return pages.set("/code/", page("Erewhon Statutes", form));
}

describe("a code from its address alone", () => {
  it("has sections listed under a title's unlinked chapters and articles", async () => {
    const pages = mockCode("/code/", [title, chapter, section]);
    for (const t of [1, 2]) {
      const row = (c, s) =>
        `<ul><li>${a(section.href(t, c, s), s)}</li><li class="name">${nameOf(s)}</li></ul>`;
      const block = (c) =>
        `<div><h5>Chapter ${c} ${nameOf(c)}</h5>${three(`${t}-${c}0`)
          .map((s, i) => `${i === 1 ? "" : `<div>Article ${i / 2 + 1} General</div>`}${row(c, s)}`)
          .join("")}</div>`;
      pages.set(title.href(t), page(`Title ${t} - ${nameOf(t)}`, block(1) + block(2)));
    }
    await check(pages, "/code/", FOUR);
  });

  it("has chapter headings that end in the sections which they span", async () => {
    const pages = mockCode("/code/", [title, chapter, section]);
    for (const t of [1, 2]) {
      const rows = (c) => three(`${t}-${c}0`).map((s) => a(section.href(t, c, s), s));
      const block = (c) =>
        `<h5>Chapter ${c}<div>KITE YARDS</div><div>Sec: ${t}-${c}01-${t}-${c}03</div></h5>${ul(rows(c))}`;
      pages.set(title.href(t), page(`Title ${t} - ${nameOf(t)}`, block(1) + block(2)));
    }
    await check(pages, "/code/", FOUR);
  });

  it.each([
    ["with the title's number before the sign", (s, href) => ul([a(href, `7 §${s}. ${nameOf(s)}`)]), ""],
    ["as lines of preformatted text", (s, href) => `Sec. ${s}.  ${a(href, nameOf(s))}\n`, ""],
    [
      "above notes that read as the last one's wording",
      (s, href) => `<h4>${a(href, `§ ${s} ${nameOf(s)}`)}</h4>`,
      "<p>The warden shall keep the register open. Any keeper may read it.</p>",
    ],
  ])("lists sections %s", async (how, entry, notes) => {
    const pages = mockCode("/code/", [title, chapter, section]);
    for (const [t, c] of Object.keys(FOUR).map((file) => file.split("-"))) {
      const list = three(`${t}-${c}0`)
        .map((s) => entry(s, section.href(t, c, s)))
        .join("");
      const body = how.includes("preformatted") ? `<pre>\n${list}</pre>` : list;
      pages.set(chapter.href(t, c), page(`Chapter ${c} - ${nameOf(c)}`, body + notes));
    }
    await check(pages, "/code/", FOUR);
  });

  it("lists a chapter's sections again on each one's page", async () => {
    const five = { ...section, numbers: (t, c) => [1, 2, 3, 4, 5].map((n) => `${t}-${c}0${n}`) };
    const pages = mockCode("/code/", [title, chapter, five]);
    const chapters = {};
    for (const file of Object.keys(FOUR)) {
      const [t, c] = file.split("-");
      chapters[file] = five.numbers(t, c);
      const list = ul(chapters[file].map((s) => a(five.href(t, c, s), `§ ${s} ${nameOf(s)}`)));
      for (const s of chapters[file]) pages.set(five.href(t, c, s), page("Rules", list + law(s)));
    }
    await check(pages, "/code/", chapters);
  });

  it("does not follow the link in a section's line of authority", async () => {
    const pages = mockCode("/code/", [title, chapter, section]);
    const authority = `<p>Statutory Authority</p><p>§ ${a("/out/statute/3.2-86/", "3.2-86")} of the Code of Erewhon.</p>`;
    for (const [file, numbers] of Object.entries(FOUR))
      for (const s of numbers)
        pages.set(section.href(...file.split("-"), s), page("Rules", law(s) + authority));
    await check(pages, "/code/", FOUR);
  });

  it.each([1, 2])("has subchapters only in chapter %i", async (c) => {
    const pages = mockCode("/code/", [title, chapter, printed]);
    const [one, two, last] = three(`1-${c}0`);
    const at = chapter.href(1, c);
    const list = ul([a("sc01/", "Subchapter I. Keepers"), a("sc02/", "Subchapter II. Wardens")]);
    pages.set(at, page(`Chapter ${c} - ${nameOf(c)}`, list));
    pages.set(`${at}sc01/`, page("Subchapter I. Keepers", law(one) + law(two)));
    pages.set(`${at}sc02/`, page("Subchapter II. Wardens", law(last)));
    await check(pages, "/code/", FOUR);
  });

  it("has parts in one chapter, and a page for each section", async () => {
    const pages = mockCode("/code/", [title, chapter, section]);
    const links = three("2-10").map((s) => a(section.href(2, 1, s), `§ ${s}. ${nameOf(s)}`));
    const at = chapter.href(2, 1);
    pages.set(at, page("Chapter 1", ul([a("p1/", "Part 1 Keepers"), a("p2/", "Part 2 Wardens")])));
    pages.set(`${at}p1/`, page("Part 1 Keepers", ul(links.slice(0, 2))));
    pages.set(`${at}p2/`, page("Part 2 Wardens", ul(links.slice(2))));
    await check(pages, "/code/", FOUR);
  });

  it("has tables with the name in another cell, and repealed rows", async () => {
    const list = (rows) =>
      table([
        ...rows.map(({ href, label, name }) => [
          a(href, label),
          "&nbsp;",
          name,
          a(`${href}a.pdf`, "Download PDF"),
        ]),
        [rows[0].label.replace(/\d$/, "9"), "", "[REPEALED]", ""],
      ]);
    const levels = [title, chapter, { ...section, label: "" }].map((level) => ({ ...level, list }));
    await check(mockCode("/code/", levels), "/code/", FOUR);
  });

  it("has parts above its titles", async () => {
    const at = (...path) =>
      `/Laws/${path.map((n, i) => ["Part", "Title", "Chapter", "Section"][i] + n).join("/")}`;
    const pages = mockCode("/Laws", [
      { label: "Part", numbers: () => ["I", "II"], href: at },
      { label: "Title", numbers: () => ["I", "II"], href: at },
      {
        label: "Chapter",
        numbers: (p, t) => [`${p.length}${t.length}`, `${p.length}${t.length}A`],
        href: at,
      },
      { label: "Section", numbers: () => three(""), href: at },
    ]);
    const files = ["11", "12", "21", "22"].flatMap((n) => [n, `${n}A`]);
    await check(
      pages,
      "/Laws",
      filled(files, () => ""),
      named("I", "II", "I", "II"),
    );
  });

  it("has parts inside every chapter", async () => {
    const at = (...path) =>
      `/mca/${path.map((n, i) => `${["title", "chapter", "part", "section"][i]}_${n}`).join("/")}/index.html`;
    const pages = mockCode("/mca/index.html", [
      { ...title, href: at },
      { ...chapter, href: at },
      { label: "Part", numbers: () => ["1", "2"], href: at },
      { label: "", numbers: (t, c, p) => three(`${t}-${c}-${p}0`), href: at },
    ]);
    const files = Object.keys(FOUR).map((file) => [file, [...three(`${file}-10`), ...three(`${file}-20`)]]);
    await check(pages, "/mca/index.html", Object.fromEntries(files));
  });

  const opaque = () =>
    mockCode(
      "/Law.aspx",
      [title, chapter, section].map((level) => ({
        ...level,
        href: (...path) => `/Law.aspx?d=${id(...path)}`,
      })),
    );
  it("has addresses that differ only in an id", () => check(opaque(), "/Law.aspx", FOUR));

  it("has acts inside its chapters", async () => {
    const list = (rows) => ul(rows.map(({ href, number, name }) => a(href, `${number}/ ${name} Act.`)));
    const pages = mockCode("/ilcs", [
      { label: "CHAPTER", numbers: () => ["5", "10"], href: (c) => `/ilcs/Acts?ChapterID=${id(c)}` },
      {
        label: "",
        numbers: (c) => [`${c} ELCS 5`, `${c} ELCS 70`],
        href: (c, n) => `/ilcs/Text?ActID=${id(c, n)}`,
        list,
      },
      { numbers: () => three(""), print: (n) => law(n, `Sec. ${n}. ${nameOf(n)}.`) },
    ]);
    await check(
      pages,
      "/ilcs",
      filled(["5-5", "5-70", "10-5", "10-70"], () => ""),
      named(5, 10),
    );
  });

  it.each(["Full Chapter Text", "View Entire Chapter"])(
    "offers %s, which one chapter lacks",
    async (offer) => {
      const whole = (t, c) => `${chapter.href(t, c)}full`;
      const pages = mockCode("/code/", [title, { ...chapter, whole, offer }, section]).set(whole(2, 1), 404);
      const { paths } = await check(pages, "/code/", FOUR);
      expect(paths.filter((path) => path.includes("/sect"))).toEqual(
        three("2-10").map((s) => section.href(2, 1, s)),
      );
    },
  );

  it("has a page for each title", async () => {
    const pages = mockCode("/code/", [
      { ...title, href: (t) => `/code/view?ttl=${t}` },
      { numbers: (t) => three(`${t}0`) },
    ]);
    await check(
      pages,
      "/code/",
      filled(["1", "2"], (t) => `${t}0`),
      [],
    );
  });

  it("has its titles in a drop-down list", () => check(options(title.href), "/code/", FOUR));

  it("has chapters above articles, and a page for each section", async () => {
    const pages = mockCode("/", [
      { ...chapter, href: (c) => `/${c}/` },
      { label: "Article", numbers: () => ["1", "2"], href: (c, n) => `/${c}-${n}/` },
      { label: "§", numbers: (c, n) => three(`${c}-${n}-`), href: (_c, _n, s) => `/${s}/` },
    ]);
    const files = [1, 2].map((c) => [c, [...three(`${c}-1-`), ...three(`${c}-2-`)]]);
    await check(pages, "/", Object.fromEntries(files), []);
  });

  it("is a list of codes without numbers", async () => {
    const codes = { CIV: "Civil Code", HAR: "Harbors Code", PEN: "Penal Code" };
    const pages = mockCode("/faces/codes", [
      {
        label: "",
        numbers: () => Object.keys(codes),
        href: (t) => `/faces/toc?code=${t}`,
        list: (rows) => ul(rows.map(({ href, number }) => a(href, codes[number]))),
      },
      { ...chapter, href: (t, c) => `/faces/text?code=${t}&chapter=${c}` },
      { numbers: (_, c) => three(`${c}0`) },
    ]);
    const files = Object.keys(codes).flatMap((code) => [`${code}-1`, `${code}-2`]);
    await check(
      pages,
      "/faces/codes",
      filled(files, (file) => `${file.at(-1)}0`),
      Object.entries(codes).map((pair) => pair.join(" ")),
    );
  });

  it("has section headings that are links", async () => {
    const print = (s) => law(s, a(`/code/section-${s}`, `Section ${s} | ${nameOf(s)}.`));
    await check(mockCode("/code/", [title, chapter, { ...printed, print }]), "/code/", FOUR);
  });

  it("links places in its chapters' pages", async () => {
    const list = (rows) =>
      ul(
        rows.map(
          ({ href, caption }) =>
            a(href, caption) +
            ul(
              three(`${href.match(/\d/g).join("-")}0`).map((s) => a(`${href}#s${s}`, `§ ${s} ${nameOf(s)}`)),
            ),
        ),
      );
    await check(mockCode("/code/", [title, { ...chapter, list }, printed]), "/code/", FOUR);
  });

  describe.each([
    ["folders", () => mockCode("/code/", [title, chapter, section]), title.href(2), chapter.href(2, 1)],
    ["ids", opaque, `/Law.aspx?d=${id(2)}`, `/Law.aspx?d=${id(2, 1)}`],
  ])("with %s", (_, pages, oneTitle, oneChapter) => {
    it("stays in one title", () =>
      check(
        pages(),
        oneTitle,
        filled(["1", "2"], (c) => `2-${c}0`),
        named(2),
      ));
    it("stays in one chapter", async () => {
      const { chapters, paths } = await walk(pages(), oneChapter);
      expect(chapters).toEqual({ 1: three("2-10") });
      expect(new Set(paths).size).toBe(5);
    });
  });
});

describe("a list that is set", () => {
  const each = (print) => (rows) => rows.map(print).join("");
  it.each([
    [
      "with the link on the name",
      (rows) => table(rows.map(({ href, label, name }) => [label, a(href, name)])),
    ],
    [
      "with a link on number and name",
      (rows) => table(rows.map(({ href, label, name }) => [a(href, label), a(href, name)])),
    ],
    [
      "with a link that says HTML",
      (rows) =>
        table(
          rows.map(({ href, number, name }) => [number, name, a(href, "HTML"), a(`${href}a.pdf`, "PDF")]),
        ),
    ],
    [
      "with the link first",
      (rows) =>
        table(
          rows.map(({ href, number, name }) => [a(href, "HTML"), a(`${href}a.pdf`, "PDF"), number, name]),
        ),
    ],
    [
      "with a second link in each row",
      (rows) =>
        table(rows.map(({ href, label, name }) => [a(href, label), name, a(`${href}history`, "History")])),
    ],
    ["in two columns", (rows) => table([rows.flatMap(({ href, label, name }) => [a(href, label), name])])],
    [
      "as definitions",
      (rows) =>
        `<dl>${each(({ href, label, name }) => `<dt>${a(href, label)}</dt><dd>${name}</dd>`)(rows)}</dl>`,
    ],
    [
      "as cards",
      each(
        ({ href, label, name }) => `<div class="card">${a(href, `<h4>${label}</h4><p>${name}</p>`)}</div>`,
      ),
    ],
    ["in lines", each(({ href, label, name }) => `${a(href, label)} ${name}<br>`)],
    [
      "in one paragraph",
      (rows) => `<p>${rows.map(({ href, label, name }) => `${a(href, label)} ${name}`).join(" | ")}</p>`,
    ],
    ["inside a nav element", (rows) => `<nav>${ul(rows.map(({ href, caption }) => a(href, caption)))}</nav>`],
    [
      "with links that run a script",
      (rows) => ul(rows.map(({ href, caption }) => a(`javascript:window.open('${href}')`, caption))),
    ],
    [
      "with the code's initials",
      (rows) => table(rows.map(({ href, label, name }) => [a(href, `${label} RCE`), name])),
    ],
    ["with arrows", (rows) => ul(rows.map(({ href, caption }) => a(href, `${caption} »`)))],
  ])("%s is followed", (_, list) =>
    check(mockCode("/code/", [{ ...title, list }, { ...chapter, list }, printed]), "/code/", FOUR),
  );

  it("with names that sound like steps keeps them", async () => {
    const names = ["First-degree kite theft", "Return to owner", "Full text of notice; PDF copies"];
    const list = (rows) => table(rows.map(({ href, number }, i) => [number, a(href, names[i])]));
    await check(mockCode("/code/", [title, chapter, { ...section, list }]), "/code/", FOUR);
  });

  it("beside law that cites other chapters is not confused with those links", async () => {
    const cites = ul([1, 2].map((c) => a(chapter.href(2, c), `Chapter ${c}`)));
    const print = (s) =>
      `${law(s)}<p>See ${a("/out/9-101", "§ 9-101")} and ${a("/out/9-102", "§ 9-102")}.</p><p>${a(`/out/acts/${s}`, `Acts 2031, c. ${s}`)}</p>${cites}`;
    await check(mockCode("/code/", [title, chapter, { ...printed, print }]), "/code/", FOUR);
  });

  it("with subtitles in one title keeps its chapters", async () => {
    const pages = mockCode("/code/", [title, chapter, printed]);
    const at = title.href(2);
    pages.set(
      at,
      page(`Title 2 - ${nameOf(2)}`, ul([a("a/", "Subtitle A Land"), a("b/", "Subtitle B Water")])),
    );
    for (const [i, letter] of ["a", "b"].entries())
      pages.set(
        `${at}${letter}/`,
        page(`Subtitle ${letter.toUpperCase()}`, ul([a(chapter.href(2, i + 1), `Chapter ${i + 1} Kites`)])),
      );
    await check(pages, "/code/", FOUR);
  });

  it("with ranges of sections after the names is followed", async () => {
    const list = (rows) =>
      table(rows.map(({ href, label, name }) => [a(href, label), `${name}`, `(§§ 101 to 103)`]));
    await check(mockCode("/code/", [title, { ...chapter, list }, section]), "/code/", FOUR);
  });

  it("under links to ranges of chapters is followed", async () => {
    const list = (rows) => ul(rows.map(({ href, number }) => a(href, `Chapters ${number}1 - ${number}2`)));
    const chapters = { ...chapter, numbers: (t) => [`${t}1`, `${t}2`] };
    const found = await walk(
      mockCode("/code/", [{ ...title, label: "Volume", list }, chapters, printed]),
      "/code/",
    );
    expect(Object.keys(found.chapters)).toEqual(["11", "12", "21", "22"]);
  });

  it("with a single entry is followed", async () => {
    const pages = mockCode("/code/", [
      title,
      { ...chapter, numbers: (t) => [t] },
      { ...section, numbers: (t) => [`${t}-101`] },
    ]);
    await check(pages, "/code/", { 1: ["1-101"], 2: ["2-101"] });
  });

  it("with links through a viewer is followed", async () => {
    const href = (t, _, s) => `/viewdocument/?docName=https://law.example/code/${t}/${s}.htm`;
    await check(mockCode("/code/", [title, chapter, { ...section, href }]), "/code/", FOUR);
  });

  it("beside other years' editions stays in its own", async () => {
    const years = ul([2029, 2030, 2031].map((year) => a(`/code/${year}/`, `${year} Statutes`)));
    const list = (rows) => years + ul(rows.map(({ href, caption }) => a(href, caption)));
    await check(mockCode("/code/", [{ ...title, list }, chapter, printed]), "/code/", FOUR);
  });
});

describe("a code from a config", () => {
  const startUrl = "https://law.example/code/";
  const titles = { kind: "title", links: "/title(\\d+)/$" };
  const chapters = { kind: "chapter", links: "/ch(\\d+)/$" };
  const full = { from: "/code/", to: "/full/" };
  const both = () =>
    mockCode("/code/", [title, { ...chapter, whole: (t, c) => `/full/title${t}/ch${c}/` }, section]);

  it.each([
    ["rewrite", [{ ...chapters, rewrite: full }]],
    [
      "whole",
      [
        { ...chapters, whole: full },
        { kind: "section", links: "/sect" },
      ],
    ],
  ])("takes whole chapters by %s", async (_, levels) => {
    const { paths } = await check(both(), { startUrl, levels: [titles, ...levels] }, FOUR);
    expect(paths.filter((path) => path.includes("/sect"))).toEqual([]);
  });

  it("selects links", () => {
    const levels = ["title", "chapter", "section"].map((kind) => ({ kind, select: "#content > ul" }));
    return check(both(), { startUrl, levels }, FOUR);
  });

  it("makes addresses of options", () => {
    const levels = [{ kind: "title", select: "#pick", address: "/code/title{value}/" }, chapters];
    return check(options(String), { startUrl, levels }, FOUR);
  });

  it.each([[undefined], [[chapters, { kind: "section", links: "/sect" }]]])(
    "starts at several pages",
    (levels) => check(both(), { startUrl: [1, 2].map((t) => `${startUrl}title${t}/`), levels }, FOUR),
  );

  it("walks Oregon's rules from their drop-down list", async () => {
    const rule = (n) =>
      `<div><p><strong>${n}</strong><br><strong>${nameOf(n)}</strong></p>${words(n)}<p>History: KB 1-2031</p></div>`;
    const form = `<form id="browseForm"><select><option value="-1">Choose</option><option value="77">901 - Kite Board</option></select></form>`;
    const division = (d) => `/oard/displayDivisionRules.action?selectedDivision=${d}0`;
    const pages = [
      ["/oard/ruleSearch.action", page("Rules", form)],
      [
        "/oard/displayChapterRules.action?selectedChapter=77",
        page("Chapter 901", ul([1, 2].map((d) => a(division(d), `Division ${d} - Kites`)))),
      ],
      ...[1, 2].map((d) => [division(d), page(`Division ${d}`, three(`901-00${d}-000`).map(rule).join(""))]),
    ];
    await check(pages, "oar", { 901: [...three("901-001-000"), ...three("901-002-000")] }, []);
  });
});
