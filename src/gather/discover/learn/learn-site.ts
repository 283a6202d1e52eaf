import type { Section } from "../../../model/chapter.js";
import { CatchlineError, PageError } from "../../../model/errors.js";
import { type ScraperConfig, scraperFromConfig } from "../../../read/config/scraper.js";
import type { Extraction } from "../../../read/extract/extract.js";
import { furnitureOf } from "../../../read/learn/furniture.js";
import type { NamedPage } from "../../../read/learn/truth.js";
import type { Page } from "../../../read/page/page.js";
import type { WalkPlan } from "../../../read/scraper/walk-plan.js";
import type { Stored } from "../../fetch/cache.js";
import { describeGap } from "../account/tally.js";
import { pageKey } from "../links/addresses.js";
import { numbersRestart } from "../numbering.js";
import type { PageSupply } from "../page/supply.js";
import { SamplingReader, sampleChapters, sampleContents } from "./sampling.js";
import { SessionFinder } from "./sessions.js";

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

/** @internal Its config says how to walk the site, and has no rules yet. */
export interface SiteSample extends Omit<Learned, "section"> {
  section: Section | undefined;
  /** Those that hold law, or are listed as holding it. */
  pages: NamedPage[];
}

/** @internal */
export interface Sampling {
  /** What reads the pages, if not `auto`. */
  reading?: ScraperConfig | undefined;
  /** Addresses to read besides. Their pages get these names. */
  also?: readonly string[];
  deadline?: number;
  /** How many pages to read, where a usual sample would have fewer. */
  wanted?: number | undefined;
}

/** @internal Reads a sample of a site. It caches nothing. */
export async function sampleSite(
  startUrl: string,
  name: string,
  source: PageSupply,
  sampling: Sampling = {},
): Promise<SiteSample> {
  const sessions = new SessionFinder(source);
  const ignored = await sessions.parametersAt(startUrl);
  const replies: Stored[] = [];
  const pages: PageSupply = {
    async get(url) {
      const reply = await source.get(url);
      replies.push(reply);
      return reply;
    },
    keep: () => {},
    lastGood: (url) => source.lastGood(url),
    respell: source.respell,
    lacksAddresses: source.lacksAddresses,
  };
  const sample = await sampleWithout(ignored, startUrl, name, pages, sampling);
  // A session may begin below the start page, and then all that was learned of addresses has it in.
  const more = await sessions.parametersIn(replies);
  return more.length > 0 ? sampleWithout([...ignored, ...more], startUrl, name, pages, sampling) : sample;
}

async function sampleWithout(
  ignored: string[],
  startUrl: string,
  name: string,
  pages: PageSupply,
  { reading, also = [], deadline, wanted }: Sampling,
): Promise<SiteSample> {
  const plan: WalkPlan = {
    startUrl,
    inferLinks: true,
    levels: [],
    ...(ignored.length > 0 && { ignoreParameters: ignored }),
  };
  const reader = new SamplingReader(
    scraperFromConfig({ ...reading, name, mayOmitClosingTag: true }),
    plan,
    pages,
  );
  reader.deadline = deadline ?? reader.deadline;
  const { survey, chapters, lists } = await sampleContents(reader);
  const contentsPages = reader.pagesRead.size;
  const {
    laws,
    faults,
    section,
    requestsEach,
    gaps: inside,
  } = await sampleChapters(reader, survey.chapters, wanted);
  const furniture = furnitureOf(laws, contentsPagesOf(reader, laws, startUrl));
  const met = reader.entriesMet;
  const gaps = [...survey.tally.gaps, ...inside].filter(({ fate }) => fate !== "held" && fate !== "left-out");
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
    requests: Math.max(Math.round(2 + lists + chapters * requestsEach), contentsPages),
    warnings: [...survey.faults, ...faults, ...gaps.map(describeGap)],
    pages: await pagesOfLaw(reader, laws, also),
  };
}

/** @internal */
export function withLaw({ pages, section, ...sample }: SiteSample): Learned {
  if (section) return { ...sample, section };
  const [why] = sample.warnings;
  throw new CatchlineError(
    "not-a-code",
    `${sample.config.startUrl}: no law was found on the pages that it links${why ? ` (${why})` : ""}; give the address of the code's table of contents`,
  );
}

async function pagesOfLaw(
  reader: SamplingReader,
  laws: readonly Extraction[],
  also: readonly string[],
): Promise<NamedPage[]> {
  const byKey = new Map<string, NamedPage>();
  for (const [name, page] of reader.pagesRead)
    if (page.listed?.length === 1 || laws.some((law) => law.page === page))
      byKey.set(pageKey(name), { name, page });
  for (const name of also) {
    const fetched = byKey.get(pageKey(name)) ?? (await reader.fetch(name, [], () => false).catch(passOver));
    if (fetched) byKey.set(pageKey(name), { name, page: fetched.page });
  }
  return [...byKey.values()];
}

function passOver(error: unknown): undefined {
  if (!(error instanceof PageError)) throw error;
}

/** The pages read that stand above the chapters and hold no law. */
function contentsPagesOf(
  { pagesRead, entriesMet }: SamplingReader,
  laws: readonly Extraction[],
  startUrl: string,
): Page[] {
  const isLaw = (url: string, { listed, html }: Page): boolean =>
    Boolean(listed?.length) || laws.some(({ document, page }) => document.url === url || page.html === html);
  const isAbove = (url: string): boolean =>
    url === startUrl ||
    entriesMet.some((each) => each.url === url && !/chapter|section/.test(each.level?.kind ?? ""));
  return [...pagesRead].filter(([url, page]) => isAbove(url) && !isLaw(url, page)).map(([, page]) => page);
}
