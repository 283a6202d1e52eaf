import * as z from "zod";
import type { Title, Volume } from "../../model/dataset-index.js";
import { describeIssues, UsageError } from "../../model/errors.js";
import { sourceName } from "../../model/primitives.js";
import type { Citation } from "../../model/wording.js";
import type { Page } from "../page/page.js";
import type { Mark, Reading } from "./reading.js";
import { patternSchema, type WalkPlan } from "./walk-plan.js";

export interface ChapterLink {
  number: string;
  url: string;
  annotationsUrl?: string | undefined;
}

export interface Outline {
  volumes: Volume[];
  titles: Title[];
}

/** "failed" is a page that could not be used, of a chapter that may or may not exist. */
export type Visit = "found" | "absent" | "failed";

/** What a scraper may do while it discovers chapters. Politeness, caching and guards come with it. */
export interface Site {
  /** Fetches an index page and reads it. The page is cached only if `read` does not throw. */
  index<T>(url: string, read: (html: string, url: string, encoding?: string) => T): Promise<T>;
  /**
   * Fetches, checks and writes one chapter, and tells whether it exists. A chapter that was not
   * asked for is passed over. For a `guess`, a 404 is no failure.
   */
  visit(link: ChapterLink, options?: { guess?: boolean }): Promise<Visit>;
  /**
   * Walks contents pages as a config with these keys would, and takes every chapter that they lead to. Where a
   * chapter has many pages, `read` is given each in turn.
   */
  walk(plan: WalkPlan): Promise<void>;
  /** Gives the volumes and titles for `index.json`. */
  outline(outline: Outline): void;
  /** Tells the progress bar how many chapters to expect. */
  expect(chapters: number): void;
  warn(message: string): void;
  /** The chapters found by earlier runs. */
  readonly known: readonly string[];
  /** The ranges of `--chapters`, a lone chapter as both ends; `null` for all. */
  readonly selection: readonly (readonly [string, string])[] | null;
}

/** A code or a set of rules that the publisher cites by initials. Both are sources of patterns, without groups. */
export interface OtherCode {
  prefix: string;
  /** By default, numbers joined by dots, colons or hyphens. */
  section?: string | undefined;
}

export interface Scraper {
  /** Names the source and its dataset's folder. */
  name: string;
  publisher?: string | undefined;
  /** The code's own prefix, such as "EMC". By default, the name in capitals. */
  citeAs?: string | undefined;
  /** The publisher's origins, such as `https://law.example`. Nothing else is fetched. */
  origins?: readonly string[] | undefined;
  /** Says why a page is this publisher's, or returns `undefined`. */
  recognise?: ((page: Page) => string | undefined) | undefined;
  /** Pure: no network, disk, clock or log. */
  read: (page: Page, mark: Mark) => Reading;
  /** Finds the chapters and visits each. Without it the scraper only parses saved pages. */
  discover?: ((site: Site) => Promise<void>) | undefined;
  /** Where a chapter is published, so that a saved page's record has its URL. */
  locate?: ((number: string) => ChapterLink) | undefined;
  /** The first label of each level of provisions, outermost first, such as `["(1)", "(a)"]`. */
  labels?: readonly string[] | undefined;
  citations?: ((text: string) => Citation[]) | undefined;
  otherCodes?: readonly OtherCode[] | undefined;
  /** Section numbers are the chapter's number, a dot and an ascending decimal; the audit checks it. */
  decimalNumbers?: boolean | undefined;
  /** Whole pages may lack `</html>`, so its absence is no reason to hold one back. */
  mayOmitClosingTag?: boolean | undefined;
  /** @internal The config or the module's source. When it changes, so does the reader. */
  recipe?: string | undefined;
  /** @internal Where that was loaded from. */
  file?: string | undefined;
}

export const citeAsSchema = z
  .string()
  .max(60)
  .regex(/^[^\s](?:.*[^\s])?$/, 'must be a prefix such as "EMC", with no space at either end');

/** @internal */
export const otherCodesSchema = z.array(
  z.strictObject({ prefix: patternSchema, section: patternSchema.optional() }),
);

const callable = z.custom<() => unknown>((value) => typeof value === "function", "must be a function");
const scraperSchema = z.strictObject({
  name: sourceName,
  publisher: z.string().optional(),
  citeAs: citeAsSchema.optional(),
  origins: z.array(z.url({ protocol: /^https?$/ })).optional(),
  recognise: callable.optional(),
  read: callable,
  discover: callable.optional(),
  locate: callable.optional(),
  labels: z
    .array(z.string().regex(/^(?:\([1aAiI]\)|[1aAiI][.)])$/, 'must look like "(1)", "a." or "i)"'))
    .optional(),
  citations: callable.optional(),
  otherCodes: otherCodesSchema.optional(),
  decimalNumbers: z.boolean().optional(),
  mayOmitClosingTag: z.boolean().optional(),
  recipe: z.string().optional(),
  file: z.string().optional(),
});

/** Checks a scraper's definition and gives it its type. */
export function defineScraper(scraper: Scraper): Scraper {
  const checked = scraperSchema.safeParse(scraper);
  if (!checked.success) throw new UsageError(`the scraper is not valid: ${describeIssues(checked.error)}`);
  if (scraper.discover && !scraper.origins?.length) {
    throw new UsageError(`the scraper "${scraper.name}" has discover() and so needs origins`);
  }
  return scraper;
}
