import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { unescape as percentDecoded } from "node:querystring";
import { LIMITS } from "../../model/limits.js";
import type { FindStyleSheet } from "../../read/page/saved/unwrap.js";
import { type Input, STANDARD_INPUT } from "./inputs.js";

/** Finds the sheets that were saved with a page. A page cannot make it read outside the folder that was given. */
export function sheetsBeside({ path, folder, sheets }: Input): FindStyleSheet | undefined {
  if (sheets) return (href) => sheets.get(href);
  if (path === STANDARD_INPUT) return undefined;
  const home = resolve(dirname(path));
  const root = folder === undefined ? home : resolve(folder);
  return (href) => {
    for (const file of placesOf(href, home, root)) {
      const sheet = readWithin(root, file);
      if (sheet) return sheet;
    }
    return undefined;
  };
}

function placesOf(href: string, home: string, root: string): string[] {
  const address = href.trim().replaceAll("\\", "/").split("#", 1)[0] ?? "";
  const [, host, path = "", query = ""] =
    /^(?:(?:https?:)?\/\/([^/?]+))?([^?]*)(?:\?(.*))?$/is.exec(address) ?? [];
  // A mirror keeps each site in a folder named for its host, and any folder above the page may be the site's top.
  const bases = path.startsWith("/") ? foldersUpTo(root, home).map((top) => siteFolder(top, host)) : [home];
  // wget keeps a query in the name: after "@" on Windows, and with ".css" added when it adjusts extensions.
  const queries = query ? [`?${query}`, `?${query}.css`, `@${query}`, `@${query}.css`] : [];
  const names = [...queries, "", ".css"].flatMap((ending) => spellingsOf(path + ending));
  return bases.flatMap((base) => [...new Set(names)].map((name) => join(base, name)));
}

function siteFolder(top: string, host: string | undefined): string {
  return host === undefined || top.endsWith(sep + host) ? top : join(top, host);
}

/** macOS writes accented letters in file names in two parts. */
function spellingsOf(name: string): string[] {
  const decoded = percentDecoded(name);
  return [decoded, decoded.normalize("NFC"), decoded.normalize("NFD"), name];
}

function foldersUpTo(root: string, folder: string): string[] {
  return folder === root || folder === dirname(folder)
    ? [folder]
    : [folder, ...foldersUpTo(root, dirname(folder))];
}

function readWithin(root: string, file: string): Buffer | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > LIMITS.styleSheetBytes) return undefined;
    const real = realpathSync(file);
    const way = relative(realpathSync(root), real);
    return isAbsolute(way) || way.split(sep)[0] === ".." ? undefined : readFileSync(real);
  } catch {
    // Any href can stand in a page, and not all of them are possible file names.
    return undefined;
  }
}
