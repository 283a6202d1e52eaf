import * as z from "zod";
import { describeIssues, UsageError } from "../../model/errors.js";
import { sourceName } from "../../model/primitives.js";

const origin = z
  .url({ protocol: /^https?$/, error: "must be an http or https address", abort: true })
  .refine(
    (url) => URL.parse(url)?.href === `${URL.parse(url)?.origin}/`,
    "must be an origin alone, with no path or user",
  );
const list = z.union([
  z.string(),
  z.array(z.union([z.string(), z.int()])).transform((items) => items.join()),
]);
const milliseconds = z.int("must be a whole number of milliseconds, up to a day").min(0).max(86_400_000);

/** The settings of a crawl, wherever they come from: the library's options, the config file or flags. */
export const settingsSchema = z
  .strictObject({
    out: z.string().min(1),
    name: sourceName,
    cache: z.string().min(1),
    chapters: list,
    accept: list,
    baseUrl: origin,
    contact: z.string().regex(/^[ -~]{1,200}$/, "must be an e-mail address or a URL, in ASCII"),
    delay: milliseconds,
    timeout: milliseconds.min(1, "must be above 0"),
    retries: z.int("must be a whole number from 0 to 10").min(0).max(10),
    timeLimit: z.number().positive("must be a number of minutes above 0"),
    offline: z.boolean(),
    dryRun: z.boolean(),
    keepPages: z.boolean(),
    commit: z.boolean(),
    push: z.boolean(),
  })
  .partial();

export const DEFAULTS = { out: "datasets", delay: 1000, timeout: 120_000, retries: 3 };

export type SettingsInput = z.input<typeof settingsSchema>;
export type Settings = z.infer<typeof settingsSchema> & typeof DEFAULTS;

/** Later layers win over earlier ones, and all over the defaults. */
export function mergeSettings(...layers: object[]): Settings {
  const given = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined);
  const checked = settingsSchema.safeParse(Object.fromEntries(given));
  if (!checked.success) throw new UsageError(describeIssues(checked.error));
  return { ...DEFAULTS, ...checked.data };
}
