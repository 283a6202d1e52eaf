import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Dataset } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { writeSearchIndex } from "./pagefind.js";
import { type SiteOptions, SitePages } from "./pages.js";
import { filesIn, WrittenFiles } from "./written.js";

export async function exportSite(dataset: Dataset, folder: string, options: SiteOptions = {}): Promise<void> {
  const written = new WrittenFiles(folder);
  writePages(new SitePages(dataset, options), folder, written);
  if (options.search !== "server") {
    // The index names its own files, so it is made apart from the user's.
    const apart = resolve(folder, ".catchline-search");
    rmSync(apart, { recursive: true, force: true });
    await writeSearchIndex(dataset, join(apart, "pagefind"));
    const paths = filesIn(apart);
    written.claim(paths);
    for (const path of paths)
      writeAtomically(join(folder, path), readFileSync(join(apart, path)), { flush: false });
    rmSync(apart, { recursive: true });
  }
  written.removeStale();
}

function writePages(pages: SitePages, folder: string, written: WrittenFiles): void {
  const paths = [...pages.paths()];
  written.claim(paths);
  for (const path of paths) {
    writeAtomically(join(folder, path), pages.render(path)?.body ?? "", { flush: false });
  }
}
