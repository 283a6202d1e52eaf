import { initRepository } from "../init/init.js";
import { splitSources } from "../init/sources.js";
import { printLines } from "./terminal.js";

interface Flags {
  source: string;
  schedule: string;
  contact?: string;
  package: string;
}

export async function run(
  [folder = ""]: string[],
  { source, schedule, contact, package: packageSpec }: Flags,
): Promise<number> {
  const sources = splitSources(source);
  const files = await initRepository(folder, { sources, schedule, contact, packageSpec });
  await printLines([
    ...files.map(({ path, kept }) => (kept ? `Kept ${path}, which was there` : `Wrote ${path}`)),
    "",
    `The workflow installs ${packageSpec}. If you get catchline elsewhere, change CATCHLINE_PACKAGE in it.`,
    "Commit these files and push them to GitHub to start the schedule.",
  ]);
  return 0;
}
