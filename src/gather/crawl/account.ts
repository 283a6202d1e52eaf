import type { Lack } from "../../model/dataset-index.js";
import { redact } from "../../model/log.js";
import { compareNumbers } from "../../model/numbers.js";
import { RepeatFinder } from "../discover/account/repeats.js";
import { describeGap, type EntryTally, type Gap, gapOf } from "../discover/account/tally.js";
import type { ContentsSurvey } from "../discover/survey.js";
import { type CrawlRun, warn } from "./run.js";
import { selects } from "./selection.js";

interface ListedChapter {
  text: string;
  number: string;
  url: string | undefined;
  /** `undefined` until it is fetched. "passed" is one that an earlier run of the same pass took. */
  end?: "read" | "passed" | "repealed" | Gap;
  inside?: EntryTally;
}

/** What became of everything that the site lists, in one run. */
export class CrawlAccount {
  readonly repeats = new RepeatFinder();
  readonly #chapters = new Map<string, ListedChapter>();
  readonly #surveys: ContentsSurvey[] = [];

  addSurvey(survey: ContentsSurvey): void {
    this.#surveys.push(survey);
  }

  /** Enters a chapter, or adds to what is known of it. */
  note(number: string, known: Partial<ListedChapter>): void {
    const before = this.#chapters.get(number) ?? { text: `Chapter ${number}`, number, url: undefined };
    this.#chapters.set(number, { ...before, ...known });
  }

  has(number: string): boolean {
    return this.#chapters.has(number);
  }

  /** Puts the counts and warnings in the summary, and what the dataset lacks in its index. */
  close(run: CrawlRun): void {
    const { summary, writer, offline } = run;
    const { entries } = summary;
    const held = new Map(
      summary.held.flatMap((each) => (each.kind === "chapter" ? [[each.number, each]] : [])),
    );
    const lacks: Lack[] = [];
    const count = ({ fate }: Gap): number => entries[fate === "left-out" ? "left_out" : fate]++;
    const lack = (gap: Gap, chapter: string | null): number =>
      lacks.push({ chapter, ...gap, reason: redact(gap.reason) });
    const enter = ({ settled, gaps }: EntryTally, chapter: string | null, isLacking = true): void => {
      for (const fate of ["published", "same", "repealed"] as const) entries[fate] += settled[fate];
      for (const gap of gaps) {
        count(gap);
        if (isLacking || gap.fate !== "held") lack(gap, chapter);
        // The chapter's own file warns of a numbered entry, and the run fails for a held one.
        const isTold = gap.fate === "left-out" || gap.fate === "held" || (chapter !== null && gap.number);
        if (!isTold && !offline) warn(run, describeGap(gap));
      }
    };

    // A contents page that is down for now takes nothing away from what earlier runs published.
    const isAllListed = writer.published("chapter").every((number) => this.has(number));
    const isFaultless = this.#surveys.every(({ faults }) => faults.length === 0);
    const renewsTop = this.#surveys.length > 0 && (isFaultless || (isAllListed && !offline));
    for (const { tally } of this.#surveys) enter(tally, null, isAllListed);
    if (!renewsTop) lacks.length = 0;

    const renewed = new Set<string | null>(renewsTop ? [null] : []);
    const lackedBefore = new Set(writer.lacks.map(({ chapter }) => chapter));
    for (const [number, chapter] of this.#chapters) {
      const { end, inside } = chapter;
      const fault = held.get(number);
      const isThere = writer.has("chapter", number);
      if (fault || end === undefined) {
        const gap = fault ? gapOf(chapter, "held", fault.reason) : this.#unfetched(run, chapter);
        count(gap);
        if (isThere || (lackedBefore.has(number) && (!fault || offline))) continue;
        lack(gap, number);
      } else if (end === "passed") {
        entries.published++;
        continue;
      } else if (end === "repealed") entries.repealed++;
      else if (end === "read") {
        entries.published++;
        if (inside) enter(inside, number);
      } else {
        count(end);
        lack(end, number);
      }
      renewed.add(number);
    }

    const sawAll = !summary.error && !summary.paused && !offline && (renewsTop || !run.selection);
    const stands = ({ chapter }: Lack): boolean =>
      !renewed.has(chapter) &&
      (chapter === null || !sawAll || this.has(chapter) || writer.has("chapter", chapter));
    writer.lacks = [...writer.lacks.filter(stands), ...lacks].sort((a, b) =>
      a.chapter === null || b.chapter === null
        ? Number(b.chapter === null) - Number(a.chapter === null)
        : compareNumbers(a.chapter, b.chapter),
    );
    const repeated = this.repeats.warning();
    if (repeated) warn(run, repeated);
  }

  #unfetched({ selection }: CrawlRun, chapter: ListedChapter): Gap {
    return selection && !selects(selection, chapter.number)
      ? gapOf(chapter, "left-out", "--chapters leaves it out")
      : gapOf(chapter, "pending", "the run ended before it was fetched");
  }
}
