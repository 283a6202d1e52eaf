import { expect, it } from "vitest";
import { ors } from "../../../scrapers/ors/index.ts";
import { chapterSchema, defineScraper, parse } from "../../../src/index.ts";
import { isValidChapter } from "../../../src/model/chapter.ts";
import { codesOf } from "../../helpers/records.js";
import { fixture } from "../../helpers/scratch.js";
import { chapterPage, someSections } from "../../helpers/word-page.js";

const listed = someSections(4);
const [first, second, third, fourth] = listed;
const whole = chapterPage(901, listed);
const printing = (...sections) => chapterPage(901, sections, { listed });

it("has nothing to say of a whole page", () => {
  expect(parse(whole).warnings).toEqual([]);
});

it.each([
  ["missing-section at 901.020", printing(first, third, fourth)],
  ["unlisted-section at 901.050", printing(...listed, ["050", "Extra", "Words. [1999 c.1 §1]"])],
  ["name-mismatch at 901.020", printing(first, ["020", "Another name", second[2]], third, fourth)],
  ["out-of-order at 901.020", printing(first, third, second, fourth)],
  ["duplicate-number at 901.020_2", printing(first, second, second, third, fourth)],
  ["empty-section at 901.020", printing(first, ["020", second[1], ""], third, fourth)],
  [
    "foreign-number at 902.015",
    printing(first, ["X", "", "[Repealed by 1999 c.1 §1]"], ...listed.slice(1)).replace("901.X", "902.015"),
  ],
  ["garbled-text at paragraph 9", whole.replace("keeper", "keeperâ€™s")],
  ["garbled-text at paragraph 9", whole.replace("keeper", "keeper\ufffds")],
  ["unknown-credit at 901.010", whole.replace("§1]", "§1; sent to the moon]")],
  ["label-sequence at 901.010", whole.replace("The keeper", "(1) One.</p><p>(4) The keeper")],
  ["stray-wording at paragraph 10", whole.replace("§1]", "§1]</p><p>Left over.")],
  ["struck-wording at paragraph 9", whole.replace("at dawn", "<s>at dawn</s>")],
  ["hidden-wording at paragraph 10", whole.replace("bell 2", "<span hidden>no</span> bell 2")],
  ["image at paragraph 10", whole.replace("bell 2", '<img src="formula.gif"> bell 2')],
  ["cut-off at page", whole.replace("</html>", "")],
])("reports %s", (expected, page) => {
  expect(codesOf(parse(page))).toEqual([expected]);
});

it("names a wrong encoding as the likely reason why a page has no sections", () => {
  expect(() => parse("<p>ArtÃ\u00adculo 1Âº.- Las cometas vuelan.</p>")).toThrow(
    /no sections.*wrong encoding/,
  );
});

const damagedBy = (damage) =>
  defineScraper({
    ...ors,
    read(page, mark) {
      const reading = ors.read(page, mark);
      damage(reading);
      return reading;
    },
  });

it.each([
  ["a paragraph", ({ sections }) => sections[0].body.splice(3, 1)],
  ["a note", ({ sections }) => sections[4].notes.pop()],
  ["a version", ({ sections }) => sections[4].versions.pop()],
  ["a name", ({ sections }) => Object.assign(sections[5], { name: "Fee" })],
  ["a heading", ({ sections }) => Object.assign(sections.at(-1), { headings: [] })],
  ["a repealed section", ({ sections }) => sections.splice(2, 1)],
])("notices when a scraper loses %s", (_, damage) => {
  const { warnings } = parse(fixture("ors/ors901.html"), { scraper: damagedBy(damage) });
  expect(warnings.map(({ code }) => code)).toContain("lost-wording");
});

it("refuses records that break the schema", () => {
  const scraper = damagedBy((reading) => Object.assign(reading.sections[0], { status: "asleep" }));
  expect(() => parse(whole, { scraper })).toThrow("the records are not valid: sections.0.status");
});

it.each([
  ["nothing", () => {}, true],
  [
    "a deep provision",
    ({ sections }) => Object.assign(sections[0].provisions[2].provisions[0].provisions[0], { text: 1 }),
    false,
  ],
  [
    "an unknown key",
    ({ sections }) => Object.assign(sections[4].versions[0].provisions[0], { more: 1 }),
    false,
  ],
  ["a repeated id", ({ sections }) => sections.push(sections[0]), false],
])("checks a change to %s alike by the compiled schema and the plain one", (_, damage, valid) => {
  const chapter = parse(fixture("ors/ors901.html"));
  damage(chapter);
  expect([isValidChapter(chapter), chapterSchema.safeParse(chapter).success]).toEqual([valid, valid]);
});
