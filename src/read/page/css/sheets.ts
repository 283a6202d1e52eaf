import { posix } from "node:path";
import { mediaHolds, supportHolds } from "./conditions.js";
import type { Attributes } from "./subject.js";
import { type Block, type Declaration, parseSheet } from "./syntax.js";
import { splitOutside, unquote } from "./value-text.js";

/** A `<style>` with its text, or a `<link>`. */
export interface SheetElement {
  tag: string;
  attributes: Attributes;
  text: string;
}

/** Gives the text of a linked sheet, if it is to be had. */
export type LinkedSheets = (href: string) => string | undefined;

export interface Rule {
  selectors: string;
  declarations: readonly Declaration[];
  layer: Layer;
}

/** A later layer has a higher rank, and a layer's own rules outrank those of the layers inside it. */
export interface Layer {
  rank: number;
  inner: Map<string | symbol, Layer>;
}

/** Where a block stands. */
interface Scope {
  href: string;
  layer: Layer;
  selectors: string;
  depth: number;
}

const DEEPEST = 16;
const MOST_IMPORTS = 64;
const LONGEST_NESTED_SELECTOR = 4096;

export function isSheet(tag: string, { rel = "", type, media = "", disabled }: Attributes): boolean {
  const isLinked = tag === "link" && /\bstylesheet\b/i.test(rel) && !/\balternate\b/i.test(rel);
  if (tag !== "style" && !(isLinked && disabled === undefined)) return false;
  return (!type || /^\s*text\/css/i.test(type)) && mediaHolds(media);
}

/** Stands in for a linked sheet that is missing. The common CSS frameworks agree on these names, and on what they do. */
const FOR_SCREEN_READERS =
  ".sr-only, .visually-hidden, .visuallyhidden, .screen-reader-text, .show-for-sr { display: none }";

/** The rules that hold on a desktop screen and set a property that we read, in order. */
export function rulesOf(sheets: readonly SheetElement[], linked: LinkedSheets | undefined): Rule[] {
  const rules: Rule[] = [];
  const unlayered: Layer = { rank: 0, inner: new Map() };
  const importing = new Set<string>();
  let imports = 0;
  let lacksSheet = false;

  const readLinked = (scope: Scope): void => {
    if (!scope.href || importing.has(scope.href)) return;
    importing.add(scope.href);
    const text = linked?.(scope.href);
    readBlocks(parseSheet(text ?? (lacksSheet ? "" : FOR_SCREEN_READERS)), scope);
    lacksSheet ||= text === undefined;
    importing.delete(scope.href);
  };
  const readBlocks = (blocks: readonly Block[], outer: Scope): void => {
    let mayImport = true;
    for (const { prelude, declarations, children } of outer.depth < DEEPEST ? blocks : []) {
      const [, name = "", rest = prelude] = /^@([\w-]+)\s*(.*)$/s.exec(prelude) ?? [];
      const kind = name.toLowerCase();
      if (kind === "import" && !(mayImport && imports++ < MOST_IMPORTS)) continue;
      mayImport &&= kind === "import" || kind === "charset" || kind === "layer";
      const scope = enter({ ...outer, depth: outer.depth + 1 }, kind, rest);
      if (!scope) continue;
      if (kind === "import") readLinked(scope);
      const { selectors, layer } = scope;
      if (selectors && declarations.length > 0) rules.push({ selectors, declarations, layer });
      readBlocks(children, scope);
    }
  };
  for (const { tag, attributes, text } of sheets) {
    const scope = { href: "", layer: unlayered, selectors: "", depth: 0 };
    if (tag === "style") readBlocks(parseSheet(text), scope);
    else readLinked({ ...scope, href: attributes.href?.trim() ?? "" });
  }
  rank(unlayered, 0);
  return rules;
}

/** The scope inside a rule or an at-rule; `undefined` if it does not apply. */
function enter(scope: Scope, kind: string, prelude: string): Scope | undefined {
  switch (kind) {
    case "": {
      const selectors = scope.selectors ? nest(prelude, scope.selectors) : prelude;
      return selectors ? { ...scope, selectors } : undefined;
    }
    case "media":
    case "container":
      return mediaHolds(prelude) ? scope : undefined;
    case "supports":
      return supportHolds(prelude) ? scope : undefined;
    case "layer": {
      const layers = prelude.split(",").map((name) => layerIn(scope.layer, name.trim()));
      return { ...scope, layer: layers[0] ?? scope.layer };
    }
    case "import":
      return enterImport(scope, prelude);
    default:
      return undefined;
  }
}

function enterImport(scope: Scope, prelude: string): Scope | undefined {
  const [address = "", ...conditions] = splitOutside(prelude, /\s/);
  const layer = /^layer\b\(?([^)]*)/i.exec(conditions[0] ?? "");
  if (layer) conditions.shift();
  if (/^supports\(/i.test(conditions[0] ?? "") && !supportHolds(conditions.shift()?.slice(8) ?? "")) return;
  if (!mediaHolds(conditions.join(" "))) return undefined;
  const href = joinHref(scope.href, unquote(address.replace(/^url\((.*)\)$/is, "$1").trim()));
  return { ...scope, href, layer: layer ? layerIn(scope.layer, layer[1] ?? "") : scope.layer };
}

/** The page's own address is unknown, so a relative `href` stays relative. */
function joinHref(base: string, href: string): string {
  if (URL.canParse(base)) return URL.parse(href, base)?.href ?? href;
  if (!base || href[0] === "/" || URL.canParse(href)) return href;
  const path = base.split(/[?#]/)[0] ?? "";
  return (base.startsWith("//") ? "/" : "") + posix.join(path.slice(0, path.lastIndexOf("/") + 1), href);
}

function nest(selectors: string, parent: string): string {
  if (selectors.split(/[&,]/).length * parent.length > LONGEST_NESTED_SELECTOR) return "";
  return splitOutside(selectors, /,/)
    .map((each) => (each.includes("&") ? each : `& ${each}`).replaceAll("&", () => `:is(${parent})`))
    .join(",");
}

function layerIn(outer: Layer, path: string): Layer {
  return path.split(".", DEEPEST).reduce((parent, name) => {
    const layer = parent.inner.get(name) ?? { rank: 0, inner: new Map() };
    parent.inner.set(name || Symbol("unnamed"), layer);
    return layer;
  }, outer);
}

function rank(layer: Layer, from: number): number {
  layer.rank = from;
  for (const inner of layer.inner.values()) layer.rank = rank(inner, layer.rank);
  return layer.rank + 1;
}
