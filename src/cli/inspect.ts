import { listInputs, nameOf, readInput } from "../batch/inputs.js";
import { sheetsBeside } from "../batch/style-sheets.js";
import { writeAtomically } from "../disk/write.js";
import { PageError, UsageError } from "../errors.js";
import { loadScraper } from "../registry/load.js";
import { inspect, inspectionLines } from "../report/inspection.js";
import { inspectionPage } from "../report/inspection-page.js";
import { printLines } from "./terminal.js";

export async function run(
  [file = ""]: string[],
  flags: { scraper?: string; html?: string },
): Promise<number> {
  const scraper = flags.scraper === undefined ? undefined : await loadScraper(flags.scraper);
  const [input] = await listInputs([file]);
  if (input?.path !== file) throw new UsageError(`${file} is a folder; inspect takes one page`);
  try {
    const inspection = inspect(readInput(input), scraper, sheetsBeside(input));
    if (flags.html) writeAtomically(flags.html, inspectionPage(inspection, nameOf(input)));
    await printLines(flags.html ? [`Wrote ${flags.html}`] : inspectionLines(inspection));
    if (inspection.fault) throw new PageError("unusable", inspection.fault);
    return 0;
  } catch (cause) {
    throw cause instanceof PageError
      ? new PageError(cause.code, `${nameOf(input)}: ${cause.message}`, { cause })
      : cause;
  }
}
