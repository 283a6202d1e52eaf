import type { Section } from "../../../model/chapter.js";
import { PageError } from "../../../model/errors.js";
import type { Extraction } from "../../../read/extract/extract.js";
import type { Page } from "../../../read/page/page.js";
import type { Stored } from "../../fetch/cache.js";
import type { Gap } from "../account/tally.js";
import { ChapterGatherer } from "../chapter/gatherer.js";
import { descendants, type Entry } from "../contents/entry.js";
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

/** Walks a few branches of the contents, and estimates how many chapters and contents pages all of them have. */
export async function sampleContents(
  reader: SamplingReader,
): Promise<{ survey: ContentsSurvey; chapters: number; lists: number }> {
  // An entry that is looked into stands for those of its list that are not.
  const weights = new Map<Entry, number>();
  const ways: Entry[][] = [];
  const survey: ContentsSurvey = new ContentsSurvey(reader, function* (entries, trail) {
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
      if (entry.url) ways.push([...trail.entries, entry]);
      yield entry;
    }
    for (const entry of chosen) weights.set(entry, groups.length / chosen.length);
  });
  await survey.run();
  const standFor = (all: readonly Entry[][]): number =>
    all.reduce((sum, way) => sum + way.reduce((weight, each) => weight * (weights.get(each) ?? 1), 1), 0);
  // A list that proved to be a chapter is a copy of its entry, and is counted with the chapters.
  const asChapter = new Map(survey.chapters.map(({ entry }) => [entry.url, entry]));
  for (const [entry, weight] of [...weights])
    if (entry.url && asChapter.has(entry.url)) weights.set(asChapter.get(entry.url) as Entry, weight);
  return {
    survey,
    chapters: Math.round(standFor(survey.chapters.map(({ entry, trail }) => [...trail.entries, entry]))),
    lists: standFor(ways.filter((way) => !asChapter.has(way.at(-1)?.url))),
  };
}

interface ChapterSample {
  laws: Extraction[];
  faults: string[];
  /** The first current one that was read, where there is one. */
  section: Section | undefined;
  requestsEach: number;
  /** What the sampled lists name and a crawl would not follow. */
  gaps: Gap[];
}

const pagesOf = (entries: readonly Entry[]): number => descendants(entries).filter(({ url }) => url).length;

/** Reads a few pages of each of a few chapters, or more until `wanted` pages are read. */
export async function sampleChapters(
  reader: SamplingReader,
  chapters: readonly PlannedChapter[],
  wanted = 0,
): Promise<ChapterSample> {
  const laws: Extraction[] = [];
  const faults: string[] = [];
  const costs: number[] = [];
  const gaps: Gap[] = [];
  let section: Section | undefined;
  for (const [tried, chapter] of spread(numberChapters(chapters, undefined, new Map())).entries()) {
    if (
      section
        ? costs.length >= ENOUGH.chapters || reader.hasRead(ENOUGH.pages)
        : tried >= ENOUGH.tries || (tried > 0 && Date.now() >= reader.deadline)
    )
      break;
    const seen: Stored[] = [];
    let skipped = 0;
    const gatherer = new ChapterGatherer(reader, chapter, seen, function* (entries) {
      reader.entriesMet.push(...entries);
      const share = reader.hasRead(wanted)
        ? 0
        : Math.ceil(wanted / Math.min(chapters.length, ENOUGH.chapters));
      const chosen = spread(entries).slice(0, Date.now() < reader.deadline ? Math.max(share, 3) : 1);
      const before = seen.length + skipped;
      yield* entries.filter((entry) => chosen.includes(entry));
      // The entries that are passed over are taken to cost what those did, with all that they list in turn.
      const cost = seen.length + skipped - before;
      skipped += (pagesOf(entries) - pagesOf(chosen)) * (pagesOf(chosen) ? cost / pagesOf(chosen) : 1);
    });
    try {
      const gathered = await gatherer.gather();
      if (!gathered) throw new PageError("absent", "HTTP 404");
      section ??=
        sectionsInLaw(gathered).find(({ status }) => status === "current") ?? sectionsInLaw(gathered)[0];
      costs.push(seen.length + skipped);
      gaps.push(...gatherer.account.unread());
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      if (error.code !== "no-law")
        faults.push(`${chapter.entry.url ?? chapter.entry.text}: ${error.message}`);
      section ??= sectionsInLaw(gatherer.pagesOfLaw[0])[0];
    }
    laws.push(...gatherer.pagesOfLaw);
  }
  const requestsEach = costs.reduce((sum, cost) => sum + cost, 0) / (costs.length || 1) || 1;
  return { laws, faults, section, requestsEach, gaps };
}
