import { join } from "node:path";
import { expect, it } from "vitest";
import { readDataset } from "../../src/store/dataset/read.ts";
import { find } from "../../src/use/search/find.ts";
import { searchDataset } from "../../src/use/search/search.ts";
import { termOf } from "../../src/use/search/terms.ts";
import { searchIndexFiles } from "../../src/use/site/search-index/files.ts";
import { shardedIndex } from "../../src/use/site/search-index/reader.ts";
import { catchline } from "../helpers/command.js";
import { git } from "../helpers/git.js";
import { datasetOf } from "../helpers/sample-dataset.js";
import { scratch } from "../helpers/scratch.js";

async function town(numberOf, texts) {
  const body = texts.map((text, i) => `<h2>Section ${numberOf(i + 1)} — Bell</h2><p>${text}</p>`).join("");
  const folder = scratch({
    "1.html": `<meta charset=utf-8><title>Town</title><h1>Chapter 1. Bells</h1>${body}`,
  });
  await catchline(["parse", join(folder, "1.html"), "--out", folder]);
  return join(folder, "auto");
}

function siteIndex(dataset) {
  const files = new Map(
    [...searchIndexFiles(dataset)].map(({ body }) => [body.split('"')[1], body.split('"')[3]]),
  );
  return shardedIndex(async (name) => files.get(name));
}

/** The command's findings, which must be the exported site's too. */
async function searcher(directory) {
  const index = await siteIndex(readDataset(directory));
  return async (words) => {
    const found = await searchDataset(directory, words, {});
    expect(await find(index, words, 20), words).toEqual(found);
    return { ...found, places: found.hits.map(({ pinpoint }) => pinpoint) };
  };
}

it("finds a word as a reader sees it, in any script", async () => {
  const texts = [
    ["渡船は日没後に運航してはならない。", "日没"],
    ["ผู้โดยสารต้องชำระค่าโดยสารเรือ", "ค่าโดยสาร"],
    ["नगर का किला बंद रहेगा", "किला"],
    ["नगर का कुल कर", "कुल"],
    ["The ferry&shy;man rings.", "ferryman"],
    ["The of&#xFB01;cer ties the rope.", "officers"],
    ["The fine is $10,000.", "$10,000"],
    ["No gun may be within 10,000 feet of the café.", "gun cafe"],
  ];
  const search = await searcher(
    await town(
      (n) => `1-${n}`,
      texts.map(([text]) => text),
    ),
  );
  for (const [i, [, words]] of texts.entries())
    expect(await search(words), words).toMatchObject({ places: [`1-${i + 1}`], notice: null });
  expect((await search("日没")).hits[0].snippet).toEqual(["渡船は", "日没", "後に運航してはならない。"]);
  for (const words of ["Artículo 1-2", "art. 1–2", "§1-2", "Статья 1-2"])
    expect((await search(words)).places, words).toEqual(["1-2"]);
});

it("ignores English endings, and keeps short words apart", () => {
  for (const forms of [
    "ferry ferries",
    "fare fares",
    "tax taxes taxed",
    "permit permitted",
    "operate operating operation",
    "fee fees",
    "use uses used using",
    "apply applied applies",
  ])
    expect(new Set(forms.split(" ").map(termOf)).size, forms).toBe(1);
  expect(termOf("fare")).not.toBe(termOf("far"));
});

it("goes to a provision, and says what does not exist", async () => {
  const search = await searcher(await datasetOf());
  expect((await search("subsection (1) of ORS 901.040")).places[0]).toBe("901.040(1)");
  expect(await search("901.040(1)(z)")).toMatchObject({
    places: ["901.040(1)"],
    notice: "There is no 901.040(1)(z).",
  });
  expect(await search("ORS 901.999")).toMatchObject({ total: 0, notice: "There is no section 901.999." });
  expect(await search("NRS 901.040")).toMatchObject({
    total: 0,
    notice: "That is a citation of another code.",
  });
  expect(await search("77 zebras")).toMatchObject({ total: 0, notice: null });
});

it("ranks notes after the law, and knows the code's own prefix", async () => {
  const real = readDataset(await datasetOf());
  const chapter = real.chapter("901");
  chapter.sections[0].notes = [{ label: null, text: "<p>Earshot, earshot.</p>", uncodified: [] }];
  const index = await siteIndex({ index: { ...real.index, cite_as: "EMC" }, chapters: () => [chapter] });
  const { hits } = await find(index, "earshot", 20);
  expect(hits.map(({ citation, inNotes }) => [citation, inNotes])).toEqual([
    ["EMC 901.020", false],
    ["EMC 901.010", true],
  ]);
  for (const words of ["EMC 901.040(1)", "E.M.C. § 901.040 (1)", "emc901.040(1)"])
    expect((await find(index, words, 1)).hits[0].citation, words).toBe("EMC 901.040(1)");
});

it.each([
  ["GEN.03.1", "GEN.03.12"],
  ["1–10", "1-102"],
  ["1–10", "§ 1–102"],
  ["01.10.01", "01.10.012"],
])("finds one of the sections numbered %s… as %s in show, log and search", async (start, typed) => {
  const directory = await town((n) => start + n, ["Ropes are hemp.", "Ferries are slow.", "Kites are red."]);
  git(directory, "init", "--quiet");
  git(directory, "add", ".");
  git(directory, "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Add");
  const run = async (verb) =>
    JSON.parse((await catchline([verb, typed, "--dataset", directory, "--json"])).stdout);
  const shown = await run("show");
  expect(shown.text).toContain("Ferries");
  expect(await run("log")).toMatchObject([{ section: shown.id }]);
  expect(await run("search")).toMatchObject([{ section: shown.id }]);
});
