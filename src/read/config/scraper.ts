import * as z from "zod";
import { defineScraper, type Scraper } from "../scraper/scraper.js";
import { originsOf, walkPlanSchema } from "../scraper/walk-plan.js";
import { readingOf, readingSchema } from "./reading.js";

export const scraperConfigSchema = z
  .strictObject({
    $schema: z.string().optional(),
    name: z.string().describe("The dataset's folder: lower-case letters, digits, - and _"),
    publisher: z.string().optional(),
    ...walkPlanSchema.partial().shape,
    ...readingSchema.shape,
    mayOmitClosingTag: z.boolean().optional().describe("Whole pages may lack </html>"),
  })
  .superRefine((config, context) => {
    const complain = (path: (string | number)[], message: string): void =>
      context.addIssue({ code: "custom", path, message });
    for (const key of ["chapterLinks", "levels"] as const)
      if (config[key] && !config.startUrl) complain([key], `startUrl and ${key} go together`);
    if (config.chapterLinks && config.levels) complain(["chapterLinks"], "give this or levels, not both");
    config.levels?.forEach(({ links, select, label }, i) => {
      if (!links && !select && !label && !config.inferLinks)
        complain(["levels", i], "needs links, select or label");
    });
  });
export type ScraperConfig = z.infer<typeof scraperConfigSchema>;

export function scraperFromConfig(config: ScraperConfig): Scraper {
  const { name, publisher, startUrl, mayOmitClosingTag } = config;
  const scraper: Scraper = { name, publisher, mayOmitClosingTag, ...readingOf(config) };
  if (!startUrl) return defineScraper(scraper);
  const plan = { ...config, startUrl };
  return defineScraper({ ...scraper, origins: originsOf(plan), discover: (site) => site.walk(plan) });
}
