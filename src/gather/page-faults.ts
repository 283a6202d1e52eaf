import { CatchlineError, messageOf, PageError } from "../model/errors.js";

/** Puts the page's address or name before a `PageError`'s message. Any other error stays as it is. */
export function atPage(page: string, cause: unknown): unknown {
  return cause instanceof PageError
    ? new PageError(cause.code, `${page}: ${cause.message}`, { cause })
    : cause;
}

/** For `catch`, where a page that cannot be used is as good as none. */
export function ignorePageError(error: unknown): undefined {
  if (error instanceof PageError) return undefined;
  throw error;
}

/** A scraper that crashes holds one page back, and does not end the run. */
export function asScraperFault(cause: unknown): CatchlineError {
  if (cause instanceof CatchlineError) return cause;
  return new PageError("scraper-failed", `the scraper failed: ${messageOf(cause)}`, { cause });
}
