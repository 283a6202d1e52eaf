import { constants } from "node:os";
import { crawl } from "../../gather/crawl/crawl.js";
import { mergeSettings, type SettingsInput } from "../../gather/crawl/settings.js";
import type { Logger } from "../../model/log.js";
import { entryFor, readConfig } from "../config.js";
import { summaryLines } from "../summary-text.js";
import { clearProgress, printJson, printLines, showProgress, stopSignal } from "./terminal.js";

type Flags = SettingsInput & { config?: string; json?: boolean };

export async function run(
  [source = ""]: string[],
  { config: file, json, ...flags }: Flags,
  logger: Logger,
): Promise<number> {
  const config = readConfig(file);
  const entry = entryFor(config, source, flags.name);
  const settings = mergeSettings(config.settings, entry?.settings ?? {}, flags);
  if (flags.commit === false) settings.push = false;
  const signal = stopSignal();
  const summary = await crawl(source, { ...settings, logger, signal, onProgress: showProgress });
  clearProgress();
  await (json ? printJson(summary) : printLines(summaryLines(summary, settings.dryRun)));
  if (signal.aborted) return 128 + constants.signals[signal.reason as NodeJS.Signals];
  return summary.ok ? 0 : 1;
}
