import type { DocumentKind, PageDocument } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import { plural } from "../../model/log.js";
import type { Extraction } from "../../read/extract/extract.js";
import { refuseOtherPage } from "../../read/guards/page.js";
import { parsePage, unwrapPage } from "../../read/page/page.js";
import { extractOrRefuse } from "../../read/parse.js";
import type { ChapterLink } from "../../read/scraper/scraper.js";
import { type Candidate, toCandidate } from "../../store/dataset/candidate.js";
import { withCause } from "../../store/dataset/corrections.js";
import type { Digest } from "../../store/dataset/digest.js";
import { fileChangeOf } from "../../store/diff/file-change.js";
import { ComeBackLater } from "../fetch/backoff.js";
import type { Stored } from "../fetch/cache.js";
import { TimeUp } from "../fetch/page-source.js";
import { withoutSecrets } from "../fetch/secrets.js";
import { asScraperFault } from "../page-faults.js";
import { keepUnlessInDoubt } from "./doubts.js";
import { type CrawlRun, hold, warn } from "./run.js";
import { selects } from "./selection.js";

/** "unusable" is something other than the page asked for; "held" is that page, but damaged. */
export type Outcome = "good" | "absent" | "empty" | "unreachable" | "unusable" | "held";

const FILES_REMEMBERED = 10;
const UNUSABLE = new Set(["not-a-chapter", "another-chapter", "no-sections", "not-html", "empty"]);

/** How a chapter's pages are fetched and read. */
export interface PageGetter {
  /** Its address alone is enough to read it again from the cache. */
  isLinked: boolean;
  /** Adds each reply to `seen`. "empty" is a page that rightly holds no law. */
  read(seen: Stored[]): Promise<Extraction | "absent" | "empty">;
}

function onePage(run: CrawlRun, number: string, url: string): PageGetter {
  return {
    isLinked: true,
    async read(seen) {
      const stored = await run.pages.get(url);
      seen.push(stored);
      return stored.body ? extractPage(run, number, stored, stored.body) : "absent";
    },
  };
}

/** Takes one document from the site to the dataset, or holds it back. Only good pages are cached. */
export async function takePage(
  run: CrawlRun,
  kind: DocumentKind,
  link: ChapterLink,
  url: string,
  gather: PageGetter = onePage(run, link.number, url),
): Promise<Outcome> {
  const { number } = link;
  const { pages, cache, offline } = run;
  const seen: Stored[] = [];
  try {
    const extraction = await gather.read(seen);
    const [first, ...others] = seen;
    if (typeof extraction === "string" || !first) {
      if (extraction === "absent" || !run.writer.has(kind, number))
        for (const stored of seen) pages.keep(stored);
      return extraction === "empty" ? "empty" : "absent";
    }
    const learned = putInDataset(run, kind, number, extraction, first, seen);
    const keep = (): void => {
      for (const stored of others) pages.keep(stored);
      if (!offline || learned.made?.[0] !== first.made?.[0]) {
        cache.put({
          ...first,
          ...learned,
          link: kind === "chapter" && gather.isLinked && others.length === 0 ? link : undefined,
        });
      }
      if (!offline) cache.dropHeld(url);
    };
    if (kind === "chapter") keepUnlessInDoubt(run, { number, url, page: others.at(-1) ?? first, keep });
    else keep();
    return "good";
  } catch (error) {
    // A chapter may have more pages than one run has time for.
    if (error instanceof TimeUp || error instanceof ComeBackLater)
      for (const stored of seen) pages.keep(stored);
    if (!(error instanceof PageError)) throw error;
    const isUnusable = UNUSABLE.has(error.code);
    const stored = seen.at(-1);
    const isFetched = stored !== undefined && !/^(?:network|http)$/.test(error.code);
    const saved = isFetched && stored.body ? cache.hold({ ...stored, body: stored.body }) : null;
    if (kind === "annotations" && isUnusable && !run.writer.has(kind, number)) {
      // Some servers say "not found" with status 200, and to have no annotations is normal.
      warn(run, `no annotations were taken from ${url}: ${error.message}`);
    } else {
      hold(run, { kind, number, url, code: error.code, reason: error.message, saved });
    }
    if (!isFetched) return error.code === "disallowed" ? "unusable" : "unreachable";
    return isUnusable ? "unusable" : "held";
  }
}

async function extractPage(
  { scraper, sheets }: CrawlRun,
  number: string,
  { url, moved_to, headers }: Stored,
  body: Buffer,
): Promise<Extraction> {
  const page = await sheets.read(parsePage(body, headers["content-type"]), moved_to ?? url);
  try {
    return extractOrRefuse(page, { scraper, url, number });
  } catch (cause) {
    throw asScraperFault(cause);
  }
}

/** Returns what the cache should remember of it. */
function putInDataset(
  run: CrawlRun,
  kind: DocumentKind,
  number: string,
  extraction: Extraction,
  { accepted: wasAccepted, made = [] }: Stored,
  seen: readonly Stored[],
): Pick<Stored, "accepted" | "made"> {
  const { summary, logger } = run;
  const { ledger } = run.writer;
  const { document } = extraction;
  refuseOtherPage(extraction, kind, number);
  const isCached = (each: Stored): boolean =>
    run.offline || Boolean(each.body && run.cache.get(each.url)?.body?.equals(each.body));
  const isFromRelease1 = !ledger.lastReading(kind, number) && made.length > 0 && seen.every(isCached);
  // Kept pages have no secrets, and must have the fingerprint of those that they stand for.
  const pages = seen.flatMap(htmlOf).map((html) => withoutSecrets(html, run.pages.sessionParameters));
  // A config that leaves out one of a chapter's pages changes the fingerprint too.
  const isVouchedFor = run.rereading?.madePublished(number, seen);
  const candidate = {
    ...toCandidate(extraction, pages),
    lastMade: isFromRelease1 || isVouchedFor ? made[0] : undefined,
  };
  const hasSamePages = ledger.hasSamePages(candidate);
  if (run.rereading && !hasSamePages) return {};
  const { hash } = candidate.digest;
  if (run.offline && !hasSamePages && !run.writer.holdsSameWording(document, number))
    refuseRollback(run, candidate.digest, made);
  const offered = wasAccepted ? { ...candidate, shortfall: undefined } : candidate;
  const { outcome, before, cause } = run.writer.put(offered, selects(run.accepted, number), olderEdition);
  summary.audit_warnings += document.warnings.length;
  const wasCorrected = summary.changes.some((each) => each.kind === kind && each.number === number);
  if (kind === "chapter") summary.chapters[wasCorrected ? "changed" : outcome]++;
  const fields = { source: summary.source, kind, number };
  const subject = kind === "chapter" ? `chapter ${number}` : `annotations of chapter ${number}`;
  if (outcome === "unchanged") {
    logger.debug(fields, `${subject} unchanged`);
  } else {
    summary.changes.push(withCause(fileChangeOf({ kind, number }, before, document), cause));
    const what = cause?.same_law ? "corrected" : outcome;
    const { length } = document.warnings;
    if (length === 0) logger.info(fields, `${subject} ${what}`);
    else logger.warn(fields, `${subject} ${what}, with ${plural(length, "warning")} in its file`);
  }
  return {
    accepted: candidate.shortfall !== undefined,
    made: [...new Set([hash, ...made])].slice(0, FILES_REMEMBERED),
  };
}

function htmlOf({ body, headers }: Stored): string[] {
  const source = body && unwrapPage(body, headers["content-type"]).source;
  return source ? [source.toText(source.markup)] : [];
}

/** A restored backup or a stale mirror would put old law in place of new. */
function olderEdition(before: PageDocument, { digest: { edition } }: Candidate): PageError | undefined {
  if (before.kind !== "chapter" || edition === null || edition >= (before.edition ?? 0)) return undefined;
  return new PageError("older-edition", `it went back from the ${before.edition} edition to ${edition}`);
}

/** A file that this cache never made came from another machine's crawl, which may have seen a later page. */
function refuseRollback(
  { writer, accepted }: CrawlRun,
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
