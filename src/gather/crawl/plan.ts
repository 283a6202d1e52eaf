import { join, relative, resolve } from "node:path";
import { UsageError } from "../../model/errors.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { stateFolder } from "../../store/dataset/layout.js";
import { checkRepository } from "../../store/git/publish.js";
import type { CrawlRun } from "./run.js";
import { readSelection } from "./selection.js";
import type { Settings } from "./settings.js";

type Plan = Pick<CrawlRun, "selection" | "accepted"> & { cacheFolder: string };

/** Finds what is wrong with the call before any page is fetched. */
export async function planCrawl(scraper: Scraper, settings: Settings): Promise<Plan> {
  const { out, chapters, accept, cache = join(stateFolder(out), "cache") } = settings;
  if (!scraper.discover) {
    throw new UsageError(
      `"${scraper.name}" only parses saved pages; to crawl, a scraper needs a start URL or discover()`,
    );
  }
  const cacheFolder = join(cache, scraper.name);
  if (!/^(?:\.\.|[A-Za-z]:)/.test(relative(resolve(out, scraper.name), resolve(cacheFolder)))) {
    throw new UsageError(`the cache ${cache} must lie outside the dataset`);
  }
  const numbersOnly = scraper.decimalNumbers ?? false;
  const selection = chapters === undefined ? null : readSelection(chapters, numbersOnly);
  const accepted = accept ? readSelection(accept, numbersOnly) : [];
  if (settings.commit || settings.push)
    await checkRepository(join(out, scraper.name), { push: settings.push ?? false });
  return { cacheFolder, selection, accepted };
}
