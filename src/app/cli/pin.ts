import { listInputs } from "../../gather/batch/inputs.js";
import type { FetchOptions } from "../../gather/crawl/connection.js";
import { pinPages } from "../../gather/teach/pins.js";
import { type Logger, plural } from "../../model/log.js";
import { pageFetcher } from "./page-fetcher.js";
import { type PinFlags, pinnedSource } from "./pinned-source.js";
import { printLines } from "./terminal.js";

export async function run(paths: string[], flags: PinFlags & FetchOptions, logger: Logger): Promise<number> {
  const { scraper } = await pinnedSource(flags);
  const inputs = await listInputs(paths, pageFetcher(flags, logger));
  const files = pinPages(inputs, scraper, flags.fixtures);
  const name = flags.name ? ` --name ${flags.name}` : "";
  const folder = flags.fixtures === "fixtures" ? "" : ` --fixtures ${flags.fixtures}`;
  await printLines([
    ...files.map((file) => `Wrote ${file}`),
    `Pinned ${plural(files.length / 2, "page")}. After an edit or an upgrade, run: catchline check --scraper ${flags.scraper}${name}${folder}`,
  ]);
  return 0;
}
