import { setTimeout as sleep } from "node:timers/promises";
import { CatchlineError, PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { type Logger, plural } from "../../model/log.js";
import { VERSION } from "../../model/version.js";
import { isCutOff } from "../../read/page/page.js";
import { askedWaitMs, backoffMs, isTransient } from "./backoff.js";
import { NetworkFault } from "./faults.js";
import { type Fetcher, type FinalReply, isRedirect } from "./fetcher.js";
import { leadsInside } from "./private-hosts.js";
import { PRODUCT_TOKEN, readRobots, siteIsDown } from "./robots.js";
import type { Robots } from "./robots-rules.js";
import { type Reply, Transport } from "./transport.js";

interface ClientOptions {
  origins: readonly string[];
  baseUrl?: string | undefined;
  contact?: string | undefined;
  mayOmitClosingTag: boolean;
  delay: number;
  retries: number;
  timeout: number;
  logger: Logger;
  signal?: AbortSignal | undefined;
}

/** At more than this a crawl of any size would never end, so a person should choose it. */
const LONGEST_CRAWL_DELAY_MS = 300_000;

/** Fetches one source's pages in turn: paced, within robots.txt and within the source's hosts. */
export class PoliteClient implements Fetcher {
  requests = 0;
  mayOmitClosingTag: boolean;
  readonly #options: ClientOptions;
  readonly #transport: Transport;
  readonly #hosts: Set<string>;
  readonly #robots = new Map<string, Robots>();
  #delayMs: number;
  #lastReplyAt = Number.NEGATIVE_INFINITY;
  #extraWaitMs = 0;

  constructor(options: ClientOptions) {
    this.#options = options;
    this.mayOmitClosingTag = options.mayOmitClosingTag;
    this.#transport = new Transport(options.timeout);
    this.#delayMs = options.delay;
    this.#hosts = new Set([...options.origins, ...(options.baseUrl ? [options.baseUrl] : [])].map(hostOf));
  }

  /** The pause between requests, which robots.txt may have lengthened. */
  get delayMs(): number {
    return this.#delayMs;
  }

  isOwn(url: string): boolean {
    return /^https?:\/\//i.test(url) && URL.canParse(url) && this.#hosts.has(hostOf(url));
  }

  /** Where a request for a publisher's address really goes. */
  destination(url: string): URL {
    const { origin, pathname, search } = new URL(url);
    return new URL(new URL(this.#options.baseUrl ?? origin).origin + pathname + search);
  }

  get(url: string, conditions: Record<string, string> = {}, conditionsFor = url): Promise<FinalReply> {
    return this.#follow(url, async (target, address) => {
      if (!(await this.#robotsFor(target)).allows(target)) {
        throw new PageError("disallowed", `robots.txt disallows ${target.pathname}`);
      }
      const sent = address === conditionsFor ? conditions : {};
      const reply = await this.#retry(target, sent);
      if (reply.status === 304 && sent !== conditions) throw new PageError("http", "HTTP 304, unasked");
      return reply;
    });
  }

  close(): Promise<void> {
    return this.#transport.close();
  }

  async #follow(
    start: string,
    request: (target: URL, address: string) => Promise<Reply>,
    mayLeave = false,
  ): Promise<FinalReply> {
    let url = start;
    let from: URL | undefined;
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      const isOwn = this.isOwn(url);
      if (!isOwn && !(mayLeave && /^https?:$/.test(URL.parse(url)?.protocol ?? ""))) {
        throw new PageError(
          "foreign-host",
          `${hops > 0 ? "it redirects to " : ""}${url}, outside the source's hosts`,
        );
      }
      const target = isOwn ? this.destination(url) : new URL(url);
      if (!isOwn && from && (await leadsInside(from, target)))
        throw new PageError("foreign-host", `it redirects to ${target.origin}, which is a private address`);
      from = target;
      const reply = await request(target, url);
      const { location } = reply.headers;
      if (!isRedirect(reply.status) || !location) return { ...reply, movedTo: hops > 0 ? url : undefined };
      const next = URL.parse(location, url);
      // A mirror redirects to its own addresses, but records keep the publisher's.
      const isMirror = next?.origin === target.origin;
      url = isMirror ? new URL(url).origin + next.pathname + next.search : (next?.href ?? location);
    }
    throw new PageError("over-limit", `it redirects more than ${LIMITS.redirects} times`);
  }

  async #robotsFor({ origin }: URL): Promise<Robots> {
    const known = this.#robots.get(origin);
    if (known) return known;
    const url = new URL("/robots.txt", origin);
    // RFC 9309 has its redirects followed to any host.
    const reply = await this.#follow(url.href, (target) => this.#retry(target, {}), true).catch(
      (error: unknown) => {
        throw error instanceof PageError ? siteIsDown(url, error.message) : error;
      },
    );
    const robots = readRobots(url, reply);
    this.#robots.set(origin, robots);
    if (robots.crawlDelayMs > Math.max(this.#delayMs, LONGEST_CRAWL_DELAY_MS)) {
      const { crawlDelayMs: asked } = robots;
      throw new CatchlineError(
        "disallowed",
        `${url.href} asks for ${asked / 1000} s between requests; to crawl that slowly, use --delay ${asked}`,
      );
    }
    if (robots.crawlDelayMs > this.#delayMs) {
      this.#delayMs = robots.crawlDelayMs;
      this.#options.logger.info({}, `robots.txt asks for ${this.#delayMs} ms between requests`);
    }
    return robots;
  }

  async #retry(url: URL, headers: Record<string, string>): Promise<Reply> {
    for (let failures = 0; ; failures++) {
      const outcome = await this.#paced(url, headers);
      const isFault = outcome instanceof NetworkFault;
      if (!isFault && (isTransient(outcome) || isRedirect(outcome.status)))
        this.#extraWaitMs = askedWaitMs(url, outcome, this.#delayMs);
      const isLastTry = failures >= this.#options.retries;
      // After the last try a cut-off page is returned, so that it can be held and kept.
      if (!isFault && !isTransient(outcome) && (isLastTry || !this.#isCutOff(outcome))) return outcome;
      const cause = isFault
        ? outcome.message
        : outcome.status === 200
          ? "the page is cut off"
          : `HTTP ${outcome.status}`;
      // Set even after the last try, since a Retry-After holds for the next page too.
      this.#extraWaitMs = backoffMs(failures, this.#delayMs, isFault ? undefined : outcome);
      if (isLastTry) {
        throw new NetworkFault(isFault ? "network" : "http", `${cause} (${plural(failures + 1, "attempt")})`);
      }
      this.#options.logger.info(
        { url: url.href },
        `${url.href}: ${cause}; retrying in ${this.#extraWaitMs} ms`,
      );
    }
  }

  /** HTTP does not notice every cut: not one in compressed data, nor one where no length was sent. */
  #isCutOff({ body }: Reply): boolean {
    return !this.mayOmitClosingTag && isCutOff(body.toString("latin1"));
  }

  async #paced(url: URL, headers: Record<string, string>): Promise<Reply | NetworkFault> {
    const { signal, contact, logger } = this.#options;
    const due = this.#lastReplyAt + Math.max(this.#delayMs, this.#extraWaitMs);
    while (performance.now() < due) {
      await sleep(Math.min(Math.ceil(due - performance.now()), 60_000), undefined, { signal });
    }
    signal?.throwIfAborted();
    this.#extraWaitMs = 0;
    this.requests++;
    logger.debug({ url: url.href }, `GET ${url.href}`);
    const agent = `${PRODUCT_TOKEN}/${VERSION}${contact ? ` (+${contact})` : ""}`;
    try {
      return await this.#transport.get(url, { ...headers, "user-agent": agent }, signal);
    } catch (error) {
      if (error instanceof NetworkFault) return error;
      throw error;
    } finally {
      this.#lastReplyAt = performance.now();
    }
  }
}

function hostOf(url: string): string {
  return new URL(url).host;
}
