import { join } from "node:path";
import type { Dataset } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { type SiteOptions, SitePages } from "./pages.js";
import { searchIndexFiles } from "./search-index/files.js";
import { WrittenFiles } from "./written.js";

export async function exportSite(dataset: Dataset, folder: string, options: SiteOptions = {}): Promise<void> {
  const written = new WrittenFiles(folder);
  writePages(new SitePages(dataset, options), folder, written);
  if (options.search !== "server") {
    const files = [...searchIndexFiles(dataset)];
    written.claim(files.map(({ path }) => path));
    for (const { path, body } of files) writeAtomically(join(folder, path), body, { flush: false });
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
