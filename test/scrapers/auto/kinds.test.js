import { describe, expect, it } from "vitest";
import { doubtsOf, each, outlineOf, reads, readUnknown } from "../../helpers/unknown-page.js";

const plain = each([1, 2, 3], (n) => `Section ${n}. {${n}}`);
const PLAIN = "1//{1} | 2//{2} | 3//{3}";
const START = "This act takes effect in spring.";
const headed = (numbers) => each(numbers, (n, i) => `<h3>Article ${n}. Nomen</h3> | {${i}}`);
const HEADED = (numbers) => each(numbers, (n, i) => `${n}/Nomen/{${i}}`);

describe("what follows the last section", () => {
  reads([
    ["a blank to sign on", `${plain} | <table><tr><td>MOVED BY:<td>&#95;${"&#95;".repeat(9)}</table>`, PLAIN],
    ["a table with a name", `${plain} | <table><tr><td>Praeses urbis<td>I. IULIUS</table>`, PLAIN],
    ["a drafter's account", `${plain} | *PURPOSE* | This bill requires inspection.`, PLAIN],
    ["an explanation", `${plain} | EXPLANATION | Under current law, a keeper shall inspect.`, PLAIN],
    ["an annex with items", `${plain} | <h2>ANNEX I</h2> | Genera | (a) {7} | (b) {8}`, PLAIN],
    ["a heading above the sections' rank", `${headed([1, 2])} | <h2>Alia</h2> | {9}`, HEADED([1, 2])],
    ["a vote", `${plain} | AYES: Roe, Doe | NOES: None`, PLAIN],
    [
      "offices after commencement",
      `${plain} | Section 4. ${START} | Praeses urbis, | Iulius`,
      `${PLAIN} | 4//${START}`,
    ],
  ]);

  it.each([
    ["what it announces", "The sign shall read: | SUMMARY | NO KITES", "NO KITES"],
    ["a table of dates", `${START} | <table><tr><td>Part 1<td>May<tr><td>Part 2<td>June</table>`, "June"],
  ])("keeps %s", (_, last, words) => {
    expect(readUnknown(`${plain} | Section 4. ${last}`).sections.at(-1).text).toContain(words);
  });

  it("warns where it runs on into lines unlike the rest", () => {
    expect(doubtsOf(readUnknown(`${plain} | RATIO LEGIS | {9}`))).toEqual(["doubtful-end"]);
  });
});

describe("numbers", () => {
  reads(
    [
      ["4", "5", "5½", "6"],
      ["4", "5", "5 1/2", "5¾", "6"],
      ["5", "5.1", "6"],
      ["10", "10/1", "10/2", "11"],
      ["1-4", "1-5", "1-5.1", "1-5.5", "1-6"],
      ["9.104", "9.104-1", "9.104-2", "9.105", "9.105-1", "9.206"],
    ].map((numbers) => [numbers.join(", "), headed(numbers), HEADED(numbers)]),
  );

  it.each(["is amended as follows:", "is adopted with these changes."])(
    "keeps a model code that %s inside",
    (words) => {
      const model = each([1, 2, 3, 4, 5, 6, 7, 8], (n) => `*Section 10${n}.1 Pars.* {${n}}`);
      const own = (n) =>
        `*Sec. 1-${n}. Nomen.* | ${n === 2 ? `The kite code ${words} | ${model}` : `{${n}}`}`;
      expect(readUnknown(each([1, 2, 3], own)).sections.map(({ id }) => id)).toEqual(["1-1", "1-2", "1-3"]);
    },
  );

  it.each(["(a) (a-1) (b)", "(1) (1.5) (2)", "(1) (1-a) (2)", "1. 1-a. 2."])("gives ids to %s", (labels) => {
    const [section] = readUnknown(
      `*Section 1. Nomen.* | ${each(labels.split(" "), (label) => `${label} {1}`)}`,
    ).sections;
    expect(section.provisions.map(({ id, label }) => id && label)).toEqual(labels.split(" "));
  });

  reads([
    [
      "a bill's mark before the label",
      `NEW SECTION. Sec. 1. {1} | Sec. 2. {2} | NEW SECTION. Sec. 3. {3}`,
      PLAIN,
    ],
  ]);
});

describe("headings", () => {
  const three = (second) => `*Sec. 1. Unum.* {1} | ${second} | *Sec. 3. Tria.* {3}`;
  const THREE = (second) => `1/Unum/{1} | ${second} | 3/Tria/{3}`;
  reads([
    [
      "a credit after the name",
      three("*Sec. 2. Duo (Amended by Ord. 12, 2019)* | {2}"),
      THREE("2/Duo/{2} C"),
    ],
    ["a credit before the name", three("*Sec. 2.* (Formerly Sec. 17-31). *Duo.* {2}"), THREE("2/Duo/{2} C")],
    ["a law in a name", three("*Sec. 2. Duo (Kite Act 1990)* | {2}"), THREE("2/Duo (Kite Act 1990)/{2}")],
    [
      "a repeal to come",
      three("*Sec. 2. Duo [Repealed July 1, 2099]* | {2}"),
      THREE("2/Duo [Repealed July 1, 2099]/{2}"),
    ],
    ["a pointer", three("*Sec. 2. Duo.* | See Section 1."), THREE("2/Duo/See Section 1.")],
    [
      "a lead-in",
      "Section 1. In this Act | (a) {1} | (b) {2} | Section 2. {3}",
      "1//In this Act (a) {1} (b) {2} | 2//{3}",
    ],
  ]);
});

it("takes no numbered decisions for sections", () => {
  const decisions = each([1, 2, 3], (n) => `${n}. {${n}} {${n}}`);
  const page = `<div><p>*12-301. Nomen.* {9}<p>History: L. 1933, ch. 3, § 1.</div> | CASE ANNOTATIONS | ${decisions}`;
  expect(outlineOf(readUnknown(page))[0]).toMatch(/^12-301\/Nomen\/\{9\} C/);
});

it.each([
  "*Why did this happen?* | Your network sent many requests. | *What now?* | Wait and try again.",
  "<h3>Quaere</h3> | {1} | <h3>Scribe</h3> | {2}",
  "1. Turn on cookies in your browser. | 2. Reload the page. | 3. Write to us if it fails.",
])("refuses a site's notice: %s", (page) => {
  expect(() => readUnknown(page)).toThrow("no sections were found");
});

it("loses nothing of numbered lines that wrap before the first section", () => {
  const lines = [
    "An act on the flying of kites in the town and on the green and",
    ...Array(7).fill("on the keeping of reels and strings by those who fly them and"),
    "on fees.",
    "Section 1. Kites shall be red.",
    "Section 2. Reels shall be blue.",
  ];
  const page = `<pre>${lines.map((line, i) => `${i + 1} ${line}`).join("\n")}</pre>`;
  expect(doubtsOf(readUnknown(page))).toEqual([]);
});

it("reads an inserted number whose parts stand in elements of their own", () => {
  const page = each(
    ["7", "8", "8\n<span>-</span>\n2", "9"],
    (n, i) => `<h3>Article ${n}\n<span>.</span></h3> | {${i}}`,
  );
  expect(readUnknown(page).sections.map(({ number }) => number)).toEqual(["7", "8", "8-2", "9"]);
});
