import { createRequire } from "node:module";
import { CatchlineError } from "../../model/errors.js";
import { isTransient } from "./backoff.js";
import type { Reply } from "./transport.js";

export interface Robots {
  allows(url: URL): boolean;
  crawlDelayMs: number;
}

interface Parsed {
  isDisallowed(url: string, agent: string): boolean | undefined;
  getCrawlDelay(agent: string): number | undefined;
}

// Its own declarations do not fit an ES module's import.
const parseRobots: (url: string, text: string) => Parsed = createRequire(import.meta.url)("robots-parser");

export const PRODUCT_TOKEN = "catchline";
/** RFC 9309 asks that at least 500 KiB be read. */
const MOST_BYTES = 512 * 1024;

/** By RFC 9309, a robots.txt that is missing allows all, and one that cannot be reached allows nothing. */
export function readRobots(url: URL, reply: Reply): Robots {
  if (isTransient(reply)) throw siteIsDown(url, `HTTP ${reply.status}`);
  const parsed = parseRobots(url.href, reply.body.toString("utf8", 0, MOST_BYTES).replace(/^\ufeff/, ""));
  return {
    allows: ({ href }) => !parsed.isDisallowed(href, PRODUCT_TOKEN),
    crawlDelayMs: (parsed.getCrawlDelay(PRODUCT_TOKEN) ?? 0) * 1000,
  };
}

export function siteIsDown(robotsUrl: URL, cause: string): CatchlineError {
  const message = `the site seems to be down: ${robotsUrl.href}: ${cause}; without robots.txt nothing may be fetched`;
  return new CatchlineError("site-down", message);
}
