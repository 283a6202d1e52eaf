import { join } from "node:path";
import { Cron } from "croner";
import { crawl } from "../../gather/crawl/crawl.js";
import type { Settings } from "../../gather/crawl/settings.js";
import { type CrawlSummary, lastSummary, startSummary } from "../../gather/crawl/summary.js";
import { CatchlineError, messageOf, UsageError } from "../../model/errors.js";
import { type Logger, redact } from "../../model/log.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { readIndex } from "../../store/dataset/read.js";

export interface ScheduledSource {
  /** An address is looked up anew for each run, since its config is written by the first. */
  source: string | Scraper;
  scraper: Scraper;
  schedule: string;
  settings: Settings;
  /** The command that crawls it by hand. */
  command: string;
}

export interface SourceStatus {
  source: string;
  schedule: string;
  command: string;
  running: boolean;
  /** What is published, with the audit's warnings by chapter. Null until there is a dataset. */
  dataset: { audit_warnings: Record<string, number> } | null;
  next_run: string | null;
  /** Since the service started. */
  runs: { ok: number; failed: number };
  last_run: CrawlSummary | null;
}

interface ScheduledJob extends ScheduledSource {
  cron: Cron;
  state: "idle" | "waiting" | "running";
  runs: SourceStatus["runs"];
  last: CrawlSummary | undefined;
}

export function readSchedule(schedule: string, timezone: string): Cron {
  try {
    const cron = new Cron(schedule, { timezone });
    if (!cron.nextRun()) throw new Error("that time never comes");
    return cron;
  } catch (cause) {
    throw new UsageError(`the schedule "${schedule}" is not usable: ${messageOf(cause)}`, { cause });
  }
}

/** A run by hand is only on disk, and one that could not start is only in memory. */
function later(own: CrawlSummary | undefined, saved: CrawlSummary | undefined): CrawlSummary | undefined {
  return own && (!saved || own.finished_at > saved.finished_at) ? own : saved;
}

function datasetStatus(directory: string): SourceStatus["dataset"] {
  try {
    const warned = readIndex(directory).chapters.filter(({ counts }) => counts.warnings > 0);
    return {
      audit_warnings: Object.fromEntries(warned.map(({ number, counts }) => [number, counts.warnings])),
    };
  } catch (error) {
    if (error instanceof CatchlineError) return null;
    throw error;
  }
}

/** Runs crawls when they are due, one at a time. One that falls due while it waits or runs is skipped. */
export class Scheduler {
  readonly #jobs: ScheduledJob[];
  readonly #logger: Logger;
  readonly #stop = new AbortController();
  #queue = Promise.resolve();

  constructor(sources: readonly ScheduledSource[], timezone: string, logger: Logger) {
    this.#logger = logger;
    this.#jobs = sources.map((source) => ({
      ...source,
      cron: readSchedule(source.schedule, timezone),
      state: "idle",
      runs: { ok: 0, failed: 0 },
      last: undefined,
    }));
  }

  start(runNow: boolean): void {
    for (const job of this.#jobs) {
      job.cron.schedule(() => this.#enqueue(job));
      if (runNow) this.#enqueue(job);
    }
  }

  /** Resolves once the run under way has left its dataset whole. */
  stop(): Promise<void> {
    for (const { cron } of this.#jobs) cron.stop();
    this.#stop.abort();
    return this.#queue;
  }

  status(): SourceStatus[] {
    return this.#jobs.map(({ scraper, schedule, command, settings, state, cron, runs, last }) => ({
      source: scraper.name,
      schedule,
      command,
      running: state === "running",
      dataset: datasetStatus(join(settings.out, scraper.name)),
      next_run: cron.nextRun()?.toISOString() ?? null,
      runs,
      last_run: later(last, lastSummary(settings.out, scraper.name)) ?? null,
    }));
  }

  #enqueue(job: ScheduledJob): void {
    const source = job.scraper.name;
    if (job.state !== "idle") {
      this.#logger.warn({ source }, `a run of ${source} is skipped: the one before has not ended`);
      return;
    }
    job.state = "waiting";
    this.#queue = this.#queue.then(() => (this.#stop.signal.aborted ? undefined : this.#run(job)));
  }

  async #run(job: ScheduledJob): Promise<void> {
    const { scraper, settings } = job;
    const source = scraper.name;
    job.state = "running";
    job.last = await crawl(job.source, {
      ...settings,
      logger: this.#logger,
      signal: this.#stop.signal,
    }).catch((cause) => {
      const error = redact(messageOf(cause));
      this.#logger.error({ source }, error);
      return { ...startSummary(settings.out, source), error };
    });
    const { ok, chapters, commit } = job.last;
    job.runs[ok ? "ok" : "failed"]++;
    job.state = "idle";
    this.#logger.info(
      { source, ok, chapters, commit },
      `the run of ${source} ended${ok ? "" : " with faults"}`,
    );
  }
}
