import { describe, expect, it } from "vitest";
import { sectionOf } from "../../helpers/records.js";
import { doubtsOf, each, notesOf, outlineOf, readUnknown } from "../../helpers/unknown-page.js";

const named = (n) => `*Section ${n}. Nomen ${"ABCDEF"[n - 1]}.* {${n}}`;
const three = each([1, 2, 3], named);
const THREE = "1/Nomen A/{1} | 2/Nomen B/{2} | 3/Nomen C/{3}";

describe("what is not wording", () => {
  it.each([
    [
      "a table of signatures",
      `${three} | <table><tr><td><p>THE SPEAKER<p>Lower House<td><p>THE CLERK<p>Upper House</table>`,
      THREE,
    ],
    [
      "permalinks",
      each(
        [1, 2, 3],
        (n) => `<h3 id=s${n}>Section ${n}. Nomen ${"ABC"[n - 1]} <a href="#s${n}">¶</a></h3> | {${n}}`,
      ),
      THREE,
    ],
    [
      "a pager",
      `${three} | <a href="?p=1">1</a> <a href="?p=2">2</a> <a href="?p=3">3</a> <a href="?p=2">Next</a>`,
      THREE,
    ],
    ["the law's own number above it", `<h1>Lex 2010:14</h1> | ${three}`, THREE],
    [
      "text for screen readers whose sheet is missing",
      `!<link rel=stylesheet href=gone.css> | ${each([1, 2, 3], (n) => `${named(n)}<span class=sr-only> Opens a window</span>`)}`,
      THREE,
    ],
  ])("%s", (_, page, expected) => {
    const document = readUnknown(page);
    expect([outlineOf(document).join(" | "), doubtsOf(document)]).toEqual([expected, []]);
  });

  it("takes a number with a lettered insertion after a stroke", () => {
    const page = each(["1", "2", "2/A", "3"], (n, i) => `*${n}. §* {${i}}`);
    expect(outlineOf(readUnknown(page))).toEqual(["1//{0}", "2//{1}", "2/A//{2}", "3//{3}"]);
  });

  it("keeps a footnote as a note, and reads its history", () => {
    const [, second] = readUnknown(
      `${named(1)} | ${named(2)}<sup><a href="#f1">1</a></sup> | ${named(3)} | <hr> | <p id=f1><sup>1</sup> Amended by Act 12 of 2004, s. 3.</p>`,
    ).sections;
    expect(notesOf(second).join()).toContain("Amended by Act 12 of 2004");
    expect(second.history).toMatchObject([{ action: "amended", year: 2004 }]);
  });
});

it("calls a section that is wholly struck out repealed, whoever publishes it", () => {
  expect(sectionOf("<s>The board sets fares.</s> [1999 c.12 §3]").status).toBe("repealed");
  expect(sectionOf("The board <s>alone</s> sets fares. [1999 c.12 §3]").status).toBe("current");
});

describe("a section unlike the others", () => {
  it("warns of a last line that is no sentence", () => {
    const page = `${named(1)} | ${named(2)} | velum et linea | ${named(3)} | ${named(4)}`;
    expect(doubtsOf(readUnknown(page))).toEqual(["doubtful-end"]);
  });

  it("warns of a short first line where a name is missing", () => {
    const page = `${each([1, 2, 3, 4], named)} | *Section 5.* | velum parvum, et linea; | {5} | ${named(6)}`;
    expect(doubtsOf(readUnknown(page))).toEqual(["doubtful-name"]);
  });

  it("does not warn of a short first item", () => {
    const page = `${each([1, 2, 3, 4], named)} | *Section 5.* | 1) Velum parvum volat. | 2) {5} | ${named(6)}`;
    expect(doubtsOf(readUnknown(page))).toEqual([]);
  });
});
