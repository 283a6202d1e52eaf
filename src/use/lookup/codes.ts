import type { DatasetIndex } from "../../model/dataset-index.js";
import { readCitation } from "./citation.js";

/** The built-in sources, by the initials that `readCitation` makes of their usual citations. */
const SOURCES = new Map(
  Object.entries({
    ors: ["ors"],
    nrs: ["nrs"],
    oar: ["oar"],
    nh: ["nh", "rsa", "nr", "nhr", "nhrs", "nhrsa"],
    ri: ["ri", "rigl", "rgl"],
  }).flatMap(([source, codes]) => codes.map((code) => [code, source] as const)),
);

export function sourceOf(code: string): string | undefined {
  return SOURCES.get(code);
}

/** Two codes can share a number, and the other one's section would be wrong law. */
export function isOtherCode(code: string, source: string): boolean {
  const cited = sourceOf(code);
  if (!cited || cited === source || code === source) return false;
  // A user's own scraper may read one of the smaller codes under any name.
  return cited === "ors" || cited === "nrs" || sourceOf(source) !== undefined;
}

export type CodeName = Pick<DatasetIndex, "source" | "cite_as">;

export const prefixOf = ({ source, cite_as }: CodeName): string => cite_as ?? source.toUpperCase();

/** Whether the initials that `readCitation` gave are those of a dataset's `cite_as`. */
export const isCitedAs = (code: string, { cite_as }: CodeName): boolean =>
  code !== "" && cite_as !== undefined && readCitation(`${cite_as.replace(/[\d()]/g, "")} 1`).code === code;

export function citationOf(code: CodeName, pinpoint: string): string {
  return `${prefixOf(code)} ${pinpoint}`;
}
