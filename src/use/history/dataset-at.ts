import { join } from "node:path";
import { CatchlineError } from "../../model/errors.js";
import { fileOf, INDEX_FILE } from "../../store/dataset/layout.js";
import { type Dataset, datasetFrom } from "../../store/dataset/read.js";
import { readObjects } from "../../store/git/objects.js";
import { describeMoment, momentOf } from "./moment.js";
import type { Moment } from "./timeline.js";

const READ_AHEAD = 32;

/** A dataset as its repository held it at a commit, or at the end of a day. The work tree is not read. */
export async function datasetAt(directory: string, commitOrDate: string): Promise<Dataset> {
  return datasetAtMoment(directory, await momentOf(directory, commitOrDate));
}

export function datasetAtMoment(directory: string, moment: Moment): Dataset {
  let held = new Map<string, Buffer | undefined>();
  let chapterFiles: string[] = [];
  let lastChapter = -2;
  const read = (file: string): Buffer => {
    const at = chapterFiles.indexOf(file);
    // A reader that goes through the chapters in order would otherwise start git once for each.
    const ahead = at === lastChapter + 1 ? chapterFiles.slice(at + 1, at + READ_AHEAD) : [];
    if (at >= 0) lastChapter = at;
    if (!held.has(file)) {
      const files = [file, ...ahead];
      const blobs = readObjects(
        directory,
        files.map((each) => `${moment.commit}:./${each}`),
      );
      held = new Map(files.map((each, i) => [each, blobs[i]]));
    }
    const bytes = held.get(file);
    if (bytes) return bytes;
    const what = file === INDEX_FILE ? "held no dataset" : `had no ${file}`;
    throw new CatchlineError("not-found", `${directory} ${what} on ${describeMoment(moment)}`);
  };
  const dataset = datasetFrom(directory, {
    read,
    describe: (file) => `${join(directory, file)} at ${moment.commit.slice(0, 7)}`,
  });
  chapterFiles = dataset.index.chapters.map(({ number }) => fileOf("chapter", number));
  return dataset;
}
