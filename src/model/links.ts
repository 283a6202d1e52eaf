import * as z from "zod";

export const referenceSchema = z
  .strictObject({
    provision: z.string().describe("The provision that it stands in, or the section"),
    raw: z.string(),
    kind: z.enum(["section", "range", "chapter", "external"]),
    target: z.string().nullable().describe("null if it points at nothing that is known"),
    through: z.string().nullable().optional().describe("The end of a range"),
  })
  .meta({ id: "reference" });
export type Reference = z.infer<typeof referenceSchema>;

const scopeSchema = z.strictObject({
  kind: z.enum(["section", "range", "chapter", "chapter_range", "code"]),
  target: z.string().describe("A section may have a pinpoint; the whole code is named by its prefix"),
  through: z.string().optional(),
});
export type Scope = z.infer<typeof scopeSchema>;

export const definitionSchema = z
  .strictObject({
    term: z.string().min(1),
    provision: z.string(),
    scope: z
      .array(scopeSchema)
      .describe("Where it applies; empty if the law does not say in terms that can be named"),
  })
  .meta({ id: "definition" });
export type Definition = z.infer<typeof definitionSchema>;
