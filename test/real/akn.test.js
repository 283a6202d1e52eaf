import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { validateXML } from "xmllint-wasm";
import { PageError, parse, readDataset } from "../../src/index.ts";
import { aknFiles } from "../../src/use/export/akn/index.ts";
import { chunksOf } from "../../src/use/export/chunks/index.ts";
import { cutShort, inMemory, lostFrom } from "../helpers/exported.js";
import { datasetOf } from "../helpers/sample-dataset.js";
import { isAbsent, real, realFiles, realPath } from "./shared.js";

async function faultsOf(files) {
  const { errors, valid } = await validateXML({
    xml: files.map(({ content }, i) => ({ fileName: `${i}.xml`, contents: content })),
    schema: { fileName: "akomantoso30.xsd", contents: real("akn/akomantoso30.xsd").toString() },
    preload: { fileName: "xml.xsd", contents: real("akn/xml.xsd").toString() },
    maxMemoryPages: 8192,
  });
  return valid ? [] : ["invalid", ...errors.slice(0, 5).map(({ rawMessage }) => rawMessage.slice(0, 400))];
}

const firstPageOf = (folder) =>
  readdirSync(realPath(folder))
    .filter((name) => /\.html?$/.test(name))
    .sort()
    .slice(0, 1)
    .map((name) => `${folder}/${name}`);

/** Some of the corpus is refused, and so has nothing to export. */
function chapterAt(path) {
  try {
    return parse(real(path));
  } catch (error) {
    if (error instanceof PageError && path.startsWith("corpus")) return undefined;
    throw error;
  }
}

describe.skipIf(isAbsent)("Akoma Ntoso", () => {
  it("is valid for the sample, and the check can fail", async () => {
    const files = [...aknFiles(readDataset(await datasetOf()))];
    expect(await faultsOf(files)).toEqual([]);
    expect(await faultsOf([{ content: files[0].content.replaceAll("body>", "torso>") }])).not.toEqual([]);
  });

  it.each([
    ["Oregon", () => ["001", "072A", "414", "837"].map((number) => `pages/ors/ors${number}.html`)],
    ["Nevada", () => ["001", "036"].map((number) => `pages/nrs/NRS-${number}.html`)],
    [
      "other publishers",
      () =>
        realFiles("corpus/study")
          .filter((path) => !/\.\w+$/.test(path))
          .flatMap(firstPageOf),
    ],
  ])("is valid and whole for %s, as chunks are whole", async (_, paths) => {
    const files = paths().flatMap((path) => {
      const chapter = chapterAt(path);
      if (!chapter) return [];
      const dataset = inMemory([chapter]);
      const [file] = aknFiles(dataset);
      expect.soft(lostFrom(file.content, chapter).slice(0, 3), path).toEqual([]);
      expect.soft(cutShort([...chunksOf(dataset, { size: 500 })], chapter), path).toEqual([]);
      return file;
    });
    expect(files.length).toBeGreaterThan(1);
    expect(await faultsOf(files)).toEqual([]);
  });
});
