import { describe, expect, it } from "vitest";
import { each, reads, readUnknown } from "../../helpers/unknown-page.js";

// Invented law, in ways of printing it that publishers have.

describe("leaders", () => {
  reads([
    [
      "a word after the number, in lines with no paragraphs",
      `!*I. kafli.* *Almennt.*<br>*1. gr.* _Markmid._<br>{1}<br>*2. gr.*<br>[{2}]<sup>1)</sup><br>_<small><sup>1)</sup>L. 12/2004, 3. gr.</small>_<br>
       *[2. gr. a.* _Drekar._<br>{3}]<br><br>*II. kafli.* *Annad.*<br>*3. gr.* _Lok._<br>{4}`,
      "1/Markmid/{1} | 2//[{2}]¹⁾ C N | 2 a/Drekar/{3}] | 3/Lok/{4}",
    ],
    [
      "an unknown word after the number",
      each([1, 2, 3], (n) => `${n}. blorg. Nomen ${"ABC"[n - 1]} | 1. {${n}} | 2. {9}`),
      "1/Nomen A/1. {1} 2. {9} | 2/Nomen B/1. {2} 2. {9} | 3/Nomen C/1. {3} 2. {9}",
    ],
    [
      "an unknown word before it",
      each([1, 2, 3], (n) => `Blorg ${n} | {${n}} | 1. {8} | 2. {9}`),
      "1//{1} 1. {8} 2. {9} | 2//{2} 1. {8} 2. {9} | 3//{3} 1. {8} 2. {9}",
    ],
    [
      "a sign after numbers that restart in each chapter",
      `<h3>1 kap. Drakar</h3> | <h4>Syfte</h4> | *1 §* {1} | *2 §* {2} Lag (2010:14). | *2 a §* {3} | *3 §* Har upphävts genom lag (2011:5).
       | <h3>2 kap. Linor</h3> | *1 §* {4} | *2 §* {5} | <h3>Övergångsbestämmelser</h3> | 2010:14 | 1. {6} | 2. {7}`,
      "1//{1} | 2//{2} C | 2 a//{3} | 3// C repealed | 1//{4} | 2//{5}",
    ],
    [
      "Han numerals",
      "第一章 总则 | 第一条 风筝应当在白天放飞。 | 第二条 风筝不得越过道路。 | 第二章 附则 | 第三条 本法自公布之日起施行。",
      "一//风筝应当在白天放飞。 | 二//风筝不得越过道路。 | 三//本法自公布之日起施行。",
    ],
    [
      "a counter around the number, and names in brackets",
      "제1조(목적) 이 법은 연을 정한다. | 제2조(정의) 연은 줄을 가진다. &lt;개정 2010. 1. 1.&gt; | 제2조의2(꼬리) 꼬리는 길다. | 제3조 삭제 &lt;2012. 2. 1.&gt; | 부칙 &lt;제12호, 2010. 1. 1.&gt; | 제1조(시행일) 이 법은 시행한다.",
      "1/목적/이 법은 연을 정한다. | 2/정의/연은 줄을 가진다. C | 2의2/꼬리/꼬리는 길다. | 3// C repealed",
    ],
    [
      "digits of another script, in brackets",
      each(["١", "٢", "٣"], (n, i) => `مادة (${n}) | {${i}}`),
      "١//{0} | ٢//{1} | ٣//{2}",
    ],
    [
      "numbers in words throughout",
      each(["الأولى", "الثانية", "الثالثة"], (n, i) => `<h3>المادة ${n}</h3> | {${i}}`),
      "الأولى//{0} | الثانية//{1} | الثالثة//{2}",
    ],
    [
      "numbers that open with letters",
      each([5, 6, 7], (n) => `<h4>Section KIT.01.0${n} Nomen</h4> | (a) {${n}}`),
      "KIT.01.05/Nomen/(a) {5} | KIT.01.06/Nomen/(a) {6} | KIT.01.07/Nomen/(a) {7}",
    ],
    [
      "the same with no label",
      each([1, 2], (n) => `*R9-10-10${n}. Nomen* | A. {${n}} | 1. {8} | 2. {9}`),
      "R9-10-101/Nomen/A. {1} 1. {8} 2. {9} | R9-10-102/Nomen/A. {2} 1. {8} 2. {9}",
    ],
    [
      "numbers that open with a point",
      each([1, 2, 3], (n) => `*.0${n} Nomen.* | A. {${n}}`),
      ".01/Nomen/A. {1} | .02/Nomen/A. {2} | .03/Nomen/A. {3}",
    ],
    [
      "raised insertions",
      "*Art. 20.* {1} | *Art. 20<sup>1</sup>.* {2} | *Art. 21.* {3}",
      "20//{1} | 20¹//{2} | 21//{3}",
    ],
    [
      "a footnote's mark after the number",
      "*Art. 1.* {1} | *Art. 2<sup>1</sup>.* {2} | *Art. 3*<sup><a href=#n2>2</a></sup> {3} | <hr> | <sup>1</sup> Mutatum anno 1990. | <p id=n2>2 Additum anno 1991.",
      "1//{1} | 2//{2} N | 3//{3} N",
    ],
    [
      "a number that runs into its name",
      each(
        [1, 2],
        (n) =>
          `<h3><span class=n>${n}</span><span class=t>A nomen longum</span><span class=x>E+W</span></h3> | (1) {${n}}`,
      ),
      "1/A nomen longum/(1) {1} | 2/A nomen longum/(1) {2}",
    ],
    [
      "a first article in words",
      "Article premier | {1} | Article 2 | {2} | Article 2-1 | {3} | Article 3 | {4}",
      "1//{1} | 2//{2} | 2-1//{3} | 3//{4}",
    ],
    [
      "a range that is gone",
      "<h3>§ 1 Zweck</h3> | {1} | <h3>§§ 2 bis 4 (weggefallen)</h3> | <h3>§ 5 Ende</h3> | {5}",
      "1/Zweck/{1} | 2 bis 4//(weggefallen) repealed | 5/Ende/{5}",
    ],
    [
      "a range that is reserved",
      "Sec. 2-1. - Kites. | {1} | Secs. 2-2—2-20. - Reserved. | ARTICLE II. - TAILS | Sec. 2-21. - Length. | {2}",
      "2-1/Kites/{1} | 2-2—2-20//Reserved. reserved | 2-21/Length/{2}",
    ],
    [
      "a plain number and name",
      each([1, 2, 3], (n) => `${n} Nomen ${"ABC"[n - 1]} | (1) {${n}} | (2) {9}`),
      "1/Nomen A/(1) {1} (2) {9} | 2/Nomen B/(1) {2} (2) {9} | 3/Nomen C/(1) {3} (2) {9}",
    ],
  ]);
});

describe("the level", () => {
  reads([
    [
      "signs inside articles",
      "*Art. 1.* § 1. {1} | § 2. {2} | § 3. {3} | *Art. 2.* {4} | *Art. 3.* § 1. {5} | § 2. {6}",
      "1//§ 1. {1} § 2. {2} § 3. {3} | 2//{4} | 3//§ 1. {5} § 2. {6}",
    ],
    [
      "signs under articles that have a line to themselves",
      each([1, 2], (n) => `*Art. ${n}.* | § 1. {1} | § 2. {2} | § 3. {3}`),
      "1//§ 1. {1} § 2. {2} § 3. {3} | 2//§ 1. {1} § 2. {2} § 3. {3}",
    ],
    [
      "subdivisions with a word of their own",
      each(
        [1, 2],
        (n) =>
          `<h2>7.0${n} NOMEN.</h2> | <h3>Subdivision 1. Unum.</h3> | {1} | <h3>Subd. 2. Duo.</h3> | {2} | <h3>Subd. 3. Tria.</h3> | {3}`,
      ),
      "7.01/NOMEN/Subdivision 1. Unum. {1} Subd. 2. Duo. {2} Subd. 3. Tria. {3} | 7.02/NOMEN/Subdivision 1. Unum. {1} Subd. 2. Duo. {2} Subd. 3. Tria. {3}",
    ],
    [
      "bold subsections of one section",
      "<h3>§101. Kites</h3> | *1. Lines.* {1} | [PL 1975, c. 4, §1 (NEW).] | *2. Tails.* {2} | [PL 1981, c. 9, §2 (AMD).] | *3. Lamps.* {3} | SECTION HISTORY | PL 1975, c. 4, §1 (NEW).",
      "101/Kites/1. Lines. {1} 2. Tails. {2} 3. Lamps. {3} C",
    ],
    [
      "paragraphs numbered by raised digits",
      each([1, 2], (n) => `<h6>Art. ${n} Nomen</h6> | <sup>1</sup> {1} | <sup>2</sup> {2}`),
      "1/Nomen/¹ {1} ² {2} | 2/Nomen/¹ {1} ² {2}",
    ],
    [
      "provisions that extend their section's number",
      each([1, 2], (n) => `*Section ${n}. Nomen* | ${n}.1 {1} | ${n}.2 {2} | ${n}.3 {3}`),
      "1/Nomen/1.1 {1} 1.2 {2} 1.3 {3} | 2/Nomen/2.1 {1} 2.2 {2} 2.3 {3}",
    ],
    [
      "sections that group articles",
      "^Section 1 | ^Generalia | ^_Article 1_ | ^*Unum* | 1. {1} | 2. {2} | ^_Article 2_ | ^*Duo* | {3} | ^Section 2 | ^Cetera | ^_Article 3_ | ^*Tria* | {4}",
      "1/Unum/1. {1} 2. {2} | 2/Duo/{3} | 3/Tria/{4}",
    ],
    [
      "numbered reasons before the articles",
      `Whereas: | ${each([1, 2, 3, 4, 5, 6], (n) => `${n}. {${n}}`)} | HAS ADOPTED THIS RULE: | Article 1 | {7} | Article 2 | {8} | Done at Elmwick, 4 May 2020. | For the Board`,
      "1//{7} | 2//{8}",
    ],
    [
      "a code's sections inside the bill that adds them",
      `SECTION 1. Chapter 9 is amended to read as follows: | ${each([1, 2, 3, 4], (n) => `Sec. 9.00${n}. NOMEN. {${n}}`)} | SECTION 2. {5}`,
      "1//Chapter 9 is amended to read as follows: Sec. 9.001. NOMEN. {1} Sec. 9.002. NOMEN. {2} Sec. 9.003. NOMEN. {3} Sec. 9.004. NOMEN. {4} | 2//{5}",
    ],
    [
      "a compact in one section",
      `<h3>§ 4-9-1. Kite compact.</h3> | The compact is enacted: | ${each(["I", "II", "III"], (n, i) => `^ARTICLE ${n} | {${i}}`)}`,
      "4-9-1/Kite compact/The compact is enacted: ARTICLE I {0} ARTICLE II {1} ARTICLE III {2}",
    ],
    [
      "a compact amid a chapter",
      `^ARTICLE 1 | *§ 4-1. Unum.* {1} | *§ 4-2. Compact.* {2} | ${each(["I", "II"], (n, i) => `^ARTICLE ${n} | Section 1. {${i}} | Section 2. {9}`)} | *§ 4-3. Tria.* {3}`,
      "4-1/Unum/{1} | 4-2/Compact/{2} ARTICLE I Section 1. {0} Section 2. {9} ARTICLE II Section 1. {1} Section 2. {9} | 4-3/Tria/{3}",
    ],
  ]);
});

describe("names", () => {
  reads([
    [
      "below, in brackets",
      each([1, 2], (n) => `^${n}. člen | ^(nomen unum) | (1) {${n}}`),
      "1/nomen unum/(1) {1} | 2/nomen unum/(1) {2}",
    ],
    [
      "below, in brackets that are not centred",
      each([1, 2], (n) => `Art. ${n}. | (Nomen unum) | 1. {${n}}`),
      "1/Nomen unum/1. {1} | 2/Nomen unum/1. {2}",
    ],
    [
      "below, under a date of change",
      "<h5>1 §</h5> | <h5>Unum</h5> | {1} | <h5>2 § <a href=x>(12.3.2004/123)</a></h5> | <h5>Duo</h5> | {2}",
      "1/Unum/{1} | 2/Duo/{2} C",
    ],
    [
      "above",
      each([1, 2, 3], (n) => `*Nomen ${"abc"[n - 1]}* | *MADDE ${n} –* (1) {${n}}`),
      "1/Nomen a/(1) {1} | 2/Nomen b/(1) {2} | 3/Nomen c/(1) {3}",
    ],
    [
      "in elements of their own",
      each(
        [1, 2],
        (n) =>
          `<div><span class=a>7.0${n} </span><span class=b>Who may fly and when.</span><span class=c>—</span><span class=d>{${n}}</span></div> | <div class=h>History.—s. 1, ch. 71-3.</div>`,
      ),
      "7.01/Who may fly and when/{1} C | 7.02/Who may fly and when/{2} C",
    ],
    [
      "in a heading that the wording repeats the number of",
      "<h2>Section 4: Kites</h2> | Section 4. {1} | {2}",
      "4/Kites/{1} {2}",
    ],
    [
      "after a bar",
      each(
        [1, 2],
        (n) =>
          `<div class=h><a href=s${n}>Section 7.0${n} &#124; Nomen.</a></div> | <div class=m><div>Effective: May 1, 2001</div><div>Latest Legislation: House Bill 4 - 124th General Assembly</div><div>PDF: <a href=p${n}>Download</a></div></div> | {${n}}`,
      ),
      "7.01/Nomen/{1} C N | 7.02/Nomen/{2} C N",
    ],
    [
      "plain, with a stop and nothing else on the line",
      each([1, 2], (n) => `§ 1-20${n}. The law of kites. | {${n}} | Code 1919, § ${n}; 2005, c. 839.`),
      "1-201/The law of kites/{1} C | 1-202/The law of kites/{2} C",
    ],
    [
      "plain, in one section",
      "13-101. <u>Kites; lines</u> | {1} | 1. {2} | 2. {3} | 3. {4}",
      "13-101/Kites; lines/{1} 1. {2} 2. {3} 3. {4}",
    ],
    [
      "in a cell beside the number",
      `<table> | ${each([1, 2], (n) => `<tr><td>*${n}.*<td>*Nomen* | <tr><td><td>{${n}}`)} | </table>`,
      "1/Nomen/{1} | 2/Nomen/{2}",
    ],
  ]);
});

describe("credits and notes", () => {
  reads([
    [
      "lines of session laws",
      each(
        [1, 2],
        (n) =>
          `Sec. 1.0${n}. KITE LINES. (a) {${n}} | Acts 1973, 63rd Leg., p. 883, ch. 399, Sec. 1, eff. Jan. 1, 1974. | Amended by: | Acts 2005, 79th Leg., Ch. 4 (S.B. <a href=b>60</a>), Sec. 2, eff. September 1, 2005.`,
      ),
      "1.01/KITE LINES/(a) {1} C | 1.02/KITE LINES/(a) {2} C",
    ],
    [
      "a trailing bracket",
      "*§ 1-1. Unum.* {1} (C.C.P., s. 1; Code, s. 125; Rev., s. 346.) | *§ 1-2. Duo.* {2} [45 FR 1234, May 1, 1980]",
      "1-1/Unum/{1} C | 1-2/Duo/{2} C",
    ],
    [
      "a bracket that is law",
      "*§ 1.* {1} (See section 4.) | *§ 2.* Kites follow the Wind Act 1990 (No. 4 of 1990).",
      "1//{1} (See section 4.) | 2//Kites follow the Wind Act 1990 (No. 4 of 1990).",
    ],
    [
      "notes after a labelled credit",
      each(
        [1, 2],
        (n) =>
          `!*SECTION 1-1-${n}0.* Nomen.<br><br>{${n}}<br><br>HISTORY: 1962 Code § 1-${n}; 1952 Code § 1.<br><br>Effect of Amendment<br><br>{9}<br><br>`,
      ),
      "1-1-10/Nomen/{1} C N | 1-1-20/Nomen/{2} C N",
    ],
    [
      "labelled notes after a credit",
      "Sec. 2-1. - Unum. | {1} | (Ord. No. 12-4, § 2, 3-4-1998) | State Law reference— Kites, § 40-1. | Sec. 2-2. - Duo. | {2} | (Code 1965, § 4) | Editor's note— {9}",
      "2-1/Unum/{1} C N | 2-2/Duo/{2} C N",
    ],
    [
      "annotations in a look of their own",
      each(
        [1, 2],
        (n) =>
          `*Sec. 1-${n}. Nomen.* {${n}} | <p class=s>(1949 Rev., S. 88.) | <p class=h>History: 1971 act added tails. | <p class=a>{8} 4 C. 12. | <p class=a>{9}`,
      ),
      "1-1/Nomen/{1} C N | 1-2/Nomen/{2} C N",
    ],
    [
      "a credit above the wording",
      each(
        [1, 2],
        (n) =>
          `<article><p class=n>Article ${n}</p><p class=d><a href=l>Modifié par Loi n°2004-8 du 6 août 2004 - art. ${n}</a></p><div>{${n}}</div><ul><li><a href=v${n}>Versions</a><li><a href=r${n}>Liens relatifs</a></ul></article>`,
      ),
      "1//{1} C | 2//{2} C",
    ],
    [
      "credits in braces",
      "*Стаття 1.* Unum | {1} | _{Стаття 1 із змінами, внесеними згідно із Законом № 12-IV від 03.04.2003}_ | *Стаття 2.* Duo | {2}",
      "1/Unum/{1} C | 2/Duo/{2}",
    ],
    [
      "footnotes under each article",
      each(
        [1, 2],
        (n) =>
          `<article><h6>Art. ${n} Nomen</h6><p>{${n}}<sup><a href=#f${n}>${n}</a></sup></p><div><p id=f${n}><sup><a href=#b${n}>${n}</a></sup> {9}</p></div></article>`,
      ),
      "1/Nomen/{1} N | 2/Nomen/{2} N",
    ],
    [
      "a block of notes under a heading",
      "<h3>§ 1 Unum</h3> | <div class=t>{1}</div> | <h4>Fußnote</h4> | <div class=f>(+++ § 1: Vide § 4 +++)</div> | <h3>§ 2 Duo</h3> | <div class=t>{2}</div>",
      "1/Unum/{1} N | 2/Duo/{2}",
    ],
    [
      "a bracketed citation after the wording",
      each(
        [1, 2],
        (n) =>
          `!(9 KITE 5/1-${n}) (from Ch. 3, par. 1-${n})<br>Sec. 1-${n}. Kite lines. {${n}}<br>(Source: P.A. 96-710, eff. 1-1-10.)<br><br>`,
      ),
      "1-1/Kite lines/{1} C N | 1-2/Kite lines/{2} C N",
    ],
    [
      "sections that are gone",
      "*§ 1. Unum.* {1} | *§ 2.* Omitted. | *§ 3. Tria* [Superseded] | *§ 4. Quattuor.* | [Vervallen per 01-01-2010] | *§ 5.* <s>{5}</s>",
      "1/Unum/{1} | 2//Omitted. former | 3/Tria/[Superseded] former | 4/Quattuor/ C repealed | 5//{5} repealed",
    ],
  ]);
});

describe("ends", () => {
  const law = "*Art. 1.* {1} | *Art. 2.* {2}";
  reads(
    [
      ["signatures in an unknown language", `${law} | Datum Elmwici 4. 5. 2020. | Praeses | A. B.`],
      [
        "a signature in the same line as its office",
        `${law} | <p align=right>Praeses Rei Publicae A. B.</p>`,
      ],
      ["a schedule", `${law} | SCHEDULE 1 | {3} | 1. {4} | 2. {5} | 3. {6}`],
      ["an annex in an unknown language", `${law} | ^*ADDITAMENTUM* | {3} | {4}`],
      ["a footer outside the law's element", `<div> | ${law} | </div> | <div>{9}</div>`],
      ["a footer under a rule", `${law} | <hr> | {9}`],
      ["a footer in small type", `${law} | <p style="font-size:9px">{9}</p>`],
      ["a plain heading between sections", "*Art. 1.* {1} | Caput secundum | De lineis | *Art. 2.* {2}"],
      ["a heading with a stop", "*Art. 1.* {1} | CAPUT II. | *De lineis.* | *Art. 2.* {2}"],
      ["buttons", each([1, 2], (n) => `<div><p>*Art. ${n}.* {${n}}</p><a href=#s${n}>Share</a></div>`)],
    ].map((row) => [...row, "1//{1} | 2//{2}"]),
  );
  reads([
    [
      "transitory articles",
      "Artículo 1.- {1} | Artículo 2.- {2} | Artículo 1° transitorio.- {3} | Artículo transitorio.- {4}",
      "1//{1} | 2//{2} | 1 transitorio//{3} | Artículo transitorio//{4}",
    ],
    [
      "transitory articles under a heading",
      "Artículo 1.- {1} | Artículo 2.- {2} | ^T R A N S I T O R I O S | PRIMERO.- {3} | SEGUNDO.- {4} | Dado en Elmwick.",
      "1//{1} | 2//{2} | PRIMERO//{3} | SEGUNDO//{4}",
    ],
    [
      "a last section with a list and a subheading",
      "*§ 1. Unum.* {1} | *§ 2. Duo.* {2} | _Exempla_ | {3} | <ul><li>Box<li>Delta</ul> | {4}",
      "1/Unum/{1} | 2/Duo/{2} Exempla {3} Box Delta {4}",
    ],
    [
      "one section amid a site's menus",
      `<title>Kite Code § 12</title> | <div><ul><li><a href=1>§ 11 Ante</a><li><a href=3>§ 13 Post</a></ul>{8}</div> | <div><h1>§ 12 Lineae</h1><div><p>(1) {1}<p>(2) {2}</div><a href=3>Next</a></div>
       | <div><h3>About us</h3><p>{9}<h3>Help</h3><p>{9}</div>`,
      "12/Lineae/(1) {1} (2) {2}",
    ],
  ]);
});

describe("a printed bill", () => {
  const lines = [
    "SECTION 1. SHORT TITLE.",
    "    This Act may be cited as the Kite Act, and it applies to every",
    "kite that is flown over a road or a roof in the town, whether by",
    "PAGE",
    "day or by night.",
    "SEC. 2. THE LENGTH OF LINES THAT MAY BE USED OVER THE PUBLIC ROADS",
    "        OF THE TOWN.",
    "    (a) A line may not be longer than the warden allows under",
    "section 1. The warden shall post the length at the gate of each",
    "PAGE",
    "field before the first day of spring.",
    "    (b) A tail is no part of a line.",
  ];
  const expected =
    "1/SHORT TITLE/This Act may be cited as the Kite Act, and it applies to every kite that is flown over a road or a roof in the town, whether by day or by night. | " +
    "2/THE LENGTH OF LINES THAT MAY BE USED OVER THE PUBLIC ROADS OF THE TOWN/(a) A line may not be longer than the warden allows under section 1. The warden shall post the length at the gate of each field before the first day of spring. (b) A tail is no part of a line.";
  let count = 0;
  const numbered = lines.map((line) => (line === "PAGE" ? "H.B. No. 12" : `${++count}  ${line}`));
  reads([
    [
      "with page headers",
      `<pre>${lines.map((line, i) => line.replace("PAGE", `\n[[Page 12 KITE. ${i}]]\n`)).join("\n")}</pre>`,
      expected,
    ],
    ["with numbered lines", `<pre>${numbered.join("\n")}</pre>`, expected],
  ]);
});

describe("what holds no sections", () => {
  const hit = (n) => `<div><a href=/s/${n}>§ ${n}. Nomen</a><p>… {${n}} …</p></div>`;
  it.each([
    ["search results", `<h1>Search results</h1> | ${each([1, 2, 3], hit)}`],
    [
      "search results",
      `<title>Code</title> | 3 results for kite | ${each([4, 17, 20], (n) => `*<a href=/s/${n}>Section ${n}. Nomen</a>* | {${n}}`)}`,
    ],
    ["contents page", each([1, 2, 3], hit)],
    ["contents page", each([1, 2, 3, 4], (n) => `<a href=${n}.htm>1-${n}</a> Kites and their lines.`)],
    [
      "contents page",
      `<table> | ${each([1, 2, 3, 4], (n) => `<tr><td><a href=${n}.htm>7.0${n}</a><td>Kites and their lines.`)} | </table>`,
    ],
    ["contents page", `*Contents* | ${each([1, 2, 3, 4, 5], (n) => `§ ${n}. Kites and their lines.`)}`],
    [
      "contents page",
      each([1, 2, 3, 4], (n) => `Chapter ${n} Kites | Section ${n}.1 Lines | Section ${n}.2 Tails`),
    ],
    [
      "error page",
      "<h1>Town</h1> | *We could not find that document* | It may have moved. | *What you can do* | Go back.",
    ],
    [
      "JavaScript",
      "<h1>Code</h1> | This viewer needs JavaScript. To turn it on: | 1. Open the settings. | 2. Turn it on. | 3. Reload.",
    ],
    ["JavaScript", "<div id=app></div><script src=app.js></script>"],
    ["frame", "<h1>Code</h1><iframe src=law.html></iframe>"],
  ])("is refused as %s", (kind, page) => {
    expect(() => readUnknown(page)).toThrow(new RegExp(`no sections were found: .*${kind}`));
  });
});
