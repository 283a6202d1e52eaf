import { readdirSync, realpathSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import * as z from "zod";
import { listIfPresent, readIfPresent, readJsonIfSound } from "../../store/disk/read.js";
import { toJson, writeAtomically, writeError } from "../../store/disk/write.js";
import { MAKER } from "./layout.js";

const LIST = ".catchline-site.json";
const OLD_INDEX =
  /^pagefind\/(?:part-\d+\/)?(?:.*\.pf_\w+|pagefind(?:-[a-z-]+)?\.(?:js|css|json)|wasm\.\w+\.pagefind|parts\.json)$/;

/** The files in a folder and below, by their paths from it. */
export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((each) => each.isFile())
    .map((each) => relative(folder, join(each.parentPath, each.name)).replaceAll(sep, "/"));

/** Which files in a site's folder are the export's. Any other is the user's, and stays. */
export class WrittenFiles {
  readonly #folder: string;
  readonly #before: string[];
  readonly #now = new Set<string>();

  constructor(folder: string) {
    this.#folder = folder;
    this.#before = readJsonIfSound(join(folder, LIST), z.array(z.string())) ?? this.#unlisted();
  }

  /** Called before the files are written, so that an export that is stopped leaves none unlisted. */
  claim(paths: Iterable<string>): void {
    for (const path of paths) this.#now.add(path);
    this.#save(new Set([...this.#before, ...this.#now]));
  }

  removeStale(): void {
    const root = realpathSync(this.#folder);
    // Where the file system ignores case, an old name may be a new file's.
    const folded = new Map([...this.#now].map((path) => [path.toLowerCase(), path]));
    const identity = (path: string) =>
      statSync(join(root, path), { bigint: true, throwIfNoEntry: false })?.ino;
    for (const path of this.#before) {
      if (this.#now.has(path)) continue;
      const file = join(root, path);
      try {
        if (!statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
        const twin = folded.get(path.toLowerCase());
        if (twin && identity(twin) === identity(path)) continue;
        if (!realpathSync(file).startsWith(root + sep)) continue;
        if (path.endsWith(".html") && !this.#read(path).includes(MAKER)) continue;
        rmSync(file);
        for (let at = dirname(file); at !== root && listIfPresent(at).length === 0; at = dirname(at))
          rmdirSync(at);
      } catch (cause) {
        throw writeError(file, cause);
      }
    }
    this.#save(this.#now);
  }

  #save(paths: Set<string>): void {
    writeAtomically(join(this.#folder, LIST), toJson([...paths].sort()));
  }

  #read(path: string): string {
    const file = join(this.#folder, path);
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? String(readIfPresent(file)) : "";
  }

  /** Earlier releases kept no list. Their pages are known by their words, and their index by its names. */
  #unlisted(): string[] {
    if (!listIfPresent(this.#folder).includes("index.html") || !this.#read("index.html").includes(MAKER))
      return [];
    return filesIn(this.#folder).filter((path) => {
      const number = /^chapters\/([^/]+)\.html$/.exec(path)?.[1];
      if (number) return this.#read(path).includes(`<title>Chapter ${number} `);
      return OLD_INDEX.test(path);
    });
  }
}
