import { UsageError } from "../../model/errors.js";
import { initRepository } from "../init/init.js";
import { splitSources } from "../init/sources.js";
import { upgradeRepository } from "../init/upgrade.js";
import { printLines } from "./terminal.js";

interface Flags {
  source?: string;
  schedule: string;
  contact?: string;
  package?: string;
  upgrade?: boolean;
  keepPages?: boolean;
  site?: boolean;
}

export async function run(
  [folder = ""]: string[],
  { source, schedule, contact, package: packageSpec, upgrade, site, keepPages }: Flags,
): Promise<number> {
  if (upgrade) {
    if (packageSpec !== undefined) throw new UsageError("--upgrade cannot be used with --package");
    await printLines([`Wrote ${upgradeRepository(folder)}`, "", "Commit it and push it to GitHub."]);
    return 0;
  }
  const sources = source === undefined ? undefined : splitSources(source);
  const { files, notes } = await initRepository(folder, {
    sources,
    schedule,
    contact,
    packageSpec,
    site,
    keepPages,
  });
  await printLines([
    ...files.map(({ path, kept }) => (kept ? `Kept ${path}, which was there` : `Wrote ${path}`)),
    "",
    ...notes,
    ...(site ? ['For the site, choose "GitHub Actions" as the source under Settings, Pages.'] : []),
    "Commit these files and push them to GitHub to start the schedule.",
  ]);
  return 0;
}
