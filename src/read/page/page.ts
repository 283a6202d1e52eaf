import { PageError } from "../../model/errors.js";
import { refuseOversized } from "../../model/limits.js";
import type { Encoding, Source } from "./decode.js";
import type { Anchor, Omission } from "./flattener.js";
import type { Paragraph } from "./paragraph.js";
import { flattenQuickly } from "./quick-parser.js";
import { type FindStyleSheet, type Saved, type Unwrapped, unwrap } from "./saved/unwrap.js";
import { selectParagraphs } from "./selection.js";
import { flattenByStandard } from "./standard-parser.js";

export interface Page {
  /** The decoded source. */
  readonly html: string;
  readonly encoding: Encoding;
  /** The text of `<title>`, or "". */
  readonly title: string;
  readonly paragraphs: readonly Paragraph[];
  /** @internal */
  readonly omissions: readonly Omission[];
  /** @internal By `id` or `<a name>`. */
  readonly anchors: ReadonlyMap<string, Anchor>;
  /** @internal */
  readonly cutOff: boolean;
  /** @internal */
  readonly saved: Saved;
  /** @internal The paragraphs, by index, inside what a CSS selector matches. It parses the page again. */
  readonly select: (selector: string) => ReadonlySet<number>;
  /** @internal The sections that the site's contents page lists for this page. */
  readonly listed?: readonly { number: string; name: string }[] | undefined;
}

export interface PageOptions {
  contentType?: string | undefined;
  /** Reads what the page hides too, such as rows that are collapsed until clicked. */
  showHidden?: boolean;
  /** A linked style sheet, by its `href` as the page spells it; `undefined` if it is not to be had. */
  styleSheet?: FindStyleSheet | undefined;
  /** @internal Skips the quick parser. The result is the same; tests hold the two against each other. */
  standardParser?: boolean;
}

export function readPage(input: Uint8Array | string, options: PageOptions = {}): Page {
  const { source, saved, styleSheet } = open(input, options);
  const { markup, toText, encoding } = source;
  const styling = { showHidden: options.showHidden, styleSheet };
  const quick = options.standardParser ? undefined : flattenQuickly(source, styling);
  const { title, paragraphs, omissions, anchors } = quick ?? flattenByStandard(toText(markup), styling);
  return {
    get html() {
      return toText(markup);
    },
    encoding,
    title,
    paragraphs,
    omissions,
    anchors,
    cutOff: isCutOff(markup),
    saved,
    select: (selector) => selectParagraphs(toText(markup), styling, selector),
  };
}

/** @internal */
export function toSource(input: Uint8Array | string, contentType?: string): Source {
  return open(input, { contentType }).source;
}

function open(input: Uint8Array | string, { contentType, styleSheet }: PageOptions): Unwrapped {
  refuseOversized(input.length);
  const unwrapped = unwrap(input, contentType, styleSheet);
  if (!/\S/.test(unwrapped.source.markup)) throw new PageError("empty", "the file is empty");
  return unwrapped;
}

/** Whether the page opens `<html>` and never closes it. */
export function isCutOff(html: string): boolean {
  if (/<\/html\s*>/i.test(html.slice(-256))) return false;
  return /<html[\s>]/i.test(html) && !/<\/html\s*>/i.test(html);
}
