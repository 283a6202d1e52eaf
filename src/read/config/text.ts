import type { ScraperConfig } from "./scraper.js";

const onOneLine = (value: unknown): string =>
  JSON.stringify(value, null, 1)
    .replace(/\[\n */g, "[")
    .replace(/\n *\]/g, "]")
    .replace(/\n */g, " ");

/** A config as its file holds it. Each rule has a line, so that the recipe reads as a table. */
export function configText(config: ScraperConfig): string {
  const lines = Object.entries(config).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const rows =
      key === "rules"
        ? `[\n${config.rules?.map((rule) => `  ${onOneLine(rule)}`).join(",\n")}\n]`
        : undefined;
    const text = rows ?? (key === "passes" ? onOneLine(value) : JSON.stringify(value, null, 2));
    return `  ${JSON.stringify(key)}: ${text.replaceAll("\n", "\n  ")}`;
  });
  return `{\n${lines.join(",\n")}\n}\n`;
}
