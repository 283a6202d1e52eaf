import { describe, expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { boldLead, readPage } from "../../../src/toolkit.ts";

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
