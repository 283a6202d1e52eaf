import * as z from "zod";
import { type Patterns, readByPatterns } from "../../../scrapers/auto/index.js";
import type { Page } from "../page/page.js";
import { selectorSchema } from "../page/selection.js";
import { withActBy } from "../passes/named-act.js";
import { writtenRules } from "../recipe/learned.js";
import { readByRecipe } from "../recipe/read.js";
import { nameOfRule, PASSES, type Rule, ruleSchema } from "../recipe/rules.js";
import type { Mark, Reading } from "../scraper/reading.js";
import type { Scraper } from "../scraper/scraper.js";
import { hasGroup, patternSchema } from "../scraper/walk-plan.js";
import { citationRuleSchema, citationsBy } from "./citations.js";
import { TimeLimit } from "./time-limit.js";

/** In characters. No learned pattern is slow on so few. */
const SMALL_PAGE = 20_000;

const oneOrMore = z.union([patternSchema, z.array(patternSchema)]);

/** The keys of a config that say how a page is read. */
export const readingSchema = z.strictObject({
  passes: z.array(z.enum(PASSES)).optional().describe("The shared passes that a recipe switches on"),
  rules: z
    .array(ruleSchema)
    .min(1)
    .optional()
    .describe("A recipe: the first rule that fits a paragraph gives its role"),
  content: selectorSchema.optional().describe("A CSS selector for the elements that hold the law"),
  leader: patternSchema
    .refine(
      (source) => !patternSchema.safeParse(source).success || hasGroup(source),
      "needs a (group) around the number",
    )
    .optional()
    .describe("A pattern for the start of a section. Its first group is the number, a second the name"),
  bold: z.boolean().optional().describe("A leader must also have bold in it"),
  skip: z.array(patternSchema).optional().describe("Patterns for paragraphs to leave out wherever they are"),
  furniture: z
    .array(patternSchema)
    .optional()
    .describe("Patterns for lines to leave out at a page's head and foot, or anywhere from 40 characters"),
  credit: oneOrMore.optional().describe("Patterns for where a credit starts. It runs to its paragraph's end"),
  creditSeparator: patternSchema.optional().describe("A pattern for what stands between a credit's entries"),
  creditEntry: patternSchema
    .optional()
    .describe("A pattern for a credit's entry, with groups named year, act, or an action such as enacted"),
  note: oneOrMore.optional().describe("Patterns for paragraphs that are notes"),
  citations: z.array(citationRuleSchema).optional().describe("How the code cites itself"),
  labels: z
    .array(z.string())
    .optional()
    .describe('The first label of each level of provisions, outermost first, such as ["(a)", "(1)"]'),
});

const compiled = (sources: string | string[] = []): RegExp[] =>
  [sources].flat().map((each) => new RegExp(each));

/** People add `skip` to the config that a crawl saved, whether or not it has rules. */
function withoutSkipped(page: Page, skip: readonly RegExp[], mark: Mark): Page {
  const skipped = new Set(page.paragraphs.filter(({ text }) => skip.some((each) => each.test(text))));
  if (skipped.size === 0) return page;
  mark([...skipped], "skipped", "matches skip");
  return { ...page, paragraphs: page.paragraphs.filter((each) => !skipped.has(each)) };
}

function withEntriesBy<T extends Reading>(pattern: RegExp | undefined, reading: T): T {
  if (!pattern || reading.kind === "annotations") return reading;
  for (const { credit } of reading.sections.flatMap((each) => [each, ...(each.versions ?? [])]))
    if (credit) credit.history = credit.history.map((entry) => withActBy(pattern, entry));
  return reading;
}

export function readingOf(
  config: z.infer<typeof readingSchema> & { learned?: string | undefined },
): Pick<Scraper, "read" | "labels" | "citations"> {
  const patterns: Patterns = {
    content: config.content,
    leader: compiled(config.leader)[0],
    bold: config.bold ?? false,
    skip: compiled(config.skip),
    furniture: compiled(config.furniture),
    asides: {
      credit: compiled(config.credit),
      note: compiled(config.note),
      separator: config.creditSeparator ? new RegExp(config.creditSeparator, "g") : undefined,
    },
  };
  const { rules } = config;
  const [entry] = compiled(config.creditEntry);
  const isAllLearned =
    rules && !config.skip && !entry && !config.creditSeparator && writtenRules(config).length === 0;
  const limit = new TimeLimit(isAllLearned ? SMALL_PAGE : 0);
  return {
    labels: config.labels,
    citations: config.citations && citationsBy(config.citations),
    read(page, mark) {
      if (!rules)
        return limit.run(
          page,
          () => withEntriesBy(entry, readByPatterns(page, patterns, mark)),
          () => "a pattern of the config",
        );
      let tried: Rule | undefined;
      const onTry = (rule: Rule): void => {
        tried = rule;
      };
      return limit.run(
        page,
        () =>
          withEntriesBy(
            entry,
            readByRecipe(withoutSkipped(page, patterns.skip, mark), { ...config, rules }, mark, onTry),
          ),
        () => (tried ? nameOfRule(tried, rules) : "a pattern of the config"),
      );
    },
  };
}
