/** Reads pinned pages and a recipe's examples again, with no requests. */
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { PageDocument } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import type { ScraperConfig } from "../../read/config/scraper.js";
import { unmetExamples } from "../../read/learn/teach.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import type { ChapterDiff } from "../../store/diff/chapters.js";
import { diffRecords } from "../../store/diff/records.js";
import { type Input, listInputs } from "../batch/inputs.js";
import { isAddress } from "../discover/dataset-name.js";
import { pageOf } from "./course.js";
import { type Pin, recordsOf } from "./pins.js";

export type PinOutcome = { refusal: PageError } | { records: PageDocument; diff: ChapterDiff };

export function readAgain(pin: Pin, scraper: Scraper): PinOutcome {
  try {
    const records = recordsOf(pin.input, scraper);
    return { records, diff: diffRecords(pin.records, records) };
  } catch (error) {
    if (error instanceof PageError) return { refusal: error };
    throw error;
  }
}

export interface ExamplesOutcome {
  checked: number;
  unmet: string[];
  /** The pages that are neither pinned nor on disk. */
  absent: string[];
}

export async function checkExamples(
  config: ScraperConfig,
  recipeFile: string,
  pins: readonly Pin[],
): Promise<ExamplesOutcome> {
  const { examples = [] } = config;
  const outcome: ExamplesOutcome = { checked: 0, unmet: [], absent: [] };
  for (const name of new Set(examples.map(({ page }) => page))) {
    const input = await inputOf(name, recipeFile, pins);
    if (!input) outcome.absent.push(name);
    else {
      outcome.checked += examples.filter(({ page }) => page === name).length;
      outcome.unmet.push(...unmetExamples(config, examples, [pageOf(input, name)]));
    }
  }
  return outcome;
}

/** A pin goes first, since the file that it was made from may have been replaced by a later text. */
async function inputOf(name: string, recipeFile: string, pins: readonly Pin[]): Promise<Input | undefined> {
  if (isAddress(name)) return pins.find(({ page, input }) => page === name || input.url === name)?.input;
  const path = resolve(dirname(recipeFile), name);
  const pin = pins.find(({ stem, page, input }) =>
    [resolve(dirname(stem), page), resolve(input.path)].includes(path),
  );
  return pin?.input ?? (existsSync(path) ? (await listInputs([path]))[0] : undefined);
}
