import type { Section } from "../../../model/chapter.js";
import { CatchlineError } from "../../../model/errors.js";
import { type ScraperConfig, scraperFromConfig } from "../../../read/config/scraper.js";
import type { Extraction } from "../../../read/extract/extract.js";
import type { Page } from "../../../read/page/page.js";
import type { WalkPlan } from "../../../read/scraper/walk-plan.js";
import { numbersRestart } from "../numbering.js";
import type { PageSupply } from "../page/supply.js";
import { furnitureOf } from "./furniture.js";
import { SamplingReader, sampleChapters, sampleContents } from "./sampling.js";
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

/** @internal Reads a sample of a site, and gives the config for all of it. It caches nothing. */
export async function learnSite(startUrl: string, name: string, source: PageSupply): Promise<Learned> {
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
  const { survey, chapters } = await sampleContents(reader);
  const contentsPages = reader.pagesRead.size;
  const { laws, faults, section, requestsEach } = await sampleChapters(reader, survey.chapters);
  const warnings = [...survey.faults, ...faults, ...survey.warnings];
  if (!section) {
    const [why] = warnings;
    throw new CatchlineError(
      "not-a-code",
      `${startUrl}: no law was found on the pages that it links${why ? ` (${why})` : ""}; give the address of the code's table of contents`,
    );
  }

  const furniture = furnitureOf(laws, contentsPagesOf(reader, laws, startUrl));
  const met = reader.entriesMet;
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
    requests: Math.max(Math.round(2 + groups + chapters * requestsEach), contentsPages),
    warnings,
  };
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
