import fc from "fast-check";
import { expect, it } from "vitest";
import { PageError, parse } from "../../../src/index.ts";
import { codesOf, SEEDED } from "../../helpers/records.js";
import { fixture } from "../../helpers/scratch.js";
import { ERROR_PAGE } from "../../helpers/site.js";

const html = (lines) => lines.map((line) => `<p>${line.replace(/\*(.*?)\*/g, "<b>$1</b>")}</p>`).join("\n");
const read = (...lines) => parse(html(lines), { scraper: "auto" });
const ids = ({ sections }) => sections.map(({ id }) => id).join(" ");

it.each(["Section #.", "SEC. #.", "Art. #º", "§ 1-#.", "#.", "Rule #:", "Article #er"])(
  "infers the leader %s",
  (label) => {
    const document = read(...[1, 2, 3].map((n) => `*${label.replace("#", n)} Name ${n}.* Kites may fly.`));
    expect(document.sections.map(({ number, name, text }) => [number.slice(-1), name, text])).toEqual(
      ["1", "2", "3"].map((n) => [n, `Name ${n}`, "<p>Kites may fly.</p>"]),
    );
  },
);

it.each([
  ["*1. Flying*|Kites fly.", "1/Flying"],
  ["*Flying*|*5.*—Kites fly.", "5/Flying"],
  ["*I. Flying*|Fly.|*II. Landing*|Land.", "I/Flying II/Landing"],
  ["*2020 Fees*|None.|*Landing*|Land.", "/2020 Fees /Landing"],
  ["*Contents*|<a href=#a>Flying</a>|*Flying*|Fly.|*Landing*|Land.", "/Flying /Landing"],
  ["*1. Kites*|*1.1 Flying*|Fly.|*2. Tails*|*2.1 Length*|Long.", "1.1/Flying 2.1/Length"],
  ["*1 Flying*|*Lamps*|(1) Light one.|*2 Landing*|Land.", "1/Flying 2/Landing"],
  [
    "*Kinds*|<ul><li>*Box*<li>Delta</ul>|*Fees*|<table><tr><td>*Kind*<td>*Fee*<tr><td>Box<td>5</table>",
    "/Kinds /Fees",
  ],
])("reads the bold lines of %s", (page, expected) => {
  const { sections } = read(...page.split("|"));
  expect(sections.map(({ number, name }) => `${number ?? ""}/${name}`).join(" ")).toBe(expected);
});

it("takes a single bold line for a section, with a warning, but not a page's title", () => {
  const document = read("*Flying*", "Kites fly.");
  expect([ids(document), codesOf(document)]).toEqual(["flying", ["doubtful-leader at paragraph 1"]]);
  expect(() => parse("<h1>Welcome</h1><p>We are open.</p>")).toThrow("no sections were found");
});

it("needs no bold where the sequence is sound", () => {
  expect(
    ids(
      read(
        "Section 1. Kites fly.",
        "Section 5 of the Balloon Act applies.",
        "Section 2. Kites land.",
        "Section 3. So ends it.",
      ),
    ),
  ).toBe("1 2 3");
});

it("keeps a quoted article inside the one that quotes it", () => {
  const document = read(
    "*Article 1.* Kites fly.",
    "*Article 2.* Article 7 is replaced by:",
    "*Article 7.* Balloons yield.",
    "*Article 3.* The end.",
  );
  expect(ids(document)).toBe("1 2 3");
  expect(document.sections[1].text).toContain("Balloons yield.");
});

it("gives unique ids where numbers restart", () => {
  const part = (number) => [`*ARTICLE ${number}*`, "*Section 1.* Kites fly.", "*Section 2.* Kites land."];
  expect(ids(read(...part("I"), ...part("II")))).toBe("I-1 I-2 II-1 II-2");
});

it("does not take sections that recur in another part for a contents list", () => {
  const part = (number) => [
    `*PART ${number}*`,
    "*Sec. 1.* Repealed.",
    "Old.",
    "*Sec. 2.* Kites may fly.",
    "So.",
  ];
  expect(ids(read(...part("I"), ...part("II")))).toBe("I-1 I-2 II-1 II-2");
});

it("keeps links that a section announces, however often they recur", () => {
  const fee = (n) => [`*Section ${n}. Fee.* The fee is that in:`, '<a href="a.html">Schedule A</a>'];
  const { sections } = read(
    ...[1, 2, 3].flatMap(fee),
    "*Section 4. End.* The following is repealed.",
    '<a href="b.html">The Horn Act</a>',
  );
  expect(sections.map(({ provisions }) => provisions.at(-1).text)).toEqual([
    "Schedule A",
    "Schedule A",
    "Schedule A",
    "The Horn Act",
  ]);
});

it.each([
  ["Road Maintenance", true],
  ["Ordinance 405", true],
  ["Writs of Error", true],
  ["404 - Missing", false],
  ["Down for maintenance", false],
])("tells by the title %j whether a short page is law", (title, isLaw) => {
  const page = `<title>${title}</title>${html(["*Purpose*", "This governs roads.", "*Duty*", "Sweep them."])}`;
  if (isLaw) expect(ids(parse(page))).toBe("purpose duty");
  else expect(() => parse(page)).toThrow("reads as an error page");
});

it.each([
  [["Artículo 1º", "Artículo 2º", "Artículo 2º bis"]],
  [["Art. 1º", "Art. 2º", "Art. 2º-A"]],
  [["ARTICLE I", "ARTICLE II", "ARTICLE III"]],
])("does not take the labels %j for lost wording", (labels) => {
  const { sections, warnings } = read(...labels.map((label) => `*${label}.* Kites may fly.`));
  expect([sections.length, warnings]).toEqual([3, []]);
});

it("takes an index of chapters for no law, but reads law whose leaders are links", () => {
  const linked = (after) => [1, 2, 3].flatMap((n) => [`<a href="${n}.html">*Chapter ${n}*</a>`, after]);
  expect(() => read(...linked("Kites and Balloons"))).toThrow("a list of links to other pages");
  expect(ids(read(...linked("Kites may fly.")))).toBe("1 2 3");
});

it("warns of a gap in the numbering", () => {
  expect(codesOf(read(...[1, 2, 3, 5, 6].map((n) => `*Section ${n}.* Kites fly.`)))).toEqual([
    "numbering-gap at paragraph 4",
  ]);
});

it("does not file 4-13.133 under 4-13.13", () => {
  expect(ids(read("*§ 4-13.13. One.* Fly.", "*§ 4-13.133. Two.* Land."))).toBe("4-13.13 4-13.133");
});

it.each([[ERROR_PAGE], [html(["A letter.", "It has no sections."])]])(
  "says when a page has no sections",
  (page) => {
    expect(() => parse(page)).toThrow("no sections were found");
  },
);

it.each(["ors/ors901.html", "nrs/NRS-901.html"])("finds every current section of %s", (name) => {
  const current = parse(fixture(name)).sections.filter(({ status }) => status === "current");
  const found = parse(fixture(name), { scraper: "auto" }).sections.map(({ number }) => number);
  expect(found).toEqual(expect.arrayContaining(current.map(({ number }) => number)));
});

it.each(["auto", "ors", "nrs"])(
  "%s reads any jumble of leaders or refuses it, and never loses a sentence in silence",
  (scraper) => {
    const lines =
      `*Section 1.* §|*Section 2. Name.* §|Section 3. §|*PART I*|*CHAPTER 2*|GENERAL|(Name here)|*Name*|§|(a) §|1. §|*1.* §|“§|*901.010 Name.* §|*901.020* [Repealed by 1999 c.1 §1]|*901.010.* §|*Note:* §|*Sec. 2.* §|§ [1999 c.1 §1]|*NRS 901.010 Name.* §|_______________`.split(
        "|",
      );
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...lines), { minLength: 1, maxLength: 16 }), (chosen) => {
        const page = html(chosen.map((line, i) => line.replace(/§(?!1)/, `The kite k${i}x may fly.`)));
        let json;
        try {
          json = JSON.stringify(parse(page, { scraper }));
        } catch (error) {
          expect([error instanceof PageError, error.code]).toEqual([true, "no-sections"]);
          return;
        }
        expect((page.match(/k\d+x/g) ?? []).filter((word) => !json.includes(word))).toEqual([]);
      }),
      { ...SEEDED, numRuns: 600 },
    );
  },
);
