import type { Title } from "../../model/dataset-index.js";
import { compareNumbers, titleOf, unpadded } from "../../model/numbers.js";
import { WINDOWS_DEVICE } from "../../store/dataset/portable.js";
import type { Entry } from "./contents/entry.js";
import { withoutAccents } from "./dataset-name.js";
import { groupBy } from "./group-by.js";
import type { PlannedChapter } from "./survey.js";

export type NumberedChapter = PlannedChapter & { number: string };

/** Valid on Windows and macOS too. */
function fileName(text: string): string {
  const plain = withoutAccents(text).replace(/[^A-Za-z0-9._-]+/g, "-");
  return unpadded(plain.slice(0, 60).replace(/^[._-]+|[.-]+$/g, "")).replace(WINDOWS_DEVICE, "$&_");
}

const FRACTION = /(?<=\d)(?:[ -]?([¼-¾⅐-⅞])|[ -]([13][/⁄][24])(?!\d))/g;

/** 7½ becomes 7.5, which sorts between 7 and 8. */
function withDecimals(number: string): string {
  return number.replace(FRACTION, (_, sign?: string, typed?: string) => {
    const [above = 0, below = 1] = (sign ?? typed ?? "").normalize("NFKD").split(/[/⁄]/).map(Number);
    return String(above / below).slice(1, 5);
  });
}

function ownNumber({ number, url, text }: Entry): string {
  if (number) return fileName(withDecimals(number));
  const { pathname, search } = new URL(url ?? "https://none.invalid/");
  const path =
    pathname
      .replace(/(?:\/(?:index|default))?\.\w{3,5}$|\/$/i, "")
      .split("/")
      .at(-1) ?? "";
  const last = search
    ? [...new URLSearchParams(search).values()].join("-")
    : path.replace(/^ch(?:ap(?:ter)?)?[-_]?(?=\d)/i, "");
  return fileName(last.replace(/%../g, "-")) || fileName(text.toLowerCase()) || "1";
}

function titleAbove({ trail }: PlannedChapter): Entry | undefined {
  const above = trail.entries.filter(({ number, family }) => number || family !== "start");
  return (
    above.findLast(({ word, level }) => level?.kind === "title" || word === "title") ??
    above.find(({ family }) => family !== "start") ??
    above[0]
  );
}

function underTitle(planned: PlannedChapter): string {
  const title = titleAbove(planned);
  return title ? `${ownNumber(title)}-${ownNumber(planned.entry)}` : ownNumber(planned.entry);
}

/** Whether two titles have a chapter of one number. One such pair among many is a misprint. */
export function numbersRestart(chapters: readonly PlannedChapter[]): boolean {
  const clashes = groupBy(chapters, ({ entry }) => ownNumber(entry).toLowerCase()).filter(
    (group) => new Set(group.map(titleAbove)).size > 1,
  );
  return clashes.flat().length * 10 > chapters.length;
}

/** Names each chapter's file. `published` gives the numbers by address, so that a new chapter never renames an old one. */
export function numberChapters(
  chapters: readonly PlannedChapter[],
  restart: boolean | undefined,
  published: ReadonlyMap<string, string>,
): NumberedChapter[] {
  const before = ({ entry }: PlannedChapter): string | undefined => published.get(entry.url ?? "");
  const known = chapters.filter((each) => before(each) && titleAbove(each));
  const isPrefixed =
    restart ??
    (known.length > 0
      ? known.every((each) => before(each) !== ownNumber(each.entry))
      : numbersRestart(chapters));
  const used = new Set<string>();
  const numbers = new Map<PlannedChapter, string>();
  const choicesOf = (each: PlannedChapter): string[] => [
    ...(isPrefixed ? [] : [ownNumber(each.entry)]),
    underTitle(each),
    [...each.trail.entries.filter(({ family }) => family !== "start"), each.entry]
      .map(ownNumber)
      .join("-")
      .slice(0, 90),
  ];
  const take = (each: PlannedChapter, number: string | undefined): void => {
    if (number === undefined || numbers.has(each) || used.has(number.toLowerCase())) return;
    used.add(number.toLowerCase());
    numbers.set(each, number);
  };
  for (const each of chapters)
    take(
      each,
      [...choicesOf(each), fileName(each.entry.number)].find(
        (choice) => choice === before(each)?.replace(/_\d+$/, ""),
      ) && before(each),
    );
  for (const each of chapters) {
    const choices = choicesOf(each);
    for (const choice of choices) take(each, choice);
    for (let copy = 2; !numbers.has(each); copy++) take(each, `${choices[0]}_${copy}`);
  }
  return chapters.map((each) => ({ ...each, number: numbers.get(each) as string }));
}

export function titlesOf(chapters: readonly NumberedChapter[]): Title[] {
  const entries = [...new Set(chapters.map(titleAbove))].filter((title) => title !== undefined);
  const members = groupBy(chapters.filter(titleAbove), titleAbove).map((group) =>
    group.map(({ number }) => number).sort(compareNumbers),
  );
  const titles = entries.map((title, i): Title => {
    const numbers = members[i] as string[];
    return {
      number: title.number || ownNumber(title),
      name: title.name,
      chapter_range: [numbers[0] as string, numbers.at(-1) as string],
      volume_number: null,
      chapter_count: numbers.length,
    };
  });
  const misleads = titles.some((title, i) => members[i]?.some((number) => titleOf(number, titles) !== title));
  return misleads ? titles.map((title, i) => ({ ...title, chapters: members[i] })) : titles;
}
