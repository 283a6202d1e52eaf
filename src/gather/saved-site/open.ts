import { CatchlineError, UsageError } from "../../model/errors.js";
import { compareNumbers } from "../../model/numbers.js";
import { isWarc } from "../batch/file-names.js";
import { filesUnder } from "./files.js";
import { Mirror } from "./mirror.js";
import { describeFiles } from "./mirror-files.js";
import type { SavedSite } from "./saved-site.js";

/** Opens WARC files, a wget mirror or saved pages as one site. `url` is the address of its start page. */
export async function openSavedSite(paths: readonly string[], url?: string): Promise<SavedSite> {
  const start = url === undefined ? undefined : (URL.parse(url) ?? undefined);
  if (url !== undefined && !/^https?:$/.test(start?.protocol ?? "")) {
    throw new UsageError(`"${url}" is not an http or https address`);
  }
  if (paths.length === 0) throw new UsageError("no saved site was given");
  if (paths.some(isWarc) && !paths.every(isWarc)) {
    throw new UsageError("give either WARC files or saved pages, not both");
  }
  const files = [...new Set(paths.flatMap(filesUnder))];
  const [archives, others] = [files.filter(isWarc), files.filter((file) => !isWarc(file))];
  let site: SavedSite = new Mirror(describeFiles(paths, others), start);
  if (site.pages.length === 0 && archives.length > 0) {
    const { openWarcs } = await import("./warc.js");
    site = await openWarcs(paths.every(isWarc) ? paths : archives.sort(compareNumbers), start);
  }
  if (site.pages.length === 0) throw new CatchlineError("no-pages", `no HTML page is in ${paths.join(", ")}`);
  return site;
}
