import { CatchlineError, UsageError } from "../../model/errors.js";
import { dateSchema } from "../../model/primitives.js";
import { type Dataset, readDataset as readFiles } from "../../store/dataset/read.js";
import { datasetAt as filesAt } from "../history/index.js";
import { readCitation } from "../lookup/citation.js";
import { isCitedAs, isOtherCode } from "../lookup/codes.js";
import { lookUp, type Passage } from "../lookup/look-up.js";

/** A dataset as the library opens it. */
export interface CitableDataset extends Dataset {
  /** The section or provision that a citation names, as in force `on` a day; `undefined` if there is none. */
  section(citation: string, options?: { on?: string | undefined }): Passage | undefined;
}

export function readDataset(directory: string): CitableDataset {
  return citable(readFiles(directory));
}

/** A dataset as its repository held it at a commit, or at the end of a day. The work tree is not read. */
export async function datasetAt(directory: string, commitOrDate: string): Promise<CitableDataset> {
  return citable(await filesAt(directory, commitOrDate));
}

function citable(dataset: Dataset): CitableDataset {
  return {
    ...dataset,
    section(citation, { on } = {}) {
      if (typeof citation !== "string") throw new UsageError('a citation is a string, such as "901.040"');
      if (on !== undefined && !dateSchema.safeParse(on).success)
        throw new UsageError(`"on" takes a date like 2026-01-31, not "${on}"`);
      const cited = readCitation(citation);
      if (isOtherCode(cited.code, dataset.index.source) && !isCitedAs(cited.code, dataset.index))
        return undefined;
      try {
        return lookUp(dataset, cited, on);
      } catch (error) {
        if (error instanceof CatchlineError && error.code === "not-found") return undefined;
        throw error;
      }
    },
  };
}
