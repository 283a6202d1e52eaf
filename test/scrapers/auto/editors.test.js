import { describe, expect, it } from "vitest";
import { doubtsOf, each, notesOf, outlineOf, reads, readUnknown } from "../../helpers/unknown-page.js";

// Invented law, with what editors and sites print around it.
const under = (lines) => `*Art. 1.* {1} | *Art. 2.* {2} | ${lines} | *Art. 3.* {3}`;

describe("a short line under a section is no heading", () => {
  it.each([
    ["(Ord. 98-1, passed 6-8-1998) Fees, see § 9.99", "2//{2} C N"],
    ['<a href="/lei/7">- Artigo 2 acrescentado pela Lei nº 7, de 11/03/2021.</a>', "2//{2} C"],
    ['<a href="#">Article afegit pel Decret 4/2019.</a>', "2//{2} C"],
    ['<a href="/decreto/9">- Vide Decreto nº 9, de 04/08/2020.</a>', "2//{2} N"],
    ['(см. текст в прежней <a href="/old">редакции</a>)', "2//{2} N"],
    ["*CONCORDANCIAS: D.S. N° 9-2015, Art. 6*", "2//{2} N"],
    ['{Частина перша в редакції Закону <a href="/z">№ 9-IX від 15.07.2021</a>} | {9}', "2//{2} {9} C"],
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

it("keeps the last section's credit, where that is a link outside its element", () => {
  const section = (n) =>
    `<div class=s><h1>9D.0${n} NOMEN.</h1><p>{${n}}</div><div class=h><h2>History:</h2><p><a href="/l">1989 c 14 s ${n}</a></div>`;
  const { history } = readUnknown(each([1, 2, 3], section)).sections[2];
  expect(history.map(({ raw }) => raw)).toEqual(["History: 1989 c 14 s 3"]);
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
      (n) => `Section ${n}: Nomen ${"ABC"[n - 1]}<br>${wrapped}<br>Fees are due.<br>Lines are short.`,
    );
    expect(readUnknown(page).sections.map(({ text }) => text.includes("keep a register"))).toEqual([
      true,
      true,
      true,
    ]);
  });
});
