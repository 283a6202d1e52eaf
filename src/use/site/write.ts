import { join, resolve } from "node:path";
import type { Dataset } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { writeSearchIndex } from "./pagefind.js";
import { type SiteOptions, SitePages } from "./pages.js";

export async function exportSite(dataset: Dataset, folder: string, options: SiteOptions = {}): Promise<void> {
  writePages(new SitePages(dataset, options), folder);
  if (options.search !== "server") await writeSearchIndex(dataset, resolve(folder, "pagefind"));
}

function writePages(pages: SitePages, folder: string): void {
  for (const path of pages.paths()) {
    writeAtomically(join(folder, path), pages.render(path)?.body ?? "", { flush: false });
  }
}
