import { describe, expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { scraperFromConfig } from "../../../src/read/config/scraper.ts";
import { historyOf } from "../../../src/read/passes/history.ts";
import { linkPlacer } from "../../../src/use/lookup/placed-links.ts";
import { readOregon, sectionOf } from "../../helpers/records.js";
import { readUnknown, unknownPage } from "../../helpers/unknown-page.js";
import { LONG_RULE } from "../../helpers/word-page.js";

const targets = (links) => links.map(({ target, through }) => (through ? `${target}..${through}` : target));
const OUTLINE = ["(1) Fares are:", "(a) Low.", "(b) High.", "(2) Tolls are:", "(a) Few.", "(b) Many."];
const inLastItem = (words) => sectionOf(...OUTLINE, `(c) See ${words}.`).references;

describe("references", () => {
  it.each([
    ["subsections (1) to (2) of this section", ["901.010(1)..901.010(2)"]],
    ["paragraph (b) of this subsection", ["901.010(2)(b)"]],
    ["subsection (1)(a) or (b) or (2) of this section", ["901.010(1)(a)", "901.010(1)(b)", "901.010(2)"]],
    ["paragraph (a) of subsection (1)", ["901.010(1)(a)"]],
    ["this subsection and this section", ["901.010(2)", "901.010"]],
    ["subsection (9) of this section", [null]],
    ["subsection (1) of section 5 of the Kite Act", []],
    ["the words “subsection (1) of this section”", [null]],
    [
      "46 U.S.C. § 2101 (a) and 2102, and 14 CFR Part 107",
      ["46 U.S.C. 2101(a)", "46 U.S.C. 2102", "14 C.F.R. part 107"],
    ],
    [
      "section 2101 of title 46 of the United States Code and P.L. 101-336",
      ["46 U.S.C. 2101", "Pub. L. 101-336"],
    ],
    ["Article I, section 8, of the Oregon Constitution", ["Oregon Const. art. I, § 8"]],
    ["Section 4 of Article 6 of the Constitution of the State of Nevada", ["Nevada Const. art. VI, § 4"]],
    ["91 U.S.C. § 4410A and 4411 note", ["91 U.S.C. 4410A", "91 U.S.C. 4411 note"]],
    [
      "91 U.S.C. §§ 4410–4420 (kites) and 300gg-111",
      ["91 U.S.C. 4410..91 U.S.C. 4420", "91 U.S.C. 300gg-111"],
    ],
    ["ORCP 7 D and OAR 123-450-0000, but not ORS 901.020", ["ORCP 7 D", "OAR 123-450-0000"]],
  ])("resolves %s", (words, expected) => {
    const references = inLastItem(words);
    expect(targets(references)).toEqual(expected);
    expect(references.filter(({ provision }) => provision !== "901.010(2)(c)")).toEqual([]);
  });

  it("does not take a form's own section for ours", () => {
    const { references } = sectionOf(
      "(1) Use this form:",
      LONG_RULE,
      "Fill in this section.",
      LONG_RULE,
      "(2) This section binds all.",
    );
    expect(targets(references)).toEqual([null, "901.010"]);
  });

  it("finds an unknown code's citations by the shape of its numbers", () => {
    const [first] = readUnknown(
      "*Sec. 4-1. Bells.* See subsection (b) of section 4-2, §§ 7-1 through 7-9, 42 U.S.C. § 2000-1 and section 3-3 of the Kite Act. | *Sec. 4-2. Ropes.* {1}",
    ).sections;
    expect(targets(first.citations)).toEqual(["4-2(b)", "7-1..7-9"]);
  });
});

describe("citations", () => {
  it.each([
    ["§§ 7.010–7.030", ["7.010..7.030"]],
    ["§§ 7.010-7.030", ["7.010..7.030"]],
    ["§ 7.010 through § 7.030", ["7.010..7.030"]],
    ["§§ 7.010 (flying), 7.020(a) (strings) and 7.030 (fees)", ["7.010", "7.020(a)", "7.030"]],
    ["the Harbour Act and section 7.020 thereof", []],
    ["section 7.020 (berths) of the Harbour Act", []],
    ["subsections (a)(1) and (2) of section 7.020", ["7.020(a)(1)", "7.020(a)(2)"]],
  ])("reads %s in an unknown code", (words, expected) => {
    const { sections } = readUnknown(`*Sec. 7.010. Bells.* See ${words}. | *Sec. 7.020. Ropes.* {1}`);
    expect(targets(sections[0].citations)).toEqual(expected);
  });

  it("takes the subsection that stands before the prefix", () => {
    expect(targets(sectionOf("See subsection (2) of ORS 901.020.").citations)).toEqual(["901.020(2)"]);
  });

  it("finds the section that a note points to", () => {
    const { sections } = readOregon(
      "*>901.010 Fares.* Fares are low. [1999 c.12 §1]",
      "*Note:* See note under 901.020.",
    );
    expect(sections[0].notes[0].citations).toEqual([{ kind: "section", target: "901.020", raw: "901.020" }]);
  });

  it("takes the prefix of citeAs for the code's own, and other initials for another's", () => {
    const page = unknownPage("*Sec. 4-1. Bells.* See EMC 9-2 and XYZ 4-2. | *Sec. 4-2. Ropes.* {1}");
    const scraper = scraperFromConfig({ name: "town", citeAs: "EMC" });
    expect(targets(parse(page, { scraper }).sections[0].citations)).toEqual(["9-2"]);
  });

  it("places a link on each item, and on no look-alike", () => {
    const text = "Take (3) oars under ORS 901.020 (2) and (3) or ORS 901.030 to 901.040, for $901.020.";
    const placed = linkPlacer(sectionOf(text), { bothEnds: true })(text);
    expect(placed.map(({ start, end, target }) => [text.slice(start, end), target])).toEqual([
      ["ORS 901.020 (2)", "901.020(2)"],
      ["(3)", "901.020(3)"],
      ["901.030", "901.030"],
      ["901.040", "901.040"],
    ]);
  });
});

it.each([
  ["(Ord. No. 41, § 2, 3-4-99)", [["derived", 1999, "41", ["2"], "Ord. No. 41, § 2, 3-4-99"]]],
  ["Acts 1997, No. 660, §§1, 2", [["derived", 1997, "660", ["1", "2"], "Acts 1997, No. 660, §§1, 2"]]],
  [
    "Source: [L. 1933, ch. 3; amended 1950, c. 7, s. 4]",
    [
      ["derived", 1933, "3", [], "Source: L. 1933, ch. 3"],
      ["amended", 1950, "7", ["4"], "amended 1950, c. 7, s. 4"],
    ],
  ],
  ["Code 1950, § 4-1", [["unknown", 1950, null, [], "Code 1950, § 4-1"]]],
])("reads the year and act of the credit %s", (credit, expected) => {
  expect(historyOf([credit]).map((e) => [e.action, e.year, e.chapter, e.sections, e.raw])).toEqual(expected);
});

describe("definitions", () => {
  const defined = (...lines) =>
    sectionOf(...lines).definitions.map(({ term, provision, scope }) =>
      [term, provision, ...targets(scope)].join(" "),
    );

  it("gives each term the narrowest scope around it", () => {
    expect(
      defined(
        "As used in ORS 901.010 to 901.090 and 901.990:",
        "(1) “Fare” or “toll” means a price.",
        "(2)(a) “Boat,” when afloat, includes a raft.",
        "(b) “Boat” does not include a log.",
        "(3) As used in this subsection, “oar” means a paddle.",
      ),
    ).toEqual([
      "Fare 901.010(1) 901.010..901.090 901.990",
      "toll 901.010(1) 901.010..901.090 901.990",
      "Boat 901.010(2)(a) 901.010..901.090 901.990",
      "oar 901.010(3) 901.010(3)",
    ]);
  });

  it.each([
    [["In ORS 901.020, “fare” means a price."], ["fare 901.010 901.020"]],
    [["“Fare” means a price for purposes of this section."], ["Fare 901.010 901.010"]],
    [["As used in the statute laws of this state, “fare” means a price."], ["fare 901.010 ORS"]],
    [
      ["(1) “Fare” means a price.", "(2) The definitions in this section apply to ORS 901.020 to 901.050."],
      ["Fare 901.010(1) 901.020..901.050"],
    ],
    [
      [
        "As used in this chapter:",
        "(1) “Boat” means a hull. As used in this definition, “hull” means a shell.",
        "(2) “Oar” means a paddle.",
      ],
      ["Boat 901.010(1) 901", "hull 901.010(1) 901.010(1)", "Oar 901.010(2) 901"],
    ],
  ])("finds the scope in %j", (lines, expected) => expect(defined(...lines)).toEqual(expected));

  it("takes no other quotation for a term", () => {
    expect(defined("A sign that reads “Ferry” is lawful, and the word on it includes no price.")).toEqual([]);
  });

  it("takes the scope from a list of the terms that other sections define", () => {
    const { sections } = readOregon(
      "*>901.010 Index.* Other definitions applying to this chapter are:",
      "(1) “Fare,” as defined in ORS 901.020. [1999 c.12 §1]",
      "*>901.020 Fare.* “Fare” means a price. “Toll” means a due. [1999 c.12 §2]",
    );
    expect(sections[1].definitions.map(({ scope }) => scope.map(({ kind }) => kind))).toEqual([
      ["chapter"],
      [],
    ]);
  });

  it("takes the scope from an earlier section where each term has its own", () => {
    const { sections } = readOregon(
      "*>901.010 Definitions.* As used in ORS 901.010 to 901.090, the words and terms defined in ORS 901.020 to 901.030 have the meanings ascribed to them. [1999 c.12 §1]",
      "*>901.020 Fare.* “Fare” means a price. [1999 c.12 §2]",
    );
    expect(targets(sections[1].definitions[0].scope)).toEqual(["901.010..901.090"]);
  });
});

it("gives a section its anchor, its own page, or else the chapter's address", () => {
  const page = unknownPage(
    '<p id="s1">*Sec. 1. Bells.* {1} | <p><a name="_Toc99"></a>*Sec. 2. Ropes.* {2} | *<a href="/s/3">Sec. 3.</a> Towers.* {3}',
  );
  const { sections } = parse(page, { url: "https://law.example/c1" });
  expect(sections.map(({ url }) => url)).toEqual([
    "https://law.example/c1#s1",
    "https://law.example/c1",
    "https://law.example/s/3",
  ]);
});
