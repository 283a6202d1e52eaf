import { existsSync } from "node:fs";
import { type LearnedSite, type LearnOptions, learn } from "../../gather/crawl/learn.js";
import { UsageError } from "../../model/errors.js";
import { type Logger, plural } from "../../model/log.js";
import { toJson, writeAtomically } from "../../store/disk/write.js";
import { provisionLines } from "../../use/lookup/provisions.js";
import { fetchSettings } from "../config.js";
import { printLines } from "./terminal.js";

export async function run(
  [url = ""]: string[],
  { out, ...flags }: LearnOptions & { out?: string },
  logger: Logger,
): Promise<number> {
  const learned = await learn(url, { ...fetchSettings(flags), name: flags.name, logger });
  const file = out ?? `${learned.config.name}.json`;
  await printLines(learnedLines(learned));
  if (out === undefined && existsSync(file))
    throw new UsageError(`${file} is already there; to replace it, give --out ${file}`);
  writeAtomically(file, toJson(learned.config));
  await printLines(["", `Wrote ${file}. Correct it if need be, then run: catchline crawl ${file}`]);
  return 0;
}

function learnedLines({
  config,
  examples,
  section,
  sampled,
  chapters,
  requests,
  seconds,
  warnings,
}: LearnedSite): string[] {
  const shortened = (text: string): string => (text.length > 160 ? `${text.slice(0, 160)}…` : text);
  const levels = (config.levels ?? []).map(
    ({ kind }, i) => `  ${kind.padEnd(8)} ${examples[i] ? `such as "${shortened(examples[i])}"` : ""}`,
  );
  return [
    `Read ${plural(sampled, "page")} of ${config.startUrl}`,
    "",
    "Levels:",
    ...(levels.length > 0 ? levels : ["  none: the address leads straight to the law"]),
    "",
    "Example section:",
    `  ${[section.number, section.name].filter(Boolean).join(" ")}`,
    ...provisionLines(section.provisions)
      .slice(0, 4)
      .map((line) => `  ${shortened(line)}`),
    ...section.history.slice(0, 1).map(({ raw }) => `  History: ${shortened(raw)}`),
    "",
    `Expect about ${plural(chapters, "chapter")} and ${plural(requests, "request")}, which take about ${roughDuration(seconds)}.`,
    ...warnings.slice(0, 5).map((warning) => `Warning: ${warning}`),
  ];
}

function roughDuration(seconds: number): string {
  if (seconds < 120) return plural(seconds, "second");
  return seconds < 7200
    ? plural(Math.round(seconds / 60), "minute")
    : plural(Math.round(seconds / 3600), "hour");
}
