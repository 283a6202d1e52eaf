import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { planCrawl } from "../../gather/crawl/plan.js";
import { mergeSettings } from "../../gather/crawl/settings.js";
import { resolveSource } from "../../gather/crawl/source.js";
import { isAddress } from "../../gather/discover/dataset-name.js";
import { CatchlineError, messageOf, UsageError } from "../../model/errors.js";
import type { Logger } from "../../model/log.js";
import type { Config } from "../config.js";
import { shellWord } from "../shell-word.js";
import { type ScheduledSource, Scheduler } from "./scheduler.js";
import { statusServer } from "./server.js";

interface Service {
  url: string;
  stop(): Promise<void>;
}

export async function startService(config: Config, runNow: boolean, logger: Logger): Promise<Service> {
  const { host, port, timezone } = config.service;
  const sources = await scheduledSources(config);
  const scheduler = new Scheduler(sources, timezone, logger);
  const datasets = new Map(
    sources.map(({ scraper: { name }, settings }) => [name, join(settings.out, name)]),
  );
  const caches = new Map(sources.map(({ scraper, settings }) => [scraper.name, settings.cache]));
  const server = statusServer({ status: () => scheduler.status(), datasets, caches, timezone });
  await once(server.listen(port, host), "listening").catch((cause: unknown) => {
    throw new CatchlineError("listen", `cannot serve on ${host}:${port}: ${messageOf(cause)}`, { cause });
  });
  scheduler.start(runNow);
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    async stop() {
      server.close();
      server.closeAllConnections();
      await scheduler.stop();
    },
  };
}

/** Checks every source now, so that a mistake shows at the start and not at the first run. */
async function scheduledSources(config: Config): Promise<ScheduledSource[]> {
  if (config.sources.length === 0) {
    throw new UsageError(
      'there are no sources to serve: list them in a config file, which "catchline init" can write',
    );
  }
  const sources: ScheduledSource[] = [];
  for (const { source, schedule, settings: own } of config.sources) {
    if (!schedule) throw new UsageError(`the source ${source} has no schedule`);
    const settings = mergeSettings(config.settings, own);
    const { scraper } = await resolveSource(source, settings);
    if (sources.some((other) => other.scraper.name === scraper.name)) {
      throw new UsageError(`the source ${scraper.name} is listed twice`);
    }
    await planCrawl(scraper, settings);
    const words = [
      source,
      ...(settings.name ? ["--name", settings.name] : []),
      ...(config.file ? ["--config", config.file] : []),
    ];
    const command = `catchline crawl ${words.map(shellWord).join(" ")}`;
    sources.push({ source: isAddress(source) ? source : scraper, scraper, schedule, settings, command });
  }
  return sources;
}
