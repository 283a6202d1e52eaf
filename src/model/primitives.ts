import * as z from "zod";

export const FORMAT_VERSION = 3;

export const formatVersion = z.literal([1, 2, FORMAT_VERSION]);
export const html = z.string().describe("Simplified HTML");
export const dateSchema = z.iso.date();
export const edition = z.int().nullable().describe("The edition's year; null where none is printed");

/** These two become parts of file paths, so a page must not be able to choose them freely. */
const SOURCE_NAME = /^[a-z0-9][a-z0-9_-]{0,63}$/;
export const CHAPTER_NUMBER = /^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$/;

export const sourceName = z.string().regex(SOURCE_NAME, "must be lower-case letters, digits, - or _");
export const chapterNumber = z.string().regex(CHAPTER_NUMBER, "must be letters, digits, ., - or _");

export const warningSchema = z.strictObject({
  code: z.string().min(1),
  place: z.string().min(1).describe('A section\'s id, "paragraph N" as `inspect` counts them, or "page"'),
  message: z.string().min(1),
});
export type Warning = z.infer<typeof warningSchema>;
