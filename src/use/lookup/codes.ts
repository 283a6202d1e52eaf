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

export function citationOf(source: string, pinpoint: string): string {
  return `${source.toUpperCase()} ${pinpoint}`;
}
