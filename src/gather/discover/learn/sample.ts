import type { Section } from "../../../model/chapter.js";
import { CatchlineError, PageError } from "../../../model/errors.js";
import { type ScraperConfig, scraperFromConfig } from "../../../read/config/scraper.js";
import type { WalkPlan } from "../../../read/config/walk-plan.js";
import type { Extraction } from "../../../read/extract/extract.js";
import type { Page } from "../../../read/page/page.js";
import type { Stored } from "../../fetch/cache.js";
import { ChapterGatherer } from "../chapter/gatherer.js";
import type { Entry } from "../contents/entry.js";
import { numberChapters, numbersRestart } from "../numbering.js";
import { sectionsInLaw } from "../open-page.js";
import { type Fetched, SiteReader } from "../page/reader.js";
import type { PageSupply } from "../page/supply.js";
import { ContentsSurvey } from "../survey.js";
import { furnitureOf } from "./furniture.js";
import { sessionParameters } from "./sessions.js";

export interface Learned {
  config: ScraperConfig;
  /** For each of the config's levels, an entry of it. */
  examples: (string | null)[];
  section: Section;
  /** How many pages were read, and how many chapters and requests a whole crawl is expected to have. */
  sampled: number;
  chapters: number;
  requests: number;
  warnings: string[];
}

const ENOUGH = { contents: 18, pages: 36, chapters: 5, tries: 25 };

/** The first, the last and the middle one, and then the others for as long as they are needed. */
function spread<T>(items: readonly T[]): T[] {
  return [...new Set([items[0], items.at(-1), items[items.length >> 1], ...items])].filter(
    (item) => item !== undefined,
  );
}

/** Remembers what it reads, for the sake of what repeats. */
class SamplingReader extends SiteReader {
  readonly pagesRead = new Map<string, Page>();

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

/** @internal Reads a sample of a site, and gives the config for all of it. It caches nothing. */
export async function learnSite(
  startUrl: string,
  name: string,
  source: PageSupply & { refetch?(url: string): Promise<Stored> },
): Promise<Learned> {
  const pages: PageSupply = {
    get: (url) => source.get(url),
    keep: () => {},
    lastGood: (url) => source.lastGood(url),
    respell: source.respell,
    lacksAddresses: source.lacksAddresses,
  };
  const ignored = await sessionParameters(startUrl, source);
  const plan: WalkPlan = {
    startUrl,
    inferLinks: true,
    levels: [],
    ...(ignored.length > 0 && { ignoreParameters: ignored }),
  };
  const reader = new SamplingReader(scraperFromConfig({ name, mayOmitClosingTag: true }), plan, pages);
  const met: Entry[] = [];
  // An entry that is looked into stands for those of its list that are not.
  const weights = new Map<Entry, number>();
  const survey: ContentsSurvey = new ContentsSurvey(reader, function* (entries) {
    met.push(...entries);
    const [chapters, groups] = [
      entries.filter(({ level }) => level?.kind === "chapter"),
      entries.filter(({ level }) => level?.kind !== "chapter"),
    ];
    yield* chapters;
    const chosen: Entry[] = [];
    const before = survey.chapters.length;
    for (const entry of spread(groups)) {
      const hasEnough = chosen.length >= 3 || reader.pagesRead.size >= ENOUGH.contents;
      if (entry.url && hasEnough && (survey.chapters.length > before || chosen.length >= ENOUGH.tries)) break;
      chosen.push(entry);
      yield entry;
    }
    for (const entry of chosen) weights.set(entry, groups.length / chosen.length);
  });
  await survey.run();

  const [laws, faults, costs]: [Extraction[], string[], number[]] = [[], [...survey.faults], []];
  let section: Section | undefined;
  const contentsPages = reader.pagesRead.size;
  for (const [tried, chapter] of spread(numberChapters(survey.chapters, undefined, new Map())).entries()) {
    if (
      section
        ? costs.length >= ENOUGH.chapters || reader.pagesRead.size >= ENOUGH.pages
        : tried >= ENOUGH.tries
    )
      break;
    const seen: Stored[] = [];
    let [listed, taken] = [0, 0];
    const gatherer = new ChapterGatherer(reader, chapter, seen, (entries) => {
      met.push(...entries);
      const chosen = entries.length > 3 ? spread(entries).slice(0, 3) : entries;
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
  if (!section) {
    const [why] = [...faults, ...survey.warnings];
    throw new CatchlineError(
      "not-a-code",
      `${startUrl}: no law was found on the pages that it links${why ? ` (${why})` : ""}; give the address of the code's table of contents`,
    );
  }

  const lawPages = new Set(laws.map(({ document }) => document.url));
  const others = [...reader.pagesRead].filter(
    ([url, page]) =>
      !lawPages.has(url) && !page.listed?.length && !laws.some((law) => law.page.html === page.html),
  );
  const furniture = furnitureOf(
    laws,
    others
      .filter(
        ([url]) =>
          url === startUrl ||
          met.some((each) => each.url === url && !/chapter|section/.test(each.level?.kind ?? "")),
      )
      .map(([, page]) => page),
  );
  const chapters = Math.round(
    survey.chapters.reduce(
      (sum, { entry, trail }) =>
        sum + [...trail.entries, entry].reduce((weight, each) => weight * (weights.get(each) ?? 1), 1),
      0,
    ),
  );
  const perChapter = costs.reduce((sum, cost) => sum + cost, 0) / (costs.length || 1) || 1;
  const groups = met.filter(({ url, level }) => url && /title|group/.test(level?.kind ?? "")).length;
  return {
    config: {
      name,
      ...plan,
      ...(numbersRestart(survey.chapters) && { numbersRestart: true }),
      ...(furniture.length > 0 && { furniture }),
      ...([...reader.pagesRead.values()].some(({ cutOff }) => cutOff) && { mayOmitClosingTag: true }),
    },
    examples: (plan.levels ?? []).map((level) => met.find((entry) => entry.level === level)?.text ?? null),
    section,
    sampled: reader.pagesRead.size,
    chapters,
    requests: Math.max(Math.round(2 + groups + chapters * perChapter), contentsPages),
    warnings: [...faults, ...survey.warnings],
  };
}
