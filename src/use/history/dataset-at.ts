import { join } from "node:path";
import type * as z from "zod";
import { annotationsSchema } from "../../model/annotations.js";
import { chapterSchema } from "../../model/chapter.js";
import { indexSchema, redirectsSchema } from "../../model/dataset-index.js";
import { CatchlineError } from "../../model/errors.js";
import { fileOf, INDEX_FILE, REDIRECTS_FILE } from "../../store/dataset/layout.js";
import { type Dataset, decodeFile } from "../../store/dataset/read.js";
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
  const bytesOf = (file: string, ahead: readonly string[] = []): Buffer => {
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
  const decode = <T>(file: string, schema: z.ZodType<T>, bytes = bytesOf(file)): T =>
    decodeFile(bytes, `${join(directory, file)} at ${moment.commit.slice(0, 7)}`, schema);
  const index = decode(INDEX_FILE, indexSchema);
  const files = index.chapters.map(({ number }) => fileOf("chapter", number));
  const places = new Map(index.chapters.map(({ number }, i) => [number, i]));
  let last = -2;
  // A reader that goes through the chapters in order would otherwise start git once for each.
  const chapterBytes = (i: number): Buffer => {
    const ahead = i === last + 1 ? files.slice(i + 1, i + READ_AHEAD) : [];
    last = i;
    return bytesOf(files[i] as string, ahead);
  };
  const chapterAt = (i: number) => decode(files[i] as string, chapterSchema, chapterBytes(i));
  return {
    directory,
    index,
    chapter(number) {
      const i = places.get(String(number));
      return i === undefined ? undefined : chapterAt(i);
    },
    *chapters() {
      for (const i of files.keys()) yield chapterAt(i);
    },
    annotations(number) {
      const entry = index.annotations.find((each) => each.number === String(number));
      return entry && decode(fileOf("annotations", entry.number), annotationsSchema);
    },
    mentions(number, strings) {
      const i = places.get(number);
      return i !== undefined && strings.some((each) => chapterBytes(i).includes(each));
    },
    redirects: () => decode(REDIRECTS_FILE, redirectsSchema).redirects,
  };
}
