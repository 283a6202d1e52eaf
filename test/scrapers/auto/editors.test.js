import { describe, expect, it } from "vitest";
import { PageError, parse } from "../../../src/index.ts";
import { doubtsOf, notesOf, outlineOf, readUnknown, unknownPage } from "../../helpers/unknown-page.js";

// Invented law, with what editors and sites print around it.
const reads = (cases) =>
  it.each(cases)("%s", (_, page, expected) => {
    const document = readUnknown(page);
    expect([outlineOf(document).join(" | "), doubtsOf(document)]).toEqual([expected, []]);
  });
const each = (numbers, make) => numbers.map(make).join(" | ");
const under = (lines) => `*Art. 1.* {1} | *Art. 2.* {2} | ${lines} | *Art. 3.* {3}`;

describe("a short line under a section is no heading", () => {
  it.each([
    ["(Ord. 98-1, passed 6-8-1998) Fees, see § 9.99", "2//{2} C N"],
    ['<a href="/lei/7">- Artigo 2 acrescentado pela Lei nº 7, de 11/03/2021.</a>', "2//{2} C"],
    ['<a href="#">Article afegit pel Decret 4/2019.</a>', "2//{2} C"],
    ['<a href="/decreto/9">- Vide Decreto nº 9, de 04/08/2020.</a>', "2//{2} N"],
    ['(см. текст в прежней <a href="/old">редакции</a>)', "2//{2} N"],
    ["*CONCORDANCIAS: D.S. N° 9-2015, Art. 6*", "2//{2} N"],
    ['{Статтю доповнено Законом <a href="/z">№ 9-IX від 15.07.2021</a>}', "2//{2} C"],
    [
      "^*Authority* | Issued under section 4 of the Kite Act. | ^*Source* | Adopted May 9, 1986.",
      "2//{2} C N",
    ],
    ["<h4>Effective Date Note:</h4> | At 9 FR 5, June 12, 2024, this was amended.", "2//{2} N"],
  ])("%s", (lines, expected) => {
    const document = readUnknown(under(lines));
    expect(outlineOf(document)).toEqual(["1//{1}", expected, "3//{3}"]);
    expect([document.sections[2].headings, doubtsOf(document)]).toEqual([[], []]);
  });

  it("parts a credit from the cross-reference after it", () => {
    const [, section] = readUnknown(under("(Ord. 98-1, passed 6-8-1998) Fees, see § 9.99")).sections;
    expect(section.history.map(({ raw }) => raw)).toEqual(["Ord. 98-1, passed 6-8-1998"]);
    expect(notesOf(section)).toEqual(["Fees, see § 9.99"]);
  });

  it("keeps the law's own pointers and subheadings", () => {
    const outline = outlineOf(
      readUnknown(under("(See section 5.) | *Authority* | The board shall set 2 fees.")),
    );
    expect(outline[1]).toBe("2//{2} (See section 5.) Authority The board shall set 2 fees.");
  });
});

describe("marks that are not raised", () => {
  reads([
    [
      "in brackets, with a link back",
      `*Art. 1 - Aquiloni.* | {1} | *Art. 2 - Fili.* (<a href="#n1" name="b1">1</a>) | {2} | *Art. 3 - Code.* | {3}
       | <hr> | (<a name="n1" href="#b1">1</a>) Articolo inserito da art. 3 legge 19 maggio 2015, n. 9.`,
      "1/Aquiloni/{1} | 2/Fili/{2} C N | 3/Code/{3}",
    ],
    [
      "after a word for a footnote",
      `^*§ 1<br>Drachen* | {1} | ^*§ 2 (Fn <a href="#FN2">2</a>)<br>Leinen* | {2} | ^*§ 3<br>Wind* | {3}
       | <hr><table><tr><td><a name="FN2">Fn 2</a><td>§ 2 geändert durch Gesetz vom 8. Juli 2016.</table>`,
      "1/Drachen/{1} | 2/Leinen/{2} C N | 3/Wind/{3}",
    ],
    [
      "with a letter, run into the number, over dots in place of wording",
      `<h4>1 Kites</h4> | {1} | <h4 id="s2"><a href="#c1">F1</a>2 Lines</h4> | . . . . . . . .
       | <p id="c1"><a href="#s2">F1</a>S. 2 repealed (6.4.2019) by Kite Act 2018</p> | <h4>3 Tails</h4> | {3} | <h4>4 Wind</h4> | {4}`,
      "1/Kites/{1} | 2/Lines/. . . . . . . . C N repealed | 3/Tails/{3} | 4/Wind/{4}",
    ],
  ]);

  it("leaves a link to a subsection as it is", () => {
    const page = `*Art. 1.* {1} Vide (<a href="#two">2</a>). | <p id="two">(2) {2}</p> | *Art. 2.* {3}`;
    expect(outlineOf(readUnknown(page))).toEqual(["1//{1} Vide (2). (2) {2}", "2//{3}"]);
  });
});

describe("contents lists", () => {
  reads([
    [
      "one whose title ends in a colon announces no section",
      `<h2>Chapter 8.25</h2> | Sections: | ${each([1, 2, 3], (n) => `<a href="#s${n}">8.25.0${n}0</a> Nomen ${"ABC"[n - 1]}.`)}
       | ${each([1, 2, 3], (n) => `<h3 id="s${n}">8.25.0${n}0 Nomen ${"ABC"[n - 1]}.</h3> | {${n}}`)}`,
      "8.25.010/Nomen A/{1} | 8.25.020/Nomen B/{2} | 8.25.030/Nomen C/{3}",
    ],
    [
      "one that a section enacts is its wording",
      `*SECTION 1. CONTENTS.* | The contents of this Act are as follows: | Sec. 1. Contents. | Sec. 2. Kites. | Sec. 3. Lines.
       | *SEC. 2. KITES.* | {2} | *SEC. 3. LINES.* | {3}`,
      "1/CONTENTS/The contents of this Act are as follows: Sec. 1. Contents. Sec. 2. Kites. Sec. 3. Lines. | 2/KITES/{2} | 3/LINES/{3}",
    ],
  ]);

  it("refuses a table of linked numbers and names that end in stops", () => {
    const rows = Array.from(
      { length: 24 },
      (_, i) => `<tr><td><a href="/s/${i}">22-58${i + 10}</a><td>NOMEN ${"ABCDEF"[i % 6]}VELI.`,
    );
    expect(() => readUnknown(`<table>${rows.join("")}</table>`)).toThrow(PageError);
  });
});

describe("where a section ends", () => {
  reads([
    [
      "before a heading with an ordinal in words",
      "*Чл. 1.* {1} | *Чл. 2.* {2} | Глава втора.<br>ХВЪРЧИЛА | *Чл. 3.* {3}",
      "1//{1} | 2//{2} | 3//{3}",
    ],
    [
      "before offices that are marked as signed",
      "*§ 1* {1} | *§ 2* {2} | <p class=s>Předseda letecké sněmovny v. r.</p> | <p class=s>Předseda vlády v. r.</p>",
      "1//{1} | 2//{2}",
    ],
    [
      "before an annex whose number comes first",
      "*1. §* {1} | *2. §* {2} | 1. melléklet a 2016. évi törvényhez | 1. Zsinór | 2. Farok",
      "1//{1} | 2//{2}",
    ],
    [
      "after a credit that is a link, outside its element",
      each(
        [1, 2, 3],
        (n) =>
          `<div class=s><h1>9D.0${n} NOMEN.</h1><p>{${n}}</div><div class=h><h2>History:</h2><p><a href="/l">1989 c 14 s ${n}</a></div>`,
      ),
      each([1, 2, 3], (n) => `9D.0${n}/NOMEN/{${n}} C`),
    ],
    [
      "before remarks in the next section's element",
      each(
        [1, 2, 3],
        (n) =>
          `<div><h2>§ ${n}</h2>${n === 2 ? "<p class=r>{9}</p>" : ""}<h4>Nomen ${"ABC"[n - 1]}</h4><p><b>§ ${n}.</b> {${n}}</div>`,
      ),
      "1/Nomen A/{1} | 2/Nomen B/{2} N | 3/Nomen C/{3}",
    ],
    [
      "at its credit, where dated remarks lead to a note",
      "<h1>§ 2-24-34. Kites</h1> | (a) {1} | (b) {2} | (Code 1981, § 2-24-34; L. 1991, p. 11, § 1.) | The 2007 amendment rewrote subsection (b). | *Cross references.* - Lines, § 2-9-5.",
      "2-24-34/Kites/(a) {1} (b) {2} C N",
    ],
  ]);
});

describe("numbers", () => {
  reads([
    [
      "a decimal insertion",
      each(["09", "10", "105", "11", "12"], (n, i) => `<h3>9D.${n} NOMEN.</h3> | Velum tenet: | (a) {${i}}`),
      each(["09", "10", "105", "11", "12"], (n, i) => `9D.${n}/NOMEN/Velum tenet: (a) {${i}}`),
    ],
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

describe("credits", () => {
  reads([
    [
      "above their sections, where what they say fits those",
      `*Artículo 1.* {1} | (REFORMADO, P.O. 4 DE MAYO DE 2018) | *Artículo 2.* {2} | (ADICIONADO, P.O. 3 DE MAYO DE 2014)
       | *Artículo 2 BIS.* {9} | *Artículo 3.* {3} | (DEROGADO, P.O. 3 DE MAYO DE 2014) | *Artículo 4.* Derogado. | *Artículo 5.* {5}`,
      "1//{1} | 2//{2} C | 2 BIS//{9} C | 3//{3} | 4//Derogado. C repealed | 5//{5}",
    ],
    [
      "below them, as is usual",
      `*Artículo 1.* {1} | (Adicionado, P.O. 4 de mayo de 2018) | *Artículo 1 bis.* {2} | (Adicionado, P.O. 3 de mayo de 2014)
       | *Artículo 1 ter.* {3} | (Adicionado, P.O. 3 de mayo de 2015) | *Artículo 2.* {4}`,
      "1//{1} C | 1 bis//{2} C | 1 ter//{3} C | 2//{4}",
    ],
    [
      "with no year",
      each(
        [1, 2, 3],
        (n) => `*§ 870${n}. Nomen.* | {${n}} | 6${n} Kit. Laws, c. 39, § 1; 76 Kit. Laws, c. 24, § 3;`,
      ),
      each([1, 2, 3], (n) => `870${n}/Nomen/{${n}} C`),
    ],
    [
      "in italics, opening with the section's number",
      "^*§ 1* | {1} | ^*§ 2* | {2} | _§ 2 eingefügt durch Satzung vom 09.11.2010_ | ^*§ 3* | {3}",
      "1//{1} | 2//{2} C | 3//{3}",
    ],
    [
      "among the fields under a leader",
      each(
        [1, 2],
        (n) =>
          `<h3>Section 94.0${n} Nomen.</h3> | <div><p class=f>Effective:<p class=f>May ${n}, 2015</div> | {${n}}`,
      ),
      each([1, 2], (n) => `94.0${n}/Nomen/{${n}} C N`),
    ],
  ]);
});

describe("closing lines", () => {
  it.each([
    "READ A THIRD TIME this 7th day of March, 2011.",
    "SO ORDERED this 4th day of June, 2001.",
    "A true copy, ATTEST: | Town Clerk",
    "THE KITE HOUSE, | March 4, 2024.",
    "<table><tr><td>&#95;&#95;&#95;&#95;&#95;&#95;&#95;&#95;&#95;<td>Speaker of the House</table>",
  ])("%s", (lines) => {
    expect(outlineOf(readUnknown(`*Sec. 1.* {1} | *Sec. 2.* {2} | ${lines}`))).toEqual(["1//{1}", "2//{2}"]);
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
        ["10 Nomen.", "20 Reserved.", "30 Nomen."],
        (head, i) =>
          `<h4><a href="s${i}">5.62.0${head}</a></h4>${i === 1 ? " | <h3>Article II. Lines</h3>" : ` | {${i}}`}`,
      ),
      "5.62.010/Nomen/{0} | 5.62.020//Reserved. reserved | 5.62.030/Nomen/{2}",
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

describe("what repeats", () => {
  it("is the site's if it is a bar above every paragraph", () => {
    const bar = "<div class=bar>Mitte consilium Audi textum Cape nexum</div>";
    const page = each(
      [1, 2, 3, 4],
      (n) => `<h3>Art. ${n}</h3> | ${bar} | {${n}} | ${bar} | {8} | ${bar} | {9}`,
    );
    expect(outlineOf(readUnknown(page))).toEqual([1, 2, 3, 4].map((n) => `${n}//{${n}} {8} {9}`));
  });

  it("is law if it is a wrapped line that commands", () => {
    const wrapped =
      "The clerk shall keep a register of every kite permit, open to inspection<br>during the hours of daylight.";
    const page = each(
      [1, 2, 3],
      (n) => `Section ${n}: Nomen<br>${wrapped}<br>Fees are due.<br>Lines are short.`,
    );
    expect(readUnknown(page).sections.map(({ text }) => text.includes("keep a register"))).toEqual([
      true,
      true,
      true,
    ]);
  });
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
