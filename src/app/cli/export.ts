import { join } from "node:path";
import { UsageError } from "../../model/errors.js";
import { plural } from "../../model/log.js";
import { readDataset } from "../../store/dataset/read.js";
import { type ExportOptions, exportDataset, exportLines, isLineFormat } from "../../use/export/export.js";
import { printLines, write } from "./terminal.js";

type Flags = Omit<ExportOptions, "out"> & { out?: string };

export async function run([directory = ""]: string[], flags: Flags): Promise<number> {
  const { format } = flags;
  if (flags.size !== undefined && format !== "chunks") throw new UsageError("--size is for --format chunks");
  const dataset = readDataset(directory);
  if (!flags.out && isLineFormat(format)) {
    for (const line of await exportLines(dataset, { ...flags, format })) await write(line);
    return 0;
  }
  const { source, chapters } = dataset.index;
  const isFile = isLineFormat(format) || format === "sqlite" || format === "parquet";
  const out = flags.out || (isFile ? `${source}.${format}` : join(format, source));
  await exportDataset(dataset, { ...flags, out });
  if (format === "html") await printLines([`Wrote the site to ${out}; open ${join(out, "index.html")}`]);
  else await printLines([isFile ? `Wrote ${out}` : `Wrote ${plural(chapters.length, "file")} to ${out}`]);
  return 0;
}
