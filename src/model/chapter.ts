import * as z from "zod";
import { definitionSchema, referenceSchema } from "./links.js";
import {
  chapterNumber,
  dateSchema,
  edition,
  formatVersion,
  html,
  sourceName,
  warningSchema,
} from "./primitives.js";
import { type Provision, provisionSchema, wordingSchema } from "./wording.js";

const name = z.string().min(1).nullable();
const headings = z.array(z.string().min(1)).describe("As printed, outermost first");
const operativeDates = {
  operative_from: dateSchema.nullable().describe("The first day on which this text is operative"),
  operative_until: dateSchema.nullable().describe("The first day on which it no longer is"),
};

/** The provision's schema is a parameter for the sake of `isValidChapter`. */
function schemasWith(provision: z.ZodType<Provision>) {
  const wording = wordingSchema.extend({ provisions: z.array(provision) }).shape;
  const uncodifiedSchema = z.strictObject({ number: z.string().min(1), name, ...wording });

  const noteSchema = z.strictObject({
    label: z.string().nullable(),
    text: html,
    uncodified: z.array(uncodifiedSchema),
    citations: wording.citations.optional().describe("Those in its text, if it has any"),
  });

  const versionSchema = z.strictObject({
    name,
    ...wording,
    ...operativeDates,
    note: z.string().nullable().describe("The publisher's words on when this text applies, as plain text"),
  });

  const sectionSchema = z.strictObject({
    kind: z.literal("section"),
    id: z.string().min(1).describe("Unique in the chapter"),
    number: z.string().min(1).nullable(),
    name,
    chapter_number: chapterNumber.nullable(),
    edition,
    status: z.enum(["current", "repealed", "renumbered", "expired", "reserved", "former"]),
    renumbered_to: z.array(z.string()),
    former_numbers: z.array(z.string()),
    ...operativeDates,
    headings,
    ...wording,
    notes: z.array(noteSchema),
    versions: z.array(versionSchema),
    // Optional only so that a file of format 1 is still a chapter. Whatever catchline returns has them.
    url: z.string().nullable().optional().describe("The nearest address that the publisher has"),
    references: z.array(referenceSchema).optional().describe("Those that citations does not hold, in order"),
    definitions: z.array(definitionSchema).optional(),
    figures: z.array(z.string()).optional().describe("The formulas and pictures that text leaves out"),
  });

  const chapterSchema = z.strictObject({
    format_version: formatVersion,
    kind: z.literal("chapter"),
    source: sourceName,
    number: chapterNumber.nullable(),
    name,
    edition,
    url: z.string().nullable(),
    front_matter: html.nullable(),
    notices: z.array(
      z.strictObject({ text: html, links: z.array(z.strictObject({ text: z.string(), url: z.string() })) }),
    ),
    notes: z.array(z.strictObject({ headings, ...noteSchema.shape })),
    sections: z.array(sectionSchema).refine(hasUniqueIds, "two sections have the same id"),
    back_matter: html.nullable(),
    warnings: z.array(warningSchema),
  });

  return { noteSchema, versionSchema, sectionSchema, chapterSchema };
}

const schemas = schemasWith(provisionSchema);
export const { sectionSchema, chapterSchema } = schemas;
export type Note = z.infer<typeof schemas.noteSchema>;
export type Version = z.infer<typeof schemas.versionSchema>;
export type Section = z.infer<typeof sectionSchema>;
export type Chapter = z.infer<typeof chapterSchema>;

let compiledChapter: z.ZodType | undefined;

/**
 * The same check as `chapterSchema`, several times as fast. zod cannot compile a schema that refers
 * to itself, so here a function does the recursing.
 * @internal
 */
export function isValidChapter(value: unknown): boolean {
  if (!compiledChapter) {
    const nested = z.custom<Provision>((each): boolean => z.validate(provision, each));
    const provision = z.compile(z.strictObject({ ...provisionSchema.shape, provisions: z.array(nested) }));
    compiledChapter = z.compile(schemasWith(nested).chapterSchema);
  }
  return z.validate(compiledChapter, value);
}

function hasUniqueIds(sections: { id: string }[]): boolean {
  return new Set(sections.map(({ id }) => id)).size === sections.length;
}
