import * as z from "zod";
import { html } from "./primitives.js";

export const provisionSchema = z
  .strictObject({
    id: z.string().nullable().describe("The pinpoint; null for unlabelled wording"),
    label: z.string().nullable(),
    text: z.string().describe("Plain text"),
    get provisions(): z.ZodArray<typeof provisionSchema> {
      return z.array(provisionSchema);
    },
  })
  .meta({ id: "provision" });
export type Provision = z.infer<typeof provisionSchema>;

const sessionLawSchema = z.strictObject({
  year: z.int().nullable(),
  special_session: z.int().nullable(),
  chapter: z.string().nullable(),
  sections: z.array(z.string()),
});
export type SessionLaw = z.infer<typeof sessionLawSchema>;

export const historyEntrySchema = z
  .strictObject({
    action: z.enum([
      "enacted",
      "amended",
      "repealed",
      "renumbered",
      "formerly",
      "reenacted",
      "derived",
      "amendments_repealed",
      "expired",
      "compiled",
      "rejected",
      "see",
      "unknown",
    ]),
    ...sessionLawSchema.shape,
    other_laws: z.array(sessionLawSchema).describe("Further session laws that the part names"),
    numbers: z.array(z.string()).describe("The former or the new section numbers"),
    raw: z.string(),
  })
  .meta({ id: "history_entry" });
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

export const citationSchema = z
  .discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal(["section", "chapter"]), target: z.string(), raw: z.string() }),
    z.strictObject({
      kind: z.literal(["range", "chapter_range"]),
      target: z.string(),
      through: z.string(),
      raw: z.string(),
    }),
    z.strictObject({
      kind: z.literal("session_law"),
      target: z.string(),
      sections: z.array(z.string()),
      raw: z.string(),
    }),
  ])
  .meta({ id: "citation" });
export type Citation = z.infer<typeof citationSchema>;

/** What a section, another version of it and an uncodified section all have. */
export const wordingSchema = z.strictObject({
  text: html,
  provisions: z.array(provisionSchema),
  history: z.array(historyEntrySchema),
  citations: z.array(citationSchema),
});
export type Wording = z.infer<typeof wordingSchema>;
