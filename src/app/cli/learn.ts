import { existsSync } from "node:fs";
import type { FetchOptions } from "../../gather/crawl/connection.js";
import { isAddress } from "../../gather/discover/dataset-name.js";
import { courseOfPages } from "../../gather/teach/course.js";
import { deadlineIn, type LearnedSite, learn } from "../../gather/teach/learn.js";
import { earlierRecipe, readExamples } from "../../gather/teach/recipe-file.js";
import type { Section } from "../../model/chapter.js";
import { CatchlineError, PageError, UsageError } from "../../model/errors.js";
import { type Logger, plural } from "../../model/log.js";
import { BUILT_IN } from "../../read/built-in.js";
import type { ScraperConfig } from "../../read/config/scraper.js";
import { configText } from "../../read/config/text.js";
import { teach } from "../../read/learn/teach.js";
import { describeRule } from "../../read/recipe/describe.js";
import { writeAtomically } from "../../store/disk/write.js";
import { provisionLines } from "../../use/lookup/provisions.js";
import { fetchSettings } from "../config.js";
import { pageFetcher } from "./page-fetcher.js";
import { printLines } from "./terminal.js";

interface Flags extends FetchOptions {
  out?: string;
  name?: string;
  examples?: string;
  timeLimit?: number;
}

interface Outcome {
  config: ScraperConfig;
  lines: string[];
  unmet: string[];
  next: string;
}

const MOST_DOUBTS = 8;
const shortened = (text: string): string => (text.length > 160 ? `${text.slice(0, 160)}…` : text);

export async function run(sources: string[], flags: Flags, logger: Logger): Promise<number> {
  if (BUILT_IN.some(({ name }) => name === flags.name))
    throw new UsageError(`the name "${flags.name}" is taken; choose another --name`);
  const [first = "", second] = sources;
  const isSite = isAddress(first) && second === undefined;
  const { config, lines, unmet, next } = await (isSite
    ? fromSite(first, flags, logger)
    : fromPages(sources, flags, logger));
  const file = flags.out ?? `${config.name}.json`;
  await printLines(lines);
  if (flags.out === undefined && existsSync(file))
    throw new UsageError(`${file} is already there; to learn it again, give --out ${file}`);
  writeAtomically(file, configText(config));
  await printLines(["", `Wrote ${file}. Correct it if need be, then run: catchline ${next} ${file}`]);
  for (const fault of unmet) logger.error({}, fault);
  return Number(unmet.length > 0);
}

async function fromSite(url: string, flags: Flags, logger: Logger): Promise<Outcome> {
  const { out, name, timeLimit, examples } = flags;
  const learned = await learn(url, {
    ...fetchSettings(flags),
    name,
    timeLimit,
    logger,
    examples: examples === undefined ? [] : readExamples(examples),
    earlier: out === undefined ? undefined : earlierRecipe(out),
  });
  return { ...learned, lines: siteLines(learned), next: "crawl" };
}

async function fromPages(paths: string[], flags: Flags, logger: Logger): Promise<Outcome> {
  const { out, name, timeLimit, examples: examplesFile } = flags;
  const deadline = deadlineIn(timeLimit);
  if (out === undefined && name === undefined)
    throw new UsageError("give --out FILE, to say where the recipe goes");
  const file = out ?? `${name}.json`;
  const { config, pages } = await courseOfPages(paths, {
    file,
    name,
    examplesFile,
    fetchPage: pageFetcher(flags, logger),
  });
  const taught = teach(config, pages, deadline);
  if (!taught)
    throw new CatchlineError(
      "no-sections",
      `no sections were found on ${paths.join(", ")}; if they hold law, give one section with --examples`,
    );
  const sections = taught.readings.flatMap(({ byRecipe: read }) =>
    read instanceof PageError || read.document.kind !== "chapter" ? [] : read.document.sections,
  );
  const lines = [
    `Read ${plural(sections.length, "section")} on ${plural(pages.length, "page")}`,
    ...ruleLines(taught.config),
    ...sectionLines(sections.find(({ status }) => status === "current")),
    ...doubtLines(taught.doubts),
  ];
  return { ...taught, lines, next: `parse ${paths[0]} --scraper` };
}

function siteLines({
  config,
  examples,
  section,
  sampled,
  chapters,
  requests,
  seconds,
  warnings,
}: LearnedSite): string[] {
  const levels = (config.levels ?? []).map(
    ({ kind }, i) => `  ${kind.padEnd(8)} ${examples[i] ? `such as "${shortened(examples[i])}"` : ""}`,
  );
  return [
    `Read ${plural(sampled, "page")} of ${config.startUrl}`,
    "",
    "Levels:",
    ...(levels.length > 0 ? levels : ["  none: the address leads straight to the law"]),
    ...ruleLines(config),
    ...sectionLines(section),
    "",
    `Expect about ${plural(chapters, "chapter")} and ${plural(requests, "request")}, which take about ${roughDuration(seconds)}.`,
    ...doubtLines(warnings),
  ];
}

function ruleLines({ rules }: ScraperConfig): string[] {
  return rules
    ? ["", "Rules:", ...rules.map((rule, i) => `  ${`${i + 1}.`.padEnd(4)}${describeRule(rule)}`)]
    : [];
}

function sectionLines(section: Section | undefined): string[] {
  if (!section) return [];
  return [
    "",
    "Example section:",
    `  ${[section.number, section.name].filter(Boolean).join(" ")}`,
    ...provisionLines(section.provisions)
      .slice(0, 4)
      .map((line) => `  ${shortened(line)}`),
    ...section.history.slice(0, 1).map(({ raw }) => `  History: ${shortened(raw)}`),
  ];
}

function doubtLines(doubts: readonly string[]): string[] {
  const more = doubts.length > MOST_DOUBTS ? [`  and ${doubts.length - MOST_DOUBTS} more`] : [];
  return doubts.length > 0
    ? ["", "Unsure:", ...doubts.slice(0, MOST_DOUBTS).map((each) => `  ${each}`), ...more]
    : [];
}

function roughDuration(seconds: number): string {
  if (seconds < 120) return plural(seconds, "second");
  return seconds < 7200
    ? plural(Math.round(seconds / 60), "minute")
    : plural(Math.round(seconds / 3600), "hour");
}
