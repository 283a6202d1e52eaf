import { describe, expect, it } from "vitest";
import { defineScraper, parse } from "../../../src/index.ts";
import { groupWith } from "../../../src/sequence/index.ts";
import { each, readUnknown } from "../../helpers/unknown-page.js";

const LEADER = /^Sec\. (\d+)\. (.*)\.$/;

/** A stranger's scraper, which drops each line in a `<span>` under the given role. */
const dropping = (role, excused) =>
  defineScraper({
    name: "stranger",
    read({ paragraphs }, mark) {
      const isOut = ({ spans }) => [spans[0].box, spans[0].box.parent].some((box) => box?.tag === "span");
      mark(paragraphs.filter(isOut), role, "my rule");
      const kept = paragraphs.filter((paragraph) => !isOut(paragraph));
      const sections = [...groupWith(kept, ({ text }) => LEADER.test(text))].map(([leader, ...body]) => {
        const [, number, name] = LEADER.exec(leader.text);
        return { leader, number, name, body: body.filter(({ index }) => !excused?.has(index)) };
      });
      return { sections, excused };
    },
  });

const out = (text) => `<p><span>${text}</span></p>`;
const town = ({ above = "", amid = "", last = "", below = "" }) =>
  `${above}<article><p>Sec. 1. Bells of the market and the town hall.</p><p>The bell is rung at noon.</p>${amid}
  <p>Sec. 2. Ropes.</p><p>A rope is made of hemp.</p>${last}</article>${below}`;
const lost = (role, parts, excused) =>
  parse(town(parts), { scraper: dropping(role, excused) })
    .warnings.filter(({ code }) => code === "lost-wording")
    .map(({ message }) => message);

describe.each(["contents", "navigation", "skipped", "title", "edition"])("left out as %s", (role) => {
  it.each([
    ["a sentence amid the law", { amid: out("A cracked bell is taken down.") }],
    ["a sentence that another section has too", { amid: out("A rope is made of hemp.") }],
    ["a sentence that is a link", { amid: out('<a href="#x">A cracked bell is taken down.</a>') }],
    ["a sentence in another language", { amid: out("Velum super agros volitat.") }],
    ["a fine", { amid: out("Maximum fine: $5") }],
    ["the end of the last section", { last: out("A frayed rope is burned.") }],
    ["a note in an aside", { last: `<aside>${out("This section was added by the council.")}</aside>` }],
    ["a duty below the law", { below: `<hr>${out("The keeper shall oil the bell.")}` }],
    ["another text of a section", { amid: out("Sec. 2. Every rope shall be made of flax.") }],
  ])("%s is reported, with the rule", (_, parts) => {
    expect(lost(role, parts)).toEqual([expect.stringContaining(`${role} (my rule)`)]);
  });

  it.each([
    ["a button", { amid: out("Print") }],
    ["a name", { above: out("Sec. 1. Bells of the market and the town hall.") }],
    ["a menu", { above: `<nav>${out("Find the forms that you need here.")}</nav>` }],
    ["a running head", { amid: out("Code of the Town of Bells, second printing, page 1").repeat(3) }],
  ])("%s is not", (_, parts) => {
    expect(lost(role, parts)).toEqual([]);
  });
});

it.each([
  "This site is not the official version.",
  "The town shall not be liable for errors on this website.",
  "Come and see us at the fair.",
])("lets the footer %j go", (text) => {
  expect(lost("skipped", { below: `<div>${out(text)}</div>` })).toEqual([]);
});

it("holds a contents line against the sections", () => {
  const above = ["Contents", "Sec. 1. Market bells", "Secs. 1-2", "Sec. 3. Kites"].map(out).join("");
  expect(lost("contents", { above })).toEqual([expect.stringContaining("Sec. 3. Kites")]);
});

it("reports a rule that drops much once", () => {
  const amid = out("A cracked bell is taken down.").repeat(9);
  expect(lost("skipped", { amid })).toEqual([expect.stringContaining("and so with 8 more")]);
});

it("lets no scraper excuse a clause as a label", () => {
  const clause = "The keeper shall oil the bell.";
  const scraper = dropping("skipped", new Map([[2, clause]]));
  const marking = defineScraper({
    ...scraper,
    read(page, mark) {
      mark(page.paragraphs[2], "text", "my rule");
      return scraper.read(page, mark);
    },
  });
  const { warnings } = parse(town({ amid: `<p>${clause}</p>` }), { scraper: marking });
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining(clause)]);
});

describe("auto", () => {
  it("takes no earlier text of an article for a contents list", () => {
    const text = (n, by) =>
      `Art. ${n}. Velum ${n} super agros volitat atque lineam suam longe a viis publicis tectisque tenet. (Lex ${by})`;
    const { sections, warnings } = readUnknown(
      [
        "Art. 1. {1}",
        each([2, 3], (n) => `<p class=old><s>${text(n, 7)}</s></p>`),
        each([2, 3, 4], (n) => `${text(n, 9)} | {${n}}`),
      ].join(" | "),
    );
    expect(sections.map(({ versions }) => versions.length)).toEqual([0, 1, 1, 0]);
    expect(warnings.map(({ code }) => code)).not.toContain("lost-wording");
  });

  it("keeps the header and footer of an aside", () => {
    const aside =
      "<aside><header>Editor's note</header><footer>The council moved this section here.</footer></aside>";
    const { warnings, ...records } = readUnknown(
      each([1, 2, 3], (n) => `*Sec. ${n}. Kites.* | {${n}}${n === 2 ? ` | !${aside}` : ""}`),
    );
    expect(JSON.stringify(records)).toContain("The council moved this section here.");
  });
});
