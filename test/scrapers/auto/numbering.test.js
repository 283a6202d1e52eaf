import { describe, expect, it } from "vitest";
import { PageError, parse } from "../../../src/index.ts";
import { inDigits } from "../../../src/read/language/labels/number.js";
import { stepBetween } from "../../../src/read/language/labels/succession.js";
import { doubtsOf, each, outlineOf, reads, readUnknown, unknownPage } from "../../helpers/unknown-page.js";

// Invented law, numbered and headed in the ways that codes are.

describe("contents lists", () => {
  reads([
    [
      "one that a section enacts is its wording",
      `*SECTION 1. CONTENTS.* | The contents of this Act are as follows: | Sec. 1. Contents. | Sec. 2. Kites. | Sec. 3. Lines.
       | *SEC. 2. KITES.* | {2} | *SEC. 3. LINES.* | {3}`,
      "1/CONTENTS/The contents of this Act are as follows: Sec. 1. Contents. Sec. 2. Kites. Sec. 3. Lines. | 2/KITES/{2} | 3/LINES/{3}",
    ],
  ]);

  it("takes a title that ends in a colon with its list", () => {
    const entries = each([1, 2, 3], (n) => `<a href="#s${n}">8.25.0${n}0</a> Nomen ${"ABC"[n - 1]}.`);
    const sections = each(
      [1, 2, 3],
      (n) => `<h3 id="s${n}">8.25.0${n}0 Nomen ${"ABC"[n - 1]}.</h3> | {${n}}`,
    );
    const document = readUnknown(`<h2>Chapter 8.25</h2> | Sections: | ${entries} | ${sections}`);
    expect(document.sections).toHaveLength(3);
    expect(JSON.stringify(document)).not.toContain("Sections:");
  });

  it("refuses a table of linked numbers and names that end in stops", () => {
    const rows = Array.from(
      { length: 24 },
      (_, i) => `<tr><td><a href="/s/${i}">22-58${i + 10}</a><td>NOMEN ${"ABCDEF"[i % 6]}VELI.`,
    );
    expect(() => readUnknown(`<table>${rows.join("")}</table>`)).toThrow(PageError);
  });
});

describe("numbers", () => {
  it.each([
    ["9.10", "9.105", "next"],
    ["9.105", "9.11", "next"],
    ["9.1", "9.10", "later"],
    ["16-79-12001", "16-79-130", "later"],
  ])("the step from %s to %s is %s", (from, to, step) => {
    expect(stepBetween(inDigits(from, from), inDigits(to, to))).toBe(step);
  });

  reads([
    [
      "a subpart that starts at a round number leaves no gap",
      `${each([1, 2, 3, 4], (n) => `<h4>§ 87.${n} Nomen.</h4> | {${n}}`)} | <h2>Subpart B—Lines</h2> | <h4>§ 87.10 Nomen.</h4> | {10}`,
      each([1, 2, 3, 4, 10], (n) => `87.${n}/Nomen/{${n}}`),
    ],
  ]);

  it("finds no wording lost where the back matter repeats bare labels", () => {
    const articles = (line) => each([1, 2, 3], (n) => `^Pasal ${n} | ${line(n)}`);
    const document = readUnknown(
      `${articles((n) => `{${n}}`)} | ^*LAMPIRAN* | ${articles(() => "Cukup jelas.")}`,
    );
    expect([document.sections.length, doubtsOf(document)]).toEqual([3, []]);
  });
});

describe("a code's own numbers", () => {
  reads([
    [
      "go on after a note that quotes an act",
      `^ARTICLE 1 | ${each([10, 20], (n) => `*SECTION 50-29-${n}.* Nomen. | {${n}} | HISTORY: 1959 Act No. 4.`)}
       | Editor's Note | 2014 Act No. 288 provides as follows: | "SECTION 5. {5}" | ^ARTICLE 3
       | ${each([40, 60], (n) => `*SECTION 50-29-${n}.* Nomen. | {${n}} | HISTORY: 1959 Act No. 4.`)}`,
      "50-29-10/Nomen/{10} C | 50-29-20/Nomen/{20} C N | 50-29-40/Nomen/{40} C | 50-29-60/Nomen/{60} C",
    ],
    [
      "may overflow after a comma",
      each(["698", "699", "6,100", "6,101"], (n, i) => `*2-${n}. Nomen.* | {${i}}`),
      each(["698", "699", "6,100", "6,101"], (n, i) => `2-${n}/Nomen/{${i}}`),
    ],
    [
      "stand over those that the sections had in their act",
      each([1, 2, 3], (n) => `*289.148${n} Nomen.* | Sec. ${n}. | {${n}}`),
      each([1, 2, 3], (n) => `289.148${n}/Nomen/{${n}}`),
    ],
    [
      "are preferred to the article above a lone section",
      "<h2>Article 2a. - KITES</h2> | *68-2a06. Nomen.* (a) {1} | (b) {2}",
      "68-2a06/Nomen/(a) {1} (b) {2}",
    ],
    [
      "may have a letter after a point",
      each(["1.", "2.", "2.a", "3."], (n, i) => `^*${n} člen* | {${i}}`),
      "1//{0} | 2//{1} | 2a//{2} | 3//{3}",
    ],
  ]);

  it("warns of a leader whose number cannot be read", () => {
    const document = readUnknown(each(["1", "2", "2%", "3"], (n, i) => `^*Article ${n}* | {${i}}`));
    expect([document.sections.length, doubtsOf(document)]).toEqual([3, ["doubtful-leader"]]);
  });
});

describe("a page of one section", () => {
  reads([
    [
      "whose title stands above the code's headings",
      "<h1>80-24-312 Nomen</h1> | *TITLE 80. KITES* | *Part 3. Lines* | *80-24-312. Nomen.* (1) {1} | (2) {2}",
      "80-24-312/Nomen/(1) {1} (2) {2}",
    ],
    [
      "with a sign after its label",
      "^*RULE §33.214* | ^*Nomen* | (a) {1} | (b) {2}",
      "33.214/Nomen/(a) {1} (b) {2}",
    ],
    [
      "whose name is in its title, and plain in its wording",
      "<h2>SECTION 399-QQ</h2> | <h3>Nomen; velum</h3> | <h4>Kite Law</h4> | § 399-qq. Nomen; velum. 1. {1} | 2. {2}",
      "399-qq/Nomen; velum/1. {1} 2. {2}",
    ],
    [
      "whose label follows the law's title",
      "<h3>KITE ACT 1983 - SECT 4</h3> | *Nomen* | (1) {1} | (2) {2} | S. 4 amended by No. 24/1984 s. 4.",
      "4/Nomen/(1) {1} (2) {2} C",
    ],
    [
      "under a pager",
      '<div><a href="#"><div>up</div><div>ARTICLE 26</div><div>Velum</div></a></div> | *§ 399-q. Nomen.* 1. {1} | 2. {2}',
      "399-q/Nomen/1. {1} 2. {2}",
    ],
    [
      "with a form and its signature between two subsections",
      "*§ 5-1. Nomen.* (1) {1} | (2) {2} | Signed: the holder | (3) {3}",
      "5-1/Nomen/(1) {1} (2) {2} Signed: the holder (3) {3}",
    ],
    [
      "with a credit under a heading for notes",
      "<h1>Rule 6. Nomen</h1> | (a) {1} | (b) {2} | *Notes* | (As added Feb. 28, 1966, eff. July 1, 1966.) | {9}",
      "6/Nomen/(a) {1} (b) {2} C N",
    ],
    [
      "with a credit under a rule",
      "*Section 9-214 - Nomen* | A. {1} | B. {2} | *Historical Data* | <hr> | Laws 1985, HB 19, c. 41, § 6.",
      "9-214/Nomen/A. {1} B. {2} C",
    ],
  ]);

  it("takes every numbered entry under a credit's label", () => {
    const page =
      "<h1>§ 49.2. Nomen.</h1> | (a) {1} | *HISTORY* | 1. New section filed 4-11-89. | 2. Amendment filed 8-2-2004.";
    expect(readUnknown(page).sections[0].history.map(({ raw }) => raw)).toEqual([
      "HISTORY 1. New section filed 4-11-89.",
      "2. Amendment filed 8-2-2004.",
    ]);
  });
});

describe("leaders", () => {
  reads([
    [
      "run into a button",
      each(
        [1, 2],
        (n) => `<h3><a class=b href="?pdf=${n}">PDF</a>16-79-0${n}0</h3> | <h3>Nomen.</h3> | {${n}}`,
      ),
      each([1, 2], (n) => `16-79-0${n}0/Nomen/{${n}}`),
    ],
    [
      "over a second number that opens the wording",
      each([1, 2, 3], (n) => `*KC 26-3-19-${n} Nomen* | Sec. ${n}. (a) {${n}}`),
      each([1, 2, 3], (n) => `26-3-19-${n}/Nomen/(a) {${n}}`),
    ],
    [
      "under a citation of their authority",
      `<p class=a>Kite Article, §§13-901—13-914, Code of Velum</p> | ${each([1, 2, 3], (n) => `<h2>.0${n} Nomen.</h2> | {${n}}`)}`,
      each([1, 2, 3], (n) => `.0${n}/Nomen/{${n}}`),
    ],
    [
      "named as a schedule is",
      "*1. Nomen* | {1} | *2. Schedule of fees* | {2} | *3. Nomen* | {3}",
      "1/Nomen/{1} | 2/Schedule of fees/{2} | 3/Nomen/{3}",
    ],
    [
      "that are links, one of them reserved",
      each(
        ["10 Nomen.", "20 Nomen.", "30 Reserved.", "40 Nomen."],
        (head, i) =>
          `<p class=h><a href="s${i}">5.62.0${head}</a></p> | ${i === 2 ? "^*Article II. Lines*" : `{${i}}`}`,
      ),
      "5.62.010/Nomen/{0} | 5.62.020/Nomen/{1} | 5.62.030//Reserved. reserved | 5.62.040/Nomen/{3}",
    ],
    [
      "after an editor's mark and bracket",
      "*3.*—{3} | *4.*—{4} | F2[*4A.*—{9}] | *5.*—{5}",
      "3//{3} | 4//{4} | 4A//{9}] | 5//{5}",
    ],
    [
      "with an ordinal word before the label",
      each([1, 2, 3], (n) => `*${n} дүгээр зүйл.Nomen* | ${n}.1.{${n}}`),
      each([1, 2, 3], (n) => `${n}/Nomen/${n}.1.{${n}}`),
    ],
    [
      "with marks of consolidation between them",
      '^*Article 1* | {1} | <a href="m1">▼M1</a> | ^*Article 2* | <a href="b">▼B</a> | {2}',
      "1//{1} | 2//{2}",
    ],
    [
      "in a script whose full stop is typed as a colon",
      "*Հոդված 1.* Օդապարիկը թռչում է ցերեկը: | *Երկրորդ մաս* | *Հոդված 2.* Թելը կարճ է:",
      "1//Օդապարիկը թռչում է ցերեկը: | 2//Թելը կարճ է:",
    ],
  ]);
});

it("reads a script that ends no sentence with a mark", () => {
  const wording = "ผู้เล่นว่าวต้องถือสายว่าวไว้ให้มั่นคงตลอดเวลาที่ว่าวลอยอยู่ในอากาศ";
  const page = each([..."๑๒๓๔๕๖"], (n) => `มาตรา ${n} ${wording} | ${wording}`);
  expect(outlineOf(readUnknown(page))).toEqual([..."๑๒๓๔๕๖"].map((n) => `${n}//${wording} ${wording}`));
});

describe("codes that number as Oregon does", () => {
  it.each([
    [
      "another state's",
      "*9D.01 KITES.* | {1} | *9D.02* [Renumbered 9D.105] | *9D.03 LINES.* | {2} | *9D.105 TAILS.* | {3}",
    ],
    [
      "an Oregon town's",
      "*2.005 Kites.* {1} See ORS 901.010. (Ord. No. 12, 1999) | *2.010 Lines.* {2} (Ord. No. 14, 2001)",
    ],
  ])("%s is not taken for Oregon's", (_, page) => {
    expect(parse(unknownPage(page)).source).toBe("auto");
  });
});
