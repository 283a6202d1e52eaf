import { basename, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { mergeSettings } from "../../gather/crawl/settings.js";
import type { Logger } from "../../model/log.js";
import { citationIn } from "../../use/lookup/citation.js";
import { statusMark } from "../../use/search/find.js";
import { resultOf, searchDataset } from "../../use/search/search.js";
import { readConfig } from "../config.js";
import { defaultDataset } from "./cited-dataset.js";
import { printJson, printLines } from "./terminal.js";

export async function run(
  operands: string[],
  flags: { dataset?: string; limit?: number; json?: boolean },
  logger: Logger,
): Promise<number> {
  // V8 would spend longer optimising SQLite than one query takes. Indexing still reaches this budget.
  setFlagsFromString("--wasm-tiering-budget=500000000");
  const words = operands.join(" ");
  const { settings, sources } = readConfig(undefined);
  const directory = flags.dataset ?? defaultDataset(citationIn(words)?.code);
  const own = sources.find(
    (each) => (mergeSettings(each.settings).name ?? each.source) === basename(resolve(directory)),
  );
  const { cache } = mergeSettings(settings, own?.settings ?? {});
  const { total, notice, hits } = await searchDataset(directory, words, { limit: flags.limit, cache });
  if (flags.json) {
    if (notice) logger.warn({}, notice);
    await printJson(hits.map(resultOf));
    return 0;
  }
  const blocks = hits.map((hit) => {
    const mark = statusMark(hit.entry);
    const heading = [hit.citation, hit.entry.name, mark && `[${mark}]`].filter(Boolean).join(" ");
    return [heading, `  ${hit.inNotes ? "In a note or another version: " : ""}${resultOf(hit).snippet}`];
  });
  if (notice || total === 0) blocks.unshift([notice ?? "No section has all of these words."]);
  if (total > hits.length) blocks.push([`${hits.length} of ${total} sections; --limit gives more.`]);
  await printLines(blocks.flatMap((lines) => ["", ...lines]).slice(1));
  return 0;
}
