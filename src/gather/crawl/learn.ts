import { UsageError } from "../../model/errors.js";
import { sourceName } from "../../model/primitives.js";
import { nameFor } from "../discover/dataset-name.js";
import { type Learned, learnSite } from "../discover/learn/learn-site.js";
import { type FetchOptions, withSite } from "./connection.js";
import { checkedAddress } from "./source.js";

export interface LearnOptions extends FetchOptions {
  /** The dataset's name. By default it is made from the address. */
  name?: string | undefined;
}

export interface LearnedSite extends Learned {
  /** How long a whole crawl is expected to take, at the pace that the site allows. */
  seconds: number;
}

/** Samples the code whose contents page is at an address. It writes nothing. */
export async function learn(address: string, { name, ...options }: LearnOptions = {}): Promise<LearnedSite> {
  const url = checkedAddress(address);
  if (name !== undefined && !sourceName.safeParse(name).success)
    throw new UsageError("name: must be lower-case letters, digits, - or _");
  return withSite(url, options, async (pages, client) => {
    const began = performance.now();
    const learned = await learnSite(url, name ?? nameFor(url), pages);
    const msEach = Math.max((performance.now() - began) / client.requests, client.delayMs);
    return { ...learned, seconds: Math.ceil((learned.requests * msEach) / 1000) };
  });
}
