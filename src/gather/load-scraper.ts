import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, UsageError } from "../model/errors.js";
import { BUILT_IN, builtIn } from "../read/built-in.js";
import { scraperConfigSchema, scraperFromConfig } from "../read/config/scraper.js";
import { defineScraper, type Scraper } from "../read/scraper/scraper.js";
import { readBytes, readJson } from "../store/disk/read.js";
import { isScraperFile } from "./scraper-file.js";

/** A built-in scraper by name, or a user's own from a JSON config or a module's default export. */
export async function loadScraper(nameOrFile: string): Promise<Scraper> {
  if (!isScraperFile(nameOrFile)) return builtIn(nameOrFile);
  try {
    if (/\.json$/i.test(nameOrFile)) {
      const config = readJson(nameOrFile, scraperConfigSchema);
      if (BUILT_IN.some(({ name }) => name === config.name)) {
        throw new Error(`the name "${config.name}" is taken`);
      }
      return { ...scraperFromConfig(config), file: resolve(nameOrFile) };
    }
    const module: { default?: Scraper } = await import(pathToFileURL(resolve(nameOrFile)).href);
    if (!module.default) throw new Error("it has no default export");
    const recipe = readBytes(nameOrFile).toString().replaceAll("\r\n", "\n");
    return { ...defineScraper(module.default), recipe, file: resolve(nameOrFile) };
  } catch (cause) {
    const reason = messageOf(cause).replace(`${nameOrFile}: `, "");
    throw new UsageError(`cannot load the scraper ${nameOrFile}: ${reason}`, { cause });
  }
}
