import { describe, expect, it } from "vitest";
import { a, law, nameOf, page, table, ul, words } from "../../helpers/mock-code.js";
import { expectWhole, nameFor, plain } from "../../helpers/whole-code.js";

const notesOf = ({ notes }) => notes.map(({ label, text }) => `${label ?? ""} ${plain(text)}`).join(" ");

describe("levels that differ in one query value", () => {
  const at = (cite) => `/code/default.aspx?cite=${cite}`;
  const sectionsOf = (chapter) => ["010", "020", "030", "900"].map((n) => `${chapter}.${n}`);
  const CHAPTERS = Object.fromEntries(["1.04", "1.08", "2.04", "2.08"].map((c) => [c, sectionsOf(c)]));
  const ROWS = {
    "a PDF beside each": (cite, text, name) => [a(`${at(cite)}&pdf=true`, "PDF"), a(at(cite), text), name],
    "buttons before each": (cite, text, name) => [
      `${a(at(cite), "HTML")} ${a(`${at(cite)}&pdf=true`, "PDF")}`,
      a(at(cite), text),
      name,
    ],
    "an icon after each": (cite, text, name) => [
      a(at(cite), text),
      name,
      a(`/code/file.aspx?cite=${cite}`, '<img src="/pdf.png" alt="PDF">'),
    ],
  };
  const NOTES = `<div><h3>NOTES:</h3></div><div>Bells at sea: EC ${a(at("2.08.020"), "2.08.020")}.</div>
<div>Hedges, height of: Chapter ${a(at("2.04"), "2.04")} EC.</div><div>Wells</div>
<div>depth: EC ${a(at("2.04.010"), "2.04.010")}, ${a(at("2.04.020"), "2.04.020")}, ${a(at("2.04.030"), "2.04.030")}.</div>`;
  function site(row, notes = "") {
    const pages = new Map();
    const put = (cite, head, body) =>
      pages.set(at(cite), page("Erewhon Code", `<div id="title">${head}</div><div id="text">${body}</div>`));
    const titles = ["1", "2"].map((t) => row(t, `Title ${t}`, nameOf(t)));
    pages.set("/code/default.aspx", page("Erewhon Code", table(titles)));
    for (const t of ["1", "2"]) {
      const chapters = [`${t}.04`, `${t}.08`];
      const rows = chapters.map((c) => row(c, c, `${nameOf(c)}.`));
      put(t, `<h1>Title ${t} EC</h1><h2>${nameOf(t)}</h2>`, `<h3>Chapters</h3>${table(rows)}${notes}`);
      for (const c of chapters) {
        const list = table(sectionsOf(c).map((s) => row(s, s, `${nameFor(s)}.`)));
        put(c, `<h1>Chapter ${c} EC</h1><h2>${nameOf(c)}</h2>`, `<h3>Sections</h3>${list}${notes}`);
        for (const s of sectionsOf(c))
          put(
            s,
            `<h1>${a(`${at(s)}&pdf=true`, "PDF")}EC ${a(at(s), s)}</h1><h2>${nameFor(s)}.</h2>`,
            `${words(s)}<div>[ 1951 c 5 s 2.]</div>`,
          );
      }
    }
    return pages;
  }
  it.each(Object.keys(ROWS))("are followed through rows with %s", async (kind) => {
    const { documents } = await expectWhole(site(ROWS[kind]), "/code/default.aspx", CHAPTERS);
    expect(documents.map(({ name }) => name)).toEqual(Object.keys(CHAPTERS).map(nameOf));
  });
  it.each([
    ["/code/default.aspx", CHAPTERS],
    [at("1"), { 1.04: CHAPTERS["1.04"], 1.08: CHAPTERS["1.08"] }],
    [at("1.04"), { 1.04: CHAPTERS["1.04"] }],
  ])("keep the notes under each list, from %s", async (start, chapters) => {
    const { documents } = await expectWhole(site(ROWS["buttons before each"], NOTES), start, chapters);
    for (const each of documents) expect(notesOf(each)).toMatch(/Bells at sea: .*depth: EC 2.04.010/);
  });
});

describe("a list of acts", () => {
  const ACTS = ["7101", "7102", "7103", "7104"];
  const about = (n) =>
    `An Act providing for the keeping of ${nameOf(n).toLowerCase()}, and for other purposes.`;
  const link = (n, text) => a(`/acts/2031/a_${n}_2031.html`, text);
  const each = (print) => ACTS.map(print).join("");
  it.each([
    ["the name after the link", each((n) => `<p>${link(n, `Act No. ${n}, March 3, 2031`)} ${about(n)}</p>`)],
    [
      "the name in the paragraph below",
      each((n) => `<p>${link(n, `Act No. ${n} of 3 March 2031`)}</p><p>${about(n)}</p>`),
    ],
    [
      "the date on a second line",
      table(ACTS.map((n) => [`${link(n, `Republic Act No. ${n}`)}<br>March 3, 2031`, about(n)])),
    ],
    [
      "the date in the link, and a long label",
      table(ACTS.map((n) => [link(n, `Presidential Decree No. ${n}<br>March 3, 2031`), about(n)])),
    ],
    ["a date in figures", table(ACTS.map((n) => [link(n, `Lei nº ${n}, de 3.3.2031`), about(n)]))],
    [
      "a date in words",
      each((n) => `<h4>${link(n, `Ley ${n} de 3 de marzo de 2031`)}</h4><p>${about(n)}</p>`),
    ],
    ["the date in brackets", ul(ACTS.map((n) => `${link(n, `Law ${n} (2031-03-03)`)}<br>${about(n)}`))],
    [
      "long names",
      table(
        ACTS.map((n) => [
          `${link(n, `Act No. ${n}`)}<br>March 3, 2031`,
          `${about(n)} ${"And for the wells. ".repeat(25)}`,
        ]),
      ),
    ],
    ["the year in the number", each((n) => `<p>${link(n, `Act ${n} of 2031`)}</p><p>${about(n)}</p>`)],
    ["no label", each((n) => `<p><b>${link(n, `No. ${n} of 03/03/2031`)}</b></p><p>${about(n)}</p>`)],
  ])("with %s gives a named file for each", async (_, list) => {
    const pages = new Map([["/acts/2031/list.html", page("Acts of 2031", list)]]);
    const text = (n) =>
      ["1", "2", "3"]
        .map((s) => `<h3>Section ${s}. ${nameFor(s)}.</h3>${words(s)}<p>[ 1990 c ${n} s ${s}.]</p>`)
        .join("");
    for (const n of ACTS) pages.set(`/acts/2031/a_${n}_2031.html`, page(`Act No. ${n}`, text(n)));
    const chapters = Object.fromEntries(ACTS.map((n) => [n, ["1", "2", "3"]]));
    const { documents } = await expectWhole(pages, "/acts/2031/list.html", chapters);
    expect(documents.map(({ name }) => `${name.split(". ")[0]}.`)).toEqual(ACTS.map(about));
  });
});

describe("a chapter's page", () => {
  const sectionsOf = (c) => [1, 2, 3, 4].map((n) => `5-${c}0${n}`);
  const CHAPTERS = { 1: sectionsOf(1), 2: sectionsOf(2) };
  const entry = (s) => a(`/code/sections/${s}.html`, `§ ${s}. ${nameFor(s)}.`);
  function site(bodyOf, partOf = (sections) => ul(sections.map(entry))) {
    const links = [1, 2].map((c) => a(`/code/ch${c}`, `Chapter ${c}. ${nameOf(c)}`));
    const pages = new Map([["/code/", page("Erewhon Code", ul(links))]]);
    for (const c of [1, 2]) {
      const parts = ["I", "II"].map((p, i) => {
        const [href, text] = [`/code/ch${c}/sub${p}`, `Subchapter ${p}. ${nameOf(p)}`];
        pages.set(href, page(text, partOf(sectionsOf(c).slice(i * 2, i * 2 + 2))));
        return a(href, text);
      });
      pages.set(`/code/ch${c}`, page(`Chapter ${c}. ${nameOf(c)}`, bodyOf(sectionsOf(c), parts)));
      for (const s of sectionsOf(c)) pages.set(`/code/sections/${s}.html`, page("Erewhon Code", law(s)));
    }
    return pages;
  }
  const printed = (sections) => sections.map((s) => law(s)).join("");
  it.each([
    ["print them again", 4, printed],
    ["list them", 4, undefined],
    ["print them and more", 3, printed],
    ["list them and more", 2, undefined],
  ])("that prints sections, and links parts that %s, gives each once", (_, count, partOf) =>
    expectWhole(
      site((sections, parts) => ul(parts) + printed(sections.slice(0, count)), partOf),
      "/code/",
      CHAPTERS,
    ),
  );

  it("of a part, whose subparts print its sections again, is one file", () => {
    const pages = site((sections, parts) => ul(parts) + printed(sections), printed);
    for (const [path, html] of pages)
      pages.set(path, html.replaceAll("Subchapter", "Subpart").replaceAll("Chapter", "Part"));
    return expectWhole(pages, "/code/", CHAPTERS);
  });

  const HISTORY = [
    "Ordinance 12 of 1990 enacted this chapter, and took effect on the first of May.",
    "Ordinance 40 of 1994 amended the whole of it, and repealed the former rules on kites.",
    "Ordinance 7 of 2003 moved the rules on ferries to another chapter.",
  ];
  const numbered = HISTORY.map((text, i) => `<p>${i + 1}. ${text}</p>`).join("");
  const cited = a("/code/sections/5-203.html", "§ 5-203");
  it.each([
    ["a numbered history below", (list) => `${list}<h3>Legislative History</h3>${numbered}`],
    ["a numbered history above", (list) => `<h3>History</h3>${numbered}<h3>Sections</h3>${list}`],
    [
      "a history with no heading",
      (list) => `${list}<ol>${HISTORY.map((text) => `<li>${text}</li>`).join("")}</ol>`,
    ],
    [
      "a history in a table",
      (list) =>
        `${list}<p><b>LEGISLATIVE HISTORY</b></p>${table(HISTORY.map((text, i) => [`${i + 1}.`, text]))}`,
    ],
    [
      "a history with bold numbers",
      (list) => list + HISTORY.map((text, i) => `<p><b>${i + 1}.</b> ${text}</p>`).join(""),
    ],
    [
      "a history in a list, which links a section",
      (list) =>
        `${list}<h2>Notes</h2><ol>${HISTORY.map((text) => `<li>${cited}: ${text}</li>`).join("")}</ol>`,
    ],
    [
      "notes under headings",
      (list) =>
        `${list}<h3>Editor's note</h3><p>${HISTORY[0]}</p><h3>Cross references</h3><p>${HISTORY[2]} See ${cited}.</p>${ul([entry("5-201"), entry("5-202"), entry("5-204")])}`,
    ],
  ])("keeps %s as its notes", async (_, around) => {
    const pages = site((sections) => {
      const list = ul(sections.map(entry));
      return sections[0] === "5-101" ? around(list) : list;
    });
    const { documents } = await expectWhole(pages, "/code/", CHAPTERS);
    for (const text of [HISTORY[0], HISTORY[2]]) expect(notesOf(documents[0])).toContain(text);
    expect(documents[1].notes).toEqual([]);
  });

  it.each([
    [
      "in headings",
      (s) => `<h3>${entry(s)}</h3><p>${a(`/code/sections/${s}.html`, "Read this section.")}</p>`,
    ],
    [
      "with long names beside them",
      (s) =>
        `<p><b>${a(`/code/sections/${s}.html`, `§ ${s}.`)}</b> ${nameFor(s)}; duties of the warden; receipts.</p>`,
    ],
  ])("of captions %s is not law", (_, print) =>
    expectWhole(
      site((sections) => sections.map(print).join("")),
      "/code/",
      CHAPTERS,
    ),
  );
});
