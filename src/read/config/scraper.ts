import * as z from "zod";
import { exampleSchema } from "../recipe/rules.js";
import { citeAsSchema, defineScraper, otherCodesSchema, type Scraper } from "../scraper/scraper.js";
import { originsOf, walkPlanSchema } from "../scraper/walk-plan.js";
import { readingOf, readingSchema } from "./reading.js";

export const scraperConfigSchema = z
  .strictObject({
    $schema: z.string().optional(),
    name: z.string().describe("The dataset's folder: lower-case letters, digits, - and _"),
    publisher: z.string().optional(),
    citeAs: citeAsSchema.optional().describe("The code's own prefix, such as EMC"),
    otherCodes: otherCodesSchema.optional().describe("Other codes that it cites by their initials"),
    ...walkPlanSchema.partial().shape,
    ...readingSchema.shape,
    mayOmitClosingTag: z.boolean().optional().describe("Whole pages may lack </html>"),
    learned: z
      .string()
      .optional()
      .describe("Fingerprints of the rules that learning wrote; it keeps any other rule"),
    examples: z
      .array(exampleSchema)
      .optional()
      .describe("Sections as they should be, which bind later learning"),
  })
  .superRefine((config, context) => {
    const complain = (path: (string | number)[], message: string): void =>
      context.addIssue({ code: "custom", path, message });
    for (const key of ["chapterLinks", "levels"] as const)
      if (config[key] && !config.startUrl) complain([key], `startUrl and ${key} go together`);
    for (const key of ["content", "leader", "bold", "furniture", "credit", "note"] as const)
      if (config.rules && config[key] !== undefined)
        complain([key], "a config with rules says this by a rule; write one, or take out rules and passes");
    if (config.passes && !config.rules) complain(["passes"], "needs rules");
    if (config.rules?.every(({ is }) => is !== "leader"))
      complain(["rules"], 'needs one with "is": "leader"');
    if (config.chapterLinks && config.levels) complain(["chapterLinks"], "give this or levels, not both");
    config.levels?.forEach(({ links, select, label }, i) => {
      if (!links && !select && !label && !config.inferLinks)
        complain(["levels", i], "needs links, select or label");
    });
  });
export type ScraperConfig = z.infer<typeof scraperConfigSchema>;

/** The keys that bear on the records, in a fixed order. */
function recipeOf(config: ScraperConfig): string {
  const idle = ["$schema", "name", "publisher", "startUrl", "learned", "examples", "mayOmitClosingTag"];
  const keys = Object.entries(config).filter(([key]) => !idle.includes(key));
  return JSON.stringify(Object.fromEntries(keys), (_, value: unknown) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

export function scraperFromConfig(config: ScraperConfig): Scraper {
  const { name, publisher, citeAs, otherCodes, startUrl, mayOmitClosingTag } = config;
  const scraper: Scraper = {
    name,
    publisher,
    citeAs,
    otherCodes,
    mayOmitClosingTag,
    ...readingOf(config),
    recipe: recipeOf(config),
  };
  if (!startUrl) return defineScraper(scraper);
  const keys = Object.entries(config).filter(([key]) => key in walkPlanSchema.shape);
  const plan = { ...Object.fromEntries(keys), startUrl };
  return defineScraper({ ...scraper, origins: originsOf(plan), discover: (site) => site.walk(plan) });
}
