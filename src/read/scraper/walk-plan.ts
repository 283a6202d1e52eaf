import * as z from "zod";
import { describeIssues, UsageError } from "../../model/errors.js";
import { selectorSchema } from "../page/selection.js";

/** Patterns stay text, so that a config can be written back as it was read. */
export const patternSchema = z.string().superRefine((source, context) => {
  try {
    new RegExp(source);
  } catch (error) {
    context.addIssue({ code: "custom", message: (error as Error).message });
  }
});

const rewriteSchema = z.strictObject({
  from: patternSchema.describe("A pattern for a part of the address"),
  to: z.string().describe("What replaces it; $1 is the pattern's first group"),
});
export type Rewrite = z.infer<typeof rewriteSchema>;

const levelSchema = z.strictObject({
  kind: z
    .enum(["title", "group", "chapter", "part", "section"])
    .describe("A chapter is one file. Titles and groups stand above it, parts and sections inside it"),
  links: patternSchema.optional().describe("A pattern for the addresses. A group in it gives the number"),
  select: selectorSchema.optional().describe("A CSS selector for the links, or for <option> elements"),
  label: z.string().min(1).optional().describe('The word before the number in the links, such as "Chapter"'),
  address: z
    .string()
    .regex(/\{value\}/, 'must include "{value}"')
    .optional()
    .describe("The address that an option's {value} stands for"),
  rewrite: rewriteSchema.optional().describe("Fetches another address than the one that is linked"),
  whole: z
    .union([rewriteSchema, z.literal(false)])
    .optional()
    .describe("Makes the address of the whole chapter from that of its contents; false never takes one"),
});
export type Level = z.infer<typeof levelSchema>;
export type LevelKind = Level["kind"];

const address = z.url({ protocol: /^https?$/, error: "must be an http or https address" });

/** The keys of a config that say where a code's pages are. */
export const walkPlanSchema = z.strictObject({
  startUrl: z.union([address, z.array(address).min(1)]).describe("The code's contents page, or several"),
  chapterLinks: patternSchema
    .refine(
      (source) => !patternSchema.safeParse(source).success || hasGroup(source),
      "needs a (group) around the number",
    )
    .optional()
    .describe("Short for one level of chapters: a pattern for their addresses, with the number as its group"),
  levels: z.array(levelSchema).optional().describe("What the contents pages link, outermost first"),
  inferLinks: z
    .boolean()
    .optional()
    .describe(
      "Finds each contents list by its shape, and lets the levels only name it. The default without levels",
    ),
  exclude: z.array(patternSchema).optional().describe("Patterns for addresses that are not followed"),
  ignoreParameters: z.array(z.string()).optional().describe("Query parameters to drop, such as a session id"),
  numbersRestart: z.boolean().optional().describe("Puts the title's number before each chapter's"),
  maxDepth: z.int().min(1).optional().describe("How many contents pages may lead to a page of law"),
  maxPages: z.int().min(1).optional().describe("How many pages the code may have"),
});
export type WalkPlan = z.infer<typeof walkPlanSchema>;

/** A module's plan has passed no schema yet. */
export function checkedPlan(plan: WalkPlan): WalkPlan {
  const checked = walkPlanSchema.safeParse(plan);
  if (checked.success) return checked.data;
  throw new UsageError(`the plan for site.walk() is not valid: ${describeIssues(checked.error)}`);
}

export function hasGroup(source: string): boolean {
  return (new RegExp(`${source}|`).exec("")?.length ?? 0) > 1;
}

export function startsOf({ startUrl }: WalkPlan): string[] {
  return [startUrl].flat();
}

/** A site's links mix its name with and without "www". */
export function originsOf(plan: WalkPlan): string[] {
  const origins = startsOf(plan).flatMap((start) => {
    const { protocol, host, hostname } = new URL(start);
    const twin = host.startsWith("www.") ? host.slice(4) : `www.${host}`;
    return [host, ...(/\.[a-z]/i.test(hostname) ? [twin] : [])].map((each) => `${protocol}//${each}`);
  });
  return [...new Set(origins)];
}
