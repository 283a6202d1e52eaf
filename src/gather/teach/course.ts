/** Gathers what a recipe is learned from: pages, examples, and what an earlier recipe keeps. */
import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { CatchlineError, messageOf, UsageError } from "../../model/errors.js";
import { sourceName } from "../../model/primitives.js";
import { BUILT_IN } from "../../read/built-in.js";
import type { ScraperConfig } from "../../read/config/scraper.js";
import { refuseSlowRules } from "../../read/config/slow-rules.js";
import { nameOfExample } from "../../read/learn/learn-recipe.js";
import type { NamedPage } from "../../read/learn/truth.js";
import { readPage } from "../../read/page/page.js";
import type { Example, Rule } from "../../read/recipe/rules.js";
import { type Input, listInputs, nameOf, readInput } from "../batch/inputs.js";
import { sheetsBeside } from "../batch/style-sheets.js";
import type { LivePage } from "../crawl/live-page.js";
import { isAddress } from "../discover/dataset-name.js";
import { earlierRecipe, nameInRecipe, pathOfPage, readExamples, withExamples } from "./recipe-file.js";

export interface Course {
  /** With the examples, and the rules and keys of the earlier recipe. */
  config: ScraperConfig;
  pages: NamedPage[];
}

export interface CourseOptions {
  /** Where the recipe is kept. */
  file: string;
  name?: string | undefined;
  examplesFile?: string | undefined;
  fetchPage: (url: string) => Promise<LivePage>;
}

export function checkedName(name: string | undefined): string | undefined {
  if (name === undefined || sourceName.safeParse(name).success) return name;
  throw new UsageError("name: must be lower-case letters, digits, - or _");
}

/** Each `skip` pattern becomes a person's rule, which learning keeps as it is. Slow rules are refused. */
export function courseOf(config: ScraperConfig, pages: NamedPage[]): Course {
  const { rules = [], skip = [] } = config;
  const skipping = skip.map((text): Rule => ({ is: "furniture", text }));
  refuseSlowRules([...rules, ...skipping], pages);
  return { config: { ...config, rules: [...skipping, ...rules] }, pages };
}

export function pageOf(input: Input, name: string): NamedPage {
  try {
    const options = { contentType: input.contentType, styleSheet: sheetsBeside(input) };
    return { name, page: readPage(readInput(input), options) };
  } catch (cause) {
    if (!(cause instanceof CatchlineError)) throw cause;
    throw new CatchlineError(cause.code, `${nameOf(input)}: ${messageOf(cause)}`, { cause });
  }
}

/** From saved pages, or pages at addresses. The pages of the examples are read too. */
export async function courseOfPages(paths: readonly string[], options: CourseOptions): Promise<Course> {
  const { file, examplesFile, fetchPage } = options;
  const earlier = earlierRecipe(file);
  const pages = (await listInputs(paths, fetchPage)).map((input) =>
    pageOf(input, nameInRecipe(input.path, file)),
  );
  const added = (examplesFile ? readExamples(examplesFile) : []).map((example) => ({
    ...example,
    page: pageMeant(example.page, dirname(examplesFile ?? "."), pages, file),
  }));
  const examples = withExamples(earlier?.examples ?? [], added);
  for (const name of new Set(examples.map(({ page }) => page))) {
    if (pages.some((each) => each.name === name)) continue;
    const [input] = await listInputs([pathOfPage(name, file)], fetchPage);
    if (input && !input.fault) pages.push(pageOf(input, name));
  }
  refuseMissingPages(added, pages);
  const name = checkedName(options.name) ?? earlier?.name ?? nameAfter(file) ?? "code";
  return courseOf({ ...earlier, name, examples }, pages);
}

/** A new recipe is named as its file is, where that can be a dataset's name. */
export function nameAfter(file: string): string | undefined {
  const stem = basename(file, ".json").toLowerCase();
  return sourceName.safeParse(stem).success && !BUILT_IN.some((each) => each.name === stem)
    ? stem
    : undefined;
}

export function refuseMissingPages(examples: readonly Example[], pages: readonly NamedPage[]): void {
  const lost = examples.find(({ page }) => !pages.some(({ name }) => name === page));
  if (lost) throw new UsageError(`the example ${nameOfExample(lost)}: there is no such page`);
}

/** An example's page is a path from its own file or from here, or just the name of one of the pages. */
function pageMeant(page: string, folder: string, pages: readonly NamedPage[], file: string): string {
  if (isAddress(page)) return page;
  const paths = [resolve(folder, page), resolve(page)];
  const names = paths.map((path) => nameInRecipe(path, file));
  const given = names.find((name) => pages.some((each) => each.name === name));
  const [sameName, other] = pages.filter(({ name }) => name.endsWith(`/${page}`));
  return given ?? (other ? undefined : sameName?.name) ?? (names[paths.findIndex(existsSync)] || page);
}
