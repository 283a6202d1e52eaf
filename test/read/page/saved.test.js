import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { readPage } from "../../../src/toolkit.ts";
import { ARCHIVES, BANNER, mhtml, mimePart, SOURCE_VIEWS } from "../../helpers/saved-forms.js";
import { fixture } from "../../helpers/scratch.js";

const LAW = `<html><head></head><body><p><b>Sec. 1. Geese.</b> Geese may graze.</p>
<p><b>Sec. 2. Ducks.</b> Ducks may swim, as in <a href="#s1">section 1</a>.</p></body></html>`;
const ADDRESS = "https://law.example/code/1.html";

const textsOf = (input, options) => readPage(input, options).paragraphs.map(({ text }) => text);
const linksIn = (input) =>
  readPage(input).paragraphs.flatMap(({ runs }) => runs.flatMap(({ style }) => style.href ?? []));
const ofText = (forms, label) =>
  Object.entries(forms).map(([name, wrap]) => [
    `${label} ${name}`,
    (bytes) => Buffer.from(wrap(readPage(bytes).html)),
  ]);

const FORMS = [
  ["gzip", gzipSync],
  ["gzip twice", (bytes) => gzipSync(gzipSync(bytes))],
  ...["quoted-printable", "base64", "binary"].map((transfer) => [
    `${transfer} MHTML`,
    (body) => mhtml({ body, transfer }),
  ]),
  ["Word's MHTML", (body) => mhtml({ body, location: "file:///C:/1A2B/law.htm" })],
  ["MHTML of one part", (body) => Buffer.from(`MIME-Version: 1.0\r\n${mimePart({ body })}`)],
  ["MHTML as text", (body) => mhtml({ body }).toString()],
  ["MHTML saved as UTF-16", (body) => iconv.encode(mhtml({ body }).toString(), "utf-16")],
  ["MHTML with Unix line ends", (body) => Buffer.from(mhtml({ body }).toString().replaceAll("\r\n", "\n"))],
  ...ofText(SOURCE_VIEWS, "the source view of"),
  ...ofText(ARCHIVES, "a copy from"),
  [
    "all at once",
    (bytes) =>
      gzipSync(mhtml({ body: SOURCE_VIEWS.Chrome(ARCHIVES["the Wayback Machine"](readPage(bytes).html)) })),
  ],
];

describe.each(["ors/ors901.html", "ors/ano901.html", "nrs/NRS-901.html", "auto/act.html"])("%s", (name) => {
  it.each(FORMS)("gives the same records as %s", (_, save) => {
    expect(parse(save(fixture(name)))).toEqual(parse(fixture(name)));
  });
});

describe("MHTML", () => {
  it.each([
    ["windows-1252", "“Fee” — § 5, €2"],
    ["windows-1251", "Статья 1"],
    ["shift_jis", "第一条 表示"],
  ])("is decoded as %s when its part says so", (charset, text) => {
    const body = iconv.encode(`<p>${text}</p>`, charset);
    expect(textsOf(mhtml({ body, type: `text/html;\r\n\tcharset="${charset}"` }))).toEqual([text]);
  });

  it("mends the line breaks that Chrome writes into UTF-16, and refuses letters that it garbled", () => {
    const asChrome = (html) =>
      mhtml({ body: Buffer.from(html, "utf16le").map((byte) => (byte === 13 ? 10 : byte)) });
    expect(textsOf(asChrome("<html><p>Caça\ni pesca</p>\n<p>Dos</p></html>"))).toEqual([
      "Caça i pesca",
      "Dos",
    ]);
    expect(() => readPage(asChrome("<html><p>Povinnost řidiče</p></html>"))).toThrow("garbled some letters");
  });

  it("applies its style sheets, by address or by id", () => {
    const body = `<link rel=stylesheet href="../a b.css?v=1"><link rel=stylesheet href="cid:two@x">
      <p>Kept <span class=a>one</span><span class=b>two</span></p>`;
    const archive = mhtml(
      { body, location: ADDRESS },
      { body: ".a { display: none }", type: "text/css", location: "https://law.example/a%20b.css?v=1" },
      { body: ".b { display: none }", type: "text/css", id: "two@x", transfer: "base64" },
    );
    expect(textsOf(archive)).toEqual(["Kept"]);
  });

  it("follows an import from the sheet's own address", () => {
    const archive = mhtml(
      {
        body: '<link rel=stylesheet href="../css/a.css"><p>Kept <span class=a>gone</span></p>',
        location: ADDRESS,
      },
      { body: '@import "b.css";', type: "text/css", location: "https://law.example/css/a.css" },
      { body: ".a { display: none }", type: "text/css", location: "https://law.example/css/b.css" },
    );
    expect(textsOf(archive)).toEqual(["Kept"]);
  });

  it("gives its address to a record that has none", () => {
    const archive = mhtml({ body: LAW, location: `${ADDRESS}#top` });
    expect(parse(archive)).toEqual(parse(LAW, { url: ADDRESS }));
    expect(parse(archive, { url: "https://other.example/" }).url).toBe("https://other.example/");
    const nevada = fixture("nrs/NRS-901.html");
    expect(parse(mhtml({ body: nevada, location: ADDRESS }))).toEqual(parse(nevada));
  });
});

it("makes the links that a browser spelled out lead within the page again", () => {
  const body = `<p><a href="${ADDRESS}?a=1&amp;b=2#s1">One</a> <a href="${ADDRESS}#s2">two</a></p>`;
  const location = `${ADDRESS}?a=1&b=2`;
  expect(linksIn(mhtml({ body, location }))).toEqual(["#s1", `${ADDRESS}#s2`]);
  expect(linksIn(`<!-- saved from url=(0039)${location} -->${body}`)).toEqual(["#s1", `${ADDRESS}#s2`]);
});

describe("a web archive's copy", () => {
  const replayed = (address) => `https://web.archive.org/web/20220312000000/${address}`;
  const links = `<p><a href="${replayed("https://law.example/2")}">Two</a>
    <a class=x href=/web/20220312000000/http://law.example/3>three</a>
    <a href='/all/20220312000000mp_/${ADDRESS}#s4'>four</a> <a href="/web/5">five</a></p>`;

  it("has its links and its address put back", () => {
    const copy = `<script>__wm.wombat("${ADDRESS}","20220312000000")</script>${BANNER}${links}`;
    const originals = ["https://law.example/2", "http://law.example/3", "#s4", "/web/5"];
    expect(linksIn(copy)).toEqual(originals);
    expect(linksIn(mhtml({ body: links, location: replayed(ADDRESS) }))).toEqual(originals);
    expect(parse(mhtml({ body: LAW, location: replayed(ADDRESS) })).url).toBe(ADDRESS);
  });

  it("is not a page that only links to an archive", () => {
    expect(linksIn(links)[0]).toBe(replayed("https://law.example/2"));
  });

  it("keeps the law when the toolbar's end is not marked", () => {
    expect(textsOf(`<!-- BEGIN WAYBACK TOOLBAR INSERT -->${BANNER}<p>Law</p>`)).toEqual(["Law"]);
  });

  it("keeps its encoding behind a long script", () => {
    const page = `<script>${"/* replay */".repeat(3000)}</script><meta charset=windows-1251><p>Статья</p>`;
    expect(textsOf(iconv.encode(page, "windows-1251"))).toEqual(["Статья"]);
  });
});

it.each([
  [
    "<p>A notice opens with:</p><pre>&lt;p&gt;Notice&lt;/p&gt;</pre>",
    ["A notice opens with:", "<p>Notice</p>"],
  ],
  ["<p>&lt;Repealed&gt; if a &lt;b</p>", ["<Repealed> if a <b"]],
  ['<table><tr><td class="line-number">1<td class="line-content">Sec. 1</table>', ["1", "Sec. 1"]],
])("takes %s for no source view", (html, texts) => {
  expect(textsOf(html)).toEqual(texts);
});

it("takes style sheets from the caller, in any encoding", () => {
  const page = '<link rel=stylesheet href="law.css"><p>Kept <span class="dérogé">gone</span></p>';
  const css = ".dérogé { display: none }";
  const sheets = [
    css,
    `\ufeff${css}`,
    Buffer.from(`\ufeff${css}`),
    iconv.encode(css, "utf-16"),
    iconv.encode(css, "windows-1252"),
    iconv.encode(`@charset "macintosh";${css}`, "macintosh"),
  ];
  for (const sheet of sheets) {
    expect(textsOf(page, { styleSheet: (href) => (href === "law.css" ? sheet : undefined) })).toEqual([
      "Kept",
    ]);
  }
});

it.each([
  ["the gzip archive is cut off", () => gzipSync(LAW).subarray(0, -12)],
  ["the gzip archive is damaged", () => Buffer.concat([gzipSync(LAW).subarray(0, -8), Buffer.alloc(8)])],
  ["unpacks to more than the limit of 32 MiB", () => gzipSync(Buffer.alloc(33 * 2 ** 20, " "))],
  ["this is a PDF", () => gzipSync("%PDF-1.7")],
  ["this is a tar archive", () => gzipSync(`${"law.html".padEnd(257, "\0")}ustar\0`)],
  ["the file is empty", () => gzipSync("")],
  [
    "the MHTML archive is cut off",
    () => mhtml({ body: LAW }, { body: "p {}", type: "text/css" }).subarray(0, -30),
  ],
  ["holds no HTML page", () => mhtml({ body: "%PDF-", type: "application/pdf" })],
  ["names no boundary", () => "MIME-Version: 1.0\nContent-Type: multipart/related\n\n"],
  ["not valid base64", () => mhtml({ body: LAW, transfer: "base64" }).toString().replace("PGh0", "PG?0")],
  ["a view of a page's source amid other wording", () => `<h1>Viewer</h1>${SOURCE_VIEWS["a lone pre"](LAW)}`],
])("says that %s", (message, make) => {
  expect(() => parse(make())).toThrow(message);
});
