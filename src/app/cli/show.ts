import { basename } from "node:path";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { UsageError } from "../../model/errors.js";
import { isoDate } from "../../model/primitives.js";
import type { Provision } from "../../model/wording.js";
import { BUILT_IN } from "../../read/built-in.js";
import { readableLines } from "../../read/page/readable.js";
import { datasetsIn, readDataset } from "../../store/dataset/read.js";
import { readCitation } from "../../use/lookup/citation.js";
import { type Context, contextOf } from "../../use/lookup/context.js";
import { indented } from "../../use/lookup/indent.js";
import { lookUp, type Passage } from "../../use/lookup/look-up.js";
import { readConfig } from "../config.js";
import { printJson, printLines } from "./terminal.js";

export async function run(
  words: string[],
  flags: { dataset?: string; on?: string; json?: boolean },
): Promise<number> {
  if (flags.on !== undefined && !isoDate.safeParse(flags.on).success) {
    throw new UsageError(`--on takes a date like 2026-01-31, not "${flags.on}"`);
  }
  const citation = readCitation(words.join(" "));
  const dataset = readDataset(flags.dataset ?? defaultDataset(citation.code));
  // Two codes can share a number, and the other one's section would be wrong law.
  if (citation.code !== dataset.index.source && BUILT_IN.some(({ name }) => name === citation.code)) {
    throw new UsageError(
      `the citation is to ${citation.code}, but ${dataset.directory} holds ${dataset.index.source}`,
    );
  }
  const found = lookUp(dataset, citation, flags.on);
  const passage = { ...found, ...contextOf(dataset, found) };
  await (flags.json ? printJson(passage) : printLines([...passageLines(passage), ...contextLines(passage)]));
  return 0;
}

function defaultDataset(code: string): string {
  const { out } = mergeSettings(readConfig(undefined).settings);
  const all = datasetsIn(out);
  const found =
    all.find((directory) => basename(directory) === code) ?? (all.length === 1 ? all[0] : undefined);
  if (found) return found;
  if (all.length === 0) throw new UsageError(`there is no dataset in ${out}; crawl one, or give --dataset`);
  throw new UsageError(`name the code in the citation, or give --dataset: one of ${all.join(", ")}`);
}

function contextLines({ url, terms, cited_by, unread }: Passage & Context): string[] {
  const width = Math.max(...terms.map(({ term }) => term.length));
  const list = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [title, ...items.map((item) => `  ${item}`)] : [];
  const lines = [
    ...(url ? [`Source: ${url}`] : []),
    ...list(
      "Defined terms:",
      terms.map(({ term, provision }) => `${term.padEnd(width)}  ${provision}`),
    ),
    ...list(
      "Cited by:",
      cited_by.map(({ section, name }) => [section, name].filter(Boolean).join(" ")),
    ),
    ...list("These chapters could not be read, so the lists may be short:", unread),
  ];
  return lines.length > 0 ? ["", ...lines] : [];
}

function passageLines({ id, section_id, name, edition, remarks, text, provisions }: Passage): string[] {
  const heading = [id, name, edition && `(${edition} edition)`].filter(Boolean).join(" ");
  const nested = (provision: Provision, depth: number): string[] => [
    "  ".repeat(depth) + [provision.label, provision.text].filter(Boolean).join(" "),
    ...provision.provisions.flatMap((inner) => nested(inner, depth + 1)),
  ];
  const wording =
    id === section_id
      ? indented(readableLines(text), provisions)
      : provisions.flatMap((provision) => nested(provision, 0));
  return [...remarks, ...(remarks.length > 0 ? [""] : []), heading, "", ...wording];
}
