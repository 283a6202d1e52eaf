import { existsSync } from "node:fs";
import { join } from "node:path";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { resolveSource } from "../../gather/crawl/source.js";
import { isAddress } from "../../gather/discover/dataset-name.js";
import { isScraperFile } from "../../gather/scraper-file.js";
import { checkedName } from "../../gather/teach/course.js";
import { UsageError } from "../../model/errors.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { LEARNED_CONFIG_FILE } from "../../store/dataset/layout.js";
import { readConfig } from "../config.js";

export interface PinFlags {
  scraper: string;
  fixtures: string;
  name?: string;
}

/** The source as `crawl` would take it, so that what is checked is what will crawl. */
export async function pinnedSource(
  flags: PinFlags,
): Promise<{ scraper: Scraper; recipeFile: string | undefined }> {
  const { scraper: source, fixtures, name } = flags;
  if (fixtures === "") throw new UsageError("--fixtures needs a folder");
  const { out } = mergeSettings(readConfig(undefined).settings, {});
  const { scraper } = await resolveSource(source, { out, name: checkedName(name) });
  const isFile = !isAddress(source) && isScraperFile(source);
  const file = isFile ? source : join(out, isAddress(source) ? scraper.name : source, LEARNED_CONFIG_FILE);
  return { scraper, recipeFile: /\.json$/i.test(file) && existsSync(file) ? file : undefined };
}
