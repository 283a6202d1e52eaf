/** What `review` was given: an address, the name of a dataset, or saved pages. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Input, listInputs } from "../../gather/batch/inputs.js";
import type { FetchOptions } from "../../gather/crawl/connection.js";
import type { LivePage } from "../../gather/crawl/live-page.js";
import { checkedAddress } from "../../gather/crawl/source.js";
import { isAddress, nameFor } from "../../gather/discover/dataset-name.js";
import { type Course, courseOfPages, nameAfter } from "../../gather/teach/course.js";
import { courseOfSite, walkedBy } from "../../gather/teach/learn.js";
import { pathOfPage, readRecipe } from "../../gather/teach/recipe-file.js";
import { UsageError } from "../../model/errors.js";
import type { ScraperConfig } from "../../read/config/scraper.js";
import { LEARNED_CONFIG_FILE } from "../../store/dataset/layout.js";

export interface Subject extends Course {
  /** Where the recipe is saved. */
  file: string;
  /** The command that uses the saved recipe. */
  next: string;
  /** The pages of these names as they can be pinned. */
  inputs(names: readonly string[]): Promise<Input[]>;
  /** A site's config with the levels that its rules lead to. */
  completed(config: ScraperConfig): Promise<ScraperConfig>;
}

interface SubjectOptions {
  scraper?: string | undefined;
  /** The folder of datasets. */
  out: string;
  fetching: FetchOptions;
  fetchPage: (url: string) => Promise<LivePage>;
}

const quoted = (word: string): string =>
  /^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export async function subjectOf(sources: readonly string[], options: SubjectOptions): Promise<Subject> {
  const { scraper, out, fetching, fetchPage } = options;
  const [first = "", second] = sources;
  if (scraper !== undefined && !scraper.endsWith(".json"))
    throw new UsageError(`--scraper ${scraper}: review writes a recipe, so give a .json file`);
  const isAlone = second === undefined;
  const name = isAlone && isAddress(first) ? nameFor(checkedAddress(first)) : first;
  const saved = join(out, name, LEARNED_CONFIG_FILE);
  const isDataset = isAlone && existsSync(saved);
  const isSite = isDataset || (isAlone && isAddress(first));
  const file = scraper ?? (isDataset ? saved : isSite ? `${name}.json` : "code.json");
  const earlier = readRecipe(file) ?? (isDataset ? readRecipe(saved) : undefined);
  const inputs: Subject["inputs"] = (names) =>
    listInputs(
      names.map((page) => pathOfPage(page, file)),
      fetchPage,
    );
  if (!isSite) {
    if (isAlone && !existsSync(first))
      throw new UsageError(`${first} is no address, no saved page, and no dataset with a config in ${out}`);
    const course = await courseOfPages(sources, { file, fetchPage });
    const next = `parse ${sources.map(quoted).join(" ")} --scraper ${quoted(file)} --out datasets`;
    return { ...course, file, next, inputs, completed: async (same) => same };
  }
  const [address] = isAddress(first) ? [first] : [earlier?.startUrl ?? []].flat();
  if (!address) throw new UsageError(`${file} has no startUrl; give the address or the saved pages`);
  const course = await courseOfSite(address, {
    ...fetching,
    earlier,
    name: earlier ? undefined : nameAfter(file),
  });
  return {
    file,
    ...course,
    next:
      file === saved
        ? `crawl ${name}${out === "datasets" ? "" : ` --out ${quoted(out)}`}`
        : `crawl ${quoted(file)}`,
    inputs,
    completed: (config) => walkedBy(address, config, fetching),
  };
}
