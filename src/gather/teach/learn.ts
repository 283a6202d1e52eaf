import { describeIssues, PageError, UsageError } from "../../model/errors.js";
import type { ScraperConfig } from "../../read/config/scraper.js";
import { type Taught, teach } from "../../read/learn/teach.js";
import { type Example, exampleSchema } from "../../read/recipe/rules.js";
import { type FetchOptions, withSite } from "../crawl/connection.js";
import { checkedAddress } from "../crawl/source.js";
import { nameFor } from "../discover/dataset-name.js";
import { type Learned, sampleSite, withLaw } from "../discover/learn/learn-site.js";
import { type Course, checkedName, refuseMissingPages } from "./course.js";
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

export const deadlineIn = (minutes = Number.POSITIVE_INFINITY): number => Date.now() + minutes * 60_000;

/** Samples the code whose contents page is at an address, and learns its recipe. It writes nothing. */
export async function learn(address: string, options: LearnOptions = {}): Promise<LearnedSite> {
  return (await learnFromSite(address, options)).learned;
}

/** @internal */
export async function learnFromSite(
  address: string,
  { name: given, examples: added = [], earlier, timeLimit, ...options }: LearnOptions,
): Promise<{ learned: LearnedSite; course: Course; taught: Taught | undefined }> {
  const [url, deadline] = [checkedAddress(address), deadlineIn(timeLimit)];
  const name = checkedName(given) ?? earlier?.name ?? nameFor(url);
  const checked = exampleSchema.array().safeParse(added);
  if (!checked.success) throw new UsageError(`examples: ${describeIssues(checked.error)}`);
  const examples = withExamples(earlier?.examples ?? [], added);
  const also = [...new Set(examples.map(({ page }) => page))].filter((page) => URL.canParse(page));
  return withSite(url, options, async (pages, client) => {
    const began = performance.now();
    let sample = await sampleSite(url, name, pages, { also, deadline });
    const msEach = Math.max((performance.now() - began) / client.requests, client.delayMs);
    refuseMissingPages(added, sample.pages);
    const { levels, chapterLinks, ...kept } = earlier ?? {};
    const course = { config: { ...kept, ...sample.config, examples }, pages: sample.pages };
    const taught = teach(course.config, course.pages, deadline);
    let config = taught?.config ?? sample.config;
    // Which pages are law, and so what the levels are, may change with the corrections.
    if (taught && examples.length > 0 && Date.now() < deadline) {
      sample = await sampleSite(url, name, pages, { reading: config, deadline });
      const { furniture, ...walking } = sample.config;
      config = { ...config, ...walking };
    }
    const readings =
      taught?.readings.flatMap(({ byRecipe }) => (byRecipe instanceof PageError ? [] : byRecipe.document)) ??
      [];
    const sections = readings.flatMap((document) => (document.kind === "chapter" ? document.sections : []));
    const section = sections.find(({ id }) => id === sample.section?.id) ?? sample.section;
    const learned = {
      ...withLaw({ ...sample, section }),
      config,
      warnings: [
        ...sample.warnings,
        ...(taught?.doubts ?? ["no rules could be learned, so auto will read each page"]),
      ],
      unmet: taught?.unmet ?? [],
      seconds: Math.ceil((sample.requests * msEach) / 1000),
    };
    return { learned, course, taught };
  });
}
