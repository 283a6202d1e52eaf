import { expect, it } from "vitest";
import { readDataset } from "../../../src/index.ts";
import { cutProvisions } from "../../../src/use/export/chunks/cut.ts";
import { chunksOf } from "../../../src/use/export/chunks/index.ts";
import { sentencesOf } from "../../../src/use/export/chunks/sentences.ts";
import { cutShort } from "../../helpers/exported.js";
import { datasetOf } from "../../helpers/sample-dataset.js";

it.each([1, 200, 500, 2000])("loses no word and keeps to %i characters", async (size) => {
  const dataset = readDataset(await datasetOf());
  const chunks = [...chunksOf(dataset, { size })];
  for (const chapter of dataset.chapters()) expect(cutShort(chunks, chapter)).toEqual([]);
  for (const { text } of chunks.filter(({ text }) => text.length > size)) {
    expect(text).not.toContain("\n");
    expect(sentencesOf(text)).toHaveLength(1);
  }
});

it("gives current law its citation, headings and address", async () => {
  const dataset = readDataset(await datasetOf());
  const current = dataset.chapter("901").sections.filter(({ status }) => status === "current");
  const chunks = [...chunksOf(dataset)].filter(({ section }) => section.startsWith("901."));
  expect([...new Set(chunks.map(({ section }) => section))]).toEqual(current.map(({ id }) => id));
  const [{ id, headings, name, url }] = current;
  expect(chunks[0]).toMatchObject({
    citation: `ORS ${id}`,
    headings: ["Title 90: Invented", "Chapter 901: Ferry Districts", ...headings, name],
    url,
  });
  expect(() => [...chunksOf(dataset, { size: 0 })]).toThrow("whole number");
});

it("repeats the lead-ins above each piece", () => {
  const item = (id, text, ...provisions) => ({ id, label: id?.slice(-3) ?? null, text, provisions });
  const law = [
    item(null, "In a harbor:"),
    item(
      "5(1)",
      "A pilot may not:",
      item("5(1)(a)", "Race a ferry; or"),
      item("5(1)(b)", "Sleep at the wheel."),
    ),
    item("5(2)", "Boats go slowly."),
  ];
  expect(cutProvisions(law, 60)).toEqual([
    { pinpoint: "5(1)(a)", text: "In a harbor:\n(1) A pilot may not:\n(a) Race a ferry; or" },
    { pinpoint: "5(1)(b)", text: "In a harbor:\n(1) A pilot may not:\n(b) Sleep at the wheel." },
    { pinpoint: "5(2)", text: "In a harbor:\n(2) Boats go slowly." },
  ]);
});

it("ends no sentence at an abbreviation", () => {
  const sentences = [
    "The U.S. Coast Guard and St. Helens follow Pub. L. No. 5 as amended.",
    "Others do not.",
  ];
  expect(sentencesOf(sentences.join(" "))).toEqual(sentences);
});
