import { CatchlineError } from "../../model/errors.js";
import type { Reply } from "./transport.js";

const LONGEST_WAIT_MS = 60_000;
const SHORTEST_WAIT_MS = 100;

/** The server asks for a longer wait than a run should sit through. The next run resumes. */
export class ComeBackLater extends CatchlineError {
  static override readonly kind: string = "ComeBackLater";
  readonly waitMs: number;

  constructor(message: string, waitMs: number) {
    super("retry-after", message);
    this.waitMs = waitMs;
  }
}

/** The wait that a reply asks for. It throws rather than cut one short. */
export function askedWaitMs(url: URL, { status, headers }: Reply, delayMs: number): number {
  const asked = retryAfterMs(headers);
  if (asked <= Math.max(LONGEST_WAIT_MS, delayMs)) return asked;
  throw new ComeBackLater(
    `${url.href}: HTTP ${status} with Retry-After asks for a wait of ${Math.ceil(asked / 1000)} s; run again after that, and the crawl resumes`,
    asked,
  );
}

export function isTransient({ status }: Reply): boolean {
  return status === 408 || status === 429 || status >= 500;
}

/** How long to wait after the nth failure in a row: twice as long each time, or as long as the server asks. */
export function backoffMs(failures: number, delayMs: number, reply?: Pick<Reply, "headers">): number {
  const doubled = Math.max(delayMs, SHORTEST_WAIT_MS) * 2 ** failures;
  return Math.min(Math.max(doubled, retryAfterMs(reply?.headers ?? {})), LONGEST_WAIT_MS);
}

function retryAfterMs({ "retry-after": value = "", date = "" }: Reply["headers"]): number {
  if (/^\d+(?:\.\d+)?$/.test(value)) return Number(value) * 1000;
  if (!/^[a-z]{3}/i.test(value)) return 0;
  // The date is on the server's clock, which may differ from ours. The asctime form names no zone.
  const now = Date.parse(date) || Date.now();
  return Date.parse(value.endsWith("GMT") ? value : `${value} GMT`) - now || 0;
}
