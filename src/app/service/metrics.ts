import type { SourceStatus } from "./scheduler.js";

type Samples = (status: SourceStatus) => number | Record<string, number>;

const seconds = (iso: string | null | undefined): number => (iso ? Date.parse(iso) / 1000 : 0);

const METRICS: [name: string, help: string, samples: Samples][] = [
  [
    "last_success_timestamp_seconds",
    "When a run last ended with no fault; 0 if never",
    (s) => seconds(s.last_run?.last_success_at),
  ],
  [
    "last_run_timestamp_seconds",
    "When the last run ended; 0 if never",
    (s) => seconds(s.last_run?.finished_at),
  ],
  ["next_run_timestamp_seconds", "When the next run is due", (s) => seconds(s.next_run)],
  ["running", "1 while a run is under way", (s) => Number(s.running)],
  [
    "pages",
    "Pages of the last run",
    (s) => s.last_run?.pages ?? { fetched: 0, not_modified: 0, from_cache: 0 },
  ],
  ["held_chapters", "Chapters held back by the last run", (s) => s.last_run?.chapters.held ?? 0],
  ["paused", "1 if the last run stopped at its time limit", (s) => Number(s.last_run?.paused ?? false)],
  [
    "remaining_chapters",
    "Chapters that the last run is known to have left",
    (s) => s.last_run?.remaining ?? 0,
  ],
  [
    "audit_warnings",
    "The audit's warnings in the published chapters",
    (s) => Object.values(s.dataset?.audit_warnings ?? {}).reduce((sum, count) => sum + count, 0),
  ],
  ["runs_total", "Runs since the service started", (s) => s.runs],
];

/** Prometheus's text format. Source names hold nothing that it would need escaped. */
export function metricsText(sources: readonly SourceStatus[]): string {
  const lines = METRICS.flatMap(([name, help, samples]) => [
    `# HELP catchline_${name} ${help}`,
    `# TYPE catchline_${name} ${name.endsWith("_total") ? "counter" : "gauge"}`,
    ...sources.flatMap((status) => {
      const value = samples(status);
      const start = `catchline_${name}{source="${status.source}"`;
      if (typeof value === "number") return `${start}} ${value}`;
      return Object.entries(value).map(([result, count]) => `${start},result="${result}"} ${count}`);
    }),
  ]);
  return `${lines.join("\n")}\n`;
}
