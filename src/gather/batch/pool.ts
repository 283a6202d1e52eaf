import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { tuneForBusyCores } from "./engine-flags.js";
import type { Input } from "./inputs.js";
import type { Job, Result } from "./task.js";

/** Starting a thread costs about as much as parsing this much. */
const BYTES_WORTH_A_THREAD = 6_000_000;
/** Each thread has a heap of its own, so more than this is asked for by hand. */
const MOST_THREADS_BY_DEFAULT = 3;
/** Left alone, Node 24 gives each thread several times as much. */
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 48 };
/** The main thread hands out work only between its own pages, so a worker needs a large page's worth in hand. */
const QUEUED_BYTES = 2_000_000;
/** How far parsing may run ahead of the page whose turn it is. This bounds the memory. */
const AHEAD_PER_THREAD = 20;

const weightOf = (input: Input | undefined): number => Math.max(input?.size ?? 0, 1);

export function threadsFor(inputs: readonly Input[], asked: number | undefined): number {
  const bytes = inputs.reduce((sum, { size }) => sum + size, 0);
  const worthwhile = Math.min(
    availableParallelism(),
    MOST_THREADS_BY_DEFAULT,
    Math.ceil(bytes / BYTES_WORTH_A_THREAD),
  );
  return Math.max(Math.min(asked ?? worthwhile, inputs.length), 1);
}

/** Parses on several threads, this one among them, and yields the results in the inputs' order. */
export async function* parseAll(
  inputs: readonly Input[],
  job: Job,
  threads: number,
): AsyncGenerator<[Input, Result]> {
  const results = new Map<number, Result>();
  let failure: Error | undefined;
  let wake = (): void => {};
  const workers = Array.from({ length: threads - 1 }, () => {
    const lane = {
      thread: new Worker(new URL("./worker.js", import.meta.url), {
        workerData: job,
        resourceLimits: HEAP_LIMITS,
      }),
      queued: 0,
    };
    lane.thread.on("message", ({ index, result }: { index: number; result: Result }) => {
      lane.queued -= weightOf(inputs[index]);
      results.set(index, result);
      wake();
    });
    const fail = (error: Error): void => {
      failure ??= error;
      wake();
    };

    lane.thread.on("error", fail).on("exit", () => fail(new Error("a worker thread stopped")));
    return lane;
  });

  try {
    // Imported only now, so that the workers start up meanwhile.
    const [{ runTask }, { loadScraper }] = await Promise.all([
      import("./task.js"),
      import("../load-scraper.js"),
    ]);
    if (threads > 1) tuneForBusyCores(threads);
    const scraper = job.scraper === undefined ? undefined : await loadScraper(job.scraper);
    let next = 0;
    let unassigned = inputs.reduce((sum, input) => sum + weightOf(input), 0);
    const take = (): number => {
      unassigned -= weightOf(inputs[next]);
      return next++;
    };
    for (const [turn, input] of inputs.entries()) {
      const mayStart = (): boolean => next < Math.min(inputs.length, turn + threads * AHEAD_PER_THREAD);
      while (!results.has(turn)) {
        if (failure) throw failure;
        const own = mayStart() ? take() : undefined;
        for (const lane of workers) {
          while (mayStart() && lane.queued < Math.min(QUEUED_BYTES, unassigned / (threads - 1))) {
            const index = take();
            lane.queued += weightOf(inputs[index]);
            lane.thread.postMessage({ index, input: inputs[index] });
          }
        }
        if (own !== undefined) results.set(own, runTask(inputs[own] as Input, job, scraper));
        await (own === undefined ? new Promise<void>((resolve) => (wake = resolve)) : nextTurn());
      }
      yield [input, results.get(turn) as Result];
      results.delete(turn);
    }
  } finally {
    await Promise.all(workers.map(({ thread }) => thread.terminate()));
  }
}
