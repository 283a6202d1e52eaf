import type { PageDocument } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import { whyAnotherChapter } from "../../read/guards/other-chapter.js";
import type { Candidate } from "../../store/dataset/candidate.js";
import { DatasetWriter } from "../../store/dataset/writer.js";
import { readSelection, type Selection, selects } from "../crawl/selection.js";

/** Files saved pages, of whatever sources, into the datasets under one folder. */
export class Datasets {
  readonly #out: string;
  readonly #accepted: Selection;
  readonly #writers = new Map<string, DatasetWriter>();
  readonly #filed = new Map<string, { hash: string; from: string }>();

  constructor(out: string, accept: string | undefined) {
    this.#out = out;
    this.#accepted = accept ? readSelection(accept, false) : [];
  }

  get directories(): string[] {
    return [...this.#writers.values()].map(({ directory }) => directory);
  }

  /** Throws a `PageError` if the page is held back. Of two different pages for one file, the first stands. */
  async put(candidate: Candidate, from: string): Promise<void> {
    const { source, kind, number, hash } = candidate.digest;
    const key = `${source} ${kind} ${number}`;
    const earlier = this.#filed.get(key);
    if (earlier?.hash === hash) return;
    if (earlier) throw new PageError("duplicate", `${earlier.from} is also ${key}, and reads differently`);
    const writer =
      this.#writers.get(source) ??
      (await DatasetWriter.open(this.#out, source, candidate.publisher, candidate.citeAs));
    this.#writers.set(source, writer);
    // Every town that `auto` reads shares one dataset, and each has a chapter 1.
    writer.put(candidate, selects(this.#accepted, number), source === "auto" ? refuseAnother : undefined);
    this.#filed.set(key, { hash, from });
  }

  /** Returns what it found amiss. */
  finish(): string[] {
    const writers = [...this.#writers.values()];
    try {
      // With no site to vanish from, a saved page is removed by deleting its file.
      return writers.flatMap((writer) => writer.finish({ dropMissing: true }));
    } finally {
      for (const writer of writers) writer.release();
    }
  }
}

function refuseAnother(before: PageDocument, { bytes }: Candidate): PageError | undefined {
  const now: PageDocument = JSON.parse(new TextDecoder().decode(bytes));
  const why = before.kind === "chapter" && now.kind === "chapter" && whyAnotherChapter(before, now);
  if (!why) return undefined;
  return new PageError(
    "other-chapter",
    `it seems to be of another code than the published chapter ${now.number} (${why}), so use --name to give it its own dataset, or let it replace that chapter`,
  );
}
