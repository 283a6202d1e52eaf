import { join } from "node:path";
import { expect, it } from "vitest";
import { readDataset } from "../../../src/index.ts";
import { readCitation } from "../../../src/use/lookup/citation.ts";
import { lookUp } from "../../../src/use/lookup/look-up.ts";
import { catchline } from "../../helpers/command.js";
import { datasetOf, SAMPLE } from "../../helpers/sample-dataset.js";
import { scratch } from "../../helpers/scratch.js";
import { chapterPage } from "../../helpers/word-page.js";

const show = async (citation, day, pages) =>
  lookUp(readDataset(await datasetOf(pages)), readCitation(citation), day);

it.each([
  "ORS 901.040 (1)(a)",
  "ors901.040(1)(a)",
  "O.R.S. § 901.040 (1) (a).",
  "Or. Rev. Stat. Ann. §901.040(1)(a) (2021)",
  "Oregon Revised Statutes, section 901.040, subsection (1), paragraph (a)",
  "ORS\u00a0901.040 1 a",
])("reads %s", (typed) => {
  expect(readCitation(typed)).toEqual({ code: "ors", number: "901.040", labels: ["1", "a"] });
});

it("prints a provision with all under it, from the dataset that the citation names", async () => {
  const cwd = scratch();
  await datasetOf(SAMPLE, join(cwd, "datasets"));
  expect(
    (await catchline(["show", "ORS", "901.010", "(2)(a)(B)"], { cwd })).stdout,
  ).toContain(`901.010(2)(a)(B) Definitions (2021 edition)

(B) Carts that are:
  (i) Drawn by goats; or
  (ii) Pushed by hand.
`);
  expect(await catchline(["show", "NRS 901.010"], { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect(await catchline(["show", "901.010", "--on", "2026-02-30"], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
  });
  expect(await catchline(["show", "901.01"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no section 901.01"),
  });
});

it("follows renumbering and says so", async () => {
  expect(await show("902.020")).toMatchObject({
    id: "901A.020",
    renumbered_from: "902.020",
    remarks: ["902.020 was renumbered 901A.020."],
  });
  expect((await show("902.010", undefined, [SAMPLE[2]])).remarks).toEqual([
    "902.010 was renumbered 901.010, which is not in this dataset.",
  ]);
  expect((await show("901a.020")).id).toBe("901A.020");
});

it("passes on the audit's warnings about that section alone", async () => {
  const page = chapterPage(901, [
    ["010", "Fares", "Pay. [1999 c.1 §1; sent to the moon]"],
    ["020", "Hours", "Row."],
  ]);
  expect((await show("901.010", undefined, [page])).remarks).toEqual([
    expect.stringContaining("sent to the moon"),
  ]);
  expect((await show("901.020", undefined, [page])).remarks).toEqual([]);
});

it("says when a section is repealed", async () => {
  expect(await show("901.025(1)")).toMatchObject({ status: "repealed", remarks: ["901.025 is repealed."] });
});

it.each([
  [undefined, "A child rides free.", "Another text is printed, operative from 2026-01-02."],
  ["2026-01-01", "A child rides free.", "This is the text operative until 2026-01-02."],
  ["2026-01-02", "A child or a goat rides free.", "This is the text operative from 2026-01-02."],
  [
    "2001-01-01",
    "A child rides free.",
    "It was last changed in 2020, so it may have read differently on 2001-01-01.",
  ],
])("on %s picks the text in force", async (day, text, remark) => {
  expect(await show("901.040(2)", day)).toMatchObject({
    provisions: [{ text }],
    remarks: expect.arrayContaining([remark]),
  });
});

it("says what there is when a pinpoint is not there", async () => {
  await expect(show("901.040(1)(z)")).rejects.toThrow("there is no 901.040(1)(z): 901.040(1) has (a) (b)");
});
