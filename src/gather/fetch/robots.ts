import { CatchlineError } from "../../model/errors.js";
import { isTransient } from "./backoff.js";
import { isLasting } from "./faults.js";
import { parseRobots, type Robots } from "./robots-rules.js";
import type { Reply } from "./transport.js";

export const PRODUCT_TOKEN = "catchline";
/** RFC 9309 asks that at least 500 KiB be read. */
const MOST_BYTES = 512 * 1024;

/** By RFC 9309, a robots.txt that is missing allows all, and one that cannot be reached allows nothing. */
export function readRobots(url: URL, reply: Reply): Robots {
  if (isTransient(reply)) throw siteIsDown(url, `HTTP ${reply.status}`);
  const text = reply.body.toString("latin1", 0, MOST_BYTES);
  // Half a rule could allow more than the whole one.
  const end =
    reply.body.length > MOST_BYTES ? Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) : undefined;
  return parseRobots(text.slice(0, end), PRODUCT_TOKEN);
}

export function siteIsDown(robotsUrl: URL, cause: string): CatchlineError {
  if (isLasting(cause)) return new CatchlineError("network", `${robotsUrl.href}: ${cause}`);
  const message = `the site seems to be down: ${robotsUrl.href}: ${cause}; without robots.txt nothing may be fetched`;
  return new CatchlineError("site-down", message);
}
