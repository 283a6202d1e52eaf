import { join } from "node:path";
import { UsageError } from "../../model/errors.js";
import { type Dataset, readDataset } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";

import { escapeControls } from "../controls.js";

type LineFormat = "jsonl" | "csv" | "chunks";

export interface ExportOptions {
  format: LineFormat | "markdown" | "sqlite" | "parquet" | "akn" | "html";
  /** A folder for markdown, akn and html; otherwise a file. */
  out: string;
  /** jsonl, csv, parquet: includes the sections that are not current. */
  all?: boolean | undefined;
  /** csv: writes numbers so that a spreadsheet keeps them as text. */
  textNumbers?: boolean | undefined;
  /** chunks: the most characters in one. */
  size?: number | undefined;
  /** html: where the site will be published, for its sitemap. */
  siteUrl?: string | undefined;
}

/** @internal */
export function isLineFormat(format: string): format is LineFormat {
  return /^(?:jsonl|csv|chunks)$/.test(format);
}

/** Writes a dataset in another format. Each format's code is loaded only when it is asked for. */
export async function exportDataset(source: Dataset | string, options: ExportOptions): Promise<void> {
  const dataset = typeof source === "string" ? readDataset(source) : source;
  const { format, out, all = false } = options;
  const writeEach = (files: Iterable<{ name: string; content: string }>): void => {
    for (const { name, content } of files) writeAtomically(join(out, name), content);
  };
  if (isLineFormat(format)) return writeAtomically(out, await exportLines(dataset, { ...options, format }));
  if (format === "markdown") return writeEach((await import("./markdown/index.js")).markdownFiles(dataset));
  if (format === "akn") return writeEach((await import("./akn/index.js")).aknFiles(dataset));
  if (format === "sqlite") return (await import("./sqlite/index.js")).exportSqlite(dataset, out);
  if (format === "parquet") return (await import("./parquet.js")).exportParquet(dataset, out, { all });
  if (format !== "html") throw new UsageError(`there is no format "${format}"`);
  const [{ exportSite }, { recentChanges }] = await Promise.all([
    import("../site/write.js"),
    import("../history/index.js"),
  ]);
  await exportSite(dataset, out, {
    changes: await recentChanges(dataset.directory),
    siteUrl: options.siteUrl,
  });
}

/** @internal */
export async function exportLines(
  dataset: Dataset,
  { format, all = false, textNumbers = false, size }: Omit<ExportOptions, "out"> & { format: LineFormat },
): Promise<Generator<string>> {
  if (format === "csv") return (await import("./csv.js")).csvLines(dataset, { all, textNumbers });
  if (format === "jsonl") return (await import("./jsonl.js")).jsonLines(dataset, all);
  const { chunksOf } = await import("./chunks/index.js");
  return (function* () {
    for (const chunk of chunksOf(dataset, { size })) yield `${escapeControls(JSON.stringify(chunk))}\n`;
  })();
}
