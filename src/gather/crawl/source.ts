import { existsSync } from "node:fs";
import { join } from "node:path";
import { messageOf, UsageError } from "../../model/errors.js";
import { sourceName } from "../../model/primitives.js";
import { BUILT_IN } from "../../read/built-in.js";
import { type ScraperConfig, scraperConfigSchema, scraperFromConfig } from "../../read/config/scraper.js";
import { withoutSession } from "../../read/page/session-ids.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { LEARNED_CONFIG_FILE } from "../../store/dataset/layout.js";
import { isDataset, readIndex } from "../../store/dataset/read.js";
import { readJson } from "../../store/disk/read.js";
import { isAddress, nameFor } from "../discover/dataset-name.js";
import { pageKey } from "../discover/links/addresses.js";
import { loadScraper } from "../load-scraper.js";
import type { Settings } from "./settings.js";

interface ResolvedSource {
  scraper: Scraper;
  /** The address of a site that has no config yet. Until it is learned, the scraper only knows its name and hosts. */
  unlearned?: string;
}

/** What `crawl` was given: an address, a scraper, its name or file, or the name of a dataset that has a config. */
export async function resolveSource(
  source: string | Scraper,
  { out, name }: Pick<Settings, "out" | "name">,
): Promise<ResolvedSource> {
  if (typeof source === "string" && isAddress(source)) return siteAt(source, out, name);
  const isSaved =
    typeof source === "string" &&
    sourceName.safeParse(source).success &&
    existsSync(join(out, source, LEARNED_CONFIG_FILE));
  const scraper =
    typeof source !== "string"
      ? source
      : isSaved
        ? scraperFromConfig(savedConfig(out, source))
        : await loadScraper(source);
  return { scraper: name === undefined ? scraper : { ...scraper, name } };
}

function siteAt(address: string, out: string, given: string | undefined): ResolvedSource {
  const url = checkedAddress(address);
  const name = given ?? nameFor(url);
  const directory = join(out, name);
  const taken = (by: string): UsageError =>
    new UsageError(`${directory} holds ${by}, not ${url}; choose another --name`);
  if (existsSync(join(directory, LEARNED_CONFIG_FILE))) {
    const config = savedConfig(out, name);
    const starts = [config.startUrl ?? []].flat();
    if (!starts.some((start) => pageKey(inLowerPath(start)) === pageKey(inLowerPath(url))))
      throw taken(`the code at ${starts[0]}`);
    return { scraper: scraperFromConfig(config) };
  }
  if (isDataset(directory) && (BUILT_IN.some((each) => each.name === name) || !hasPagesOf(directory, url)))
    throw taken("another source's dataset");
  return { scraper: scraperFromConfig({ name, startUrl: url, mayOmitClosingTag: true }), unlearned: url };
}

/** A dataset whose config was deleted is learned again. */
function hasPagesOf(directory: string, url: string): boolean {
  const { chapters } = readIndex(directory);
  return chapters.every(
    (each) => each.url === null || pageKey(new URL("/", each.url).href) === pageKey(new URL("/", url).href),
  );
}

export function checkedAddress(address: string): string {
  const url = URL.parse(address);
  if (!url || !isAddress(address))
    throw new UsageError(`"${address}" is no address; write one like https://law.example/code/`);
  if (url.username || url.password)
    throw new UsageError("the address must hold no user or password, since it is published");
  url.hash = "";
  return withoutSession(url.href);
}

function savedConfig(out: string, name: string): ScraperConfig {
  try {
    return { ...readJson(join(out, name, LEARNED_CONFIG_FILE), scraperConfigSchema), name };
  } catch (cause) {
    throw new UsageError(messageOf(cause), { cause });
  }
}

/** A person may type a start address in another case than the last time. */
function inLowerPath(url: string): string {
  return url.replace(/^[^?]*/, (path) => path.toLowerCase());
}
