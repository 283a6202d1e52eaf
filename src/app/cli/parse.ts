import type { Datasets } from "../../gather/batch/datasets.js";
import { isWarc } from "../../gather/batch/file-names.js";
import { listInputs, nameOf } from "../../gather/batch/inputs.js";
import { parseAll, threadsFor } from "../../gather/batch/pool.js";
import type { Job, Result } from "../../gather/batch/task.js";
import type { FetchOptions } from "../../gather/crawl/connection.js";
import { PageError, UsageError } from "../../model/errors.js";
import { type Logger, plural } from "../../model/log.js";
import { withRemedy } from "../../model/remedies.js";
import { escapeControls } from "../../use/controls.js";
import { pageFetcher } from "./page-fetcher.js";
import { clearProgress, printLines, showProgress, write } from "./terminal.js";

interface Flags extends FetchOptions {
  name?: string;
  url?: string;
  scraper?: string;
  out?: string;
  accept?: string;
  workers?: number;
}

export async function run(
  paths: string[],
  { scraper, out, accept, workers, name, url, ...fetching }: Flags,
  logger: Logger,
): Promise<number> {
  if (out === "") throw new UsageError("--out needs a folder");
  if (accept && !out) throw new UsageError("--accept needs --out");
  if (url && name === undefined) throw new UsageError("--url needs --name");
  if (name !== undefined) {
    if (!out) throw new UsageError("--name needs --out");
    return (await import("./parse-site.js")).parseSite(paths, { name, out, url, scraper, accept }, logger);
  }
  const archive = paths.find(isWarc);
  if (archive) throw new UsageError(`${archive} holds a whole site, so give --name and --out`);
  const inputs = await listInputs(paths, pageFetcher(fetching, logger));
  const printing = inputs.length === 1 ? "indented" : "line";
  const job: Job = { scraper, output: out ? "dataset" : printing };
  let datasets: Datasets | undefined;
  let [done, failed] = [0, 0];

  const deliver = async ({ printed, candidate, fault }: Result, file: string): Promise<Result["fault"]> => {
    if (printed) await write(escapeControls(new TextDecoder().decode(printed)));
    if (!candidate || !out) return fault;
    datasets ??= new (await import("../../gather/batch/datasets.js")).Datasets(out, accept);
    return datasets.put(candidate, file).then(
      () => undefined,
      (error: unknown) => (error instanceof PageError ? error : Promise.reject(error)),
    );
  };
  try {
    for await (const [input, result] of parseAll(inputs, job, threadsFor(inputs, workers))) {
      const file = nameOf(input);
      const fault = await deliver(result, file);
      if (fault) {
        failed++;
        logger.error({ file, code: fault.code }, `${file}: ${withRemedy(fault.code, fault.message)}`);
      } else if (result.warnings > 0) {
        logger.warn(
          { file },
          `${file}: the audit left ${plural(result.warnings, "warning")} in the document`,
        );
      }
      if (out) showProgress(++done, inputs.length);
    }
  } finally {
    clearProgress();
    for (const problem of datasets?.finish() ?? []) logger.warn({}, problem);
  }
  if (datasets) {
    const where = datasets.directories.join(", ");
    await printLines([
      `${plural(done - failed, "page")} filed in ${where}${failed > 0 ? `; ${failed} held back` : ""}`,
    ]);
  }
  return failed > 0 ? 1 : 0;
}
