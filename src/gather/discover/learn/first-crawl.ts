import { PageError } from "../../../model/errors.js";
import { scraperFromConfig } from "../../../read/config/scraper.js";
import { differences, INCIDENTAL } from "../../../read/learn/differences.js";
import { attempt, type Taught, teach } from "../../../read/learn/teach.js";
import type { PageSupply } from "../page/supply.js";
import { type Learned, sampleSite, withLaw } from "./learn-site.js";

const doubtsIn = (reading: Taught["readings"][number]["byRecipe"]): number =>
  reading instanceof PageError
    ? 0
    : reading.document.warnings.filter(({ code }) => !INCIDENTAL.has(code)).length;

function agree({ byRecipe, proposed }: Pick<Taught["readings"][number], "byRecipe" | "proposed">): boolean {
  if (byRecipe instanceof PageError || proposed instanceof PageError)
    return proposed instanceof PageError && byRecipe instanceof PageError;
  return (
    differences(proposed.document, byRecipe.document).length === 0 && doubtsIn(byRecipe) <= doubtsIn(proposed)
  );
}

/**
 * The config for a site that nobody has looked at. It has rules if they read the sample as `auto`
 * does, and rules from half of it read the other half so too, which shows that they reach beyond it.
 */
export async function learnUnattended(url: string, name: string, source: PageSupply): Promise<Learned> {
  const sample = await sampleSite(url, name, source);
  const learned = withLaw(sample);
  const { pages, config } = sample;
  const taught = teach(config, pages);
  if (!taught?.readings.every(agree)) return learned;
  const half =
    pages.length > 1
      ? teach(
          config,
          pages.filter((_, i) => i % 2 === 0),
        )
      : taught;
  const scraper = half && scraperFromConfig(half.config);
  const reaches =
    scraper &&
    taught.readings.every(
      ({ proposed }, i) =>
        i % 2 === 0 ||
        agree({ proposed, byRecipe: attempt((pages[i] as (typeof pages)[number]).page, scraper) }),
    );
  return reaches ? { ...learned, config: taught.config } : learned;
}
