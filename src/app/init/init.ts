import { existsSync, mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { isScraperFile, loadScraper } from "../../gather/load-scraper.js";
import { UsageError } from "../../model/errors.js";
import { readBytes } from "../../store/disk/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { Git } from "../../store/git/git.js";
import { readSchedule } from "../service/scheduler.js";
import { readAddress } from "./sources.js";
import { type RepositoryPlan, repositoryFiles } from "./templates.js";

export type InitOptions = Omit<RepositoryPlan, "sources"> & { sources: readonly string[] };

/** Sets up a datasets repository. A file that is already there is kept. */
export async function initRepository(
  folder: string,
  options: InitOptions,
): Promise<{ path: string; kept: boolean }[]> {
  mergeSettings({ contact: options.contact });
  readSchedule(options.schedule, "UTC");
  if (options.schedule.trim().split(/\s+/).length !== 5) {
    throw new UsageError(
      `the schedule "${options.schedule}" must have the five fields that GitHub Actions takes`,
    );
  }
  const scraperFiles: Record<string, Buffer> = {};
  const sources: RepositoryPlan["sources"] = [];
  for (const source of new Set(options.sources)) {
    const address = readAddress(source);
    if (address) {
      sources.push({ name: address.name, argument: address.url, publisher: address.url });
      continue;
    }
    const { name, publisher, discover } = await loadScraper(source);
    if (!discover) throw new UsageError(`"${name}" only parses saved pages, so it cannot be scheduled`);
    const argument = isScraperFile(source) ? `scrapers/${basename(source)}` : name;
    if (isScraperFile(source)) scraperFiles[argument] = readBytes(source);
    sources.push({ name, argument, publisher });
  }
  const twice = sources.find(({ name }, at) => sources.findIndex((each) => each.name === name) < at);
  if (twice) throw new UsageError(`two sources are named "${twice.name}"; name an address as NAME=https://…`);
  mkdirSync(folder, { recursive: true });
  const git = new Git(folder);
  if (!(await git.ask(["rev-parse", "--show-toplevel"]))) {
    await git.run(["init", "--quiet", "--initial-branch=main"]);
  }
  return Object.entries({ ...repositoryFiles({ ...options, sources }), ...scraperFiles }).map(
    ([file, content]) => {
      const path = join(folder, file);
      const kept = existsSync(path);
      if (!kept) writeAtomically(path, content);
      return { path, kept };
    },
  );
}
