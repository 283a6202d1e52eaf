import { describeHeld } from "../gather/crawl/run.js";
import type { CrawlSummary } from "../gather/crawl/summary.js";
import { plural } from "../model/log.js";
import { withRemedy } from "../model/remedies.js";
import { describeChange, UNCERTAIN } from "../store/diff/file-change.js";

export function describeCounts({ chapters }: CrawlSummary): string {
  const counts = Object.entries(chapters).filter(([, count]) => count > 0);
  const described = counts.map(([what, count]) => `${count} ${what === "held" ? "held back" : what}`);
  return described.join(", ") || "none";
}

export function describePages({ pages, requests }: CrawlSummary): string {
  const { fetched, not_modified, from_cache } = pages;
  return `${fetched} fetched, ${not_modified} not modified, ${from_cache} from the cache (${plural(requests, "request")})`;
}

export function describePause({ remaining }: CrawlSummary): string {
  return `at the time limit${remaining ? ` with ${plural(remaining, "chapter")} to go` : ""}`;
}

function changeLines({ changes }: CrawlSummary): string[] {
  return changes
    .map(describeChange)
    .flatMap(({ heading, details }) => [heading, ...details.map((detail) => `  ${detail}`)]);
}

export function summaryLines(summary: CrawlSummary, isDryRun = false): string[] {
  const { directory, audit_warnings, held, warnings, commit, pushed, error } = summary;
  const corrected = summary.changes.filter(({ change }) => change === "corrected").length;
  const uncertain = summary.changes.filter((each) => each.uncertain).length;
  return [
    `Dataset: ${directory}`,
    `Chapters: ${describeCounts(summary)}`,
    corrected > 0 && `Corrected: ${plural(corrected, "file")}, read anew by this version or config`,
    uncertain > 0 && `${UNCERTAIN} in ${plural(uncertain, "file")}`,
    `Pages: ${describePages(summary)}`,
    audit_warnings > 0 && `Audit: ${plural(audit_warnings, "warning")}, kept in the files`,
    ...(isDryRun ? changeLines(summary) : []),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...held.flatMap((each) => [
      withRemedy(each.code, `Held back: ${describeHeld(each)}`),
      each.saved && `  see: catchline inspect ${each.saved}`,
    ]),
    summary.paused && `Paused ${describePause(summary)}${isDryRun ? "" : "; the next run goes on from here"}`,
    isDryRun && "Dry run: nothing was published",
    commit && `Committed: ${commit.slice(0, 12)}`,
    pushed && "Pushed: the remote is up to date",
    error && `Failed: ${error}`,
  ].filter((line) => typeof line === "string");
}
