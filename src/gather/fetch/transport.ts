import { createRequire } from "node:module";
import type { EnvHttpProxyAgent } from "undici";
import { codeOf, messageOf, PageError } from "../../model/errors.js";
import { refuseOversized } from "../../read/page/page.js";

export interface Reply {
  status: number;
  /** With lower-case names. */
  headers: Record<string, string>;
  /** Decompressed. Only a 2xx reply has one. */
  body: Buffer;
}

/** The request got no whole answer, and another try might. */
export class NetworkFault extends PageError {
  static override readonly kind: string = "NetworkFault";
}

const CONNECT_MS = 10_000;
const HEADERS_MS = 30_000;
const FAULTS: [code: RegExp, cause: string][] = [
  [/CONNECT_TIMEOUT|ETIMEDOUT/, "timed out connecting"],
  [/HEADERS_TIMEOUT/, "timed out waiting for the reply"],
  [/ECONNREFUSED/, "the connection was refused"],
  [/ENOTFOUND|EAI_AGAIN/, "the host name was not found"],
  [/ECONNRESET|SOCKET|CONTENT_LENGTH_MISMATCH/, "the connection was cut off"],
];

/** Single requests, within limits of time and size, through the proxy that the environment names. */
export class Transport {
  readonly #agent: EnvHttpProxyAgent;
  readonly #timeoutMs: number;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
    // Loaded here, so that a program that only parses does not wait for it.
    const undici: typeof import("undici") = createRequire(import.meta.url)("undici");
    this.#agent = new undici.EnvHttpProxyAgent({
      connect: { timeout: Math.min(CONNECT_MS, timeoutMs) },
      headersTimeout: Math.min(HEADERS_MS, timeoutMs),
      proxyTunnel: false,
    });
  }

  async get(url: URL, headers: Record<string, string>, stop: AbortSignal | undefined): Promise<Reply> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, this.#timeoutMs);
    stop?.addEventListener("abort", abort);
    try {
      // The global fetch decompresses, which undici.request does not, and nock can see it.
      const response = await fetch(url, {
        headers: { ...headers, "accept-encoding": "gzip, br" },
        redirect: "manual",
        signal: controller.signal,
        dispatcher: this.#agent,
      } as unknown as RequestInit);
      const body = response.ok ? await readBody(response) : Buffer.alloc(0);
      if (!response.ok) response.body?.cancel().catch(() => {});
      return { status: response.status, headers: Object.fromEntries(response.headers), body };
    } catch (error) {
      stop?.throwIfAborted();
      if (error instanceof PageError) throw error;
      const cause = controller.signal.aborted
        ? `timed out after ${this.#timeoutMs} ms`
        : describeFault(error);
      throw new NetworkFault("network", cause, { cause: error });
    } finally {
      clearTimeout(timer);
      stop?.removeEventListener("abort", abort);
    }
  }

  close(): Promise<void> {
    return this.#agent.destroy();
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

function describeFault(error: unknown): string {
  let root = error;
  while (root instanceof Error && root.cause) root = root.cause;
  return FAULTS.find(([code]) => code.test(codeOf(root)))?.[1] ?? (messageOf(root) || codeOf(root));
}
