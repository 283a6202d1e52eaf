import { join } from "node:path";
import { plural } from "../../model/log.js";
import { readDataset } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { csvLines } from "../../use/export/csv.js";
import { jsonLines } from "../../use/export/jsonl.js";
import { markdownFiles } from "../../use/export/markdown.js";
import { printLines, write } from "./terminal.js";

interface Flags {
  format: "jsonl" | "csv" | "markdown";
  out?: string;
  all?: boolean;
  textNumbers?: boolean;
}

export async function run([directory = ""]: string[], flags: Flags): Promise<number> {
  const { format, out, all = false, textNumbers = false } = flags;
  const dataset = readDataset(directory);
  if (format === "markdown") {
    const folder = out ?? join("markdown", dataset.index.source);
    for (const { name, content } of markdownFiles(dataset)) writeAtomically(join(folder, name), content);
    await printLines([`Wrote ${plural(dataset.index.chapters.length, "file")} to ${folder}`]);
    return 0;
  }
  const lines = format === "csv" ? csvLines(dataset, { all, textNumbers }) : jsonLines(dataset, all);
  if (out) {
    writeAtomically(out, lines);
    await printLines([`Wrote ${out}`]);
  } else {
    for (const line of lines) await write(line);
  }
  return 0;
}
