import * as z from "zod";
import {
  type ChapterLink,
  defineScraper,
  linksOf,
  PageError,
  type Scraper,
  unpadded,
} from "../../../src/toolkit.js";
import { readByPatterns } from "./patterns.js";

const pattern = z.string().transform((source, context) => {
  try {
    return new RegExp(source);
  } catch (error) {
    context.addIssue({ code: "custom", message: (error as Error).message });
    return z.NEVER;
  }
});
const withGroup = pattern.refine(
  (regex) => (new RegExp(`${regex.source}|`).exec("")?.length ?? 0) > 1,
  "needs a (group) around the number",
);

export const scraperConfigSchema = z
  .strictObject({
    name: z.string(),
    publisher: z.string().optional(),
    startUrl: z.url({ protocol: /^https?$/ }).optional(),
    chapterLinks: withGroup.optional(),
    leader: withGroup.optional(),
    bold: z.boolean().default(false),
    skip: z.array(pattern).default([]),
    labels: z.array(z.string()).optional(),
    mayOmitClosingTag: z.boolean().optional(),
  })
  .refine((config) => !config.startUrl === !config.chapterLinks, "startUrl and chapterLinks go together");
type ScraperConfig = z.infer<typeof scraperConfigSchema>;

/** A scraper for the common case: an index that links its chapters, and one pattern for the leaders. */
export function scraperFromConfig(config: ScraperConfig): Scraper {
  const { name, publisher, startUrl, chapterLinks, labels, mayOmitClosingTag } = config;
  const scraper: Scraper = {
    name,
    publisher,
    labels,
    mayOmitClosingTag,
    read: (page, mark) => readByPatterns(page, config, mark),
  };
  if (!startUrl || !chapterLinks) return defineScraper(scraper);
  return defineScraper({
    ...scraper,
    origins: [new URL(startUrl).origin],
    async discover(site) {
      const links = await site.index(startUrl, (html, url) => chaptersIn(html, url, chapterLinks));
      if (!site.selection) site.expect(links.length);
      for (const link of links) await site.visit(link);
    },
  });
}

function chaptersIn(html: string, indexUrl: string, chapterLinks: RegExp): ChapterLink[] {
  const links = linksOf(html, indexUrl).flatMap(({ url }) => {
    const match = chapterLinks.exec(url);
    const number = match?.groups?.number ?? match?.[1];
    return number ? [{ number: unpadded(number), url }] : [];
  });
  if (links.length === 0) {
    throw new PageError("not-an-index", `no link matches chapterLinks, ${chapterLinks.source}`);
  }
  return links;
}
