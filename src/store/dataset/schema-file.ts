import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { datasetJsonSchema } from "../../model/document.js";
import { messageOf } from "../../model/errors.js";

/** What is wrong with a dataset's JSON Schema. Another release words it differently, so it is judged by what it accepts. */
export function schemaFault(
  schema: unknown,
  files: () => Iterable<[file: string, json: unknown]>,
): string | undefined {
  if (isDeepStrictEqual(schema, JSON.parse(JSON.stringify(datasetJsonSchema())))) return undefined;
  let compiled: z.ZodType;
  try {
    compiled = z.fromJSONSchema(schema as z.core.JSONSchema.JSONSchema);
  } catch (error) {
    return `it is not the JSON Schema of a dataset: ${messageOf(error)}`;
  }
  for (const [file, json] of files()) {
    if (!compiled.safeParse(json).success) return `it does not accept ${file}`;
    if (compiled.safeParse({ ...(json as object), source: 0 }).success)
      return "it accepts files that are not a dataset's";
  }
  return undefined;
}
