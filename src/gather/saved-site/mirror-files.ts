import { basename, dirname, relative, resolve, sep } from "node:path";
import { compareNumbers } from "../../model/numbers.js";
import { isFolder, looksLikeHtml, readAt } from "./files.js";
import { withStraysEscaped } from "./raw-bytes.js";
import { addressOfName, hostOfFolder } from "./wget-names.js";

export interface MirrorFile {
  /** What to read: the untouched `.orig` copy, where wget kept one. */
  path: string;
  host: string | undefined;
  /** Its path under the host's folder, or under the folder that was given. */
  name: string;
  /** The publisher's address, relative to the same folder. */
  address: string;
  type: "text/html" | "text/css" | "application/octet-stream";
}

const INDEX_PAGE = /(?:^|\/)(?:(?:index|default|toc|contents|home|main)(?:\.\w+)*)?$|toc\.\w+$/i;

/** Likeliest start page first. */
export function describeFiles(given: readonly string[], paths: readonly string[]): MirrorFile[] {
  const root = commonFolder(given);
  const present = new Set(paths);
  const isBackup = (path: string): boolean =>
    path.endsWith(".orig") && ["", ".html"].some((end) => present.has(path.slice(0, -5) + end));
  const files = paths
    .filter((path) => !isBackup(path))
    .map((path) => ({ path, type: typeOf(path), parts: relative(root, path).split(sep) }));
  const above = root.split(sep);
  const hostAt = above.findLastIndex((folder) => hostOfFolder(folder));
  const tops = new Set(files.flatMap(({ type, parts }) => (type === "text/html" ? [parts[0] ?? ""] : [])));
  const isTop = tops.size > 0 && [...tops].every((top) => hostOfFolder(top) && isFolder(resolve(root, top)));
  const hosts = new Map<string, string | undefined>();

  const described = files.map(({ path, type, parts }): MirrorFile => {
    const [top = "", ...rest] = isTop
      ? parts
      : hostAt < 0
        ? ["", ...parts]
        : [...above.slice(hostAt), ...parts];
    if (!hosts.has(top)) hosts.set(top, hostOfFolder(top));
    const host = hosts.get(top);
    const name = (host ? rest : parts).join("/");
    // With -E and -K, "a.html" has the backup "a.orig" if the publisher's address was "a".
    const bare = path.endsWith(".html") && !present.has(path.slice(0, -5)) && `${path.slice(0, -5)}.orig`;
    const backup = [`${path}.orig`, bare].find((each) => each && present.has(each)) || undefined;
    const address = addressOfName(withStraysEscaped(backup === bare ? name.slice(0, -5) : name));
    return { path: backup ?? path, host, name, address, type };
  });
  const ranked = described.map((file) => ({
    file,
    rank:
      file.name.split("/").length * 4 +
      (INDEX_PAGE.test(file.address) ? Number(!file.name.endsWith("index.html")) : 2),
  }));
  return ranked
    .sort((a, b) => a.rank - b.rank || compareNumbers(a.file.address, b.file.address))
    .map(({ file }) => file);
}

function commonFolder(given: readonly string[]): string {
  const folders = given.map((path) => (isFolder(path) ? resolve(path) : dirname(resolve(path))));
  return folders.reduce((common, folder) => {
    let shared = common;
    while (relative(shared, folder).split(sep)[0] === "..") shared = dirname(shared);
    return shared;
  });
}

function typeOf(path: string): MirrorFile["type"] {
  const name = basename(path);
  if (/\.css(?:$|[?@])/i.test(name)) return "text/css";
  const isPage = /\.(?:[sx]?html?(?:\.gz)?|mht|mhtml)$/i.test(name) || looksLikeHtml(readAt(path, 0, 2048));
  return isPage ? "text/html" : "application/octet-stream";
}
