import { diff } from "../../store/diff/datasets.js";
import { writeAtomically } from "../../store/disk/write.js";
import { redlinePage } from "../../use/changes/redline.js";
import { diffHeadline, diffLines } from "../../use/changes/text.js";
import { printJson, printLines } from "./terminal.js";

export async function run(
  [before = "", after = ""]: string[],
  flags: { json?: boolean; html?: string },
): Promise<number> {
  const changes = diff(before, after);
  if (flags.html) writeAtomically(flags.html, redlinePage(changes, before, after));
  if (flags.json) await printJson(changes);
  else await printLines(flags.html ? [diffHeadline(changes), `Wrote ${flags.html}`] : diffLines(changes));
  return 0;
}
