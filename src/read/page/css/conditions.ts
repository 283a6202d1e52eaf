import { MEDIUM, pixels, SCREEN } from "./lengths.js";
import { splitOutside } from "./value-text.js";

const MEASURES = new Map([
  ["width", SCREEN.width],
  ["height", SCREEN.height],
  ["aspect-ratio", SCREEN.width / SCREEN.height],
  ["pixel-ratio", 1],
  ["resolution", 1],
  ["color", 8],
]);
const SETTINGS = new Map([
  ["orientation", "landscape"],
  ["hover", "hover"],
  ["any-hover", "hover"],
  ["pointer", "fine"],
  ["any-pointer", "fine"],
  ["scripting", "enabled"],
  ["forced-colors", "none"],
  ["prefers-color-scheme", "light"],
  ["prefers-contrast", "no-preference"],
  ["prefers-reduced-motion", "no-preference"],
]);
const LONGEST_CONDITION = 1000;

/** Whether a list of media queries holds on a desktop screen. An empty one does. */
export function mediaHolds(queries: string): boolean {
  const list = splitOutside(queries.toLowerCase(), /,/);
  return list.length === 0 || list.some((query) => holds(query.replace(/^only\s+/, ""), featureHolds));
}

/** A current browser supports all but other browsers' prefixes. */
export function supportHolds(condition: string): boolean {
  return holds(condition.toLowerCase(), (feature) => !/-(?:ms|moz|o)-/.test(feature));
}

function holds(condition: string, test: (feature: string) => boolean): boolean {
  if (condition.length > LONGEST_CONDITION) return false;
  const words = splitOutside(condition.replaceAll(")and", ") and"), /\s/);
  if (words[0] === "not") return !holds(words.slice(1).join(" "), test);
  const termHolds = (term: string): boolean => {
    if (term[0] !== "(") return term === "screen" || term === "all" || term.startsWith("selector(");
    const inner = term.slice(1, -1).trim();
    return /^(?:\(|not\s)/.test(inner) ? holds(inner, test) : test(inner);
  };
  const terms = words.filter((word) => word !== "and" && word !== "or");
  return words.includes("or") ? terms.some(termHolds) : terms.every(termHolds);
}

function featureHolds(feature: string): boolean {
  const text = feature.replace(/-webkit-|device-|\s/g, "");
  const [name = "", value] = text.split(":");
  const setting = SETTINGS.get(name);
  if (setting) return value ? value === setting : !setting.startsWith("no");
  const range = text.replace(/^min-(.*):/, "$1>=").replace(/^max-(.*):/, "$1<=");
  const parts = range.replace(":", "=").split(/([<>]=?|=)/);
  if (parts.length === 1) return MEASURES.has(name);
  return parts.every((sign, i) => {
    if (i % 2 === 0) return true;
    const [a, b] = [measure(parts[i - 1] ?? ""), measure(parts[i + 1] ?? "")];
    return (sign.includes("=") && a === b) || (sign[0] === "<" && a < b) || (sign[0] === ">" && a > b);
  });
}

function measure(text: string): number {
  const [over = "", under = "1"] = text.replace(/dppx$/, "").replace(/dpi$/, "/96").split("/");
  return MEASURES.get(text) ?? pixels(over, { size: MEDIUM, rootSize: MEDIUM }) / Number(under);
}
