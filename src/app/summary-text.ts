import { describeHeld } from "../gather/crawl/run.js";
import type { CrawlSummary } from "../gather/crawl/summary.js";
import { plural } from "../model/log.js";
import { withRemedy } from "../model/remedies.js";

export function describeCounts({ chapters }: CrawlSummary): string {
  const counts = Object.entries(chapters).filter(([, count]) => count > 0);
  const described = counts.map(([what, count]) => `${count} ${what === "held" ? "held back" : what}`);
  return described.join(", ") || "none";
}

export function describePages({ pages, requests }: CrawlSummary): string {
  const { fetched, not_modified, from_cache } = pages;
  return `${fetched} fetched, ${not_modified} not modified, ${from_cache} from the cache (${plural(requests, "request")})`;
}

export function summaryLines(summary: CrawlSummary): string[] {
  const { directory, audit_warnings, held, warnings, commit, pushed, error } = summary;
  return [
    `Dataset: ${directory}`,
    `Chapters: ${describeCounts(summary)}`,
    `Pages: ${describePages(summary)}`,
    audit_warnings > 0 && `Audit: ${plural(audit_warnings, "warning")}, kept in the files`,
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...held.flatMap((each) => [
      withRemedy(each.code, `Held back: ${describeHeld(each)}`),
      each.saved && `  see: catchline inspect ${each.saved}`,
    ]),
    summary.paused &&
      `Paused at the time limit${summary.remaining ? ` with ${plural(summary.remaining, "chapter")} to go` : ""}; the next run goes on from here`,
    commit && `Committed: ${commit.slice(0, 12)}`,
    pushed && "Pushed: the remote is up to date",
    error && `Failed: ${error}`,
  ].filter((line) => typeof line === "string");
}
