import { existsSync } from "node:fs";
import { chapterSchema } from "../../model/chapter.js";
import { UsageError } from "../../model/errors.js";
import { type Diff, diff } from "../../store/dataset/compare.js";
import { type Dataset, isDataset, readDataset, readDatasetFile } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { redlinePage, type Side } from "../../use/changes/redline-page.js";
import { diffHeadline, diffLines } from "../../use/changes/text.js";
import { printJson, printLines } from "./terminal.js";

type Compared = { changes: Diff; sides: () => [Side, Side] };

export async function run(
  [before = "", after = ""]: string[],
  flags: { dataset?: string; json?: boolean; html?: string },
): Promise<number> {
  const { changes, sides } =
    flags.dataset === undefined ? ofPaths(before, after) : await ofCommits(flags.dataset, before, after);
  if (flags.html) writeAtomically(flags.html, redlinePage(changes, ...sides()));
  if (flags.json) await printJson(changes);
  else await printLines(flags.html ? [diffHeadline(changes), `Wrote ${flags.html}`] : diffLines(changes));
  return 0;
}

const sideOf = (label: string, dataset: Dataset): Side => ({
  label,
  edition: dataset.index.edition,
});

function ofPaths(before: string, after: string): Compared {
  if (/^(?:\d{4}-\d\d-\d\d|HEAD\b.*|[0-9a-f]{7,})$/.test(before) && !existsSync(before)) {
    throw new UsageError(`${before}: no such file or folder; to compare commits or dates, give --dataset`);
  }
  const side = (path: string): Side => {
    if (isDataset(path)) return sideOf(path, readDataset(path));
    return { label: path, edition: readDatasetFile(path, chapterSchema).edition };
  };
  return { changes: diff(before, after), sides: () => [side(before), side(after)] };
}

async function ofCommits(directory: string, oldName: string, newName: string): Promise<Compared> {
  const { diffBetween } = await import("../../use/history/changes.js");
  const { describeMoment } = await import("../../use/history/moment.js");
  const { diff: changes, before, after } = await diffBetween(directory, oldName, newName);
  const side = ({ moment, dataset }: typeof before): Side =>
    sideOf(`the text seen on ${describeMoment(moment)}`, dataset);
  return { changes, sides: () => [side(before), side(after)] };
}
