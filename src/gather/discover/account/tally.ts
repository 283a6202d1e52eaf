import type { Lack } from "../../../model/dataset-index.js";
import { excerpt } from "../../../read/scraper/reading.js";
import type { Unfollowed } from "../contents/entry.js";

/** How an entry ends if the dataset lacks nothing for it. "repealed" is one that rightly has no law. */
export type Settled = "published" | "same" | "repealed";

/** An entry that the dataset has nothing for. Its chapter is filled in by whoever knows it. */
export type Gap = Omit<Lack, "chapter">;

/** How some entries of the contents pages ended. It holds no page, since a run keeps one for each chapter. */
export class EntryTally {
  readonly settled: Record<Settled, number> = { published: 0, same: 0, repealed: 0 };
  readonly gaps: Gap[] = [];

  add(fate: Settled | Gap): void {
    if (typeof fate === "string") this.settled[fate]++;
    // The copy matters: these strings are slices of their page.
    else this.gaps.push(structuredClone(fate));
  }
}

export function gapOf(
  { text, number, url }: { text: string; number: string; url?: string | undefined },
  fate: Gap["fate"],
  reason: string,
): Gap {
  return { entry: text, number: number || null, url: url ?? null, fate, reason };
}

export function describeGap({ entry, url, reason }: Gap): string {
  return `the contents list ${excerpt(entry)}, but ${reason}${url ? ` (${url})` : ""}`;
}

export function fateOf(line: Unfollowed): Settled | Gap {
  return line.fate === "same" || line.fate === "repealed" ? line.fate : gapOf(line, line.fate, line.reason);
}
