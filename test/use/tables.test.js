import { join } from "node:path";
import { expect, it } from "vitest";
import { chunksOf, parse, readDataset } from "../../src/index.ts";
import { linesWithRows } from "../../src/use/tables/rows.ts";
import { catchline } from "../helpers/command.js";
import { inMemory } from "../helpers/exported.js";
import { scratch } from "../helpers/scratch.js";

const table = (...rows) => `<table>${rows.map((row) => `<tr>${row}</tr>`).join("")}</table>`;
const page = (html) =>
  `<meta charset=utf-8><h1>Chapter 1. Bells</h1><p><b>Section 1-1. Fees.</b> (1) The fees are:</p>${html}<p>(2) Pay at once.</p><p><b>Section 1-2. Two.</b> Words.</p>`;
const chunks = (html, size) =>
  [...chunksOf(inMemory([parse(page(html))]), { size })]
    .filter(({ section }) => section === "1-1")
    .map(({ text }) => text);
const HEAD = "<th>Bell</th><th>Day</th><th>Night</th>";
const FEES = table(HEAD, "<td>Large</td><td>$5</td><td></td>", "<td>Small</td><td></td><td>$2</td>");

it.each([
  [FEES, ["Bell | Day | Night", "Large | $5 |", "Small |  | $2"]],
  [table('<td rowspan="2">Large</td><td>Day</td>', "<td>Night</td>"), ["Large | Day", "Large | Night"]],
  [table('<td>Day</td><td rowspan="2">$5</td>', "<td>Night</td>"), ["Day | $5", "Night | $5"]],
  [table(HEAD, '<td>Any</td><td colspan="2">$1</td>'), ["Bell | Day | Night", "Any | $1 | $1"]],
  [table("<td>bell</td><td>free</td>", "<td>gong</td><td>dear</td>"), ["bell | free", "gong | dear"]],
  [table("<td><p>Big</p><p>Old</p></td><td>A|B</td>"), ["Big ¶ Old | A\\|B"]],
  [
    table("<td>(a) Large</td><td>$5</td>", "<td>(b) Small</td><td>$2</td>"),
    ["(a) Large | $5", "(b) Small | $2"],
  ],
])("keeps the rows and columns of %s", (html, rows) => {
  expect(linesWithRows(html)).toEqual(rows);
  expect(chunks(html)).toEqual([["(1) The fees are:", ...rows, "(2) Pay at once."].join("\n")]);
});

it("repeats a table's head in each chunk", () => {
  expect(chunks(FEES, 52)).toContain("(1) The fees are:\nBell | Day | Night\nSmall |  | $2");
});

it.each([
  "It binds the State. ",
  "Ring once; ",
  "Settle in full. 10 days are given. ",
  "鐘を鳴らすこと。",
  "घंटी बजाना मना है। ",
])("cuts a long run of %s", (words) => {
  const texts = chunks(`<p>${words.repeat(40)}</p>`, 100);
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThanOrEqual(100);
  expect(texts.join("").split(words.slice(0, 4))).toHaveLength(41);
});

it("shows one provision's table, and looks it up in the library", async () => {
  const folder = scratch({ "1.html": page(FEES) });
  await catchline(["parse", join(folder, "1.html"), "--out", folder]);
  const directory = join(folder, "auto");
  expect((await catchline(["show", "1-1(1)", "--dataset", directory])).stdout).toContain("Small |  | $2");
  const dataset = readDataset(directory);
  expect(dataset.section("§ 1-1 (2)")).toMatchObject({ id: "1-1(2)", text: "<p>(2) Pay at once.</p>" });
  expect(["1-9", "1-1(7)", "ORS 1-1"].map((each) => dataset.section(each))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(() => dataset.section("1-1", { on: "soon" })).toThrow("takes a date");
});

it("prints no character that steers a terminal", async () => {
  const folder = scratch({ "1.html": page("<p>Pay \u202e01\u202c or \u200f5 \u009b2J.</p>") });
  const { stdout } = await catchline(["parse", join(folder, "1.html")]);
  expect(stdout).not.toMatch(/[\u202e\u200f\u009b]/);
  expect(JSON.parse(stdout).sections[0].text).toContain("\u202e01");
});
