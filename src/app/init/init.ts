import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { loadScraper } from "../../gather/load-scraper.js";
import { isScraperFile } from "../../gather/scraper-file.js";
import { UsageError } from "../../model/errors.js";
import { readBytes } from "../../store/disk/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { Git } from "../../store/git/git.js";
import { repositoryFiles } from "./files.js";
import { packSelf } from "./pack.js";
import { makeRepositoryRoot } from "./repository.js";
import { readAddress } from "./sources.js";
import { runsTarball } from "./upgrade.js";
import { type RepositoryPlan, TARBALL_FILE, WORKFLOW_FILE } from "./workflows/plan.js";
import { githubSchedule } from "./workflows/schedule.js";

type InitOptions = Omit<RepositoryPlan, "sources"> & { sources: readonly string[] };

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
  return { files, notes };
}
