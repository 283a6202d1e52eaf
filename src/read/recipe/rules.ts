import * as z from "zod";
import { messageOf } from "../../model/errors.js";
import { selectorSchema } from "../page/selection.js";
import { LOOKS, type Look } from "./looks.js";

/** A pattern is read in Unicode mode only if it has `\p{…}`, since that mode forbids common escapes. */
export const flagsFor = (source: string): string => (/\\[pP]\{/.test(source) ? "u" : "");

const patternSchema = z.string().superRefine((source, context) => {
  try {
    new RegExp(source, flagsFor(source));
  } catch (error) {
    context.addIssue({ code: "custom", message: messageOf(error) });
  }
});

const roleSchema = z.enum([
  "leader",
  "name",
  "law",
  "credit",
  "note",
  "heading",
  "chapter",
  "contents",
  "matter",
  "furniture",
  "end",
]);
export type RuleRole = z.infer<typeof roleSchema>;

const zoneSchema = z.enum(["front", "section", "last", "between"]);
export type Zone = z.infer<typeof zoneSchema>;

const looks = Object.keys(LOOKS) as Look[];
const lookSchema = z.enum([...looks, ...looks.map((look) => `not ${look}` as const)]);

/** The `label` of a number that has no word beside it. */
export const BARE = "#";
/** The `label` that any section's word fits, and a bare number too. */
export const ANY = "*";
const HAVE_PARTS = new Set<RuleRole>(["leader", "name", "credit", "note", "furniture"]);

export const ruleSchema = z
  .strictObject({
    is: roleSchema.describe("The role that it gives"),
    label: z
      .string()
      .min(1)
      .optional()
      .describe('The word beside the number that opens it, "#" for none, or "*" for any'),
    number: patternSchema.optional().describe("A pattern for that number with its punctuation, such as 5-1."),
    text: patternSchema.optional().describe("A pattern for the paragraph"),
    boldLead: patternSchema.optional().describe("A pattern for the bold words that it opens with"),
    in: selectorSchema.optional().describe("A CSS selector for its block or anything around it"),
    outside: selectorSchema.optional().describe("A CSS selector for what it does not stand in"),
    block: selectorSchema.optional().describe("A CSS selector for its own block"),
    opens: selectorSchema.optional().describe("A CSS selector for an element around its first word"),
    page: selectorSchema.optional().describe("The rule serves only pages that have this"),
    look: z.array(lookSchema).optional().describe("All that must hold of how it is set and reads"),
    where: z.array(zoneSchema).min(1).optional().describe("The parts of the page where the rule applies"),
    after: z.array(roleSchema).min(1).optional().describe("The paragraph before has one of these roles"),
    before: z.array(roleSchema).min(1).optional().describe("The next paragraph has one of these roles"),
    words: patternSchema.optional().describe("Only the words that match get the role"),
    element: selectorSchema.optional().describe("Only the words in this element get the role"),
    run: z
      .enum(["bold", "italic", "underlined", "link", "raised", "caption", "citation"])
      .optional()
      .describe("Only the words that are set so get the role"),
    usually: z
      .enum(["section", "page"])
      .optional()
      .describe("Warn if it fits nowhere, since most of these have it"),
    why: z.string().optional().describe("A remark for people"),
  })
  .superRefine((rule, context) => {
    const complain = (message: string): void => context.addIssue({ code: "custom", message });
    const parts = [rule.words, rule.element, rule.run].filter((each) => each !== undefined).length;
    if (parts > 1) complain("give only one of words, element and run");
    if (parts > 0 && !HAVE_PARTS.has(rule.is)) complain(`a part of a paragraph cannot be "${rule.is}"`);
    if (rule.number !== undefined && rule.label === undefined) complain("number needs a label");
  });
export type Rule = z.infer<typeof ruleSchema>;

export const PASSES = [
  "stamps",
  "permalinks",
  "printing",
  "footnotes",
  "contents",
  "quotations",
  "order",
] as const;
export type Pass = (typeof PASSES)[number];

export const exampleSchema = z.strictObject({
  page: z.string().min(1).describe("A file or an address"),
  number: z.string().nullish(),
  name: z.string().nullish(),
  law: z.string().describe("Its wording; … stands for a part left out"),
  credit: z.string().nullish(),
  notes: z.array(z.string()).optional(),
  isSection: z.boolean().optional().describe("If false, law is the opening words of what is no section"),
});
export type Example = z.infer<typeof exampleSchema>;

export interface Recipe {
  rules: readonly Rule[];
  passes?: readonly Pass[] | undefined;
  creditSeparator?: string | undefined;
}

export const hasPart = ({ words, element, run }: Rule): boolean => (words ?? element ?? run) !== undefined;

/** As errors and warnings name it. */
export function nameOfRule(rule: Rule, rules: readonly Rule[]): string {
  return `rule ${rules.indexOf(rule) + 1} (${rule.is})`;
}
