import { setTimeout as sleep } from "node:timers/promises";
import type { FetchOptions } from "../../gather/crawl/connection.js";
import type { LivePage } from "../../gather/crawl/live-page.js";
import type { Logger } from "../../model/log.js";

/** Loads the fetching code only when an address is given, and keeps the pause between one address and the next. */
export function pageFetcher(flags: FetchOptions, logger: Logger): (url: string) => Promise<LivePage> {
  let isFirst = true;
  return async (url) => {
    const [{ fetchPage }, { fetchSettings }] = await Promise.all([
      import("../../gather/crawl/live-page.js"),
      import("../config.js"),
    ]);
    const settings = fetchSettings(flags);
    if (!isFirst) await sleep(settings.delay);
    isFirst = false;
    return fetchPage(url, { ...settings, logger });
  };
}
