import type { FinalReply } from "../fetch/fetcher.js";

/** A copy of a site on disk, which answers in the site's place. */
export interface SavedSite {
  /** Addresses of its HTML pages, likeliest start page first (WARC: capture order; mirror: shallowest, index pages first). */
  readonly pages: readonly string[];
  /** False where nothing says where the pages were published; addresses then lie under https://saved.invalid/ */
  readonly hasAddresses: boolean;
  /** The publisher's address for a link as the saved copy spells it. */
  respell(url: string): string;
  /** As a server would answer, following recorded redirects; undefined is 404. Style sheets too. */
  get(url: string): Promise<FinalReply | undefined>;
}
