import { parentPort, workerData } from "node:worker_threads";
import { loadScraper } from "../load-scraper.js";
import type { Input } from "./inputs.js";
import { type Job, runTask } from "./task.js";

const job: Job = workerData;
const scraper = job.scraper === undefined ? undefined : await loadScraper(job.scraper);

parentPort?.on("message", ({ index, input }: { index: number; input: Input }) => {
  const result = runTask(input, job, scraper);
  const bytes = result.printed ?? result.candidate?.bytes;
  // A small buffer is a slice of a shared pool, which cannot be handed over.
  const owned = bytes && bytes.byteLength === bytes.buffer.byteLength ? [bytes.buffer as ArrayBuffer] : [];
  parentPort?.postMessage({ index, result }, owned);
});
