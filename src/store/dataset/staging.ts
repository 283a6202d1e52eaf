import { existsSync, linkSync, mkdirSync, realpathSync, rmSync, statSync, utimesSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import * as z from "zod";
import { listIfPresent, readIfPresent, readJsonIfSound } from "../disk/read.js";
import { renamePatiently, sha256, toJson, writeAtomically, writeError } from "../disk/write.js";
import { INDEX_FILE, isDatasetFile, stateFolder } from "./layout.js";

/** Each file that changes, with its new hash or `null` if it goes. */
export type Changes = Map<string, string | null>;

const journalSchema = z.array(
  z.tuple([
    z.string().refine(isDatasetFile),
    z
      .string()
      .regex(/^[0-9a-f]{64}$/)
      .nullable(),
  ]),
);
/** Long enough for any reader that opened the dataset before the change. */
const KEEP_REPLACED_MS = 60 * 60 * 1000;

/**
 * Changes a dataset all at once. New files wait outside it under their hashes; one atomic write of the
 * journal makes them count; then they are moved in. Readers look here for what is not, or no longer, in place.
 */
export class Staging {
  readonly #directory: string;
  readonly #files: string;
  readonly #journal: string;

  constructor(directory: string) {
    const given = resolve(directory);
    const stateOf = (path: string): string => join(stateFolder(dirname(path)), basename(path));
    const state =
      existsSync(stateOf(given)) || !existsSync(given) ? stateOf(given) : stateOf(realpathSync(given));
    this.#directory = directory;
    this.#files = join(state, "files");
    this.#journal = join(state, "journal.json");
  }

  /** The change that counts but may not be in place yet. */
  pending(): Changes | undefined {
    const journal = existsSync(this.#journal) ? readJsonIfSound(this.#journal, journalSchema) : undefined;
    return journal && new Map(journal);
  }

  read(hash: string): Buffer | undefined {
    const bytes = readIfPresent(join(this.#files, hash));
    return bytes && sha256(bytes) === hash ? bytes : undefined;
  }

  add(
    bytes: Uint8Array | string,
    { flush = true, hash = sha256(bytes) }: { flush?: boolean; hash?: string } = {},
  ): string {
    writeAtomically(join(this.#files, hash), bytes, { flush });
    return hash;
  }

  commit(changes: Changes): void {
    if (changes.size > 0) {
      writeAtomically(this.#journal, toJson([...changes]));
      this.#moveIn(changes);
    }
    for (const name of listIfPresent(this.#files)) {
      const path = join(this.#files, name);
      if (Date.now() - statSync(path).mtimeMs > KEEP_REPLACED_MS) rmSync(path, { force: true });
    }
  }

  /** Finishes the change of a run that was killed. It returns `false` if that can no longer be done. */
  recover(): boolean {
    const changes = this.pending();
    const isWhole = [...(changes?.values() ?? [])].every((hash) => hash === null || this.read(hash));
    if (changes && isWhole) this.#moveIn(changes);
    else rmSync(this.#journal, { force: true });
    return isWhole;
  }

  #moveIn(changes: Changes): void {
    const ordered = [...changes].sort(([a], [b]) => Number(a === INDEX_FILE) - Number(b === INDEX_FILE));
    for (const [file, hash] of ordered) {
      const path = join(this.#directory, file);
      try {
        this.#keepReplaced(path, hash);
        if (hash === null) rmSync(path, { force: true, maxRetries: 5 });
        else this.#place(hash, path);
      } catch (cause) {
        throw writeError(path, cause);
      }
    }
    rmSync(this.#journal, { force: true });
    for (const hash of changes.values()) if (hash) rmSync(join(this.#files, hash), { force: true });
  }

  #keepReplaced(path: string, next: string | null): void {
    const old = readIfPresent(path);
    const hash = old && sha256(old);
    if (!old || !hash || hash === next) return;
    const kept = join(this.#files, hash);
    if (!existsSync(kept) && !tryLink(path, kept)) this.add(old, { flush: false });
    utimesSync(kept, new Date(), new Date());
  }

  /** A link takes no room on a full disk. Some file systems have none, and a dataset may be a mount of its own. */
  #place(hash: string, path: string): void {
    const [staged, link] = [join(this.#files, hash), join(this.#files, "moving")];
    mkdirSync(dirname(path), { recursive: true });
    rmSync(link, { force: true });
    if (statSync(staged).dev === statSync(dirname(path)).dev && tryLink(staged, link)) {
      try {
        renamePatiently(link, path);
        rmSync(link, { force: true });
        return;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
      }
    }
    writeAtomically(path, this.read(hash) as Buffer);
  }
}

function tryLink(from: string, to: string): boolean {
  try {
    mkdirSync(dirname(to), { recursive: true });
    linkSync(from, to);
    return true;
  } catch {
    return false;
  }
}
