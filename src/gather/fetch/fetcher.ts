import type { Reply } from "./transport.js";

export type FinalReply = Reply & { movedTo: string | undefined };

/** Where replies come from: a site, or a saved copy of one. */
export interface Fetcher {
  readonly requests: number;

  readonly lacksAddresses?: boolean;
  readonly respell?: ((url: string) => string) | undefined;
  /** Whether a page that lacks its `</html>` is whole all the same. */
  mayOmitClosingTag?: boolean;
  isOwn(url: string): boolean;
  destination(url: string): URL;
  /** `conditions` go only to the address that they were had from, wherever that is among the redirects. */
  get(url: string, conditions?: Record<string, string>, conditionsFor?: string): Promise<FinalReply>;
  close(): Promise<void>;
}

export const isRedirect = (status: number): boolean => [301, 302, 303, 307, 308].includes(status);
