import { PageError } from "../../model/errors.js";
import { refuseOversized } from "../../model/limits.js";
import { ruleBookOf } from "./css/rule-book.js";
import type { Encoding } from "./encoding/decode.js";
import { flatten } from "./flatten.js";
import type { Anchor, Omission } from "./flattened.js";
import { collapse } from "./line.js";
import type { Paragraph } from "./paragraph.js";
import { decodeSheet } from "./saved/sheet-text.js";
import { type FindStyleSheet, type Saved, type Unwrapped, unwrap } from "./saved/unwrap.js";
import { Selection } from "./selection.js";
import { buildTree, type Tree } from "./tree/tree.js";

export interface Page {
  /** The decoded source. */
  readonly html: string;
  readonly encoding: Encoding;
  /** The text of `<title>`, or "". */
  readonly title: string;
  readonly paragraphs: readonly Paragraph[];
  /** By `id` or `<a name>`. */
  readonly anchors: ReadonlyMap<string, Anchor>;
  /** The paragraphs, by index, that have wording inside what a CSS selector matches. */
  readonly select: (selector: string) => ReadonlySet<number>;
  /** In a crawl, the sections that the site's contents page lists for this page. */
  readonly listed?: readonly { number: string; name: string }[] | undefined;
  /** @internal */
  readonly selection: Selection;
  /** @internal */
  readonly omissions: readonly Omission[];
  /** @internal */
  readonly cutOff: boolean;
  /** @internal */
  readonly saved: Saved;
  /** @internal The linked style sheets that a crawl could not have, by address. */
  readonly missingSheets?: readonly string[];
}

export interface PageOptions {
  contentType?: string | undefined;
  /** Reads what the page hides too, such as rows that are collapsed until clicked. */
  showHidden?: boolean;
  /** A linked style sheet, by its `href` as the page spells it; `undefined` if it is not to be had. */
  styleSheet?: FindStyleSheet | undefined;
}

/** @internal A page with its tree, before its style sheets are known. */
export interface ParsedPage extends Unwrapped {
  tree: Tree;
}

export function readPage(input: Uint8Array | string, options: PageOptions = {}): Page {
  return flattenPage(parsePage(input, options.contentType), options);
}

/** @internal */
export function unwrapPage(input: Uint8Array | string, contentType?: string): Unwrapped {
  refuseOversized(input.length);
  const unwrapped = unwrap(input, contentType);
  if (!/\S/.test(unwrapped.source.markup)) throw new PageError("empty", "the file is empty");
  return unwrapped;
}

/** @internal */
export function parsePage(input: Uint8Array | string, contentType?: string): ParsedPage {
  const opened = unwrapPage(input, contentType);
  return { ...opened, tree: buildTree(opened.source.markup, opened.source.toText) };
}

/** @internal */
export function flattenPage(parsed: ParsedPage, { showHidden = false, styleSheet }: PageOptions = {}): Page {
  const { source, tree, wrappers, address, ownSheet } = parsed;
  const sheets = new Map<string, boolean>();
  const linked = (href: string): string | undefined => {
    const sheet = ownSheet?.(href) ?? styleSheet?.(href);
    sheets.set(href, sheet !== undefined);
    return sheet === undefined ? undefined : decodeSheet(sheet);
  };
  const flat = flatten(tree, ruleBookOf(tree.sheets, linked, tree.quirks), showHidden);
  const selection = new Selection(tree, flat);
  return {
    get html() {
      return source.toText(source.markup);
    },
    encoding: source.encoding,
    title: collapse(tree.title).trim(),
    paragraphs: flat.paragraphs,
    anchors: flat.anchors,
    select: (selector) => selection.paragraphsIn(selector),
    selection,
    omissions: flat.omissions,
    cutOff: isCutOff(source.markup),
    saved: { wrappers, address, sheets },
  };
}

/** Whether the page opens `<html>` and never closes it. */
export function isCutOff(html: string): boolean {
  if (/<\/html\s*>/i.test(html.slice(-256))) return false;
  return /<html[\s>]/i.test(html) && !/<\/html\s*>/i.test(html);
}
