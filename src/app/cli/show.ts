import type { Chapter } from "../../model/chapter.js";
import { UsageError } from "../../model/errors.js";
import { dateSchema } from "../../model/primitives.js";
import type { Provision } from "../../model/wording.js";
import { type Dataset, readDataset } from "../../store/dataset/read.js";
import { readCitation } from "../../use/lookup/citation.js";
import { type PassageContext, passageContext } from "../../use/lookup/context.js";
import { newHeadings } from "../../use/lookup/headings.js";
import { indented } from "../../use/lookup/indent.js";
import { lookUp, type Passage } from "../../use/lookup/look-up.js";
import { allProvisions, provisionLine } from "../../use/lookup/provisions.js";
import { chaptersIn, passagesIn, readSpan } from "../../use/lookup/span.js";
import { withRows } from "../../use/tables/provisions.js";
import { linesWithRows } from "../../use/tables/rows.js";
import { checkCode, defaultDataset } from "./cited-dataset.js";
import { printJson, printLines } from "./terminal.js";

export async function run(
  words: string[],
  flags: { dataset?: string; at?: string; on?: string; json?: boolean },
): Promise<number> {
  if (flags.on !== undefined && !dateSchema.safeParse(flags.on).success) {
    throw new UsageError(`--on takes a date like 2026-01-31, not "${flags.on}"`);
  }
  const typed = words.join(" ");
  const cited = readSpan(typed) ?? readCitation(typed);
  const { dataset, seen, said } = await datasetToShow(flags.dataset ?? defaultDataset(cited.code), flags.at);
  checkCode(cited.code, dataset);
  const print = (json: object, lines: string[]) =>
    flags.json ? printJson({ ...json, ...(seen && { seen }) }) : printLines([...said, ...lines]);
  if (!("kind" in cited)) {
    const found = lookUp(dataset, cited, flags.on);
    const passage = { ...found, ...passageContext(dataset, found) };
    await print(passage, [...passageLines(withItsRows(dataset, passage)), ...contextLines(passage)]);
  } else if (cited.kind === "range") {
    const sections = passagesIn(dataset, cited, flags.on);
    await print({ sections }, apart(sections.map(passageLines)));
  } else {
    const chapters = chaptersIn(dataset, cited);
    await print({ chapters: chapters.map(chapterListing) }, apart(chapters.map(listingLines)));
  }
  return 0;
}

/** One provision comes without its section's markup, which alone has a table's rows. */
function withItsRows(dataset: Dataset, passage: Passage): Passage {
  const { id, section_id, chapter_number, provisions } = passage;
  if (id === section_id) return passage;
  const section = dataset.chapter(chapter_number ?? "")?.sections.find((each) => each.id === section_id);
  const cited = JSON.stringify(provisions[0]);
  const own = (list: readonly Provision[]) => allProvisions(list).find((each) => each.id === id);
  const wording =
    section && [section, ...section.versions].find((each) => JSON.stringify(own(each.provisions)) === cited);
  const rowed = wording && own(withRows(wording.provisions, wording.text));
  return rowed ? { ...passage, provisions: [rowed] } : passage;
}

const apart = (blocks: string[][]): string[] =>
  blocks.flatMap((lines, i) => (i > 0 ? ["", ...lines] : lines));

async function datasetToShow(
  directory: string,
  at: string | undefined,
): Promise<{ dataset: Dataset; seen?: object; said: string[] }> {
  if (at === undefined) return { dataset: readDataset(directory), said: [] };
  const { describeMoment, momentOf } = await import("../../use/history/moment.js");
  const { datasetAtMoment: datasetOf } = await import("../../use/history/dataset-at.js");
  const seen = await momentOf(directory, at);
  const said = [
    `This is the text as it was seen on ${describeMoment(seen)}.`,
    "--at is when the text was seen; --on is when it was in force.",
    "",
  ];
  return { dataset: datasetOf(directory, seen), seen, said };
}

function chapterListing({ number, name, edition, url, sections }: Chapter): object {
  const listed = sections.map(({ id, name, status, renumbered_to, headings }) => ({
    id,
    name,
    status,
    renumbered_to,
    headings,
  }));
  return { number, name, edition, url, sections: listed };
}

function listingLines({ number, name, edition, url, sections }: Chapter): string[] {
  const lines = sections.flatMap(({ id, name, status, renumbered_to, headings }, i) => {
    const fresh = newHeadings(headings, sections[i - 1]?.headings);
    const state = status !== "current" && `[${[status, ...renumbered_to].join(" ")}]`;
    return [...(fresh.length > 0 ? ["", ...fresh] : []), `  ${[id, name, state].filter(Boolean).join(" ")}`];
  });
  const title = [`Chapter ${number}`, name, edition && `(${edition} edition)`].filter(Boolean).join(" ");
  return [title, ...(lines[0] ? [""] : []), ...lines, ...(url ? ["", `Source: ${url}`] : [])];
}

function contextLines({ url, terms, cited_by, unread }: Passage & PassageContext): string[] {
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
    "  ".repeat(depth) + provisionLine(provision),
    ...provision.provisions.flatMap((inner) => nested(inner, depth + 1)),
  ];
  const wording =
    id === section_id
      ? indented(linesWithRows(text), provisions)
      : provisions.flatMap((provision) => nested(provision, 0));
  return [...remarks, ...(remarks.length > 0 ? [""] : []), heading, "", ...wording];
}
