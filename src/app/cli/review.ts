import { once } from "node:events";
import type { AddressInfo } from "node:net";
import type { FetchOptions } from "../../gather/crawl/connection.js";
import { messageOf, UsageError } from "../../model/errors.js";
import type { Logger } from "../../model/log.js";
import { fetchSettings } from "../config.js";
import { reviewServer } from "../review/server.js";
import { Session } from "../review/session.js";
import { subjectOf } from "../review/subject.js";
import { pageFetcher } from "./page-fetcher.js";
import { printLines, stopSignal } from "./terminal.js";

interface Flags extends FetchOptions {
  scraper?: string;
  port?: number;
  out?: string;
  fixtures?: string;
}

export async function run(sources: string[], flags: Flags, logger: Logger): Promise<number> {
  const { scraper, port = 0, out = "datasets", fixtures = "fixtures" } = flags;
  const fetching = { ...fetchSettings(flags), logger };
  const subject = await subjectOf(sources, { scraper, out, fetching, fetchPage: pageFetcher(flags, logger) });
  const session = new Session(subject, fixtures);
  const server = reviewServer(session, logger);
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    throw new UsageError(`--port ${port}: ${messageOf(cause)}`, { cause });
  }
  const stopped = once(stopSignal(), "abort");
  await printLines([
    `Review at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C ends it)`,
  ]);
  await stopped;
  server.close().closeAllConnections();
  if (session.steps.length > 1 && session.saved?.step !== session.now)
    logger.warn({}, "the last corrections were not saved");
  return 0;
}
