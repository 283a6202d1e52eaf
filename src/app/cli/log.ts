import type { Logger } from "../../model/log.js";
import { UNCERTAIN } from "../../store/diff/file-change.js";
import { redlineText } from "../../use/changes/text.js";
import { datasetAt, type LogEntry, sectionLog } from "../../use/history/index.js";
import { SHALLOW } from "../../use/history/timeline.js";
import { readCitation } from "../../use/lookup/citation.js";
import { checkCode, defaultDataset } from "./cited-dataset.js";
import { printJson, printLines } from "./terminal.js";

const DATES = "These dates are when each text was seen and committed, not when it was in force.";

export async function run(
  words: string[],
  flags: { dataset?: string; json?: boolean; all?: boolean },
  logger: Logger,
): Promise<number> {
  const citation = words.join(" ");
  const { code } = readCitation(citation);
  const directory = flags.dataset ?? defaultDataset(code);
  const entries = await sectionLog(directory, citation, { all: flags.all });
  const oldest = entries.at(-1);
  if (code && oldest) checkCode(code, await datasetAt(directory, oldest.commit));
  if (oldest?.shallow) logger.warn({}, `The log may be short: ${SHALLOW}`);
  await (flags.json ? printJson(entries) : printLines([...entries.flatMap(entryLines), DATES]));
  return 0;
}

function entryLines(entry: LogEntry): string[] {
  const { commit, date, section, name, edition, change, fields } = entry;
  const subject = [section, name, edition && `(${edition} edition)`].filter(Boolean).join(" ");
  const isWhole = change === "added" || change === "removed";
  return [
    `${date.slice(0, 10)}  ${commit.slice(0, 7)}  ${subject}: ${verdict(entry)}`,
    ...(entry.uncertain ? [`  ${UNCERTAIN}.`] : []),
    ...(isWhole ? [] : redlineText(fields, "  ")),
    "",
  ];
}

function verdict({ change, shallow, renumbered_from: from, renumbered_to: to }: LogEntry): string {
  if (change === "added" && shallow) return "already there in this clone's oldest commit";
  if (change !== "renumbered") return change;
  return from ? `renumbered from ${from}` : `renumbered ${to.join(" and ")}`;
}
