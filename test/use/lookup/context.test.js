import { join } from "node:path";
import { expect, it } from "vitest";
import { readDataset } from "../../../src/index.ts";
import { citedBy } from "../../../src/use/lookup/cited-by.ts";
import { catchline } from "../../helpers/command.js";
import { flatten } from "../../helpers/records.js";
import { scratch } from "../../helpers/scratch.js";
import { readUnknown } from "../../helpers/unknown-page.js";
import { wordPage } from "../../helpers/word-page.js";

async function dataset() {
  const folder = scratch({
    "a.html": wordPage([
      "*>901.010 Definitions.* As used in this chapter:",
      "(1) “Boat” means a raft.",
      "(2) “Fare” means a price. [1999 c.12 §1]",
      "*>901.020 Fares.* (1) Boats charge a fare for:",
      "(a) Walkers.",
      "(2) As used in this section, “fare” means a coin. [1999 c.12 §2]",
    ]),
    "b.html": wordPage([
      "*>902.010 Lamps.* See ORS 901.010 to 901.030. [1999 c.12 §3]",
      "*>902.020 Oil.* See ORS 901.020 (2). [1999 c.12 §4]",
    ]),
  });
  await catchline(["parse", folder, "--scraper", "ors", "--out", join(folder, "out")]);
  return join(folder, "out/ors");
}

it("shows a section indented, with its address, its terms by the narrowest scope, and what cites it", async () => {
  const directory = await dataset();
  const { stdout } = await catchline(["show", "901.020", "--dataset", directory]);
  expect(stdout).toMatch(
    /\n {2}\(a\) Walkers\.\n[\s\S]*Source: https:.*ors901\.html\nDefined terms:\n {2}Boat +901\.010\(1\)\n {2}fare +901\.020\(2\)\nCited by:\n {2}902\.010 Lamps\n {2}902\.020 Oil\n$/,
  );
  const { cited_by } = JSON.parse(
    (await catchline(["show", "901.020(1)", "--json", "--dataset", directory])).stdout,
  );
  expect(cited_by.map(({ section }) => section)).toEqual(["902.010"]);
  const all = citedBy(readDataset(directory).chapters());
  expect(["901.010", "901.020"].map((number) => all.get(number).length)).toEqual([1, 2]);
});

it("gives the items of a numbered list pinpoints", () => {
  const { sections, warnings } = readUnknown(
    "*Sec. 1. Bells.* These ring: | <ol><li>{1}<ol type=a><li>{2}<li>{3}</ol><li>{4}</ol> | *Sec. 2. Ropes.* {5}",
  );
  expect([flatten(sections[0].provisions).map(({ id }) => id), warnings]).toEqual([
    [null, "1(1)", "1(1)(a)", "1(1)(b)", "1(2)"],
    [],
  ]);
});
