import { existsSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { UsageError } from "../../model/errors.js";
import { stateFolder } from "../../store/dataset/layout.js";
import { type Config, readConfig, SETTINGS_FILE } from "../config.js";

export const NEW_FOLDERS = { out: "datasets", cache: ".cache" };

/** The config file that `init` finds, and that the workflow's crawls will therefore obey. */
export function keptConfig(folder: string): Config | undefined {
  const file = join(folder, SETTINGS_FILE);
  return existsSync(file) ? readConfig(file) : undefined;
}

/** Where a source's crawl writes under a kept config. `own` are its entry's settings. */
export function foldersOf(folder: string, config: Config, own: object = {}): typeof NEW_FOLDERS {
  const { out, cache = join(stateFolder(out), "cache") } = mergeSettings(config.settings, own);
  return { out: fromRoot(folder, out), cache: fromRoot(folder, cache) };
}

export function fromRoot(folder: string, path: string): string {
  const inside = relative(folder, path);
  if (isAbsolute(inside) || inside.split(sep)[0] === "..") {
    throw new UsageError(
      `${join(folder, SETTINGS_FILE)} names ${path}, which a workflow cannot use; name a path inside the repository`,
    );
  }
  return inside.replaceAll(sep, "/") || ".";
}
