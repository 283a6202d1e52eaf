import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { toSource } from "../../../src/read/page/page.ts";
import { flattenQuickly } from "../../../src/read/page/quick-parser.ts";
import { boldLead, readPage } from "../../../src/toolkit.ts";
import { SEEDED } from "../../helpers/records.js";

const read = (html) => readPage(html).paragraphs.map((paragraph) => [boldLead(paragraph), paragraph.text]);

it.each([
  ["closed paragraphs", "<p><b>1. A</b> b</p><p>c</p>"],
  ["unclosed paragraphs", "<p><b>1. A</b> b<p>c"],
  ["capital tags", "<P><STRONG>1. A</STRONG> b</P><P>c</P>"],
  ["Word's own tags", "<p><b>1. A<o:p></o:p></b> b</p><p><o:p>&nbsp;</o:p></p><p>c</p>"],
  [
    "conditional comments",
    "<!--[if gte mso 9]><xml>x</xml><![endif]--><p><![if !supportLists]><b>1. A</b><![endif]> b<p>c",
  ],
  ["an inline weight", '<div><span style="FONT-WEIGHT: 700">1. A</span> b</div><div>c</div>'],
  ["a bold class", "<style><!-- span.x {font-weight:bold} --></style><p><span class=x>1. A</span> b<p>c"],
  ["a style sheet at the end", "<p><span class=x>1. A</span> b<p>c</p><style>.x {font-weight:bold}</style>"],
  ["bold switched off inside bold", '<p><b>1. A<span style="font-weight:normal"> b</span></b><p>c'],
  ["bold that opens a paragraph early", "<p><b></p><p>1. A</b> b</p><p>c</p>"],
  ["line breaks", "<body><b>1.\n A</b>&nbsp; b<br>c<script>d</script>"],
])("reads %s", (_, html) => {
  expect(read(html)).toEqual([
    ["1. A", "1. A b"],
    ["", "c"],
  ]);
});

it("keeps a page's markup characters as text, and drops links that would run", () => {
  const html =
    '<p><b>Section 1. Fees.</b> &lt;script&gt; &amp; <a href="javascript:x()" onclick="x()">b</a><p><b>Section 2.</b> c';
  expect(parse(html).sections[0].text).toBe("<p>&lt;script&gt; &amp; b</p>");
});

it("gives the same paragraphs by the quick parser as by the standard one, on any markup", () => {
  const pieces =
    `<p>|</p>|<P align=center>|<p class='a>b'>|<p class=x>|<b>|</b>|</B>|<i>|</i>|<span style="font-weight:bold">|</span>|<div>|</div>|<h2>|</h2>|<a href=x/>|</a>|<br>|<br/>|</br>|<b/>|<o:p>|</o:p>|<img>|<center>|</center>|<!-- <p> -->|<!-->|<![if x]>|<?xml?>|<style>.x{font-weight:bold}</style>|<script>a<b</script>|<title>a<i>&amp;</title>|<html>|</body>|<table><td>|<p hidden>|<body class=x>|<html id=y>|<body>|<head>|<meta id=m>|<link rel=stylesheet href=a>|<!doctype html>|<style>.x b,#y>*>p{font-size:2em}i{display:block}</style>|<style>p+p,b:first-child{display:none}</style>|<style>div{white-space:pre}.X:after{content:"z"}</style>|<font face=Symbol>|</font>|&nbsp;|&amp|&#150;|<|word| |\r\n|’|\u00a0\u00a0`.split(
      "|",
    );
  const markup = fc
    .array(fc.constantFrom(...pieces), { maxLength: 14 })
    .map((parts) => `${parts.join("")}end`);
  const seen = (html, standardParser) => {
    const { title, paragraphs, omissions } = readPage(html, {
      standardParser,
      styleSheet: () => "span{visibility:hidden}",
    });
    return { title, omissions, paragraphs: paragraphs.map(({ container, ...rest }) => rest) };
  };
  let readQuickly = 0;
  fc.assert(
    fc.property(markup, (html) => {
      if (flattenQuickly(toSource(html), { styleSheet: () => "span{visibility:hidden}" })) readQuickly++;
      expect(seen(html, false)).toEqual(seen(html, true));
    }),
    { ...SEEDED, numRuns: 4000 },
  );
  // A quick parser that always gave up would pass the rest.
  expect(readQuickly).toBeGreaterThan(1000);
});

describe("limits", () => {
  it.each([
    ["size", Buffer.alloc(33 * 2 ** 20, "a"), "larger than the limit of 32 MiB"],
    ["depth", "<b>x".repeat(100_000), "nests its tags more than 512 deep"],
    ["attributes", `<p ${"a ".repeat(300)}>x`, "over 256 attributes"],
    ["paragraphs", "<p>x".repeat(200_001), "more than 200000 paragraphs"],
  ])("refuses a page past the limit of %s", (_, page, message) => {
    expect(() => readPage(page)).toThrow(message);
  });

  it.each(["[", "(", "7", "(a)", "a\u00a0\u00a0"])("keeps a paragraph of a million of %j whole", (piece) => {
    const text = piece.repeat(1_000_000 / piece.length);
    const [section] = parse(`<p><b>901.010 Fares.</b> See ${text}. [1999 c.12 §3]</p>`).sections;
    expect(section.provisions[0].text === `See ${text.replaceAll("\u00a0\u00a0", " ")}.`).toBe(true);
  });
});
