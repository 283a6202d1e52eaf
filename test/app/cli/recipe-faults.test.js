import { expect, it } from "vitest";
import { catchline } from "../../helpers/command.js";
import { LAW, LEADER } from "../../helpers/recipe.js";
import { scratch } from "../../helpers/scratch.js";

const PAGE = `<html><p><b>Sec. 1. Bells.</b> A bell may ring.</p><p>${"a".repeat(60)}!</p></html>`;
const parseBy = (config) =>
  catchline(["parse", "page.html", "--scraper", "town.json"], {
    cwd: scratch({ "page.html": PAGE, "town.json": { name: "town", ...config } }),
  });

it.each([
  [{ is: "note", in: "p[" }, /rule 2\b.*\bin\b/],
  [{ is: "note", text: "(" }, /rule 2\b.*text.*Invalid regular expression/],
  [{ is: "remark" }, /rule 2\b.*\bis\b/],
  [{ is: "note", inside: "p" }, /rule 2\b.*inside/],
  [{ is: "heading", words: "a" }, /rule 2\b.*a part of a paragraph cannot be/],
  [{ is: "note", words: "a", run: "bold" }, /rule 2\b.*only one of/],
  [{ is: "note", number: "1" }, /rule 2\b.*number needs a label/],
])("refuses %j, and counts the rules from 1", async (rule, message) => {
  const { status, stderr, stdout } = await parseBy({ rules: [LEADER, rule, LAW] });
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
});

it.each([
  [{ rules: [LAW] }, "needs one with"],
  [{ rules: [LEADER], note: "x" }, "says this by a rule"],
  [{ passes: ["order"] }, "needs rules"],
])("refuses the config %j", async (config, message) => {
  expect(await parseBy(config)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it("stops a slow pattern, and names its rule", async () => {
  const { status, stderr } = await parseBy({ rules: [LEADER, { is: "note", text: "^(a+)+$" }, LAW] });
  expect([status, stderr]).toEqual([1, expect.stringContaining("rule 2 (note) was stopped as too slow")]);
});
