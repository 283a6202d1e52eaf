import * as z from "zod";
import { hasGroup, patternSchema, type Scraper } from "../../../src/toolkit.js";
import { readByPatterns } from "./patterns.js";

/** The keys of a config that say how a page is read. */
export const readingSchema = z.strictObject({
  leader: patternSchema
    .refine(
      (source) => !patternSchema.safeParse(source).success || hasGroup(source),
      "needs a (group) around the number",
    )
    .optional(),
  bold: z.boolean().optional(),
  skip: z.array(patternSchema).optional(),
  furniture: z.array(patternSchema).optional(),
  labels: z.array(z.string()).optional(),
});

export function readingOf(
  config: z.infer<typeof readingSchema>,
): Pick<Scraper, "read" | "labels" | "citations"> {
  const patterns = {
    leader: config.leader === undefined ? undefined : new RegExp(config.leader),
    bold: config.bold ?? false,
    skip: (config.skip ?? []).map((source) => new RegExp(source)),
  };
  return { labels: config.labels, read: (page, mark) => readByPatterns(page, patterns, mark) };
}
