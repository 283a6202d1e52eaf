import type { DocumentKind } from "../../model/document.js";
import { CatchlineError, messageOf, PageError } from "../../model/errors.js";
import { plural } from "../../model/log.js";
import type { Extraction } from "../../read/extract/extract.js";
import type { ChapterLink } from "../../read/extract/scraper.js";
import { refuseOtherPage } from "../../read/guards/page.js";
import { parseInFull } from "../../read/parse.js";
import { toCandidate } from "../../store/dataset/candidate.js";
import type { Digest } from "../../store/dataset/digest.js";
import { outlineChange } from "../../store/diff/outline.js";
import type { Stored } from "../fetch/cache.js";
import { hold, type Run, warn } from "./run.js";
import { selects } from "./selection.js";

/** "unusable" is something other than the page asked for; "held" is that page, but damaged. */
export type Outcome = "good" | "absent" | "unreachable" | "unusable" | "held";

const FILES_REMEMBERED = 10;
const UNUSABLE = new Set(["not-a-chapter", "another-chapter", "no-sections", "not-html", "empty"]);

/** Takes one page from the site to the dataset, or holds it back. Only a good page is cached. */
export async function takePage(
  run: Run,
  kind: DocumentKind,
  link: ChapterLink,
  url: string,
): Promise<Outcome> {
  const { number } = link;
  let stored: Stored | undefined;
  try {
    stored = await run.pages.get(url);
    if (!stored.body) {
      if (!run.offline && !run.cache.hasPage(url)) run.cache.put(stored);
      return "absent";
    }
    const learned = write(run, kind, number, read(run, number, stored, stored.body), stored);
    if (!run.offline || learned.made?.[0] !== stored.made?.[0]) {
      run.cache.put({ ...stored, ...learned, link: kind === "chapter" ? link : undefined });
    }
    if (!run.offline) run.cache.dropHeld(url);
    return "good";
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    const isUnusable = UNUSABLE.has(error.code);
    const saved = stored?.body ? run.cache.hold({ ...stored, body: stored.body }) : null;
    if (kind === "annotations" && isUnusable && !run.writer.has(kind, number)) {
      // Some servers say "not found" with status 200, and to have no annotations is normal.
      warn(run, `no annotations were taken from ${url}: ${error.message}`);
    } else {
      hold(run, { kind, number, url, code: error.code, reason: error.message, saved });
    }
    if (!stored) return error.code === "disallowed" ? "unusable" : "unreachable";
    return isUnusable ? "unusable" : "held";
  }
}

function read({ scraper }: Run, number: string, { url, headers }: Stored, body: Buffer): Extraction {
  try {
    return parseInFull(body, { scraper, url, number, contentType: headers["content-type"] });
  } catch (cause) {
    if (cause instanceof CatchlineError) throw cause;
    throw new PageError("scraper-failed", `the scraper failed: ${messageOf(cause)}`, { cause });
  }
}

/** Returns what the cache should remember of it. */
function write(
  run: Run,
  kind: DocumentKind,
  number: string,
  extraction: Extraction,
  { accepted: wasAccepted, made = [] }: Stored,
): Pick<Stored, "accepted" | "made"> {
  const { summary, logger } = run;
  const { document } = extraction;
  refuseOtherPage(extraction, kind, number);
  const candidate = toCandidate(extraction);
  const { hash } = candidate.digest;
  if (run.offline) refuseRollback(run, candidate.digest, made);
  const offered = wasAccepted ? { ...candidate, shortfall: undefined } : candidate;
  const { outcome, before } = run.writer.put(offered, selects(run.accepted, number));
  summary.audit_warnings += document.warnings.length;
  if (kind === "chapter") summary.chapters[outcome]++;
  const fields = { source: summary.source, kind, number };
  const subject = kind === "chapter" ? `chapter ${number}` : `annotations of chapter ${number}`;
  if (outcome === "unchanged") {
    logger.debug(fields, `${subject} unchanged`);
  } else {
    summary.changes.push(outlineChange({ kind, number }, before, document));
    const { length } = document.warnings;
    if (length === 0) logger.info(fields, `${subject} ${outcome}`);
    else logger.warn(fields, `${subject} ${outcome}, with ${plural(length, "warning")} in its file`);
  }
  if (
    before?.kind === "chapter" &&
    (before.edition ?? 0) > (candidate.digest.edition ?? Number.POSITIVE_INFINITY)
  ) {
    warn(run, `${subject} went back from the ${before.edition} edition to ${candidate.digest.edition}`);
  }
  return {
    accepted: candidate.shortfall !== undefined,
    made: [...new Set([hash, ...made])].slice(0, FILES_REMEMBERED),
  };
}

/** A file that this cache never made came from another machine's crawl, which may have seen a later page. */
function refuseRollback(
  { writer, accepted }: Run,
  { kind, number, hash }: Digest,
  made: readonly string[],
): void {
  if (selects(accepted, number) || !writer.hasSoundFileOtherThan(kind, number, [hash, ...made])) return;
  const advice = `crawl it online, or use --accept ${number}`;
  throw new PageError(
    "stale-cache",
    `the published file was not made from this cache, which may be older; ${advice}`,
  );
}
