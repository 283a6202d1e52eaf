import { basename } from "node:path";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { UsageError } from "../../model/errors.js";
import { type Dataset, datasetsIn, readIndex } from "../../store/dataset/read.js";
import { isCitedAs, isOtherCode, sourceOf } from "../../use/lookup/codes.js";
import { readConfig } from "../config.js";

/** Two codes can share a number, and the other one's section would be wrong law. */
export function checkCode(code: string, { directory, index }: Dataset): void {
  if (isOtherCode(code, index.source) && !isCitedAs(code, index)) {
    throw new UsageError(`the citation is to ${code}, but ${directory} holds ${index.source}`);
  }
}

export function defaultDataset(code = ""): string {
  const { out } = mergeSettings(readConfig(undefined).settings);
  const all = datasetsIn(out);
  const found =
    all.find((directory) => basename(directory) === code) ??
    all.find((directory) => basename(directory) === sourceOf(code)) ??
    (all.length === 1 ? all[0] : all.find((directory) => isCitedAs(code, readIndex(directory))));
  if (found) return found;
  if (all.length === 0) throw new UsageError(`there is no dataset in ${out}; crawl one, or give --dataset`);
  throw new UsageError(`name the code in the citation, or give --dataset: one of ${all.join(", ")}`);
}
