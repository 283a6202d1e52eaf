import type { Section } from "../../../model/chapter.js";
import { PageError } from "../../../model/errors.js";
import type { Extraction } from "../../../read/extract/extract.js";
import type { Page } from "../../../read/page/page.js";
import type { Stored } from "../../fetch/cache.js";
import { ChapterGatherer } from "../chapter/gatherer.js";
import type { Entry } from "../contents/entry.js";
import { numberChapters } from "../numbering.js";
import { sectionsInLaw } from "../open-page.js";
import { type Fetched, SiteReader } from "../page/reader.js";
import { ContentsSurvey, type PlannedChapter } from "../survey.js";

const ENOUGH = { contents: 18, pages: 36, chapters: 5, tries: 25 };

/** The first, the last and the middle one, and then the others for as long as they are needed. */
function spread<T>(items: readonly T[]): T[] {
  return [...new Set([items[0], items.at(-1), items[items.length >> 1], ...items])].filter(
    (item) => item !== undefined,
  );
}

/** Remembers what it reads, for the sake of what repeats. */
export class SamplingReader extends SiteReader {
  readonly pagesRead = new Map<string, Page>();
  /** The entries of every list that was read. */
  readonly entriesMet: Entry[] = [];
  /** From then on, only as much is read as it takes to find some law. */
  deadline = Number.POSITIVE_INFINITY;

  hasRead(pages: number): boolean {
    return this.pagesRead.size >= pages || Date.now() >= this.deadline;
  }

  override async fetch(
    url: string,
    seen: Stored[],
    isTaken: (key: string) => boolean,
  ): Promise<Fetched | undefined> {
    const fetched = await super.fetch(url, seen, isTaken);
    if (fetched) this.pagesRead.set(url, fetched.page);
    return fetched;
  }
}

/** Walks a few branches of the contents, and estimates how many chapters all of them have. */
export async function sampleContents(
  reader: SamplingReader,
): Promise<{ survey: ContentsSurvey; chapters: number }> {
  // An entry that is looked into stands for those of its list that are not.
  const weights = new Map<Entry, number>();
  const survey: ContentsSurvey = new ContentsSurvey(reader, function* (entries) {
    reader.entriesMet.push(...entries);
    const [chapters, groups] = [
      entries.filter(({ level }) => level?.kind === "chapter"),
      entries.filter(({ level }) => level?.kind !== "chapter"),
    ];
    yield* chapters;
    const chosen: Entry[] = [];
    const before = survey.chapters.length;
    for (const entry of spread(groups)) {
      const hasEnough = chosen.length >= 3 || reader.hasRead(ENOUGH.contents);
      if (entry.url && hasEnough && (survey.chapters.length > before || chosen.length >= ENOUGH.tries)) break;
      chosen.push(entry);
      yield entry;
    }
    for (const entry of chosen) weights.set(entry, groups.length / chosen.length);
  });
  await survey.run();
  const standsFor = ({ entry, trail }: PlannedChapter): number =>
    [...trail.entries, entry].reduce((weight, each) => weight * (weights.get(each) ?? 1), 1);
  return { survey, chapters: Math.round(survey.chapters.reduce((sum, each) => sum + standsFor(each), 0)) };
}

interface ChapterSample {
  laws: Extraction[];
  faults: string[];
  /** The first current one that was read, where there is one. */
  section: Section | undefined;
  requestsEach: number;
}

/** Reads a few pages of each of a few chapters. */
export async function sampleChapters(
  reader: SamplingReader,
  chapters: readonly PlannedChapter[],
): Promise<ChapterSample> {
  const laws: Extraction[] = [];
  const faults: string[] = [];
  const costs: number[] = [];
  let section: Section | undefined;
  for (const [tried, chapter] of spread(numberChapters(chapters, undefined, new Map())).entries()) {
    if (
      section
        ? costs.length >= ENOUGH.chapters || reader.hasRead(ENOUGH.pages)
        : tried >= ENOUGH.tries || (tried > 0 && Date.now() >= reader.deadline)
    )
      break;
    const seen: Stored[] = [];
    let [listed, taken] = [0, 0];
    const gatherer = new ChapterGatherer(reader, chapter, seen, (entries) => {
      reader.entriesMet.push(...entries);
      const chosen = spread(entries).slice(0, Date.now() < reader.deadline ? 3 : 1);
      listed += entries.length;
      taken += chosen.length;
      return entries.filter((entry) => chosen.includes(entry));
    });
    try {
      const gathered = await gatherer.gather();
      if (!gathered) throw new PageError("absent", "HTTP 404");
      section ??=
        sectionsInLaw(gathered).find(({ status }) => status === "current") ?? sectionsInLaw(gathered)[0];
      costs.push(1 + (seen.length - 1) * (taken ? listed / taken : 1));
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      if (error.code !== "no-law")
        faults.push(`${chapter.entry.url ?? chapter.entry.text}: ${error.message}`);
      section ??= sectionsInLaw(gatherer.pagesOfLaw[0])[0];
    }
    laws.push(...gatherer.pagesOfLaw);
  }
  const requestsEach = costs.reduce((sum, cost) => sum + cost, 0) / (costs.length || 1) || 1;
  return { laws, faults, section, requestsEach };
}
