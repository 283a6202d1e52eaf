import { describe, expect, it } from "vitest";
import { LAW, LEADER, outline, readBy, sec, warned } from "../../helpers/recipe.js";
import { doubtsOf, each } from "../../helpers/unknown-page.js";

const RULES = [LEADER, { is: "credit", in: ".source", usually: "section" }, LAW];
const credited = (n) => `${sec(n)} | <p class=source>(Ord. No. ${n}, 3-4-1999)</p>`;
const PAGE = each([1, 2, 3], credited);

describe("no-rule", () => {
  it("keeps the wording, and is given once for each kind", () => {
    const page = `${sec(1)} | <div class=a>One.</div> | <div class=a>Two.</div> | <div class=b>Three.</div>`;
    const document = readBy([LEADER, LAW], page);
    expect(outline(document)).toBe("1/Bells/{1} One. Two. Three.");
    expect(warned(document, "no-rule")).toEqual([
      expect.stringContaining('<div class="a"> and 1 more like it'),
      expect.stringContaining('<div class="b">'),
    ]);
  });

  it("keeps what stands above the sections as front matter", () => {
    const document = readBy([LEADER, LAW], `<div>Closed today.</div> | ${sec(1)}`);
    expect([document.front_matter, doubtsOf(document)]).toEqual(["<p>Closed today.</p>", ["no-rule"]]);
  });
});

describe("a redesign", () => {
  it("is not suspected of the usual page, or of a short one with no credits", () => {
    expect([readBy(RULES, PAGE).warnings, readBy(RULES, sec(1)).warnings]).toEqual([[], []]);
  });

  it("that renames a class names the rule, counted from 1", () => {
    expect(warned(readBy(RULES, PAGE.replaceAll("source", "origin")), "unused-rule")).toEqual([
      expect.stringMatching(/^rule 2 \(credit\) used to fit most sections/),
    ]);
  });

  it.each([
    [{ is: "chapter", in: "h1", usually: "page" }, "used to fit most pages"],
    [{ is: "furniture", outside: "#law" }, "needs #law"],
  ])("is noticed by %j, and costs no law", (rule, why) => {
    const document = readBy([rule, ...RULES], PAGE);
    expect([warned(document, "unused-rule"), document.sections.length]).toEqual([
      [expect.stringContaining(why)],
      3,
    ]);
  });

  it("of every leader refuses the page, and does not hand it to auto", () => {
    expect(() => readBy(RULES, PAGE.replaceAll("*", ""))).toThrow("no paragraph fits a leader's rule");
  });

  it.each([1, 2, 4])("of leader %i alone is warned of", (n) => {
    const page = each([1, 2, 3, 4], credited).replace(`*Sec. ${n}. Bells.*`, `Sec. ${n}. Bells.`);
    expect(doubtsOf(readBy(RULES, page))).not.toEqual([]);
  });

  it("that ends the law too soon is warned of", () => {
    const document = readBy([{ is: "end", in: "h2" }, ...RULES], `${PAGE} | <h2>More</h2> | ${credited(4)}`);
    expect(doubtsOf(document)).toContain("doubtful-end");
  });

  it("that moves law into furniture is warned of", () => {
    const page = `${PAGE} | <div>A keeper shall ring the bell at noon, and shall not ring it at any other hour of the day.</div>`;
    expect(doubtsOf(readBy([{ is: "furniture", in: "div" }, ...RULES], page))).toContain("lost-wording");
  });
});

it("warns of broken numbering", () => {
  expect(doubtsOf(readBy(RULES, each([1, 2, 3, 9, 4, 5], credited)))).not.toEqual([]);
});

it("warns of a listed section that the page lacks", () => {
  const listed = each([1, 2, 3, 4], (n) => `<p class=toc>Sec. ${n}. Bells.</p>`);
  const { warnings } = readBy([{ is: "contents", in: ".toc" }, ...RULES], `${listed} | ${PAGE}`);
  expect(warnings).toMatchObject([{ code: "missing-section", place: "4" }]);
});
