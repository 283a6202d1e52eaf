import type { Provenance } from "../../model/dataset-index.js";
import { VERSION } from "../../model/version.js";
import { BUILT_IN } from "../../read/built-in.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { sha256 } from "../disk/write.js";

export type Reader = Pick<Provenance, "version" | "config">;

const fingerprint = (text: string): string => sha256(text).slice(0, 16);

export function readerOf({ recipe, read }: Scraper): Reader {
  const isBuiltIn = recipe === undefined && BUILT_IN.some((each) => each.read === read);
  return { version: VERSION, config: isBuiltIn ? null : fingerprint(recipe ?? String(read)) };
}

/** A file with no provenance was read by release 1.0.0. */
export function isSameReader(a: Reader | undefined, b: Reader | undefined): boolean {
  return a?.version === b?.version && a?.config === b?.config;
}

/** Where tokens, session ids and the addresses of a saved copy live. Unclosed, each runs to the end, and so is met once. */
const UNPRINTED =
  /<!--[\s\S]*?(?:-->|$)|<script\b[\s\S]*?(?:<\/script|$)|<(?:meta|input|link|base)\b[^>]*>?|\s(?:href|src|action|id|name|nonce)=(?:"[^"]*"?|'[^']*'?|[^\s>]*)/gi;

/** What some pages say, whoever reads them. */
export function fingerprintOf(pages: readonly string[]): string {
  return fingerprint(pages.map((html) => sha256(html.replace(UNPRINTED, ""))).join());
}
