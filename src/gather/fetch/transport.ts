import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type { CookieJar } from "tough-cookie";
import type { EnvHttpProxyAgent } from "undici";
import { PageError } from "../../model/errors.js";
import { refuseOversized } from "../../model/limits.js";
import { faultOf, NetworkFault } from "./faults.js";
import { proxyFor } from "./proxy.js";

export interface Reply {
  status: number;
  /** With lower-case names. */
  headers: Record<string, string>;
  /** Decompressed. Only a 2xx reply has one. */
  body: Buffer;
}

const CONNECT_MS = 10_000;
const HEADERS_MS = 30_000;
/** As much as browsers read. */
const HEADER_BYTES = 256 * 1024;
const require = createRequire(import.meta.url);

/** Single requests, within limits of time and size, with the run's cookies, through the proxy that the environment names. */
export class Transport {
  #agent: EnvHttpProxyAgent | undefined;
  #cookies: CookieJar | undefined;
  readonly #timeoutMs: number;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** Made for the first request, so that an offline run neither loads undici nor reads the proxy settings. */
  #dispatcher(): EnvHttpProxyAgent {
    const undici: typeof import("undici") = require("undici");
    const limits = { headersTimeout: Math.min(HEADERS_MS, this.#timeoutMs), maxHeaderSize: HEADER_BYTES };
    this.#agent ??= new undici.EnvHttpProxyAgent({
      connect: { timeout: Math.min(CONNECT_MS, this.#timeoutMs) },
      // Only a factory brings the limits to a proxy's connections too.
      factory: (origin, options) => new undici.Pool(origin, { ...options, ...limits }),
      httpProxy: proxyFor("http"),
      httpsProxy: proxyFor("https"),
      proxyTunnel: false,
    });
    return this.#agent;
  }

  #keepCookies(url: URL, { headers }: Response): void {
    for (const cookie of headers.getSetCookie()) {
      this.#cookies ??= new (require("tough-cookie") as typeof import("tough-cookie")).CookieJar(undefined, {
        looseMode: true,
      });
      this.#cookies.setCookieSync(cookie, url.href, { ignoreError: true });
    }
  }

  async get(url: URL, headers: Record<string, string>, stop: AbortSignal | undefined): Promise<Reply> {
    const dispatcher = this.#dispatcher();
    const cookie = this.#cookies?.getCookieStringSync(url.href);
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, this.#timeoutMs);
    stop?.addEventListener("abort", abort);
    try {
      // The global fetch decompresses, which undici.request does not, and nock can see it.
      const response = await fetch(url, {
        headers: { ...headers, ...(cookie && { cookie }), "accept-encoding": "gzip, br" },
        redirect: "manual",
        signal: controller.signal,
        dispatcher,
      } as unknown as RequestInit);
      this.#keepCookies(url, response);
      const body = response.ok ? await readBody(response) : Buffer.alloc(0);
      if (!response.ok) response.body?.cancel().catch(() => {});
      const received = Object.fromEntries(response.headers);
      if (received.location) received.location = fromRawBytes(received.location);
      return { status: response.status, headers: received, body };
    } catch (error) {
      stop?.throwIfAborted();
      if (error instanceof PageError) throw error;
      if (!controller.signal.aborted) throw faultOf(error);
      throw new NetworkFault("network", `timed out after ${this.#timeoutMs} ms`, { cause: error });
    } finally {
      clearTimeout(timer);
      stop?.removeEventListener("abort", abort);
    }
  }

  async close(): Promise<void> {
    await this.#agent?.destroy();
  }
}

async function readBody(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    refuseOversized(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A header comes with one character for each byte. Bytes that are not UTF-8 go back as they came. */
function fromRawBytes(location: string): string {
  if (/[^\0-\xff]/.test(location)) return location;
  const bytes = Buffer.from(location, "latin1");
  if (isUtf8(bytes)) return bytes.toString();
  return location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}
