import { basename, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { citationIn } from "../../use/search/rank.js";
import { search } from "../../use/search/search.js";
import { readConfig } from "../config.js";
import { defaultDataset } from "./cited-dataset.js";
import { printJson, printLines } from "./terminal.js";

export async function run(
  operands: string[],
  flags: { dataset?: string; limit?: number; json?: boolean },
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
  const results = await search(directory, words, { limit: flags.limit, cache });
  const lines = results.flatMap(({ citation, name, snippet }) => [
    "",
    [citation, name].filter(Boolean).join(" "),
    `  ${snippet}`,
  ]);
  if (flags.json) await printJson(results);
  else await printLines(results.length > 0 ? lines.slice(1) : ["No section has all of these words."]);
  return 0;
}
