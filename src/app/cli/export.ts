import { join } from "node:path";
import { UsageError } from "../../model/errors.js";
import { type Logger, plural } from "../../model/log.js";
import { readDataset } from "../../store/dataset/read.js";
import { type ExportOptions, exportDataset, exportLines, isLineFormat } from "../../use/export/export.js";
import { printLines, write } from "./terminal.js";

type Flags = Omit<ExportOptions, "out"> & { out?: string };

export async function run([directory = ""]: string[], flags: Flags, logger: Logger): Promise<number> {
  const { format } = flags;
  if (flags.size !== undefined && format !== "chunks") throw new UsageError("--size is for --format chunks");
  if (flags.siteUrl !== undefined && format !== "html")
    throw new UsageError("--site-url is for --format html");
  // Released scripts may pass these with any format, so they are no error.
  if (flags.all && !/^(?:jsonl|csv|parquet)$/.test(format))
    logger.warn({}, `--all does nothing with --format ${format}`);
  if (flags.textNumbers && format !== "csv")
    logger.warn({}, `--text-numbers does nothing with --format ${format}`);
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
