import { join } from "node:path";
import * as z from "zod";
import { stateFolder } from "../../store/dataset/layout.js";
import { fileChangeSchema } from "../../store/diff/file-change.js";
import { readJsonIfSound } from "../../store/disk/read.js";
import { toJson, writeAtomically } from "../../store/disk/write.js";

const heldSchema = z.object({
  kind: z.enum(["chapter", "annotations"]),
  number: z.string(),
  url: z.string().nullable(),
  code: z.string(),
  reason: z.string(),
  /** Where the page is kept for `inspect`. */
  saved: z.string().nullable(),
});
export type Held = z.infer<typeof heldSchema>;

const count = z.number();
const tallied = count.default(0);
const entriesSchema = z.object({
  published: tallied,
  same: tallied,
  repealed: tallied,
  left_out: tallied,
  held: tallied,
  unreadable: tallied,
  pending: tallied,
  unexplained: tallied,
});
const summarySchema = z.object({
  source: z.string(),
  directory: z.string(),
  /** Nothing was held back and nothing failed. */
  ok: z.boolean(),
  started_at: z.string(),
  finished_at: z.string(),
  last_success_at: z.string().nullable(),
  /** Why the run ended early, or could not be published. */
  error: z.string().nullable(),
  /** The run met its time limit, and the next goes on from there. */
  paused: z.boolean().default(false),
  /** How many chapters are left for it, where that is known. */
  remaining: count.nullable().default(null),
  requests: count,
  pages: z.object({ fetched: count, not_modified: count, from_cache: count }),
  chapters: z.object({ added: count, changed: count, unchanged: count, removed: count, held: count }),
  /** How the entries of the site's contents pages ended. */
  entries: entriesSchema.prefault({}),
  /** The audit's warnings in the files that were checked. */
  audit_warnings: count,
  changes: z.array(fileChangeSchema),
  held: z.array(heldSchema),
  warnings: z.array(z.string()),
  commit: z.string().nullable(),
  pushed: z.boolean(),
});
export type CrawlSummary = z.infer<typeof summarySchema>;

export function startSummary(out: string, source: string): CrawlSummary {
  const now = new Date().toISOString();
  return {
    source,
    directory: join(out, source),
    ok: false,
    started_at: now,
    finished_at: now,
    last_success_at: lastSummary(out, source)?.last_success_at ?? null,
    error: null,
    paused: false,
    remaining: null,
    requests: 0,
    pages: { fetched: 0, not_modified: 0, from_cache: 0 },
    chapters: { added: 0, changed: 0, unchanged: 0, removed: 0, held: 0 },
    entries: entriesSchema.parse({}),
    audit_warnings: 0,
    changes: [],
    held: [],
    warnings: [],
    commit: null,
    pushed: false,
  };
}

/** A run that never asked the site is no evidence that the dataset is up to date. */
export function saveSummary(out: string, summary: CrawlSummary, askedSite: boolean): void {
  summary.finished_at = new Date().toISOString();
  summary.ok = summary.error === null && summary.held.length === 0;
  if (summary.ok && askedSite && !summary.paused) summary.last_success_at = summary.finished_at;
  writeAtomically(summaryPath(out, summary.source), toJson(summary));
}

export function lastSummary(out: string, source: string): CrawlSummary | undefined {
  return readJsonIfSound(summaryPath(out, source), summarySchema);
}

function summaryPath(out: string, source: string): string {
  return join(stateFolder(out), source, "last-run.json");
}
