import { describe, expect, it } from "vitest";
import { doubtsOf, each, notesOf, outlineOf, reads, readUnknown } from "../../helpers/unknown-page.js";

// Invented law, with lines that look like something that they are not.

const named = (n) => `*Section ${n}. Nomen ${"ABCDEF"[n - 1]}.* {${n}}`;
const three = each([1, 2, 3], named);
const THREE = "1/Nomen A/{1} | 2/Nomen B/{2} | 3/Nomen C/{3}";

describe("leaders", () => {
  reads([
    [
      "a first word that is also a numeral",
      "*1 §* {1} | *2 §* I lagen avses med | 1. drake: en ram, och | 2. lina: ett band. | *3 §* {3}",
      "1//{1} | 2//I lagen avses med 1. drake: en ram, och 2. lina: ett band. | 3//{3}",
    ],
    [
      "headings that link to themselves, and a contents list at the foot",
      `${each([1, 2, 3, 4], (n) => `<h5 id=P${n}><a href="#P${n}">${n} §</a></h5> | <h5>Nomen ${"ABCD"[n - 1]}</h5> | ${n === 2 ? "Velum est: | 1) velum; | 2) linea." : `{${n}}`}`)}
       | <ul>${[1, 2, 3, 4].map((n) => `<li><a href="/${n}">${n} § - Nomen ${"ABCD"[n - 1]}</a>`).join("")}</ul>`,
      each(
        [1, 2, 3, 4],
        (n) => `${n}/Nomen ${"ABCD"[n - 1]}/${n === 2 ? "Velum est: 1) velum; 2) linea." : `{${n}}`}`,
      ),
    ],
    [
      "a mark that runs into the number",
      each(
        [1, 2, 3, 4],
        (n) => `<h3>${n === 3 ? '<a href="#c2">F2</a>' : ""}${n} Nomen ${"ABCD"[n - 1]}</h3> | {${n}}`,
      ),
      `${THREE} | 4/Nomen D/{4}`,
    ],
    [
      "an editor's line in place of a section",
      `${named(1)} | ${named(2)} | [Section 3 repealed by Act 12 of 2004, s. 3.] | ${named(4)}`,
      "1/Nomen A/{1} | 2/Nomen B/{2} | 3// C repealed | 4/Nomen D/{4}",
    ],
    [
      "closing provisions under a sign of their own",
      `${each([1, 2, 3], (n) => `*Чл. ${n}.* {${n}}`)} | ^*Допълнителни разпоредби* | *§ 1.* {4} | ^*Преходни и заключителни разпоредби* | *§ 2.* {5}`,
      "1//{1} | 2//{2} | 3//{3} | 1//{4} | 2//{5}",
    ],
    [
      "the section's number before each of its subsections",
      "*Nomen A* | *1* {1} | *Nomen B* | *2(1)* {2} | *2(2)* {3} | *2(3)* {4} | *Nomen C* | *3* {5} | *Nomen D* | *4* {6}",
      "1/Nomen A/{1} | 2/Nomen B/(1) {2} (2) {3} (3) {4} | 3/Nomen C/{5} | 4/Nomen D/{6}",
    ],
    [
      "a contents table whose names the sections do not repeat",
      `*Arrangement of Sections* | <table><tr>${[1, 2, 3, 4].map((n) => `<td>*${n}.*<td>Nomen velorum.`).join("")}</table> | *Part I* | ${each([1, 2, 3, 4], (n) => `*${n}.* {${n}}`)}`,
      "1//{1} | 2//{2} | 3//{3} | 4//{4}",
    ],
    [
      "a name in brackets that cites a law",
      each(
        ["Nomen", "Velum", "Modifiche alla legge 3 marzo 1994, n. 911", "Linea"],
        (name, i) => `^Art. ${i + 1}. | ^(${name}) | {${i}}`,
      ),
      "1/Nomen/{0} | 2/Velum/{1} | 3/Modifiche alla legge 3 marzo 1994, n. 911/{2} | 4/Linea/{3}",
    ],
    [
      "transitory articles under a word of their own",
      `${each([1, 2, 3], (n) => `ARTÍCULO ${n}.- {${n}}`)} | TRANSITORIO I.- {4} | TRANSITORIO II.- {5}`,
      "1//{1} | 2//{2} | 3//{3} | I//{4} | II//{5}",
    ],
    [
      "a mark in place of the wording, and its note",
      "<h4>Artículo 1</h4> | {1} | <h4>Artículo 2</h4> | !<p>(&#42;)</p> | Notas: | Derogado/s por: Ley 19 de 18/12/2017. | <h4>Artículo 3</h4> | {3}",
      "1//{1} | 2//(*) N repealed | 3//{3}",
    ],
    [
      "a notice in full-width brackets",
      "<h4>第 1 條</h4> | 風箏應於日間施放。 | <h4>第 2 條</h4> | （刪除） | <h4>第 3 條</h4> | 風箏不得越過道路。",
      "1//風箏應於日間施放。 | 2//（刪除） repealed | 3//風箏不得越過道路。",
    ],
  ]);

  it("takes no short section with a pinpoint in its credit for another law's heading", () => {
    const coded = (n) => `*901.0${n} Nomen.* {${n}}`;
    const note = "Note: Section 5, chapter 7, Laws 2015, provides: | *Sec. 5.* Velum cadit. [2015 c.7 §5(2)]";
    const page = `${each([10, 12, 13], coded)} | ${note} | ${each([15, 18, 20], coded)}`;
    expect(
      readUnknown(page)
        .sections.map(({ number }) => number.slice(-2))
        .join(),
    ).toBe("10,12,13,15,18,20");
  });

  it("makes no section of a remark on another law's", () => {
    const page = `${named(1)} | ${named(2)} | [Section 3 of Act 9 repealed by Act 12 of 2004, s. 3.] | ${named(4)}`;
    expect(readUnknown(page).sections.map(({ number }) => number)).toEqual(["1", "2", "4"]);
  });
});

describe("a page of one section", () => {
  reads([
    [
      "its number and name printed twice",
      "<h3>KITE ACT 2006 - SECT 27</h3> | *Nomen A* | *27 Nomen A* | (1) {1} | (2) {2}",
      "27/Nomen A/(1) {1} (2) {2}",
    ],
    [
      "a name in brackets before a stop",
      "<h2>Art. 7-bis</h2> | (Nomen velorum). | 1. {1} | 2. {2}",
      "7-bis/Nomen velorum/1. {1} 2. {2}",
    ],
    [
      "a breadcrumb with only the start of its name",
      "<ol><li>81-4-912 Nomen velorum</ol> | <h4>TITLE 81</h4> | <h4>Nomen Velorum -- Linea</h4> | 81-4-912. Nomen velorum -- linea. (1) {1} | (2) {2}",
      "81-4-912/Nomen velorum -- linea/(1) {1} (2) {2}",
    ],
    [
      "notes in an element after the section's",
      "<div><p>*19-27. Nomen A.* {1}<p>History: L. 1951, ch. 2, § 4.</div> | <div><p>*Law Review References:*<p>{3}<p>*CASE ANNOTATIONS*<p>1. {2}</div>",
      "19-27/Nomen A/{1} C N",
    ],
    [
      "a decision under the credit",
      "*12.705. Nomen A.* 1. {1} | 2. {2} | (L. 1959 S.B. 188 § 61) | (1998) {3}",
      "12.705/Nomen A/1. {1} 2. {2} C N",
    ],
  ]);

  it.each([
    "<h3>81-4-912</h3> | <h4>TITLE 81</h4> | <h4>Dogs</h4>",
    "<h3>81-4-912</h3> | <h4>Dogs</h4> | <h4>TITLE 81</h4>",
    "<h3>81-4-912 Dogs</h3>",
  ])("keeps a first word that a heading has too: %s", (above) => {
    const [section] = readUnknown(`${above} | 81-4-912. Dogs shall be kept on a leash. | {2}`).sections;
    expect(section.text).toContain("<p>Dogs shall be kept on a leash.</p>");
  });

  it("keeps a note under a row of dashes with the section", () => {
    const page = "<h2>Art. 7</h2> | (Nomen). | 1. {1} | 2. {2} | ------------- | AGGIORNAMENTO (4) | {3}";
    const [section] = readUnknown(page).sections;
    expect([section.name, notesOf(section)]).toEqual(["Nomen", ["AGGIORNAMENTO (4): {3}"]]);
  });
});

describe("a section's end", () => {
  const button = '<a href="#">Del paragraf</a>';
  reads([
    [
      "credits with neither a full year nor a sign",
      each([1, 2, 3], (n) => `${named(n)} | (P.A. 8${n}-129, S. 23.)`),
      "1/Nomen A/{1} C | 2/Nomen B/{2} C | 3/Nomen C/{3} C",
    ],
    [
      "credits in a table, numbered 0",
      each(
        [1, 2, 3],
        (n) =>
          `${named(n)} | <table><tr><td>0<td class=f>Endret ved lov 19 juni 201${n} nr. 71 (ikr. 1 okt 2015).</table>`,
      ),
      "1/Nomen A/{1} C | 2/Nomen B/{2} C | 3/Nomen C/{3} C",
    ],
    [
      "a printed page's footnote",
      `${named(1)} | 1. Ins. by Act 41 of 1982, s. 5. | ${named(2)} | ${named(3)}`,
      "1/Nomen A/{1} N | 2/Nomen B/{2} | 3/Nomen C/{3}",
    ],
    [
      "a button after a dash",
      `${each([1, 2, 3], (n) => `${named(n)} | ${button}`)} | *Section 4. Nomen D.* Velum mutatur: – – – | ${button}`,
      `${THREE} | 4/Nomen D/Velum mutatur: – – –`,
    ],
    [
      "an office above a name",
      `${three} | El Presidente del honorable Senado de la República, | NOMEN NESCIO.`,
      THREE,
    ],
  ]);

  it("keeps a form's lines for signing, and the law after them, in the last section", () => {
    const form = `!<p>Signed: &#95;&#95;&#95;&#95;</p> | !<p>Dated: &#95;&#95;&#95;&#95;</p>`;
    const page = `${three} | *Section 4. Nomen D.* The form must read: | {4} | ${form} | {5} | ADOPTED this 5th day of May, 2001. | ${form}`;
    expect(outlineOf(readUnknown(page)).at(-1)).toBe(
      "4/Nomen D/The form must read: {4} Signed: ____ Dated: ____ {5}",
    );
  });

  it("takes an address in the last section for no signature", () => {
    const page = `${three} | *Section 4. Nomen D.* Appeals go to this address. | Office of the Clerk, | Town Hall Annex`;
    expect(readUnknown(page).sections.at(-1).text).toContain("Town Hall Annex");
  });

  it("warns of the only heading that is set as the wording is", () => {
    const page = `${named(1)} | ${named(2)} | Velum sine linea non volat | ${named(3)}`;
    expect(doubtsOf(readUnknown(page))).toEqual(["doubtful-end"]);
  });

  it("believes such headings where there are more", () => {
    const document = readUnknown(`${named(1)} | De velis | ${named(2)} | De lineis | ${named(3)}`);
    expect([outlineOf(document).join(" | "), doubtsOf(document)]).toEqual([THREE, []]);
  });
});

describe("a page with no law", () => {
  it("refuses an index with a remark under its last entry", () => {
    const entry = (n) => `<dl><dt><a href="/s/${n}">§ 3.2-670${n}</a><dd>Nomen ${"ABCDEF"[n - 1]}</dl>`;
    expect(() => readUnknown(`${each([1, 2, 3, 4, 5, 6], entry)} | {1} {2}`)).toThrow(/contents page/);
  });

  it("refuses a search whose snippet opens with a label", () => {
    const page = `<h1>Search results</h1> | *Lex velorum* | ... {1} ... | *Lex linearum* | Section 1. {2} {3} ... | *Lex caudarum* | ... {4} ...`;
    expect(() => readUnknown(page)).toThrow(/search/);
  });
});
