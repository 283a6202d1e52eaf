import { PageError } from "../../model/errors.js";
import type { Stored } from "./cache.js";

const MOST_BYTES = 48 * 1024 * 1024;
const MOST_PAGES = 2000;

/** A page that was fetched to see what it is need not be fetched again to be read, nor a fault met twice. */
export class RecentPages {
  readonly #replies = new Map<string, Stored | PageError>();
  #bytes = 0;

  async get(url: string, load: () => Promise<Stored>): Promise<Stored> {
    let reply: Stored | PageError | undefined = this.#replies.get(url);
    if (!reply) {
      reply = await load().catch((error: unknown): PageError => {
        if (error instanceof PageError) return error;
        throw error;
      });
      this.#replies.set(url, reply);
      this.#bytes += sizeOf(reply);
      for (const [oldest, each] of this.#replies) {
        if (this.#bytes <= MOST_BYTES && this.#replies.size <= MOST_PAGES) break;
        this.#replies.delete(oldest);
        this.#bytes -= sizeOf(each);
      }
    }
    if (reply instanceof PageError) throw reply;
    return reply;
  }
}

function sizeOf(reply: Stored | PageError): number {
  return reply instanceof PageError ? 0 : (reply.body?.length ?? 0);
}
