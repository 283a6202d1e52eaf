import { listInputs, nameOf, readInput } from "../../gather/batch/inputs.js";
import { sheetsBeside } from "../../gather/batch/style-sheets.js";
import type { FetchOptions } from "../../gather/crawl/connection.js";
import { loadScraper } from "../../gather/load-scraper.js";
import { atPage } from "../../gather/page-faults.js";
import { PageError, UsageError } from "../../model/errors.js";
import type { Logger } from "../../model/log.js";
import { readPage } from "../../read/page/page.js";
import { writeAtomically } from "../../store/disk/write.js";
import { inspectionPage } from "../inspect/html-report.js";
import { inspect } from "../inspect/inspection.js";
import { inspectionLines } from "../inspect/text-report.js";
import { pageFetcher } from "./page-fetcher.js";
import { printLines } from "./terminal.js";

export async function run(
  [file = ""]: string[],
  flags: FetchOptions & { scraper?: string; html?: string },
  logger: Logger,
): Promise<number> {
  const scraper = flags.scraper === undefined ? undefined : await loadScraper(flags.scraper);
  const [input] = await listInputs([file], pageFetcher(flags, logger));
  if (input?.path !== file) throw new UsageError(`${file} is a folder; inspect takes one page`);
  try {
    const inspection = inspect(
      readPage(readInput(input), { styleSheet: sheetsBeside(input), contentType: input.contentType }),
      scraper,
    );
    if (flags.html) writeAtomically(flags.html, inspectionPage(inspection, nameOf(input)));
    await printLines(flags.html ? [`Wrote ${flags.html}`] : inspectionLines(inspection));
    if (inspection.fault) throw new PageError("unusable", inspection.fault.message);
    return 0;
  } catch (cause) {
    throw atPage(nameOf(input), cause);
  }
}
