import { constants, cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Scraper } from "../../read/scraper/scraper.js";
import { prepareFolders } from "../../store/dataset/folders.js";
import { stateFolder } from "../../store/dataset/layout.js";
import { acquireLock } from "../../store/disk/lock.js";
import { WAIT_NOTE } from "../fetch/asked-wait.js";
import { planCrawl } from "./plan.js";
import type { Settings, SettingsInput } from "./settings.js";
import { resolveSource } from "./source.js";
import { type CrawlSummary, lastSummary } from "./summary.js";

const UNPUBLISHED = { commit: false, push: false };

/** Crawls a copy of the dataset and of its cache, so that the run is the real one in all but its effects. */
export async function dryRun(
  source: string | Scraper,
  settings: Settings,
  crawl: (source: string | Scraper, settings: SettingsInput) => Promise<CrawlSummary>,
): Promise<CrawlSummary> {
  const { scraper, unlearned } = await resolveSource(source, settings);
  const { cacheFolder } = await planCrawl(scraper, { ...settings, ...UNPUBLISHED });
  const [{ name }, { out }] = [scraper, settings];
  const scratch = mkdtempSync(join(tmpdir(), "catchline-dry-run-"));
  const places = { out: join(scratch, "out"), cache: join(scratch, "cache") };
  const cacheCopy = join(places.cache, name);
  try {
    const directory = join(out, name);
    const lock = existsSync(directory) ? await acquireLock(prepareFolders(out, name), directory) : undefined;
    try {
      copy(directory, join(places.out, name));
      copy(join(stateFolder(out), name), join(stateFolder(places.out), name));
      copy(cacheFolder, cacheCopy);
    } finally {
      lock?.release();
    }
    const summary = await crawl(unlearned ?? scraper, { ...settings, ...places, ...UNPUBLISHED, name });
    for (const held of summary.held) {
      if (!held.saved) continue;
      const saved = held.saved.replace(cacheCopy, () => cacheFolder);
      for (const ending of ["html", "json"])
        copy(held.saved.replace(/html$/, ending), saved.replace(/html$/, ending));
      held.saved = saved;
    }
    return {
      ...summary,
      directory,
      error:
        summary.error?.replaceAll(cacheCopy, () => cacheFolder).replaceAll(places.out, () => out) ?? null,
      last_success_at: lastSummary(out, name)?.last_success_at ?? null,
    };
  } finally {
    // The site's wish to be left alone holds for the real run too.
    copy(join(cacheCopy, WAIT_NOTE), join(cacheFolder, WAIT_NOTE));
    rmSync(scratch, { recursive: true, force: true });
  }
}

function copy(from: string, to: string): void {
  if (!existsSync(from)) return;
  const filter = (path: string): boolean => !/^\.git$|\.lock$/.test(basename(path));
  cpSync(from, to, { recursive: true, dereference: true, mode: constants.COPYFILE_FICLONE, filter });
}
