import { join } from "node:path";
import { parseInFull } from "../../src/read/parse.ts";
import { toCandidate } from "../../src/store/dataset/candidate.ts";
import { DatasetWriter } from "../../src/store/dataset/writer.ts";
import { fixture, scratch } from "./scratch.js";

export const SAMPLE = ["ors901", "ors901A", "ors902", "ano901"].map((name) => fixture(`ors/${name}.html`));

/** Writes Oregon pages as a dataset, and returns its folder. */
export async function datasetOf(pages = SAMPLE, out = scratch()) {
  const writer = await DatasetWriter.open(out, "ors", null);
  const range = { name: "Invented", chapter_range: ["901", "905"] };
  writer.outline = {
    volumes: [{ number: "30", ...range }],
    titles: [{ number: "90", ...range, volume_number: "30", chapter_count: 3 }],
  };
  for (const page of pages) writer.put(toCandidate(parseInFull(page, {})), false);
  writer.finish();
  writer.release();
  return join(out, "ors");
}
