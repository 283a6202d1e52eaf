import { isAddress, nameFor } from "../../gather/discover/dataset-name.js";
import { isScraperFile } from "../../gather/scraper-file.js";
import { UsageError } from "../../model/errors.js";
import { sourceName } from "../../model/primitives.js";

const NAMED_ADDRESS = /^([^=/:]*)=(https?:\/\/.*)$/i;

/** Parts a list at its commas. After an address, a comma parts only before a space or what is plainly a source. */
export function splitSources(list: string): string[] {
  const sources: string[] = [];
  for (const piece of list.split(",")) {
    const last = sources.at(-1) ?? "";
    const isSource =
      /^\s/.test(piece) || hasAddress(piece) || isScraperFile(piece) || /^[a-z]{2,3}$/.test(piece);
    if (hasAddress(last) && !isSource) sources[sources.length - 1] = `${last},${piece}`;
    else sources.push(piece.trim());
  }
  return sources.map((source) => source.trim());
}

const hasAddress = (source: string): boolean => isAddress(source) || NAMED_ADDRESS.test(source);

/** Reads `https://…` or `NAME=https://…`. Undefined for any other kind of source. */
export function readAddress(source: string): { name: string; url: string } | undefined {
  if (!hasAddress(source)) return undefined;
  const [, given, address = source] = NAMED_ADDRESS.exec(source) ?? [];
  const url = URL.parse(address);
  if (!url) throw new UsageError(`"${address}" is not a valid address`);
  if (url.username || url.password) throw new UsageError("an address with a password must not be committed");
  const name = given ?? nameFor(url.href);
  const [issue] = sourceName.safeParse(name).error?.issues ?? [];
  if (issue) throw new UsageError(`the name "${name}" ${issue.message}`);
  // GitHub would evaluate "${{" in the workflow, even inside quotes.
  return { name, url: url.href.replaceAll("{{", "%7B%7B") };
}
