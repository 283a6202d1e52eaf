import { describe, expect, it } from "vitest";
import { doubtsOf, notesOf, outlineOf, readUnknown } from "../../helpers/unknown-page.js";

const second = (lines) =>
  readUnknown(`*§ 1. Unum.* {1} | *§ 2. Duo.* {2} ${lines} | *§ 3. Tria.* {3}`).sections[1];
const outline = (page) => outlineOf(readUnknown(page)).join(" | ");

describe("history", () => {
  it.each([
    ["(Ord. No. 12-4, § 2)", [["derived", null, "Ord. No. 12-4, § 2"]]],
    [
      "| (Added 1971, No. 2004, § 1; amended 1985, No. 7, eff. 1986.)",
      [
        ["enacted", 1971, "Added 1971, No. 2004, § 1"],
        ["amended", 1985, "amended 1985, No. 7, eff. 1986."],
      ],
    ],
    ["| (Ord. No. 1950, § 2, 3-4-1998)", [["derived", 1998, "Ord. No. 1950, § 2, 3-4-1998"]]],
    ["| History: | Renumbered from 9-4, 2011", [["formerly", 2011, "History: Renumbered from 9-4, 2011"]]],
    [
      "| _(Artículo sustituido por Ley 26.994 de 2014)_",
      [["amended", 2014, "Artículo sustituido por Ley 26.994 de 2014"]],
    ],
  ])("of %s", (credit, expected) => {
    const { history, text, provisions } = second(credit);
    expect(history.map(({ action, year, raw }) => [action, year, raw])).toEqual(expected);
    expect([provisions.length, text.includes(expected[0][2].slice(-12))]).toEqual([1, true]);
  });

  it("takes bare citations after each sentence only where that is the page's habit", () => {
    const cited = (n) =>
      `*${n}* (1) {${n}} 2004, c. 3, Sched. A, s. ${n} (1). | (2) It ends this Act. 2007, c. 1, s. 4.`;
    expect(outline(`${cited(1)} | ${cited(2)}`)).toBe(
      "1//(1) {1} (2) It ends this Act. C | 2//(1) {2} (2) It ends this Act. C",
    );
    const plain = [2, 3, 4].map((n) => `*${n}* {${n}}`).join(" | ");
    expect(outline(`*1* Read the old Act. 2004, c. 3, s. 1. | ${plain}`)).toContain(
      "Read the old Act. 2004, c. 3, s. 1. |",
    );
  });
});

describe("what looks like a credit or a note, and is law", () => {
  it.each([
    [
      "laws that are repealed",
      "These are repealed: | Act 1757, c. 4, s. 1. | Act 1801, c. 9, s. 2. | {4}",
      "These are repealed: Act 1757, c. 4, s. 1. Act 1801, c. 9, s. 2. {4}",
    ],
    [
      "wording in an editor's brackets",
      "| [Provided that the Kite Act, 1950 shall apply.]",
      "[Provided that the Kite Act, 1950 shall apply.]",
    ],
    [
      "a defined term",
      "| Authority: the board of the harbour. | {4}",
      "Authority: the board of the harbour. {4}",
    ],
    ["a paragraph that is gone", "| § 3º (VETADO).", "§ 3º (VETADO)."],
  ])("%s", (_, lines, law) => {
    expect(outlineOf({ sections: [second(lines)] })).toEqual([`2/Duo/{2} ${law}`]);
  });

  it("goes on after a credit that stands by one paragraph", () => {
    const section = (n) =>
      `*${n}.* (1) {1} | <p class=a>[4/2007] | <p class=e>Exemplum | <p class=x>{2} | <p class=a>[9/2010]`;
    expect(outline(`${section(1)} | ${section(2)}`)).toBe(
      "1//(1) {1} Exemplum {2} C | 2//(1) {1} Exemplum {2} C",
    );
  });

  it("keeps cells that every section's table has", () => {
    const section = (n) =>
      `*Art. ${n}.* Fees are: | <table><tr><td>Box kite<td>$${n}<tr><td>Delta<td>$9</table>`;
    expect(outline([1, 2, 3].map(section).join(" | "))).toContain("3//Fees are: Box kite $3 Delta $9");
  });

  it("keeps items that link to another law and are printed again", () => {
    const section = (n) => `Art. ${n}. {${n}} | I - <a href=law#a>unum</a>; | II - <a href=law#b>duo</a>.`;
    expect(outline(`${section(1)} | ${section(2)}`)).toBe(
      "1//{1} I - unum; II - duo. | 2//{2} I - unum; II - duo.",
    );
  });
});

describe("notes", () => {
  it("files each footnote with the section that refers to it", () => {
    const { sections, notes } =
      readUnknown(`^Kite Act<sup>1</sup> | *Art. 1.* Kites<sup>3</sup> fly. | *Art. 2.* Tails<sup>2</sup> wag.
      | <sup>1</sup> Of the title. | <sup>2</sup> Of tails. | <sup>3</sup> Of kites.`);
    expect([{ notes }, ...sections].map(notesOf)).toEqual([
      ["1 Of the title."],
      ["3 Of kites."],
      ["2 Of tails."],
    ]);
  });

  it("takes linked remarks out of the wording", () => {
    const remark = (word) => `<a href=r>(${word})</a>`;
    const { sections } = readUnknown(
      `Art. 1. {1} ${remark("Regula")} | § 1º {2} ${remark("Vide")} | Art. 2. {3} ${remark("Vis")}`,
    );
    expect([sections[0].text.includes("Regul"), notesOf(sections[0])]).toEqual([
      false,
      ["(Regula)", "(Vide)"],
    ]);
  });

  it("files a struck text as a version of the one in force", () => {
    const document = readUnknown(
      "Art. 1. {1} | <s>Art. 2. {8}</s> | <s>Art. 3. {9}</s> | Art. 2. {2} | Art. 4. {4}",
    );
    expect(outlineOf(document)).toEqual(["1//{1}", "3//{9} repealed", "2//{2}", "4//{4}"]);
    expect(document.sections[2].versions.map(({ text }) => text.includes("<s>Velum 8x"))).toEqual([true]);
  });
});

describe("doubts", () => {
  const articles = (...numbers) => numbers.map((n) => `*Art. ${n}.* {${n}}`).join(" | ");
  it.each([
    [
      "a leader that the paragraph before has swallowed",
      `${articles(1, 2)} Art. 3. {3} | ${articles(4)}`,
      ["doubtful-leader"],
    ],
    ["a section printed out of its place", articles(1, 2, 3, 4, 2, 5, 6), ["out-of-order", "numbering-gap"]],
    [
      "a last paragraph like no other",
      `${articles(1, 2, 3, 4, 5, 6, 7, 8)} | <p style="color:red">{9}</p>`,
      ["doubtful-end"],
    ],
    ["a lone plain number", "7. {7}", ["doubtful-reading"]],
    [
      "a listed section that is not there",
      `${[1, 2, 3].map((n) => `<a href=#a${n}>Art. ${n}.</a>`).join(" | ")} | ${articles(1, 2)}`,
      ["missing-section"],
    ],
  ])("warns of %s", (_, page, codes) => {
    expect(doubtsOf(readUnknown(page))).toEqual(codes);
  });
});
