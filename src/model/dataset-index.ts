import * as z from "zod";
import { chapterNumber, edition, formatVersion, sourceName } from "./primitives.js";

const chapterRange = z.tuple([z.string(), z.string()]).describe("The first and the last chapter");
const count = z.int().nonnegative();
const hash = z
  .string()
  .regex(/^[0-9a-f]{64}$/)
  .describe("SHA-256 of the file's bytes");

const volumeSchema = z.strictObject({ number: z.string(), name: z.string(), chapter_range: chapterRange });
export type Volume = z.infer<typeof volumeSchema>;

const titleSchema = z.strictObject({
  ...volumeSchema.shape,
  volume_number: z.string().nullable(),
  chapter_count: count.nullable().describe("How many chapters the publisher says it has"),
  chapters: z.array(z.string()).optional().describe("Its chapters, where the titles' ranges overlap"),
});
export type Title = z.infer<typeof titleSchema>;

export const provenanceSchema = z
  .strictObject({
    pages: z.string().describe("A fingerprint of what the pages said when the file was written"),
    version: z.string().describe("The release of catchline that read them"),
    config: z.string().nullable().describe("A fingerprint of the config or scraper; null for a built-in one"),
    corrects: z
      .array(
        z.strictObject({
          hash,
          same_law: z.boolean().describe("Every difference from that file is a correction"),
          changed: z.array(z.string()).describe("The sections whose difference is none, by id"),
          uncertain: z.boolean().describe("The old pages were gone, so this is a guess"),
        }),
      )
      .optional()
      .describe("Earlier files that another version or config read, newest first"),
    by_law_from: hash.optional().describe("The file before, if both readers read its pages alike"),
  })
  .meta({ id: "provenance" });
export type Provenance = z.infer<typeof provenanceSchema>;

const chapterEntrySchema = z.strictObject({
  number: chapterNumber,
  name: z.string().nullable(),
  title_number: z.string().nullable(),
  edition,
  url: z.string().nullable(),
  file: z.string(),
  hash,
  counts: z.strictObject({ sections: count, current: count, warnings: count }),
  provenance: provenanceSchema.optional(),
});
export type ChapterEntry = z.infer<typeof chapterEntrySchema>;

const annotationsEntrySchema = z.strictObject({
  number: chapterNumber,
  url: z.string().nullable(),
  file: z.string(),
  hash,
  counts: z.strictObject({ entries: count, warnings: count }),
  provenance: provenanceSchema.optional(),
});
export type AnnotationsEntry = z.infer<typeof annotationsEntrySchema>;

const lackSchema = z.strictObject({
  chapter: z.string().nullable().describe("The chapter that it is, or is in; null for any other entry"),
  entry: z.string().describe("As the contents page prints it"),
  number: z.string().nullable(),
  url: z.string().nullable(),
  fate: z.enum(["left-out", "held", "unreadable", "pending", "unexplained"]),
  reason: z.string(),
});
export type Lack = z.infer<typeof lackSchema>;

export const indexSchema = z.strictObject({
  format_version: formatVersion,
  kind: z.literal("index"),
  source: sourceName,
  publisher: z.string().nullable(),
  cite_as: z.string().optional().describe("The prefix of its citations, if not the source in capitals"),
  edition: edition.describe("The newest edition among the chapters"),
  volumes: z.array(volumeSchema),
  titles: z.array(titleSchema),
  chapters: z.array(chapterEntrySchema),
  annotations: z.array(annotationsEntrySchema),
  lacks: z.array(lackSchema).optional().describe("What the site lists and the dataset does not have"),
});
export type DatasetIndex = z.infer<typeof indexSchema>;

export const redirectsSchema = z.strictObject({
  format_version: formatVersion,
  kind: z.literal("redirects"),
  source: sourceName,
  redirects: z
    .record(z.string(), z.array(z.string()).min(1))
    .describe("An old section number, and the numbers at the end of its renumberings"),
  moves: z
    .record(z.string(), z.string())
    .optional()
    .describe("Sections that took another number and left no stub, from and to CHAPTER/ID"),
});
export type Redirects = z.infer<typeof redirectsSchema>;
