import type { Stored } from "../fetch/cache.js";
import { type CrawlRun, type Doubt, hold, warn } from "./run.js";
import { selects } from "./selection.js";

/** Caches the pages of a chapter that was written, unless the rest of the run may yet hold it back. */
export function keepUnlessInDoubt(run: CrawlRun, doubt: Doubt): void {
  if (selects(run.accepted, doubt.number)) doubt.keep();
  else if (run.writer.suspects.isInDoubt(doubt.number)) run.doubts.push(doubt);
  else confirm(run, doubt);
}

/** A notice on a site with a page for each chapter reaches one section of each, so only the whole run shows it. */
export function settleDoubts(run: CrawlRun): void {
  const faults = run.writer.suspects.sharedFaults();
  for (const doubt of run.doubts.splice(0)) {
    const fault = faults.get(doubt.number);
    if (!fault) {
      confirm(run, doubt);
      continue;
    }
    const { number, url, page } = doubt;
    withdraw(run, number);
    hold(run, {
      kind: "chapter",
      number,
      url,
      code: fault.code,
      reason: fault.message,
      saved: save(run, page),
    });
  }
}

function confirm(run: CrawlRun, { number, keep }: Doubt): void {
  keep();
  const warning = run.writer.suspects.warningOf(number);
  if (warning) warn(run, warning);
}

function save({ cache }: CrawlRun, page: Stored): string | null {
  return page.body && cache.hold({ ...page, body: page.body });
}

function withdraw({ writer, summary }: CrawlRun, number: string): void {
  writer.withdraw("chapter", number);
  const at = summary.changes.findLastIndex((each) => each.kind === "chapter" && each.number === number);
  if (at >= 0) summary.changes.splice(at, 1);
  summary.chapters[at >= 0 ? "changed" : "unchanged"]--;
}
