import { existsSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import * as z from "zod";
import { messageOf, UsageError } from "../../model/errors.js";
import { type ScraperConfig, scraperConfigSchema } from "../../read/config/scraper.js";
import { type Example, exampleSchema } from "../../read/recipe/rules.js";
import { readIfPresent, readJson } from "../../store/disk/read.js";
import { isAddress } from "../discover/dataset-name.js";

const examplesSchema = z.object({ examples: z.array(exampleSchema) });

function readOrRefuse<T>(file: string, schema: z.ZodType<T>): T {
  try {
    return readJson(file, schema);
  } catch (cause) {
    throw new UsageError(messageOf(cause), { cause });
  }
}

export const readExamples = (file: string): Example[] => readOrRefuse(file, examplesSchema).examples;

export const readRecipe = (file: string): ScraperConfig | undefined =>
  existsSync(file) ? readOrRefuse(file, scraperConfigSchema) : undefined;

/** The config that learning is about to replace. A recipe with a fault is refused, so that its rules and examples are not lost. */
export function earlierRecipe(file: string): ScraperConfig | undefined {
  const text = readIfPresent(file)?.toString();
  if (text === undefined) return undefined;
  try {
    return readOrRefuse(file, scraperConfigSchema);
  } catch (error) {
    if (/"(?:rules|examples)"\s*:/.test(text)) throw error;
    return undefined;
  }
}

/** A page as a recipe names it: by its address, or by its path from the recipe's folder. */
export function nameInRecipe(page: string, recipeFile: string): string {
  if (isAddress(page)) return page;
  const path = relative(dirname(resolve(recipeFile)), resolve(page));
  return isAbsolute(path) ? path : path.split(sep).join("/");
}

export const pathOfPage = (name: string, recipeFile: string): string =>
  isAddress(name) ? name : resolve(dirname(recipeFile), name);

/** A new example takes the place of an old one of the same section. */
export function withExamples(kept: readonly Example[], added: readonly Example[]): Example[] {
  const isSame = (a: Example, b: Example): boolean =>
    a.page === b.page &&
    (a.number ?? a.name) === (b.number ?? b.name) &&
    (a.law.slice(0, 12) === b.law.slice(0, 12) || (a.isSection !== false && b.isSection !== false));
  return [...kept.filter((old) => !added.some((each) => isSame(old, each))), ...added];
}
