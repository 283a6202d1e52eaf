import * as z from "zod";
import type { PageCache } from "./cache.js";

/** What an interrupted run checked longer ago than this is checked again. */
const RESUME_WITHIN_MS = 12 * 60 * 60 * 1000;
const NOTES = { whole: "unfinished.json", some: "unfinished-chapters.json" };
const markerSchema = z.object({
  started_at: z.iso.datetime(),
  paused: z.boolean().optional(),
  chapters: z.string().optional(),
});

/** One check of a site or of a list of its chapters, over as many runs as it takes. A run resumes only its own list's. */
export class Pass {
  /** When the run that this one resumes began. */
  readonly resumesFrom: string | undefined;
  readonly #cache: PageCache;
  readonly #note: string;
  readonly #marker: z.infer<typeof markerSchema>;

  constructor(cache: PageCache, startedAt: string, chapters: string | undefined) {
    this.#cache = cache;
    this.#note = chapters === undefined ? NOTES.whole : NOTES.some;
    const last = cache.readNote(this.#note, markerSchema);
    const age = Date.now() - Date.parse(last?.started_at ?? "");
    if (last && last.chapters === chapters && age >= 0 && (last.paused || age < RESUME_WITHIN_MS)) {
      [this.#marker, this.resumesFrom] = [last, last.started_at];
    } else {
      this.#marker = { started_at: startedAt, chapters };
      cache.writeNote(this.#note, this.#marker);
    }
  }

  /** The next run goes on from here, however much later. */
  pause(): void {
    this.#cache.writeNote(this.#note, { ...this.#marker, paused: true });
  }

  /** The next run starts afresh. A pass over all chapters leaves nothing to do for one over some. */
  finish(): void {
    for (const note of new Set([this.#note, NOTES.some])) this.#cache.removeNote(note);
  }
}
