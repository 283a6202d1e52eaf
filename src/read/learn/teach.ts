/** Learns a config's recipe, and says how well it came out. */
import { messageOf, PageError } from "../../model/errors.js";
import { plural } from "../../model/log.js";
import { readingOf } from "../config/reading.js";
import { type ScraperConfig, scraperFromConfig } from "../config/scraper.js";
import { type Extraction, extract } from "../extract/extract.js";
import type { Page } from "../page/page.js";
import { fingerprintOf, writtenRules } from "../recipe/learned.js";
import type { Example } from "../recipe/rules.js";
import type { Scraper } from "../scraper/scraper.js";
import { differences, INCIDENTAL } from "./differences.js";
import { furnitureOf } from "./furniture.js";
import { learnRecipe, nameOfExample } from "./learn-recipe.js";
import type { NamedPage } from "./truth.js";
import { sectionsBy, unmet } from "./verify.js";

export interface Taught {
  config: ScraperConfig;
  /** The examples that no rule could meet, each with why. */
  unmet: string[];
  /** What a person should look at. */
  doubts: string[];
  /** For each page, what the recipe and what its proposer make of it. */
  readings: { name: string; byRecipe: Extraction | PageError; proposed: Extraction | PageError }[];
}

export function attempt(page: Page, scraper: Scraper): Extraction | PageError {
  try {
    return extract(page, scraper);
  } catch (error) {
    if (error instanceof PageError) return error;
    throw error;
  }
}

interface Proposing {
  proposer: Scraper;
  proposals: (Extraction | PageError)[];
}

/** A review learns from the same pages again and again. */
const proposed = new WeakMap<readonly NamedPage[], [patterns: string, Proposing]>();

function proposing(
  name: string,
  patterns: Parameters<typeof readingOf>[0],
  pages: readonly NamedPage[],
): Proposing {
  const key = JSON.stringify([name, patterns]);
  const [knownKey, known] = proposed.get(pages) ?? [];
  if (known && knownKey === key) return known;
  const by = (more: object): Proposing => {
    const proposer = { name, ...readingOf({ ...patterns, ...more }) };
    return { proposer, proposals: pages.map(({ page }) => attempt(page, proposer)) };
  };
  const plain = by({});
  const laws = plain.proposals.filter((each): each is Extraction => !(each instanceof PageError));
  const furniture = patterns.furniture ? [] : furnitureOf(laws, []);
  const found = furniture.length > 0 ? by({ furniture }) : plain;
  proposed.set(pages, [key, found]);
  return found;
}

/**
 * Gives a config rules that read its pages as its examples say, and elsewhere as its patterns or
 * `auto` do. `undefined` if nothing shows where a section starts.
 */
export const relearn = (given: ScraperConfig, pages: readonly NamedPage[]): ScraperConfig | undefined =>
  study(given, pages, Number.POSITIVE_INFINITY)?.config;

function study(
  given: ScraperConfig,
  pages: readonly NamedPage[],
  deadline: number,
):
  | { config: ScraperConfig; proposals: (Extraction | PageError)[]; binding: Example[]; wasCutShort: boolean }
  | undefined {
  const { content, leader, bold, skip, furniture, credit, note, rules, passes, learned, examples, ...kept } =
    given;
  const patterns = {
    content,
    leader,
    bold,
    skip,
    furniture,
    credit,
    note,
    creditSeparator: kept.creditSeparator,
  };
  const { proposer, proposals } = proposing(kept.name, patterns, pages);

  const named = new Set(pages.map(({ name }) => name));
  const binding = (examples ?? []).filter(({ page }) => named.has(page));
  const written = writtenRules(given);
  let wasCutShort = false;
  const isTimeUp = (): boolean => {
    wasCutShort ||= Date.now() >= deadline;
    return wasCutShort;
  };
  const recipe = learnRecipe({ pages, proposer: proposer.read, examples: binding, written, isTimeUp });
  if (!recipe) return undefined;
  const config: ScraperConfig = {
    ...kept,
    ...recipe,
    learned: recipe.rules
      .filter((rule) => !written.includes(rule))
      .map(fingerprintOf)
      .join(" "),
    ...(examples?.length ? { examples } : {}),
  };
  return { config, proposals, binding, wasCutShort };
}

/** Learns as `relearn` does, and judges the result. `deadline` is as `Date.now()` gives it. */
export function teach(
  given: ScraperConfig,
  pages: readonly NamedPage[],
  deadline = Number.POSITIVE_INFINITY,
): Taught | undefined {
  const studied = study(given, pages, deadline);
  if (!studied) return undefined;
  const { config, proposals, binding, wasCutShort } = studied;
  const scraper = scraperFromConfig(config);
  const byRecipe = pages.map(({ page }) => attempt(page, scraper));
  const readings = pages.map(
    ({ name }, i) => ({ name, byRecipe: byRecipe[i], proposed: proposals[i] }) as Taught["readings"][number],
  );
  const doubts = [
    ...(wasCutShort ? ["the time limit was reached, so some rules may be missing"] : []),
    ...(given.examples ?? [])
      .filter((each) => !binding.includes(each))
      .map((each) => `the example ${nameOfExample(each)} is kept, but its page was not found`),
    ...readings.flatMap((each) => doubtsOf(each, binding.length > 0)),
    ...(pages.length === 1 ? ["one page shows little of a publisher; more give surer rules"] : []),
  ];
  return { config, unmet: unmetExamples(config, binding, pages), doubts, readings };
}

export function unmetExamples(
  config: ScraperConfig,
  examples: readonly Example[],
  pages: readonly NamedPage[],
): string[] {
  return pages.flatMap(({ name, page }) => {
    const own = examples.filter((each) => each.page === name);
    const sections = own.length > 0 ? sectionsBy(page, { ...config, rules: config.rules ?? [] }) : [];
    return own.flatMap((example) => {
      const why = unmet(example, sections);
      return why ? `the example ${nameOfExample(example)} is not met: ${why}` : [];
    });
  });
}

/** Once there are examples, the recipe is meant to differ from what was proposed. */
function doubtsOf({ name, byRecipe, proposed }: Taught["readings"][number], isCorrected: boolean): string[] {
  if (byRecipe instanceof PageError)
    return proposed instanceof PageError && !isCorrected
      ? [`${name}: ${messageOf(proposed)}`]
      : [`${name}: ${messageOf(byRecipe)}`];
  const warnings = byRecipe.document.warnings.filter(({ code }) => !INCIDENTAL.has(code));
  const differing =
    isCorrected || proposed instanceof PageError ? [] : differences(proposed.document, byRecipe.document);
  const others = (count: number): string => (count > 1 ? ` (and ${plural(count - 1, "other")})` : "");
  return [
    ...warnings.slice(0, 1).map(({ message }) => `${name}: ${message}${others(warnings.length)}`),
    ...differing
      .slice(0, 1)
      .map(
        ({ id, what }) =>
          `${name}: the rules and auto disagree on ${what} of ${id}${others(differing.length)}`,
      ),
  ];
}
