import { once } from "node:events";
import { describeIssues, UsageError } from "../../model/errors.js";
import type { Logger } from "../../model/log.js";
import { readConfig, serviceSchema } from "../config.js";
import { startService } from "../service/service.js";
import { stopSignal } from "./terminal.js";

interface Flags {
  config?: string;
  host?: string;
  port?: number;
  now?: boolean;
}

export async function run(
  _operands: string[],
  { config: file, now = false, ...flags }: Flags,
  logger: Logger,
): Promise<number> {
  const config = readConfig(file);
  const checked = serviceSchema.safeParse({ ...config.service, ...flags });
  if (!checked.success) throw new UsageError(describeIssues(checked.error));
  const stopped = once(stopSignal(), "abort");
  const service = await startService({ ...config, service: checked.data }, now, logger);
  logger.info({ url: service.url }, `the status page is at ${service.url}`);
  await stopped;
  await service.stop();
  logger.info({}, "stopped");
  return 0;
}
