import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { PageError, UsageError } from "../../model/errors.js";
import { refuseOversized } from "../../model/limits.js";
import { compareNumbers } from "../../model/numbers.js";
import { causeOf } from "../../store/disk/read.js";
import type { LivePage } from "../crawl/live-page.js";
import { isPageFile, isSideFolder, stemOf } from "./file-names.js";

export const STANDARD_INPUT = "-";

export interface Input {
  path: string;
  size: number;
  /** The folder that was given, if the page was found in one. */
  folder?: string;
  /** The content of standard input, or of an address with what came with it. */
  bytes?: Uint8Array;
  url?: string;
  contentType?: string | undefined;
  sheets?: Map<string, string>;
  /** Why it cannot be read. */
  fault?: string;
}

/** The pages that the paths name, in a fixed order. Folders are searched to any depth. */
export async function listInputs(
  paths: readonly string[],
  fetchPage?: (url: string) => Promise<LivePage>,
): Promise<Input[]> {
  const inputs: Input[][] = [];
  for (const path of new Set(paths)) {
    try {
      const live = /^https?:\/\//i.test(path) ? await fetchPage?.(path) : undefined;
      if (live) inputs.push([{ path, size: live.bytes.length, ...live }]);
      else inputs.push(path === STANDARD_INPUT ? [await readStandardInput()] : inputsAt(path));
    } catch (error) {
      if (error instanceof UsageError) throw error;
      inputs.push([{ path, size: 0, fault: causeOf(error) }]);
    }
  }
  return inputs.flat();
}

export function nameOf({ path }: Pick<Input, "path">): string {
  return path === STANDARD_INPUT ? "standard input" : path;
}

export function readInput({ path, size, bytes, fault }: Input): Uint8Array {
  if (fault) throw new PageError("unreadable", fault);
  refuseOversized(size);
  try {
    return bytes ?? readFileSync(path);
  } catch (cause) {
    throw new PageError("unreadable", causeOf(cause), { cause });
  }
}

function inputsAt(path: string): Input[] {
  const stats = statSync(path);
  if (!stats.isDirectory()) return [{ path, size: stats.size }];
  const pages = pagesIn(path);
  if (pages.length === 0) throw new Error("the folder holds no .html, .htm, .mhtml, .mht or .html.gz files");
  return pages.map((page) => ({ ...page, folder: path }));
}

function pagesIn(folder: string): Input[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  const pageStems = new Set(
    entries
      .map(({ name }) => name)
      .filter(isPageFile)
      .map(stemOf),
  );
  return entries
    .sort((a, b) => compareNumbers(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return isSideFolder(entry.name, pageStems) ? [] : pagesIn(path);
      return isPageFile(entry.name)
        ? [{ path, size: statSync(path, { throwIfNoEntry: false })?.size ?? 0 }]
        : [];
    });
}

async function readStandardInput(): Promise<Input> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    refuseOversized(size);
    chunks.push(chunk);
  }
  return { path: STANDARD_INPUT, size, bytes: Buffer.concat(chunks) };
}
