import { expect, it } from "vitest";
import { validateXML } from "xmllint-wasm";
import { readDataset } from "../../../src/index.ts";
import { aknFiles } from "../../../src/use/export/akn/index.ts";
import { inMemory, lostFrom } from "../../helpers/exported.js";
import { datasetOf } from "../../helpers/sample-dataset.js";

it("writes each chapter whole, the same each time, with references that lead somewhere", async () => {
  const dataset = readDataset(await datasetOf());
  const files = [...aknFiles(dataset)];
  expect(files.map(({ name }) => name)).toEqual(["901.xml", "901A.xml", "902.xml"]);
  expect([...aknFiles(dataset)]).toEqual(files);
  for (const { name, content } of files) {
    expect(lostFrom(content, dataset.chapter(name.slice(0, -4)))).toEqual([]);
    const eIds = [...content.matchAll(/ eId="([^"]*)"/g)].map(([, eId]) => eId);
    expect(new Set(eIds).size).toBe(eIds.length);
    for (const [, eId] of content.matchAll(/<ref href="#([^"]*)"/g)) expect(eIds).toContain(eId);
  }
  expect(files[0].content).toMatch(/<paragraph eId="sec_901-040__subsec_\d__para_a">/);
  expect(files[0].content).toContain('<ref href="#sec_901-070">ORS 901.070</ref>');
  expect(files[0].content).toContain('<ref href="/akn/us-or/act/ors/0001-01-01/901A/!main~sec_901A-010">');
});

it("keeps struck words, and stays XML whatever the characters", async () => {
  const chapter = readDataset(await datasetOf()).chapter("901");
  const section = {
    ...chapter.sections[0],
    name: 'A <b> & "c" \u0001\uffff\ud800',
    text: "<p>Do <s>not</s> pay</p>",
  };
  const [{ content }] = aknFiles(inMemory([{ ...chapter, sections: [section] }]));
  expect(content).toContain("Do <del>not</del> pay");
  expect(content).toContain('A &lt;b&gt; &amp; "c" \ufffd\ufffd\ufffd');
  expect((await validateXML({ xml: content, normalization: "format" })).errors).toEqual([]);
});

it("stays XML when a dataset's markup is not ours", async () => {
  const chapter = readDataset(await datasetOf()).chapter("901");
  const [{ content }] = aknFiles(
    inMemory([{ ...chapter, front_matter: "<p>Oars & sails</b></p></p><p>Rafts" }]),
  );
  expect(content).toContain("<p>Oars &amp; sails</p>\n<p>Rafts</p>");
  expect((await validateXML({ xml: content, normalization: "format" })).errors).toEqual([]);
});

it("links the same words to the target that they have each time", async () => {
  const chapter = readDataset(await datasetOf()).chapter("901");
  const item = (label, text) => ({ id: `901.010${label}`, label, text, provisions: [] });
  const provisions = [item("(1)", "Obey this subsection."), item("(2)", "Obey this subsection.")];
  const references = provisions.map(({ id }) => ({
    provision: id,
    raw: "this subsection",
    kind: "section",
    target: id,
  }));
  const [{ content }] = aknFiles(
    inMemory([{ ...chapter, sections: [{ ...chapter.sections[0], id: "901.010", provisions, references }] }]),
  );
  expect(content.match(/(?<=href=")[^"]*(?=">this subsection)/g)).toEqual([
    "#sec_901-010__subsec_1",
    "#sec_901-010__subsec_2",
  ]);
});
