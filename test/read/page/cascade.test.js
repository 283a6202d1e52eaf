import { describe, expect, it } from "vitest";
import { inlineHtml } from "../../../src/read/page/simple-html.ts";
import { readPage } from "../../../src/toolkit.ts";

/** The page's paragraphs as simplified HTML. */
const seen = (html, options) =>
  readPage(html, options)
    .paragraphs.map((paragraph) => inlineHtml(paragraph, null))
    .join("|");
const BOLD = "{font-weight:bold}";
const styled = (css, body) => seen(`<!doctype html><style>${css}</style>${body}`);

describe("selectors", () => {
  const page =
    '<body class="law"><div id="d"><p class="a b">1</p><p lang="en-GB">2</p><center><p title="x y">3</p></center><p>4</p></div><p>5</p>';
  const boldBy = (css) => [...styled(css, page).matchAll(/<b>(\d)/g)].map(([, digit]) => digit).join("");

  it.each([
    ["div p", "1234"],
    ["#d > p", "124"],
    ["html body.law > P", "5"],
    [".a.b", "1"],
    [".A", ""],
    [".a + p", "2"],
    [".a ~ p", "24"],
    [".a ~ center p", "3"],
    ["[lang|=en], [title~=y]", "23"],
    ["p:first-child", "13"],
    ["p:only-child", "3"],
    ["#d > p:last-of-type", "4"],
    ["#d > :nth-child(even)", "24"],
    ["#d > p:nth-last-child(-n+3)", "24"],
    ["p:not(div > p, :first-child)", "5"],
    [":is(center, body) > p", "35"],
    ["p:hover, p::first-letter", ""],
    [":root", "12345"],
    ["p:lang(en)", "2"],
    [":has(> [title])", "3"],
    [".a ~ [lang] ~ p", "4"],
    [".a, ::-webkit-scrollbar", "1"],
    [":is(.a, :-moz-any-link)", "1"],
    ["_:-ms-fullscreen, .a", ""],
    ["_::-moz-range-track, .a", ""],
    [".a, p:contains(x)", ""],
    [".a, .1st", ""],
    [".a, *html p", ""],
    [".a, p >", ""],
    [".a:not(:-moz-any-link)", ""],
  ])("%s", (selector, expected) => {
    expect(boldBy(selector + BOLD)).toBe(expected);
  });

  it.each([
    ["specificity over order", `#d .a${BOLD} p.a.b{font-weight:400}`, "1"],
    ["order", `.b${BOLD} .a{font-weight:400}`, ""],
    ["importance", ".a{font-weight:bold ! important} #d p{font-weight:400}", "1"],
    ["no weight for :where", `:where(#d .a)${BOLD} p{font-weight:400}`, ""],
    ["a valid value over a later invalid one", ".a{font-weight:bold;font-weight:heavy}", "1"],
    ["the font shorthand", `div${BOLD} p{font:12px/2 serif} .a{font:700 1em serif}`, "1"],
    ["variables", ":root{--W:bold} .a{font-weight:var(--W)} center{font-weight:var(--no, var(--W))}", "13"],
    ["a circle of variables", ".a{--x:var(--x);font-weight:var(--x)}", ""],
    [
      "@media",
      `@media only screen and (min-width:40em){.a${BOLD}} @media print,(max-width:600px){p${BOLD}}`,
      "1",
    ],
    ["a negated query and a range", `@media not print{.a${BOLD}} @media (600px<width<=900px){p${BOLD}}`, "1"],
    ["@supports", `@supports (display:grid){.a${BOLD}} @supports not (display:grid){p${BOLD}}`, "1"],
    ["layers", `@layer x,y; @layer y{p${BOLD}} @layer x{#d p{font-weight:400}} .a{font-weight:400}`, "2345"],
    ["nesting", `#d{ > .a${BOLD} & center${BOLD}}`, "13"],
    ["braces in strings and comments", `/* } */ p{x:"}";y:url(a;b)} @page{p${BOLD}} .a${BOLD}`, "1"],
    ["a rule left open", `p..{} .a{font-weight:bold`, "1"],
  ])("follows %s", (_, css, expected) => {
    expect(boldBy(css)).toBe(expected);
  });

  it("lets a selector that it cannot test show wording, but not hide any", () => {
    expect(
      styled("p{display:none} p:dir(ltr){display:block} b:dir(rtl){display:none}", "<p>1 <b>2</b>"),
    ).toBe("1 <b>2</b>");
  });

  it("reads a flat page under selectors of position, within the limit on work", () => {
    const css = `h1 ~ p, p:nth-child(2), p:last-of-type ${BOLD}`;
    expect(styled(css, "<p>x".repeat(10_000)).match(/<b>/g)).toHaveLength(2);
  });

  it("ignores the case of classes in quirks mode", () => {
    expect(seen(`<style>.A${BOLD}</style><p class=a>1`)).toBe("<b>1</b>");
  });
});

it("reads linked and imported sheets in order, each import by its importer's address", () => {
  const sheets = {
    "a_files/main.css?v=1": `@import url("parts/x.css") screen; @import "print.css" print; .c${BOLD}`,
    "a_files/parts/x.css": `@import "../main.css?v=1"; .a,.b${BOLD}`,
    "a_files/print.css": "p{display:none}",
  };
  const unused = ['rel="alternate stylesheet"', "rel=stylesheet media=print", "rel=stylesheet disabled"];
  const html = `<style>.a{font-weight:400}</style><link rel=stylesheet href="a_files/main.css?v=1">
    <style>.b{font-weight:400}</style>${unused.map((each) => `<link ${each} href=a_files/print.css>`).join("")}
    <p class=a>1<p class=b>2<p class=c>3`;
  expect(seen(html, { styleSheet: (href) => sheets[href] })).toBe("<b>1</b>|2|<b>3</b>");
});

it.each([
  ["display:none", "ac"],
  ["mso-hide:all", "ac"],
  ["position:absolute;clip:rect(0 0 0 0)", "ac"],
  ["position:absolute;clip-path:inset(50%)", "ac"],
  ["position:absolute;width:1px;height:1px;overflow:hidden", "ac"],
  ["position:absolute;left:-999em", "ac"],
  ["visibility:hidden", "a c"],
  ["opacity:0", "a c"],
  ["font-size:0", "a c"],
  ["display:inline-block;text-indent:-9999px", "a c"],
  ["opacity:0;animation:appear 1s forwards", "abc"],
  ["clip:rect(0,0,0,0);height:0;overflow:hidden;left:-9999px", "abc"],
  ["display:block;text-indent:-.75in", "a|b|c"],
  ["display:table-row", "a|b|c"],
  ["display:inline-block", "abc"],
  ["display:inline-block;width:3em", "a b c"],
  ["margin-right:1em", "ab c"],
  ["float:left", "a b c"],
  ["float:left;font-size:3em", "abc"],
  ["position:relative;top:-5pt", "a<sup>b</sup>c"],
  ["position:relative;bottom:-.25em;font-size:75%", "a<sub>b</sub>c"],
  ["vertical-align:4px", "a<sup>b</sup>c"],
  ["vertical-align:top;font-size:70%", "a<sup>b</sup>c"],
  ["mso-text-raise:-3pt", "a<sub>b</sub>c"],
  ["position:relative;top:1pt", "abc"],
])("reads a span with %s", (css, expected) => {
  expect(seen(`<div>a<span style="${css}">b</span>c</div>`)).toBe(expected);
});

it.each([
  ["h3,p{display:inline}", "<div><h3>a</h3> <p>b</p></div>", "<b>a</b> b"],
  ["p{display:flex}", "<p><span>(a)</span><span>b</span></p>", "(a) b"],
  ["p{display:flex;flex-direction:column}", "<p><span>a</span><span>b</span></p>", "a|b"],
  ["p{visibility:hidden} span{visibility:visible}", "<p>a<span>b</span></p>", "b"],
  ["p{font-size:0} span{font-size:12px}", "<p>a<span>b</span></p>", "b"],
  ["div{text-decoration:line-through} p{text-decoration:none}", "<div><p>a</p></div>", "<s>a</s>"],
  ["s{text-decoration:none} sup{vertical-align:baseline}", "<p><s>a</s><sup>2</sup>", "a<sup>2</sup>"],
  ["p{white-space:pre-line}", "<p>a\nb</p>", "a|b"],
  ['p::before{content:"\\a7  " attr(title) ". "} p:after{content:"»"}', "<p title=4>a", "§ 4. a"],
  ["", "<p><q>a <q>b</q></q> <q lang=fr>c</q>", "“a ‘b’” “c”"],
  ["", "<p lang=de-AT><q>a</q>", "„a“"],
  ['q{quotes:"«" "»"}', "<p><q>a <q>b</q></q>", "«a «b»»"],
  ["q{quotes:none} .x:before,.x:after{content:''}", "<p><q>a</q> <q class=x style=quotes:auto>b</q>", "a b"],
  ["dfn:before{content:open-quote} dfn:after{content:close-quote}", "<p><dfn>a</dfn>", "“a”"],
  [":root{--a:line-through;--b:var(--a)} p{--a:none;text-decoration:var(--b)}", "<p>a", "<s>a</s>"],
  [":root{--a:initial} p{text-decoration:var(--a,line-through)}", "<p>a", "<s>a</s>"],
  ['p::before{--n:"1. ";content:var(--n)}', "<p>a", "1. a"],
  ['p::after{content:"Tip";opacity:0}', "<p>a", "a"],
  [
    'ol{counter-reset:n} li::before{counter-increment:n;content:"(" counters(n,".",lower-alpha) ") "}',
    "<ol><li>w<ol><li>x<li>y</ol><li>z</ol>",
    "(a) w|(a.a) x|(a.b) y|(b) z",
  ],
  ['li::marker{content:counter(list-item) ") "}', "<ol start=3><li>x<li>y</ol>", "3) x|4) y"],
])("reads %s", (css, body, expected) => {
  expect(styled(css, body)).toBe(expected);
});

describe("a page that is hidden until a script runs", () => {
  const law = "A kite may be flown on a line. ".repeat(40).trim();

  it.each(["body{display:none!important}", "html{visibility:hidden;opacity:0}", "#app,main{display:none}"])(
    "is read under %s",
    (css) => {
      expect(
        styled(css, `<p>Loading</p><div id=app><main><p>${law}<span hidden>No</span></p></main></div>`),
      ).toBe(`Loading|${law}`);
    },
  );

  it("is not one with a hidden copy of its wording", () => {
    expect(seen(`<p>${law}</p><div hidden><p>${law} Twice.</p></div>`)).toBe(law);
  });
});

it("gives each box its size and colour", () => {
  const html = `<style>html{font-size:10px} body{font-size:12pt;color:Navy} i{font-size:calc(1rem + 2px)}</style>
    <h2>a</h2><p>b<font size=+2 color=red>c<span style="font-size:50%">d</span></font><i>e<big>f</big></i>`;
  const boxes = readPage(html).paragraphs.flatMap(({ spans }) =>
    spans.map(({ box }) => `${box.size} ${box.colour}`),
  );
  expect(boxes).toEqual(["24 navy", "16 navy", "24 red", "12 red", "12 navy", "14.4 navy"]);
});

it("matches a long selector on a deep tree without backtracking", () => {
  expect(styled(`.no ${"div ".repeat(200)}p${BOLD}`, `${"<div>".repeat(400)}<p>a`)).toBe("a");
});

it("names the frames of a page that has nothing else", () => {
  const { omissions } = readPage("<frameset><frame src=menu.html><frame src=law.html></frameset>");
  expect(omissions).toMatchObject([{ kind: "image", text: "menu.html law.html" }]);
});
