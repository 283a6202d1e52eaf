import { CatchlineError, describeIssues, PageError, UsageError } from "../../model/errors.js";
import type { ScraperConfig } from "../../read/config/scraper.js";
import { teach } from "../../read/learn/teach.js";
import { type Example, exampleSchema } from "../../read/recipe/rules.js";
import { type FetchOptions, withSite } from "../crawl/connection.js";
import { checkedAddress } from "../crawl/source.js";
import { nameFor } from "../discover/dataset-name.js";
import { type Learned, sampleSite, withLaw } from "../discover/learn/learn-site.js";
import type { PageSupply } from "../discover/page/supply.js";
import { type Course, checkedName, courseOf, refuseMissingPages } from "./course.js";
import { withExamples } from "./recipe-file.js";

export interface LearnOptions extends FetchOptions {
  /** The dataset's name. By default it is made from the address. */
  name?: string | undefined;
  /** Sections as they should be, each with the address of its page. */
  examples?: readonly Example[] | undefined;
  /** An earlier config. Its examples and the rules that a person wrote are kept. */
  earlier?: ScraperConfig | undefined;
  /** In minutes. What is known by then is used. */
  timeLimit?: number | undefined;
}

export interface LearnedSite extends Learned {
  /** How long a whole crawl is expected to take, at the pace that the site allows. */
  seconds: number;
  /** The examples that no rule could meet, each with why. */
  unmet: string[];
}

type Sample = Awaited<ReturnType<typeof sampleSite>>;

export const deadlineIn = (minutes = Number.POSITIVE_INFINITY): number => Date.now() + minutes * 60_000;

/** Samples the code whose contents page is at an address, and learns its recipe. It writes nothing. */
export async function learn(address: string, options: LearnOptions = {}): Promise<LearnedSite> {
  const [url, deadline] = [checkedAddress(address), deadlineIn(options.timeLimit)];
  return withSite(url, fetchingOf(options), async (pages, client) => {
    const began = performance.now();
    let { sample, course } = await sampled(url, pages, options, deadline);
    const msEach = Math.max((performance.now() - began) / client.requests, client.delayMs);
    const taught = teach(course.config, course.pages, deadline);
    if (!taught && (course.config.rules?.length || course.config.examples?.length))
      throw new CatchlineError("no-sections", `${url}: nothing on its pages shows where a section starts`);
    let config: ScraperConfig = taught?.config ?? { ...course.config, rules: undefined, examples: undefined };
    if (taught && config.examples && Date.now() < deadline) {
      sample = await sampleSite(url, config.name, pages, { reading: config, deadline });
      config = rewalked(config, sample, url);
    }
    const readings =
      taught?.readings.flatMap(({ byRecipe }) => (byRecipe instanceof PageError ? [] : byRecipe.document)) ??
      [];
    const sections = readings.flatMap((document) => (document.kind === "chapter" ? document.sections : []));
    const section = sections.find(({ id }) => id === sample.section?.id) ?? sample.section;
    return {
      ...withLaw({ ...sample, section }),
      config,
      warnings: [
        ...sample.warnings,
        ...(taught?.doubts ?? ["no rules could be learned, so auto will read each page"]),
      ],
      unmet: taught?.unmet ?? [],
      seconds: Math.ceil((sample.requests * msEach) / 1000),
    };
  });
}

/** A person can correct only what is shown. */
const PAGES_TO_REVIEW = 30;

/** @internal A wider sample than `learn` takes. */
export function courseOfSite(address: string, options: LearnOptions): Promise<Course> {
  const url = checkedAddress(address);
  return withSite(
    url,
    fetchingOf(options),
    async (pages) => (await sampled(url, pages, options, deadlineIn(), PAGES_TO_REVIEW)).course,
  );
}

/** @internal A corrected config, with the levels that `learn` would give it. */
export async function walkedBy(
  address: string,
  config: ScraperConfig,
  options: FetchOptions,
): Promise<ScraperConfig> {
  if (!config.examples?.length) return config;
  const url = checkedAddress(address);
  return withSite(url, options, async (pages) =>
    rewalked(config, await sampleSite(url, config.name, pages, { reading: config }), url),
  );
}

const fetchingOf = ({ name, examples, earlier, timeLimit, ...fetching }: LearnOptions): FetchOptions =>
  fetching;

/** Which pages are law, and so what the levels are, may change with the corrections. */
function rewalked(
  config: ScraperConfig,
  { config: { furniture, ...walking } }: Sample,
  url: string,
): ScraperConfig {
  return { ...config, ...withWalk(config, walking, url) };
}

const startsAt = ({ startUrl }: ScraperConfig, url: string): boolean =>
  [startUrl ?? url].flat().some((each) => new URL(each).href === new URL(url).href);

/** A learned walk is learned afresh. One that a person wrote for this address stays. */
function withWalk(config: Partial<ScraperConfig>, sampled: ScraperConfig, url: string): ScraperConfig {
  const { levels, chapterLinks, ...kept } = config;
  const own = { ...config, name: sampled.name };
  const isWritten = (levels ?? chapterLinks) && !config.inferLinks && startsAt(own, url);
  return isWritten ? own : { ...kept, ...sampled };
}

async function sampled(
  url: string,
  pages: PageSupply,
  { name: given, examples: added = [], earlier: replaced }: LearnOptions,
  deadline: number,
  wanted?: number,
): Promise<{ sample: Sample; course: Course }> {
  // Another site's config is only written over, unless it holds rules or examples.
  const earlier =
    replaced && (replaced.rules || replaced.examples || startsAt(replaced, url)) ? replaced : undefined;
  const name = checkedName(given) ?? earlier?.name ?? nameFor(url);
  const checked = exampleSchema.array().safeParse(added);
  if (!checked.success) throw new UsageError(`examples: ${describeIssues(checked.error)}`);
  const examples = withExamples(earlier?.examples ?? [], added);
  const also = [...new Set(examples.map(({ page }) => page))].filter((page) => URL.canParse(page));
  const sample = await sampleSite(url, name, pages, { also, deadline, wanted });
  refuseMissingPages(added, sample.pages);
  return {
    sample,
    course: courseOf({ ...withWalk(earlier ?? {}, sample.config, url), examples }, sample.pages),
  };
}
