import { join } from "node:path";
import type { CustomRecord } from "pagefind";
import { CatchlineError } from "../../model/errors.js";
import { readableLines } from "../../read/page/readable.js";
import type { Dataset } from "../../store/dataset/read.js";
import { toJson, writeAtomically } from "../../store/disk/write.js";
import { sectionHref } from "./links.js";

/** In characters. Pagefind needs well over 1 GB for a whole code, so the browser merges several indexes. */
const PART_SIZE = 5_000_000;

/** One record a section, so that sections are ranked and a result leads to its anchor. */
function* searchRecords(dataset: Dataset): Iterable<CustomRecord> {
  for (const { number, sections } of dataset.chapters()) {
    for (const { id, name, status, text } of sections) {
      const href = sectionHref(number ?? "", id);
      const title = [id, name, status !== "current" && `(${status})`].filter(Boolean).join(" ");
      const content = `${title}. ${readableLines(text).join(" ")}`;
      yield { url: href, content, language: "en", meta: { title, href } };
    }
  }
}

/** The first part is in the folder itself, and `parts.json` names the others. */
export async function writeSearchIndex(
  dataset: Dataset,
  folder: string,
  partSize = PART_SIZE,
): Promise<void> {
  const others: string[] = [];
  let records: CustomRecord[] = [];
  let size = 0;
  for (const record of searchRecords(dataset)) {
    if (size >= partSize) {
      await writePart(records, join(folder, others.at(-1) ?? ""));
      others.push(`part-${others.length + 2}`);
      [records, size] = [[], 0];
    }
    records.push(record);
    size += record.content.length;
  }
  await writePart(records, join(folder, others.at(-1) ?? ""));
  writeAtomically(join(folder, "parts.json"), toJson(others));
}

function check({ errors: [error] }: { errors: string[] }): void {
  if (error) throw new CatchlineError("search-index", `the site's search index failed: ${error}`);
}

async function writePart(records: readonly CustomRecord[], outputPath: string): Promise<void> {
  const pagefind = await import("pagefind");
  try {
    const created = await pagefind.createIndex();
    check(created);
    const { index } = created;
    if (!index) return;
    for (let at = 0; at < records.length; at += 100)
      (await Promise.all(records.slice(at, at + 100).map((each) => index.addCustomRecord(each)))).forEach(
        check,
      );
    check(await index.writeFiles({ outputPath }));
  } finally {
    // Only the end of its process gives the memory back.
    await pagefind.close();
  }
}
