import { expect, it } from "vitest";
import { findCitations } from "../../scrapers/ors/citations.ts";
import { readHistory } from "../../scrapers/ors/credit.ts";
import { parse } from "../../src/index.ts";
import { citationFinder } from "../../src/toolkit.ts";
import { LONG_RULE, wordPage } from "../helpers/word-page.js";

const FRONT = [
  "^Chapter 901 — Ferries",
  "",
  "^2021 EDITION",
  "",
  "FERRIES",
  "",
  "WATER",
  "",
  "901.010~~ Fares",
];
const FARES = "*>901.010 Fares.* Pay. [1999 c.1 §1]";
const chapter = (...lines) => parse(wordPage([...FRONT, ...lines.flatMap((line) => ["", line])]));
const ids = (provisions) => provisions.flatMap((each) => [each.id ?? [], ids(each.provisions)].flat());

it.each([
  ["is repealed January 2, 2033, and governs old fares.", null, "2033-01-02"],
  ["becomes operative July 1, 2030, and is repealed January 2, 2033.", "2030-07-01", "2033-01-02"],
  ["is repealed January 2, 2033, except for night fares.", null, null],
])("dates a section that %s", (note, from, until) => {
  const [section] = chapter(FARES, `*>Note:* 901.010 ${note}`).sections;
  expect([section.operative_from, section.operative_until]).toEqual([from, until]);
});

it("reads a long list of repealed numbers", () => {
  const numbers = Array.from({ length: 60 }, (_, i) => `901.${101 + i}`);
  const { sections } = chapter(FARES, `*>${numbers.join(", ")}* [Repealed by 1999 c.1 §2]`);
  expect(sections.filter(({ status }) => status === "repealed").map(({ number }) => number)).toEqual(numbers);
});

it.each([
  ["1953 c.1 §1; 1959 c.14 §1 (referred and rejected)", "enacted 1953, rejected 1959"],
  ["Repealed by 1959 c.14 §1 (referred and rejected)", "rejected 1959"],
  ["1967 c.14 §5 (enacted in lieu of 901.012) repealed by 1969 c.17 §1", "enacted 1967, repealed 1969"],
  ["See note under 901.020; 2021 s.s.1 c.9 §1", "see null, enacted 2021"],
  ["Repealed 1975 by c.41 §29", "repealed 1975"],
  ["Subsection (1) enacted as 1905 p.77 §2", "enacted 1905"],
  ["1985 c.55 §19; enacted in lieu of 901.011 and 901.012", "enacted 1985, enacted null"],
  ["Subsection (3) derived from subsection (3) of 1959 c.65 §7", "derived 1959"],
])("reads the credit %s", (credit, expected) => {
  expect(
    readHistory(credit)
      .map(({ action, year }) => `${action} ${year}`)
      .join(", "),
  ).toBe(expected);
});

it("reads a note's entry in the contents, and a list after them", () => {
  const list = ["Note~~ A list of ferries follows.", "HONORARY FERRIES", "The Heron, HCR 91 (2017)"];
  const { notes, warnings } = chapter("Note~~ Seats--2023 c.11 §1", ...list, FARES);
  expect(warnings).toEqual([]);
  expect(notes).toHaveLength(1);
  expect(notes[0].text).toContain("HONORARY FERRIES");
});

it.each([
  ["The fares are:", ["(1)", "(1)(a)", "(1)(a)(A)", "(1)(a)(B)", "(1)(b)", "(2)"]],
  ["Post this notice:", ["(1)", "(2)"]],
])("reads the rows between rules after %s", (leadIn, expected) => {
  const rows = [">(a)(A) Carts under ORS 901.020", ">(2) 1 cent", ">(B) Cows 2 cents", ">(b) Others 3 cents"];
  const { sections } = chapter(`*>901.010 Fares.* (1) ${leadIn}`, LONG_RULE, ...rows, LONG_RULE, ">(2) Pay.");
  expect(ids(sections[0].provisions)).toEqual(expected.map((each) => `901.010${each}`));
});

it("reads dotted letters", () => {
  const { sections } = chapter("*>901.010 Fares.* a. Pay.", ">b. Row. [1999 c.1 §1]");
  expect(ids(sections[0].provisions)).toEqual(["901.010(a)", "901.010(b)"]);
});

it.each(["section 5 or 6", "Sections 5 [901.010] and 6 [901.020]"])("reads %s of a session law", (words) => {
  expect(findCitations(`${words}, chapter 44, Oregon Laws 2001`)[0].sections).toEqual(["5", "6"]);
});

it("keeps an old edition's remark", () => {
  const raws = findCitations("ORS 901.020 (1973 Replacement Part) and 901.030").map(({ raw }) => raw);
  expect(raws).toEqual(["ORS 901.020 (1973 Replacement Part)", "901.030"]);
});

it.each([
  ["chapters 902 to 905, inclusive, and 907A of NRS", "902-905 907A"],
  ["chapter 902 or chapter 903 of NRS", "902 903"],
  ["chapter 12 of the charter", ""],
  ["subsections 1 to 3, inclusive, of NRS 901.020", "901.020(1)-901.020(3)"],
  ["paragraph (a) or (b) of subsection 2 of NRS 901.020", "901.020(2)(a) 901.020(2)(b)"],
  [
    "sub-subparagraph (I) of subparagraph (3) of paragraph (b) of subsection 2 of NRS 901.020",
    "901.020(2)(b)(3)(I)",
  ],
])("reads Nevada's %s", (text, expected) => {
  const find = citationFinder({ prefix: "NRS", section: "\\d+\\.\\d+", chapter: "\\d+[A-Z]?" });
  expect(
    find(text)
      .map(({ target, through }) => (through ? `${target}-${through}` : target))
      .join(" "),
  ).toBe(expected);
});
