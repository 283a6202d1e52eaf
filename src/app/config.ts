import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import * as z from "zod";
import type { FetchOptions } from "../gather/crawl/connection.js";
import { DEFAULTS, mergeSettings, settingsSchema } from "../gather/crawl/settings.js";
import { isAddress, nameFor } from "../gather/discover/dataset-name.js";
import { isScraperFile } from "../gather/scraper-file.js";
import { messageOf, UsageError } from "../model/errors.js";
import { readJson } from "../store/disk/read.js";

export const SETTINGS_FILE = "catchline.config.json";

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

/** An `accept` that stood in a file would switch a guard off for good, and a `dryRun` would stop all publishing. */
const crawlShape = settingsSchema.omit({ accept: true, dryRun: true, name: true }).shape;

export const serviceSchema = z.object({
  timezone: z.string().refine(isTimeZone, 'must be a time zone such as "America/Los_Angeles"').default("UTC"),
  host: z.string().min(1).default("127.0.0.1"),
  port: z.int().min(0).max(65_535).default(8737),
});

const sourceSchema = z.strictObject({
  source: z.string().min(1),
  name: settingsSchema.shape.name,
  schedule: z.string().optional(),
  ...crawlShape,
});
const configSchema = z.strictObject({
  ...crawlShape,
  ...serviceSchema.shape,
  sources: z.array(sourceSchema).default([]),
});

export interface Config {
  /** The file, if one was named. */
  file?: string | undefined;
  service: z.infer<typeof serviceSchema>;
  /** The crawl settings of all sources. */
  settings: object;
  sources: { source: string; schedule: string | undefined; settings: object }[];
}

/** The entry for what `crawl` was given: a source as the file writes it, or its dataset's name. */
export function entryFor(
  { sources }: Config,
  source: string,
  name?: string,
): Config["sources"][number] | undefined {
  const nameOf = (entry: Config["sources"][number]): string | undefined =>
    (entry.settings as { name?: string }).name ??
    (isAddress(entry.source) && URL.canParse(entry.source) ? nameFor(entry.source) : undefined);
  const same = sources.filter((each) => resolve(each.source) === resolve(source));
  return (
    same.find((each) => nameOf(each) === name) ??
    same[0] ??
    sources.find((each) => isAddress(each.source) && nameOf(each) === source)
  );
}

/** How a command other than `crawl` fetches: by its flags, or else the usual config file. */
export function fetchSettings({ baseUrl, contact, delay, timeout, retries }: FetchOptions): FetchOptions {
  const merged = mergeSettings(readConfig(undefined).settings, { baseUrl, contact, delay, timeout, retries });
  return {
    baseUrl: merged.baseUrl,
    contact: merged.contact,
    delay: merged.delay,
    timeout: merged.timeout,
    retries: merged.retries,
  };
}

/** Reads the given file, or the usual one if it is there. Its paths are relative to the file. */
export function readConfig(file: string | undefined): Config {
  const path = file ?? SETTINGS_FILE;
  const beside = (relative: string): string =>
    isAbsolute(relative) ? relative : join(dirname(path), relative);
  const placed = <T extends { out?: string; cache?: string }>(settings: T): T => ({
    ...settings,
    out: settings.out && beside(settings.out),
    cache: settings.cache && beside(settings.cache),
  });
  try {
    const read = file || existsSync(path) ? readJson(path, configSchema) : configSchema.parse({});
    const { timezone, host, port, sources, ...shared } = read;
    return {
      file,
      service: { timezone, host, port },
      settings: placed({ out: DEFAULTS.out, ...shared }),
      sources: sources.map(({ source, schedule, ...own }) => ({
        source: isScraperFile(source) && !isAddress(source) ? beside(source) : source,
        schedule,
        settings: placed(own),
      })),
    };
  } catch (cause) {
    throw new UsageError(messageOf(cause), { cause });
  }
}
