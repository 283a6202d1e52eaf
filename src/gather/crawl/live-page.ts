import { PageError } from "../../model/errors.js";
import { parsePage } from "../../read/page/page.js";
import { Addresses } from "../discover/links/addresses.js";
import { Sheets } from "../discover/page/sheets.js";
import { type FetchOptions, withSite } from "./connection.js";
import { checkedAddress } from "./source.js";

export interface LivePage {
  bytes: Uint8Array;
  url: string;
  contentType: string | undefined;
  /** The site's own sheets, by their `href`. */
  sheets: Map<string, string>;
}

/** One page as `parse` and `inspect` take it. */
export function fetchPage(address: string, options: FetchOptions): Promise<LivePage> {
  const asked = checkedAddress(address);
  return withSite(asked, options, async (pages) => {
    const { body, headers, moved_to: url = asked } = await pages.get(asked);
    if (!body) throw new PageError("http", "HTTP 404");
    const contentType = headers["content-type"];
    const sheets = new Map<string, string>();
    await new Sheets(pages, new Addresses({ startUrl: asked })).read(
      parsePage(body, contentType),
      url,
      sheets,
    );
    return { bytes: body, url, contentType, sheets };
  });
}
