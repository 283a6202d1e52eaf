import type { Logger } from "../../model/log.js";
import { SILENT } from "../../model/log.js";
import { originsOf } from "../../read/scraper/walk-plan.js";
import { NoCache } from "../fetch/cache.js";
import { PoliteClient } from "../fetch/client.js";
import { PageSource } from "../fetch/page-source.js";
import { mergeSettings, type SettingsInput } from "./settings.js";

export interface FetchOptions
  extends Pick<SettingsInput, "baseUrl" | "contact" | "delay" | "timeout" | "retries"> {
  logger?: Logger | undefined;
  signal?: AbortSignal | undefined;
}

/** @internal Runs a task that fetches from one site as politely as a crawl, and keeps nothing. */
export async function withSite<T>(
  url: string,
  { logger = SILENT, signal, ...given }: FetchOptions,
  task: (pages: PageSource, client: PoliteClient) => Promise<T>,
): Promise<T> {
  const origins = originsOf({ startUrl: url });
  const client = new PoliteClient({
    ...mergeSettings(given),
    origins,
    mayOmitClosingTag: true,
    logger,
    signal,
  });
  try {
    return await task(new PageSource(new NoCache(), client, false), client);
  } finally {
    await client.close();
  }
}
