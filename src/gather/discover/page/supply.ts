import type { Stored } from "../../fetch/cache.js";

/** Where a walk gets its pages: a site, its cache or a saved copy. */
export interface PageSupply {
  get(url: string): Promise<Stored>;
  /** Asks the site again, whatever is known of the page. */
  refetch?(url: string): Promise<Stored>;
  /** Caches a page that has proved good. */
  keep(stored: Stored): void;
  lastGood(url: string): Stored | undefined;
  /** The publisher's address for a link as a saved copy spells it. */
  readonly respell?: ((url: string) => string) | undefined;
  /** Nothing says where the pages were published, so no record may give their addresses. */
  readonly lacksAddresses?: boolean | undefined;
}
