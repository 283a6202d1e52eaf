import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { diff, diffChapters, parse } from "../../src/index.ts";
import { diffWords } from "../../src/store/diff/words.ts";
import { catchline } from "../helpers/command.js";
import { SEEDED } from "../helpers/records.js";
import { datasetOf, SAMPLE } from "../helpers/sample-dataset.js";
import { amended } from "../helpers/site.js";
import { chapterPage, someSections } from "../helpers/word-page.js";

const plain = chapterPage(901, someSections(8));
const changed = (from, to) =>
  diffChapters(
    parse(SAMPLE[0]),
    parse(Buffer.from(SAMPLE[0].toString("latin1").replace(from, to), "latin1")),
  );

it("tells a new edition year from a change of wording", () => {
  expect(changed("2021 EDITION", "2023 EDITION")).toMatchObject({
    change: "edition",
    new_edition: 2023,
    sections: [],
    fields: [],
  });
  expect(changed("", "").change).toBe("none");
  expect(
    changed(/2021 EDITION|TITLE 90/g, (old) => old.replace("2021", "2023").replace("90", "91")).change,
  ).toBe("edition");
  expect(
    changed(/2021 EDITION|winter timetable\./g, (old) =>
      old.replace("2021", "2023").replace("winter", "summer"),
    ).change,
  ).toBe("changed");
});

it.each([
  ["one year", "two years", "901.060", "amended", "text"],
  ["or a goat", "or a hen", "901.040", "amended", "versions"],
  ["third step", "fourth step", "901.040", "other", "notes"],
  ["A child rides", "<s>A child</s> rides", "901.040", "amended", "text"],
  ["A child rides", "<i>A child</i> rides", "901.040", "other", "text_markup"],
])("reports %j becoming %j", (from, to, id, change, field) => {
  expect(changed(from, to).sections).toMatchObject([{ id, change, fields: [{ field }] }]);
});

it("keeps a number whole, and a phrase together", () => {
  expect(
    diffWords("Pay $1,000 in one year.", "Pay $1,500 in two weeks.").map(
      ({ change, text }) => `${change[0]}:${text}`,
    ),
  ).toEqual(["s:Pay $", "r:1,000", "a:1,500", "s: in ", "r:one year", "a:two weeks", "s:."]);
});

it("leaves a shared space out of a change", () => {
  expect(diffWords("in 60 days", "in 90 calendar days").map(({ text }) => text)).toEqual([
    "in ",
    "60",
    "90 calendar",
    " days",
  ]);
});

it("always gives both texts back", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "1", ".", " ", "\n", "§") });
  const without = (changes, left) =>
    changes
      .filter(({ change }) => change !== left)
      .map((each) => each.text)
      .join("");
  fc.assert(
    fc.property(text, text, (before, after) => {
      const changes = diffWords(before, after);
      expect([without(changes, "added"), without(changes, "removed")]).toEqual([before, after]);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

it("compares datasets, with chapters and annotations that come and go", async () => {
  const { chapters } = diff(
    await datasetOf(SAMPLE.slice(0, 2)),
    await datasetOf([SAMPLE[0], ...SAMPLE.slice(2)]),
  );
  expect(chapters.map(({ number, change }) => `${number} ${change}`)).toEqual([
    "901 changed",
    "901A removed",
    "902 added",
  ]);
  expect(chapters[0]).toMatchObject({ sections: [], fields: [{ field: "annotations" }] });
});

it("prints word-level changes between two files, as text or JSON", async () => {
  const files = [await datasetOf([plain]), await datasetOf([amended(901)])].map((each) =>
    join(each, "chapters/901.json"),
  );
  expect((await catchline(["diff", ...files])).stdout).toBe(`Chapter 901 — Invented Matters: changed
  901.010 Duty 1: amended
    text: The keeper shall ring bell 1 at [-dawn-]{+dusk+}. [1999 c.12 §1]

1 chapter changed: 1 section amended.
`);
  expect(JSON.parse((await catchline(["diff", ...files, "--json"])).stdout)).toEqual(diff(...files));
});
