import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { loadScraper } from "../../gather/load-scraper.js";
import { isScraperFile } from "../../gather/scraper-file.js";
import { UsageError } from "../../model/errors.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { readBytes } from "../../store/disk/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { Git } from "../../store/git/git.js";
import { type Config, entryFor, SETTINGS_FILE } from "../config.js";
import { repositoryFiles } from "./files.js";
import { foldersOf, fromRoot, keptConfig, NEW_FOLDERS } from "./kept-config.js";
import { packSelf } from "./pack.js";
import { makeRepositoryRoot } from "./repository.js";
import { readAddress } from "./sources.js";
import { runsTarball } from "./upgrade.js";
import { type RepositoryPlan, TARBALL_FILE, WORKFLOW_FILE } from "./workflows/plan.js";
import { githubSchedule, outlivesCache } from "./workflows/schedule.js";

type InitOptions = Omit<RepositoryPlan, "sources"> & { sources: readonly string[] | undefined };

/** Sets up a datasets repository. A file that is already there is kept. */
export async function initRepository(
  folder: string,
  options: InitOptions,
): Promise<{ files: { path: string; kept: boolean }[]; notes: string[] }> {
  mergeSettings({ contact: options.contact });
  const schedule = githubSchedule(options.schedule);
  if (options.packageSpec?.trim() === "") throw new UsageError("--package is empty");
  const scraperFiles: Record<string, Buffer> = {};
  const sources: RepositoryPlan["sources"] = [];
  const config = keptConfig(folder);
  const listed: Config["sources"] =
    options.sources === undefined && config?.sources.length
      ? config.sources
      : [...new Set(options.sources ?? ["ors"])].map((source) => ({ source, schedule, settings: {} }));
  const isListedInConfig = listed === config?.sources;
  for (const { source, settings } of listed) {
    const address = readAddress(source);
    const scraper = address ? { name: address.name, publisher: address.url } : await scheduledScraper(source);
    let argument = address?.url ?? scraper.name;
    if (!address && isScraperFile(source)) {
      argument = isListedInConfig ? fromRoot(folder, source) : `scrapers/${basename(source)}`;
      if (!isListedInConfig) scraperFiles[argument] = readBytes(source);
    }
    const asConfigured = !address && isScraperFile(source) ? join(folder, argument) : argument;
    const own = isListedInConfig
      ? settings
      : config && entryFor(config, asConfigured, address?.name)?.settings;
    const name = (address && !isListedInConfig ? undefined : mergeSettings(own ?? {}).name) ?? scraper.name;
    const folders = config ? foldersOf(folder, config, own) : NEW_FOLDERS;
    sources.push({
      name,
      argument,
      publisher: scraper.publisher,
      isRenamed: name !== scraper.name,
      ...folders,
    });
  }
  const twice = sources.find(({ name }, at) => sources.findIndex((each) => each.name === name) < at);
  if (twice) throw new UsageError(`two sources are named "${twice.name}"; name an address as NAME=https://…`);
  const notes = await makeRepositoryRoot(folder);
  const put = (file: string, content: () => Buffer | string) => {
    const path = join(folder, file);
    const kept = existsSync(path);
    if (!kept) writeAtomically(path, content());
    return { path, kept };
  };
  const contents = { ...repositoryFiles({ ...options, schedule, sources }), ...scraperFiles };
  const files = Object.entries(contents).map(([file, content]) => put(file, () => content));
  if (runsTarball(folder)) {
    files.push(put(TARBALL_FILE, packSelf));
    notes.push(
      `The workflow runs the catchline in ${TARBALL_FILE}. To replace it, run a newer one's init with --upgrade.`,
    );
    if (await new Git(folder).ask(["check-ignore", TARBALL_FILE])) {
      notes.push(`Git ignores that file here, so add it with: git add --force ${TARBALL_FILE}`);
    }
  } else {
    notes.push(`The workflow installs what CATCHLINE_PACKAGE names in ${WORKFLOW_FILE}.`);
  }
  if (outlivesCache(schedule)) {
    notes.push(
      `Warning: "${schedule}" leaves a week or more between runs, and GitHub drops a cache after 7 days. Each run then fetches every page again, and a crawl too long for one run never checks its last chapters. Twice a week is safe.`,
    );
  }
  if (options.keepPages && files.some(({ path, kept }) => kept && path === join(folder, WORKFLOW_FILE))) {
    notes.push(`The workflow was kept; for it to keep pages, set "keepPages": true in ${SETTINGS_FILE}.`);
  }
  return { files, notes };
}

async function scheduledScraper(source: string): Promise<Scraper> {
  const scraper = await loadScraper(source);
  if (!scraper.discover)
    throw new UsageError(`"${scraper.name}" only parses saved pages, so it cannot be scheduled`);
  return scraper;
}
