import { mkdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CatchlineError } from "../../model/errors.js";
import { readableLines } from "../../read/page/readable.js";
import type { Dataset } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { anchorOf, chapterPath } from "./catalog.js";
import { type SiteOptions, SitePages } from "./pages.js";

export async function exportSite(dataset: Dataset, folder: string, options: SiteOptions = {}): Promise<void> {
  writePages(new SitePages(dataset, options), folder);
  if (options.search !== "server") await writeIndex(dataset, resolve(folder, "pagefind"));
}

function writePages(pages: SitePages, folder: string): void {
  for (const path of pages.paths()) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, pages.render(path)?.body ?? "", { flush: false });
  }
}

function check({ errors }: { errors: string[] }): void {
  if (errors.length > 0)
    throw new CatchlineError("search-index", `the site's search index failed: ${errors[0]}`);
}

/** One record a section, so that sections are ranked and a result leads to its anchor. */
async function writeIndex(dataset: Dataset, outputPath: string): Promise<void> {
  const pagefind = await import("pagefind");
  try {
    const created = await pagefind.createIndex();
    check(created);
    const { index } = created;
    if (!index) return;
    for (const { number, sections } of dataset.chapters()) {
      const added = sections.map(({ id, name, status, text }) => {
        const href = `${chapterPath(number ?? "")}#${anchorOf(id)}`;
        const title = `${id} ${name ?? ""}${status === "current" ? "" : ` (${status})`}`.trim();
        const content = `${title}. ${readableLines(text).join(" ")}`;
        return index.addCustomRecord({ url: href, content, language: "en", meta: { title, href } });
      });
      (await Promise.all(added)).forEach(check);
    }
    check(await index.writeFiles({ outputPath }));
  } finally {
    await pagefind.close();
  }
}
